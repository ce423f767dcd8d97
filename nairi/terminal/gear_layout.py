"""Lay out a gear's title block, its bar charts and its workflow as rows of characters."""

import math
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from nairi.terminal.folding import WIDTH, length, table_rows, wrapped
from nairi.terminal.output import ScreenLine
from nairi.text.words import say
from nairi.views import view as views
from nairi.views.view import Span, Text, Tone

_LONGEST_BAR = 6


def title_block_rows(block: views.TitleBlock) -> Iterator[ScreenLine]:
    """Lay out a title block. A whole gear gets two columns, so that it fits one screen."""
    if block.title:
        yield from wrapped((Span(block.title, "strong"),))
    if len(block.data) <= 2:
        yield from ([Span("  "), *row] for row in _column(block.data, WIDTH - 2))
        return
    width, half = WIDTH // 2 - 2, math.ceil(len(block.data) / 2)
    left, right = _column(block.data[:half], width), _column(block.data[half:], width)
    for first, second in zip_longest(left, right, fillvalue=()):
        gap = " " * (width + 2 - length(first)) if second else ""
        yield [Span("  "), *first, Span(gap), *second]


def _column(data: Sequence[views.Datum], width: int) -> Iterator[ScreenLine]:
    for datum in data:
        remark = f" ({datum.remark})" if datum.remark else ""
        text = Span(f"{datum.label}: "), Span(datum.value, "strong"), Span(remark, "quiet")
        yield from wrapped(text, hang=2, width=width)


def bar_rows(chart: views.Bars) -> Iterator[ScreenLine]:
    rows: list[Sequence[Text]] = []
    for bar in chart.bars:
        label = Span(bar.label), Span(f" ({bar.kind_in_words})", "quiet")
        rows.append([label, _bar(bar.share / chart.full_share), bar.text, bar.outcome])
    if chart.title:
        yield from wrapped((Span(chart.title, "strong"),))
    yield from table_rows(views.Table(rows, "<<>>", indent=1))


def _bar(share: float) -> str:
    """Draw a bar of # left or right of an axis, such as «   ###|» for a share of -0,5.

    A share beyond ±1 is cut off, and ends in < or >.
    """
    marks = "#" * round(_LONGEST_BAR * min(abs(share), 1))
    left = right = ""
    if share < -1:
        left = "<" + marks[1:]
    elif share < 0:
        left = marks
    elif share <= 1:
        right = marks
    else:
        right = marks[1:] + ">"
    return f"{left.rjust(_LONGEST_BAR)}|{right}"


def workflow_rows(workflow: views.Workflow) -> Iterator[ScreenLine]:
    rows: list[Sequence[Text]] = [["", say("the operator"), "", say("the machine")]]
    for turn in workflow.turns:
        tone: Tone = "strong" if turn.is_here else ""
        rows += [[(Span(cell, tone),) for cell in cells] for cells in _cells_of(turn)]
    legend = f" (> {say('you are here')})" if any(turn.is_here for turn in workflow.turns) else ""
    yield from wrapped((Span(workflow.title, "strong"), Span(legend, "quiet")))
    yield from table_rows(views.Table(rows, "<<<<", indent=0))


def _cells_of(turn: views.Turn) -> Iterator[tuple[str, str, str, str]]:
    """Yield the table rows for one stage of the workflow.

    The cells are a > if it is the current stage, the operator's action, an arrow, and the listing's
    line numbers with the letters that they print.
    """
    actions = [f"{action.words}: {_letters(action.carried)}" for action in turn.actions]
    lines, printed = f"{turn.part}, {turn.lines}:", _letters(turn.printed)
    if not turn.part:
        work = []
    elif len(actions) == 1:
        work = [f"{lines} {printed}"]
    else:
        work = [lines, f"  {printed}"]
    (first_action, first_work), *rest = zip_longest(actions, work, fillvalue="")
    yield ">" if turn.is_here else "", first_action, "→" if turn.part else "", first_work
    for action, more_work in rest:
        yield "", f"  {action}", "", more_work


def _letters(carried: Sequence[views.Carried]) -> str:
    return " ".join(each.letters for each in carried)
