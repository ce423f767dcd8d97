"""Why a number is what it is: the line that made it, and what that line was given."""

from collections.abc import Iterator

from nairi.gear.analysis.derivation import Figure, deciding_steps, grounds_of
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
from nairi.views.gear.sources import source_of
from nairi.views.gear.tables import table_views
from nairi.views.gear.title_block import title_block
from nairi.views.gear.verdict import FIGURES, figure_text, shown_unit
from nairi.views.view import Ground, Grounds, Heading, Paragraph, View


def headline(figure: Figure) -> Heading:
    """A figure of the summary is given as it is there, and not in part III's metres."""
    name = figure.quantity.name
    if name not in UNITS:
        return Heading(f"{_meaning(figure)}: {_value(figure)}")
    value = in_results(name, figure.value)
    text = f"{figure_text(name, value)} {translated(UNITS[name])}".rstrip()
    if UNITS[name] in units.SI:
        text += f" ({figure_text(name, value, True)} {translated(shown_unit(UNITS[name], True))})"
    return Heading(f"{say(FIGURES[name])}: {text}")


def level_views(figure: Figure, record: Record) -> Iterator[View]:
    """One step back. A copy is passed through, to the line that computed its number."""
    grounds, answer = grounds_of(figure, record), figure.answer
    if answer is None:
        yield from _computed(figure, grounds, record)
    else:
        yield from _typed(figure, answer, record)
        if answer.handover.kind is Kind.COPY:
            yield from level_views(grounds[0], record)
            return
    if grounds:
        yield Grounds([_ground(each) for each in grounds])


def _computed(figure: Figure, grounds: list[Figure], record: Record) -> Iterator[View]:
    stage, line = figure.stage, figure.line
    place = say("{title}, line {line}", title=record.heading_of(stage), line=line.number)
    meanings = {each.letter.name: _meaning(each) for each in grounds}
    formula = line.formulas[line.targets.index(figure.letter)]
    yield Paragraph(place, "quiet")
    yield Paragraph(f"{_meaning(figure)} = {in_words(formula, meanings)}")
    sheet = StageSheet(stage, record)
    yield sheet.worked(figure.step)
    for step in deciding_steps(figure):
        yield Paragraph(say("This condition had its say:"), "quiet")
        yield sheet.worked(step)


def _typed(figure: Figure, answer: Answer, record: Record) -> Iterator[View]:
    handover = answer.handover
    words = say(
        "The operator typed {number} at line {line}. Source: {source}.",
        number=write_number(answer.number),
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
        block = title_block(record.gear)
        yield block._replace(data=[each for each in block.data if each.key == handover.name])
    elif handover.source is Source.HERTZ:
        yield charts.hertz_as_read(float(handover.given[0]), float(answer.number))
    elif curve := handover.curve:
        yield charts.oil_as_read(curve.oil, curve.celsius, float(answer.number))


def _ground(figure: Figure) -> Ground:
    if answer := figure.answer:
        source = source_of(answer)
    else:
        source = say("computed in line {line}", line=figure.line.number)
    return Ground(
        figure.letter.spelling, figure.quantity.words, _value(figure), source, figure.address
    )


def _meaning(figure: Figure) -> str:
    """Several letters of one line may be just "working value", so those keep their letter."""
    quantity = figure.quantity
    is_vague = quantity.meaning == "working value"
    return f"{quantity.words} {figure.letter.spelling}" if is_vague else quantity.words


def _value(figure: Figure) -> str:
    answer, unit = figure.answer, translated(figure.quantity.unit)
    number = write_number(answer.number) if answer else rounded(figure.value, 5)
    # After a number, the 1 of 1/mm would pass for another digit.
    return f"{number}\xa0{unit.removeprefix('1')}".rstrip()
