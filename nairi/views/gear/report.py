"""Build the report on a gear: one self-contained, printable page."""

from collections.abc import Iterator
from datetime import date

from nairi.gear.analysis.effects import Effects
from nairi.gear.job.record import Record
from nairi.gear.method import oil
from nairi.gear.method.hertz import HertzReading
from nairi.text.numerals import as_typed, rounded
from nairi.text.words import say
from nairi.views.gear import charts
from nairi.views.gear.calculation import inputs_views, stage_views
from nairi.views.gear.drawings import (
    film_and_roughness,
    flank_and_contact,
    pair_in_section,
    tooth_and_cutter,
)
from nairi.views.gear.effects import effect_bars
from nairi.views.gear.sheet import sheet_views
from nairi.views.gear.si import note_on_the_papers_units
from nairi.views.gear.verdict import summary_table, verdict_views
from nairi.views.gear.workflow import workflow
from nairi.views.render.document import document
from nairi.views.render.html import Plotter, as_html
from nairi.views.view import Folded, Heading, Paragraph, View


def drawings_of(record: Record) -> list[View]:
    makers = (pair_in_section, tooth_and_cutter, flank_and_contact, film_and_roughness)
    return [make(record) for make in makers]


def verdict_and_summary(record: Record, in_si: bool) -> list[View]:
    return [*verdict_views(record, in_si), Heading(say("Summary")), summary_table(record, in_si)]


def later_sections(record: Record, in_si: bool) -> Iterator[list[View]]:
    """Yield the sections of a gear's report that follow its summary, each as a list of views.

    Empty lists are yielded during a long computation, so that the page stays responsive.
    """
    pair, *details = drawings_of(record)
    yield [pair]
    effects = Effects(record)
    for _ in effects.reruns():
        yield []
    yield [
        Heading(say("What the verdict hangs on")),
        *effect_bars(record, "design_stress", effects=effects, in_si=in_si),
        *effect_bars(record, "film_ratio", effects=effects, in_si=in_si),
    ]
    yield [Heading(say("Inputs")), *inputs_views(record, in_si)]
    yield [Heading(say("The teeth, the contact and the film")), *details]
    yield [Heading(say("The charts, rebuilt")), *chart_views(record)]
    yield [
        Heading(say("The four printouts")),
        *note_on_the_papers_units(in_si),
        *_printouts(record),
    ]
    yield [Folded(say("Appendix: the worked sheet"), list(sheet_views(record)), is_printed=True)]


def report_views(record: Record, in_si: bool) -> Iterator[View]:
    yield from verdict_and_summary(record, in_si)
    for section in later_sections(record, in_si):
        yield from section


def _printouts(record: Record) -> Iterator[View]:
    yield workflow(record=record)
    ribbon = say(
        "The operator's typing is red and marked >, the machine's is black. How the real ribbon's "
        "colours were used is not known."
    )
    yield Paragraph(ribbon, "quiet")
    for stage in record.stages:
        yield from stage_views(stage)
    restored = say("Its four listings, restored by a model from OCR text, ran on an emulator.")
    yield Paragraph(f"{record.stages[0].listing.notes.credit}. {restored}", "quiet")


def chart_views(record: Record) -> Iterator[View]:
    n = record["contact_shape"]
    reading = HertzReading(*(record[name] for name in HertzReading._fields))
    figures = {name: rounded(value) for name, value in reading._asdict().items()}
    yield charts.hertz_plot(n, reading)
    yield Paragraph(
        say("Read at n = {n}: n_a = {n_a}, n_b = {n_b}, n_δ = {n_delta}.", n=as_typed(n), **figures)
    )
    needed, read = record["wanted_oil_parameter"], record["oil_parameter"]
    oils = {*oil.OILS[::3], oil.MS_20, record.oil or oil.MS_20}
    ordered = sorted(oils, key=lambda each: each.viscosity_40)
    yield charts.oil_plot(ordered, record.gear["oil_temperature"], read, needed)
    caption = say(
        "Needed: {needed}·10⁻⁶. Read: {read}·10⁻⁶.",
        needed=charts.millionths(needed),
        read=charts.millionths(read),
    )
    yield Paragraph(f"{caption} {charts.surviving_point()}")


def report_page(record: Record, in_si: bool, plotter: Plotter, name: str = "") -> str:
    """Return the report as an HTML file, headed by the gear's `name` and today's date."""
    title = say("A spiral bevel pair, computed as on the Наири-С")
    dateline = Paragraph(" · ".join(filter(None, (name, date.today().isoformat()))), "strong")
    return document(title, as_html([dateline, *report_views(record, in_si)], plotter))
