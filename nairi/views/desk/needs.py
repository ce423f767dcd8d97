"""Show what each question at the desk needs: the design, a table, a printout or a chart."""

from collections.abc import Iterator

from nairi.gear.analysis.results import figures
from nairi.gear.design.source import Source
from nairi.gear.desk.sitting import Offer, Sitting
from nairi.gear.job.handover import KNOWN_BEFOREHAND, READ_OFF_A_CHART, By, Handover, Kind
from nairi.gear.job.record import NUMERALS, Record
from nairi.gear.job.right_numbers import entries_as_typed
from nairi.gear.method import tables
from nairi.gear.method.hertz import HertzReading
from nairi.machine.events import Value
from nairi.text.numerals import as_typed, write_number
from nairi.text.words import phrase, say
from nairi.views.desk.design import design_entries
from nairi.views.gear import charts, ruled_charts
from nairi.views.gear.sources import source_of_right_number
from nairi.views.gear.tables import table_views
from nairi.views.gear.verdict import digits_to_decide, figure_text, stress_text
from nairi.views.view import Folded, Lookup, Paragraph, Pick, Span, Table, Text, View

VERDICT_WORDS = {
    "stress_met": phrase("Is the stress within the limit?"),
    "film_met": phrase("Is the film enough?"),
}
_CURVES = dict(zip(HertzReading._fields, charts.HERTZ_LABELS, strict=True))


def needs(sitting: Sitting) -> Iterator[View]:
    """Yield the design entry, table, printout or chart in which to find the next number."""
    handover = sitting.job.wanted
    assert handover
    match handover.kind:
        case Kind.DESIGN:
            yield design_entries(sitting, [handover.name])
        case Kind.RADIANS:
            yield design_entries(sitting, [handover.name])
            yield Paragraph(say("The machine takes radians: degrees × π ÷ 180."))
        case Kind.TABLE:
            yield from _table(handover, sitting)
        case Kind.COPY:
            yield _printout(handover, sitting)
        case Kind.ORDER:
            yield from _curvatures(handover)
        case _ if handover.source is Source.BY_HAND:
            # The gear gives this reading, perhaps because the chart does not reach that far.
            yield design_entries(sitting, [handover.name])
        case Kind.HERTZ:
            yield from _hertz_chart(handover)
        case Kind.OIL:
            yield from _oil_chart(handover)


def _table(handover: Handover, sitting: Sitting) -> Iterator[View]:
    table = tables.OPERATORS_TABLES[handover.name]
    keys = ["wheel_teeth", "pinion_teeth"] if "gear_ratio" in table.keys else table.keys
    marked = None if sitting.task.is_a_students else entries_as_typed(sitting.record)
    yield design_entries(sitting, keys)
    yield from table_views(table, marked, can_pick=True)


def _printout(handover: Handover, sitting: Sitting) -> View:
    """Return the earlier printed row from which a number is to be copied, with it marked.

    A student gets that listing's whole printout, with nothing marked.
    """
    stage = sitting.record.stage_of(handover.source_listing)
    wanted = stage.printed_value(handover.name)

    def row_of(value: Value, is_marked: bool) -> list[Text]:
        number = Pick(value.text)
        marked = Span("[", "keys"), Span(number, "strong"), Span("]", "keys")
        return [stage.quantity_of(value).label, f"{value.name} =", marked if is_marked else number]

    if sitting.task.is_a_students:
        rows = [row_of(value, False) for row in stage.printout for value in row.values]
    else:
        [printed] = (row for row in stage.printout if wanted in row.values)
        rows = [row_of(value, value == wanted) for value in printed.values]
    title = say("Copy it from the printout of part {part}", part=NUMERALS[handover.source_listing])
    return Lookup(title, Table(rows, "<>>"))


def _curvatures(handover: Handover) -> Iterator[View]:
    numbers = [Pick(write_number(each)) for each in handover.given]
    rows = [[say("the wheel's"), *numbers[:2]], [say("the pinion's"), *numbers[2:]]]
    yield Lookup(say("The curvatures that have just been printed"), Table(rows, "<>>"))
    yield Paragraph(say("Smaller and larger go by size, whatever the sign. Every sign is typed."))


def _hertz_chart(handover: Handover) -> Iterator[View]:
    n, curve = handover.given[0], _CURVES[handover.name]
    place = f"n\xa0=\xa0{write_number(n)}"
    yield Paragraph(
        say("Read the curve {curve} at the dashed line, {place}.", curve=curve, place=place)
    )
    yield ruled_charts.hertz_to_read(float(n), curve)
    yield Folded(say("The chart in figures"), [charts.hertz_in_figures(float(n))])


def _oil_chart(handover: Handover) -> Iterator[View]:
    assert handover.curve
    needed, chosen, celsius = handover.given[0], handover.curve.oil, handover.curve.celsius
    yield Paragraph(
        say(
            "Read the curve {oil} at the dashed line, {celsius} °C. The scale is in millionths: "
            "3 on it is typed as 0,000003 or 3e-6.",
            oil=chosen.name,
            celsius=as_typed(round(celsius, 1)),
        )
    )
    yield ruled_charts.oil_to_read(chosen, celsius, float(needed))
    yield Folded(say("The chart in figures"), charts.oils_in_figures(chosen, celsius))


def offer_source(offer: Offer, sitting: Sitting) -> str:
    """Return a short phrase that says where the desk's suggested answer comes from."""
    handover = sitting.job.wanted
    assert handover
    if offer.by is By.PAPER:
        is_a_reading = handover.kind in READ_OFF_A_CHART
        return say("the paper's reading") if is_a_reading else say("as published")
    if sitting.task.is_published and _is_as_designed(handover, sitting.record):
        return say("still Lopato's")
    return source_of_right_number(handover)


def _is_as_designed(handover: Handover, record: Record) -> bool:
    if handover.kind is Kind.OIL:
        return all(record.gear[key] == record.first_gear[key] for key in ("oil", "oil_temperature"))
    if handover.kind in KNOWN_BEFOREHAND:
        return handover.right == record.design[handover.name].number
    return False


def needs_to_judge(question: str, sitting: Sitting) -> Iterator[View]:
    """Yield the result, data and tables that a student needs to judge the stress or the film.

    No cell of a table is marked.
    """
    results = figures(sitting.record)
    more_of_stress, more_of_ratio = digits_to_decide(sitting.record)
    if question == "film_met":
        ratio = figure_text("film_ratio", results["film_ratio"], more_digits=more_of_ratio)
        yield Paragraph(say("Your numbers give λ = {ratio}.", ratio=ratio), "strong")
        yield design_entries(sitting, ["wanted_film_ratio"])
        return
    stress = stress_text(results["design_stress"], in_si=False, more_digits=more_of_stress)
    yield Paragraph(say("Your numbers give σ = {stress}.", stress=stress), "strong")
    yield Paragraph(say("The limit is divided by the safety factor and the temperature factor."))
    yield design_entries(sitting, ["hardness", "duty", "oil_temperature"])
    for table in (tables.STRESS_LIMIT, tables.SAFETY_FACTOR, tables.TEMPERATURE_FACTOR):
        yield from table_views(table)
