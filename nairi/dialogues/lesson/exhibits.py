"""What a step of the lesson shows: its text, its exhibit, and what is folded away beneath them."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import groupby
from typing import NamedTuple

from nairi.arithmetic.printing import describe_bits
from nairi.dialogues.lesson.excerpts import paper_excerpt, whole_turn
from nairi.dialogues.lesson.quizzes import regimes
from nairi.dialogues.lesson.quoted import result_text
from nairi.dialogues.lesson.reruns import rerun
from nairi.dialogues.lesson.script import LessonStep, filled, text_of, words
from nairi.gear.analysis.derivation import figure_at
from nairi.gear.analysis.effects import LARGER
from nairi.gear.job.handover import READ_OFF_A_CHART
from nairi.gear.job.operators import published_record
from nairi.gear.job.record import Record
from nairi.gear.method import oil
from nairi.gear.method.hertz import read_hertz
from nairi.gear.method.tables import OPERATORS_TABLES, REGIME
from nairi.language.parser import parse_formula
from nairi.machine.evaluation import evaluate
from nairi.text.numerals import as_typed, rounded, write_number
from nairi.text.words import language
from nairi.views.gear import charts
from nairi.views.gear.sheet import StageSheet
from nairi.views.gear.sources import source_of
from nairi.views.gear.tables import table_views
from nairi.views.gear.turning import turning_pair
from nairi.views.gear.verdict import summary_table, verdict_views
from nairi.views.gear.why import level_views
from nairi.views.gear.workflow import excerpt, workflow
from nairi.views.run.glosses import glossed
from nairi.views.run.sheet import key_to_the_letters, legend
from nairi.views.view import Gap, Lookup, Paragraph, Table, Text, Verbatim, View


class Fold(NamedTuple):
    """A collapsed section of a lesson step, which the student may open."""

    key: str
    """The letter that opens it in a terminal."""
    title: str
    views: Callable[[], Iterable[View]]
    is_slow: bool = False
    """Whether to put off making the views until the fold is opened."""
    derives: str = ""
    """The address of the number whose derivation this fold holds, if it holds one."""


def prose_of(step: LessonStep) -> list[View]:
    """Return a step's text as views.

    Lines that start with a space make a table, with two or more spaces between its cells.
    """
    views: list[View] = []
    all_lines = step[language.get()].rstrip().split("\n")
    for is_table, lines in groupby(all_lines, lambda line: line.startswith(" ")):
        if is_table:
            rows = [re.split(" {2,}", line.strip()) for line in lines]
            views.append(Table(rows, "<" * len(rows[0])))
        else:
            views += (Paragraph(filled(line)) if line else Gap() for line in lines)
    return views


def exhibit_of(step: LessonStep) -> list[View]:
    """Return the views below a step's text: an excerpt of the published run, a picture, or both."""
    views = paper_excerpt(step["paper"]) if "paper" in step else []
    if "show" in step:
        views += [Gap()] if views else []
        views += _EXHIBITS[step["show"]]()
    return views


def folds_of(step: LessonStep) -> Iterator[Fold]:
    for fold in step.get("folds", ()):
        if address := fold.get("derives"):
            yield Fold(fold["key"], text_of(fold), partial(_derivation, address), derives=address)
        else:
            yield Fold(fold["key"], text_of(fold), _EXHIBITS[fold["show"]])
    if "paper" in step and {"typed", "printed"} & step["paper"].keys():
        yield Fold("m", words("whole_turn"), partial(whole_turn, step["paper"]))
    if "here" in step:
        yield Fold("w", words("here"), lambda: [excerpt(step["here"])])
    if "part" in step:
        yield Fold("l", words("line_by_line"), partial(_part_worked, step["part"]), is_slow=True)


def _glossed(part: int, *numbers: int) -> list[View]:
    """Return a view of these lines of a published listing, or all of them, with explanations."""
    listing = published_record().stages[part - 1].listing
    lines = [line for line in listing.program.lines if line.number in numbers or not numbers]
    return [glossed(lines, listing.notes)]


def _sheet(part: int) -> StageSheet:
    record = published_record()
    return StageSheet(record.stages[part - 1], record)


def _part_worked(part: int) -> list[View]:
    sheet = _sheet(part)
    return [*legend(), *sheet.views(), *sheet.skipped()]


def _hertz_chart() -> list[View]:
    n = published_record()["contact_shape"]
    return [charts.hertz_plot(n, read_hertz(n), numbers=False)]


def _hertz_chart_magnified() -> list[View]:
    """Return the Hertz chart, and a table of its values at two points near the gear's n."""
    above = round(published_record()["contact_shape"], 3)
    below = round(above - 0.0005, 4)
    rows = [(as_typed(n), *map(rounded, read_hertz(n))) for n in (below, above)]
    return [*_hertz_chart(), Table([("n", *charts.HERTZ_LABELS), *rows], "<>>>", head=1)]


def _oil_chart() -> list[View]:
    paper = published_record()
    return charts.oil_views(oil.MS_20, paper["oil_temperature"], paper["wanted_oil_parameter"])


def _regimes_numbered() -> list[View]:
    """Return the table of lubrication regimes with a numbered row for each, to fit a phone."""
    [lookup] = table_views(REGIME)
    assert isinstance(lookup, Lookup)
    (scale, *bands), (_, *names) = lookup.table.rows
    rows: list[list[Text]] = [["", scale, ""]]
    for regime, band, name in zip(REGIME.cells[0], bands, names, strict=True):
        if regime:
            rows.append([str(regimes().index(regime) + 1), band, name])
    return [lookup._replace(table=Table(rows, "<<<", head=1))]


def _first_two_parts() -> list[View]:
    """Return the workflow chart of parts I and II, which have every action but choosing an oil."""
    whole = workflow()
    turns = [turn for turn in whole.turns if turn.part in ("I", "II")]
    return [whole._replace(title=words("first_two_parts"), turns=turns)]


def _bits() -> list[View]:
    lines = describe_bits(evaluate(parse_formula("31/14"), {}))
    return [Verbatim("\n".join(f"  {line}" for line in lines))]


def _derivation(address: str) -> Iterator[View]:
    figure = figure_at(published_record(), address)
    assert figure
    return level_views(figure, published_record())


def _readings_and_effects() -> list[View]:
    """Show each chart reading, and what the results would be if it alone were 5 % higher."""
    paper = published_record()
    readings = [each for each in paper.answers if each.handover.kind in READ_OFF_A_CHART]
    views: list[View] = []
    for source, its_readings in groupby(readings, source_of):
        numbers = (
            f"{each.handover.quantity.words} = {write_number(each.number)}" for each in its_readings
        )
        views.append(Paragraph(f"{source.capitalize()}: {'; '.join(numbers)}."))
    rows = [[words("if_higher"), "σ₀", "σ", "λ"], [words("as_read"), *_three_results(paper)]]
    for handover, number, _ in readings:
        higher = rerun({handover.name: number * LARGER})
        rows.append([handover.quantity.words, *_three_results(higher)])
    return [*views, Gap(), Table(rows, "<>>>", head=1), Gap(), Paragraph(words("limits"))]


def _three_results(record: Record) -> list[str]:
    return [result_text(record, name) for name in ("contact_stress", "design_stress", "film_ratio")]


_EXHIBITS: dict[str, Callable[[], Iterable[View]]] = {
    "turning pair": lambda: [turning_pair(published_record())],
    "first two parts": _first_two_parts,
    "workflow": lambda: [workflow()],
    "fourth listing": partial(_glossed, 4),
    "two habits": partial(_glossed, 1, 22, 16),
    "start of part I": lambda: [*key_to_the_letters(), *_sheet(1).lines([2, 3, 4])],
    "more of part I": lambda: _sheet(1).lines([5, 6, 7]),
    "thickness table": lambda: table_views(OPERATORS_TABLES["thickness_correction"], can_pick=True),
    "hertz chart": _hertz_chart,
    "hertz chart, magnified": _hertz_chart_magnified,
    "oil chart": _oil_chart,
    "regimes": _regimes_numbered,
    "summary": lambda: [summary_table(published_record())],
    "verdict": lambda: verdict_views(published_record()),
    "bits": _bits,
    "film line": lambda: _sheet(3).lines([16, 17]),
    "stress lines": lambda: _sheet(2).lines([35, 36]),
    "speed line": lambda: _sheet(3).lines([12]),
    "readings and effects": _readings_and_effects,
}
