"""A gear's calculation: what was given, and each hand-over between the listings."""

from collections.abc import Iterable, Iterator

from nairi.gear import units
from nairi.gear.chain import Calculation, Handover, Stage
from nairi.gear.keys import KEYS
from nairi.gear.results import allowance, judge
from nairi.language.notes import Notes
from nairi.machine.events import Printed
from nairi.text.numerals import as_typed, write_number
from nairi.text.words import phrase, say, translated
from nairi.views.gear.verdict import shown_unit, summary_table, verdict_views
from nairi.views.view import Gap, Heading, Paper, Paragraph, Span, Table, Text, Typed, View

SOURCES = {
    "gear_file": phrase("gear file"),
    "by_hand": phrase("given by hand"),
    "radians": phrase("gear file, in radians"),
    "power": phrase("from the power"),
    "table": phrase("the paper's table"),
    "curvatures": phrase("put in order"),
    "hertz": phrase("figure 1, computed"),
    "oil": phrase("figure 2, reconstructed"),
    "bevel-gear-1": phrase("from part I"),
    "bevel-gear-2": phrase("from part II"),
}
OPERATORS_SOURCES = SOURCES | {
    "gear_file": phrase("the design"),
    "radians": phrase("the design, in radians"),
    "by_hand": phrase("read off a chart"),
}
"""For a person at the machine, who has no gear file."""
_LONGEST_LABEL = 36


def paper_views(
    paper: Iterable[Handover | Printed], notes: Notes, sources: dict[str, str] = SOURCES
) -> Iterator[View]:
    for item in paper:
        if isinstance(item, Printed):
            yield Paper(item, labels=[notes.quantity(v.line, v.name).label for v in item.values])
            continue
        label = item.quantity.label
        label = label if len(label) <= _LONGEST_LABEL else item.quantity.words
        yield Typed(item.letter, write_number(item.number), label, say(sources[item.source]))


def stage_views(stage: Stage) -> list[View]:
    notes = stage.listing.notes
    return [Heading(notes.heading, level=3), *paper_views(stage.paper, notes)]


def calculation_views(calculation: Calculation, in_si: bool) -> Iterator[View]:
    yield from verdict_views(calculation, in_si)
    yield from (Gap(), Heading(say("Summary")), summary_table(calculation, in_si))
    for stage in calculation.stages:
        yield from (Gap(), *stage_views(stage))


def inputs_views(calculation: Calculation, in_si: bool) -> Iterator[View]:
    """Everything that the result rests on: what was given, and what was looked up for it."""
    gear = calculation.gear
    values = {name: (value, "gear_file") for name, value in gear.items()}
    values |= {
        n: (float(k.number), k.source) for n, k in calculation.known.items() if n not in gear
    }
    judgement, limits = judge(calculation), allowance(calculation)
    defaults = {
        "duty": judgement.duty,
        "safety_factor": judgement.safety_factor,
        "stress_limit": limits and limits.limit,
        "temperature_factor": limits and round(limits.temperature_factor, 3),
    }
    values = {name: (value, "table") for name, value in defaults.items() if value} | values
    if calculation.oil and "oil" not in gear and "oil_viscosity_40" not in gear:
        values["oil"] = calculation.oil.name, "oil"
    rows: list[list[Text]] = []
    for name, key in KEYS.items():
        if name in values:
            value, source = values[name]
            unit = shown_unit(key.unit, in_si)
            if isinstance(value, str):
                text = translated(value)
            else:
                text = as_typed(units.convert(value, key.unit, unit), 7)
            origin = (
                say("by default") if (name, source) == ("duty", "table") else say(SOURCES[source])
            )
            rows.append([say(key.label), text, translated(unit), (Span(origin, "quiet"),)])
    yield Table(rows, "<><<")
    quantities = calculation.stages[0].listing.notes.quantities
    if terms := " ".join(filter(None, (each.term_of_today for each in quantities))):
        yield Paragraph(terms, "quiet")
