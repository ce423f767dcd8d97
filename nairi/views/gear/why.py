"""Explain a number: show the line that computed it, and the values that the line was given."""

from collections.abc import Iterator

from nairi.gear.analysis.derivation import Figure, deciding_steps, dependencies_of
from nairi.gear.analysis.results import UNITS, in_results
from nairi.gear.design.source import Source
from nairi.gear.job.handover import Answer, Kind
from nairi.gear.job.record import Record
from nairi.gear.job.right_numbers import entries_as_typed
from nairi.gear.method.tables import OPERATORS_TABLES
from nairi.gear.units import units
from nairi.text.numerals import rounded, write_number
from nairi.text.words import say, translated
from nairi.views.gear import charts
from nairi.views.gear.in_words import in_words
from nairi.views.gear.sheet import StageSheet
from nairi.views.gear.si import note_on_the_papers_units, si_first, with_unit
from nairi.views.gear.sources import source_of
from nairi.views.gear.tables import table_views
from nairi.views.gear.title_block import title_block
from nairi.views.gear.verdict import FIGURES, figure_text, shown_unit
from nairi.views.view import Dependencies, Dependency, Heading, Paragraph, View


def headline(figure: Figure, in_si: bool = False) -> Heading:
    """Return a heading with the meaning and the value of the number that is being explained.

    A result from the paper's summary is in the summary's units, and in SI if that differs.
    """
    name = figure.quantity.name
    if name not in UNITS:
        return Heading(f"{_meaning(figure)}: {_value(figure, in_si)}")
    value = in_results(name, figure.value)
    first, second = (
        f"{figure_text(name, value, si)} {translated(shown_unit(UNITS[name], si))}".rstrip()
        for si in (in_si, not in_si)
    )
    return Heading(f"{say(FIGURES[name])}: {first}" + (f" ({second})" if second != first else ""))


def level_views(figure: Figure, record: Record, in_si: bool = False) -> Iterator[View]:
    """Yield views that explain how a number was computed or typed, and list its direct inputs.

    A number that was copied from a printout is followed to the line that computed it.
    """
    dependencies, answer = dependencies_of(figure, record), figure.answer
    if answer is None:
        yield from _computed(figure, dependencies, record)
        if any(each.quantity.unit in units.SI for each in (figure, *dependencies)):
            yield from note_on_the_papers_units(in_si)
    else:
        yield from _typed(figure, answer, record, in_si)
        if answer.handover.kind is Kind.COPY:
            yield from level_views(dependencies[0], record, in_si)
            return
    if dependencies:
        yield Dependencies([_dependency(each, in_si) for each in dependencies])


def _computed(figure: Figure, dependencies: list[Figure], record: Record) -> Iterator[View]:
    """Yield the formula that computed a number, in words and with its values put in.

    Any conditional jumps that decided it follow.
    """
    stage, line = figure.stage, figure.line
    place = say("{title}, line {line}", title=record.heading_of(stage), line=line.number)
    meanings = {each.letter.name: _meaning(each) for each in dependencies}
    formula = line.formulas[line.targets.index(figure.letter)]
    yield Paragraph(place, "quiet")
    yield Paragraph(f"{_meaning(figure)} = {in_words(formula, meanings)}")
    sheet = StageSheet(stage, record)
    yield sheet.worked(figure.step)
    for step in deciding_steps(figure):
        yield Paragraph(say("This condition had its say:"), "quiet")
        yield sheet.worked(step)


def _typed(figure: Figure, answer: Answer, record: Record, in_si: bool) -> Iterator[View]:
    """Yield a typed number's source, with its table, its entry in the design or its chart."""
    handover = answer.handover
    is_converted = in_si and figure.quantity.unit in units.SI
    words = say(
        "The operator typed {number} at line {line}. Source: {source}.",
        number=_value(figure, False) if is_converted else write_number(answer.number),
        line=f"{figure.stage.label}.{handover.line}",
        source=source_of(answer),
    )
    yield Paragraph(words)
    if handover.kind is Kind.TABLE:
        table = OPERATORS_TABLES[handover.name]
        # A wrong cell is not put right here: the number may be a student's.
        entries = entries_as_typed(record) if answer.number == handover.right else None
        yield from table_views(table, entries)
    elif handover.kind in (Kind.DESIGN, Kind.RADIANS):
        block = title_block(record.gear, in_si=in_si)
        yield block._replace(data=[each for each in block.data if each.key == handover.name])
    elif handover.source is Source.HERTZ:
        yield charts.hertz_as_read(float(handover.given[0]), float(answer.number))
    elif curve := handover.curve:
        yield charts.oil_as_read(curve.oil, curve.celsius, float(answer.number))


def _dependency(figure: Figure, in_si: bool) -> Dependency:
    if answer := figure.answer:
        source = source_of(answer)
    else:
        source = say("computed in line {line}", line=figure.line.number)
    return Dependency(
        figure.letter.spelling, figure.quantity.words, _value(figure, in_si), source, figure.address
    )


def _meaning(figure: Figure) -> str:
    """Return a number's meaning. A "working value" gets its letter, to tell it from others."""
    quantity = figure.quantity
    is_vague = quantity.meaning == "working value"
    return f"{quantity.words} {figure.letter.spelling}" if is_vague else quantity.words


def _value(figure: Figure, in_si: bool) -> str:
    answer, unit = figure.answer, figure.quantity.unit
    number = write_number(answer.number) if answer else rounded(figure.value, 5)
    return si_first(with_unit(number, unit), figure.value, unit, in_si)
