"""Wrap text and tables to the width of a terminal."""

import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest

from nairi.terminal.output import ScreenLine
from nairi.views import view as views
from nairi.views.view import Span, Text, spans

WIDTH = 79
NARROWEST = 12
"""No column is folded narrower than this, even if the row then runs over."""
_BETWEEN_COLUMNS = 2


def length(row: ScreenLine) -> int:
    return sum(len(span.text) for span in row)


def wrapped(text: Text, indent: int = 0, hang: int = 0, width: int = WIDTH) -> list[ScreenLine]:
    """Wrap text at its spaces. Rows after the first are indented by `hang` more."""
    rows = [[Span(" " * indent)]]
    room, spaces = width - indent, ""
    for whole, tone in spans(text):
        for place, piece in enumerate(_pieces(whole, longest=WIDTH - indent - hang)):
            if piece.startswith(" "):
                spaces += piece
                continue
            has_words = len(rows[-1]) > 1
            # A word that changes its tone halfway is not parted there, unless the row is full.
            changes_tone = place == 0 and not spaces
            may_break = has_words and (room <= 0 or not changes_tone)
            if may_break and len(spaces + piece) > room:
                rows.append([Span(" " * (indent + hang))])
                room, spaces = width - indent - hang, ""
            _add_to(rows[-1], Span(spaces + piece, tone))
            room, spaces = room - len(spaces + piece), ""
    return list(rows)


def _pieces(text: str, longest: int) -> list[str]:
    """Split text into words and runs of spaces.

    A word too long for any row, such as a path, is cut.
    """
    return re.findall(rf" +|[^ ]{{1,{max(longest, NARROWEST)}}}", text.replace("\n", " "))


def _add_to(row: list[Span], span: Span) -> None:
    """Append a span to the row, merging it with the last one if they have the same tone.

    The row's first span is its indent, and is never merged.
    """
    if len(row) > 1 and row[-1].tone == span.tone:
        row[-1] = Span(row[-1].text + span.text, span.tone)
    else:
        row.append(span)


def table_rows(table: views.Table) -> Iterator[ScreenLine]:
    widths = _column_widths(table)
    for cells in table.rows:
        folded = [
            wrapped(cell, width=width) if length(spans(cell)) > width else [spans(cell)]
            for cell, width in zip(cells, widths, strict=True)
        ]
        for parts in zip_longest(*folded, fillvalue=()):
            yield _aligned(parts, widths, table)


def _column_widths(table: views.Table) -> list[int]:
    """Return each column's width. If the table is too wide, its widest column of words shrinks."""
    columns = zip(*table.rows, strict=True)
    widths = [max(length(spans(cell)) for cell in column) for column in columns]
    excess = table.indent + sum(widths) + _BETWEEN_COLUMNS * (len(widths) - 1) - WIDTH
    columns_of_words = [index for index, side in enumerate(table.alignment) if side == "<"]
    if columns_of_words:
        widest = max(columns_of_words, key=lambda index: widths[index])
        widths[widest] = min(widths[widest], max(widths[widest] - excess, NARROWEST))
    return widths


def _aligned(parts: Sequence[ScreenLine], widths: Sequence[int], table: views.Table) -> ScreenLine:
    """Pad the cells to their columns' widths, and join them with no trailing spaces."""
    row, spaces_owed = [], table.indent
    for part, width, side in zip(parts, widths, table.alignment, strict=True):
        padding = width - length(part)
        before, after = (padding, 0) if side == ">" else (0, padding)
        spaces_owed += before
        if length(part):
            row += [Span(" " * spaces_owed), *part]
            spaces_owed = 0
        spaces_owed += after + _BETWEEN_COLUMNS
    return row
