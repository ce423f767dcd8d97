"""A gear's calculation: what was given, and each hand-over between the listings."""

from collections.abc import Iterable, Iterator

from nairi.gear.analysis.results import allowance, judge
from nairi.gear.design.keys import KEYS
from nairi.gear.design.papers_gear import keys_chosen_by_us
from nairi.gear.design.source import Source
from nairi.gear.job.handover import Answer
from nairi.gear.job.record import Record, Stage
from nairi.gear.units import units
from nairi.machine.events import Printed
from nairi.text.numerals import as_typed, write_number
from nairi.text.words import say, translated
from nairi.views.gear.si import note_on_the_papers_units
from nairi.views.gear.sources import SOURCES, source_of, source_words
from nairi.views.gear.verdict import shown_unit, summary_table, verdict_views
from nairi.views.view import Gap, Heading, Paper, Paragraph, Span, Table, Text, Typed, View

_LONGEST_LABEL = 36


def traced_paper(stage: Stage, row: Printed) -> Paper:
    """Return the view of a printed row, with an identifier for each of its values.

    The page uses that identifier, or address, to ask how the value was computed.
    """
    return Paper(
        row, addresses=[f"{stage.label}.{value.line}.{value.name}" for value in row.values]
    )


def paper_views(stage: Stage, paper: Iterable[Answer | Printed]) -> Iterator[View]:
    """Yield views of these typed numbers and printed rows, with their meanings and sources."""
    for item in paper:
        if isinstance(item, Printed):
            labels = [stage.quantity_of(value).label for value in item.values]
            yield traced_paper(stage, item)._replace(labels=labels)
            continue
        quantity = item.handover.quantity
        label = quantity.label if len(quantity.label) <= _LONGEST_LABEL else quantity.words
        yield Typed(item.handover.letter, write_number(item.number), label, source_of(item))


def stage_views(stage: Stage) -> list[View]:
    return [Heading(stage.listing.notes.heading, level=3), *paper_views(stage, stage.paper)]


def calculation_views(record: Record, in_si: bool) -> Iterator[View]:
    yield from verdict_views(record, in_si)
    yield from (Gap(), Heading(say("Summary")), summary_table(record, in_si))
    for note in note_on_the_papers_units(in_si):
        yield from (Gap(), note)
    for stage in record.stages:
        yield from (Gap(), *stage_views(stage))


def inputs_views(record: Record, in_si: bool) -> Iterator[View]:
    """Yield a table of the gear's inputs, given or looked up, with their units and sources."""
    inputs = _inputs(record)
    rows: list[list[Text]] = []
    for name, key in KEYS.items():
        if name in inputs:
            value, source = inputs[name]
            unit = shown_unit(key.unit, in_si)
            if isinstance(value, str):
                text = translated(value)
            else:
                text = as_typed(units.convert(value, key.unit, unit), 7)
            rows.append([say(key.label), text, translated(unit), (Span(source, "quiet"),)])
    yield Table(rows, "<><<")
    quantities = record.stages[0].listing.notes.quantities
    if terms := " ".join(filter(None, (each.term_of_today for each in quantities))):
        yield Paragraph(terms, "quiet")


def _inputs(record: Record) -> dict[str, tuple[float | str, str]]:
    """Return each input's value and a phrase for its source, by the input's name.

    A value given with the gear overrides one that was looked up.
    """
    gear, judgement, from_a_table = record.gear, judge(record), say(SOURCES[Source.TABLE])
    inputs: dict[str, tuple[float | str, str]] = {}
    inputs["safety_factor"] = judgement.safety_factor, from_a_table
    if judgement.duty:
        inputs["duty"] = judgement.duty, say("by default")
    if limits := allowance(record):
        inputs["stress_limit"] = limits.limit, from_a_table
        inputs["temperature_factor"] = round(limits.temperature_factor, 3), from_a_table
    if record.oil and "oil_viscosity_40" not in gear:
        inputs["oil"] = record.oil.name, say(SOURCES[Source.OIL])
    for name in record.known.keys() & KEYS.keys():
        number, source, _ = record.known[name]
        inputs[name] = float(number), say(SOURCES[source])
    for name, value in gear.items():
        inputs[name] = value, source_words(name, Source.GEAR_FILE)
    for name in keys_chosen_by_us(gear):
        inputs[name] = gear[name], say("our choice")
    return inputs
