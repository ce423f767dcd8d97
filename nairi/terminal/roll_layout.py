"""Lay out a row of the roll, with its margin, as rows of characters.

The margin stands after a #, as a comment does. So it is plainly ours even without colour, and rows
that are copied off the screen can be read back.
"""

from collections.abc import Iterator

from nairi.terminal.folding import WIDTH, wrapped
from nairi.terminal.output import ScreenLine
from nairi.views.view import MarginNote, Paper, RollRow, Span, Typed, Verbatim, spans

_MARGIN_COLUMN = 16
_MARGIN_MARK = "  # "


def roll_rows(view: RollRow) -> Iterator[ScreenLine]:
    """Lay out one row of a roll, with the notes of its margin beside and below it.

    The first span of the first row is always the typewriter's own text.
    """
    words = "; ".join(map(_words_of, view.margin))
    folded = wrapped(words, width=WIDTH - _MARGIN_COLUMN - len(_MARGIN_MARK))
    first, *rest = ("".join(span.text for span in row) for row in folded)
    match view.row:
        case Paper(printed):
            # A printed row is too wide for words beside it, so they begin under it.
            signs = " ".join(note.sign.symbol for note in view.margin if note.sign)
            yield _with_note(printed.text, signs)
            rest = [first, *rest] if first else []
        case Typed(number=number):
            yield _with_note(number, first)
        case Verbatim(text):
            yield _with_note("".join(span.text for span in spans(text)), first)
    yield from (_with_note("", note) for note in rest)


def _words_of(note: MarginNote) -> str:
    return ":\xa0".join(filter(None, (note.letter, note.meaning)))


def _with_note(text: str, note: str) -> ScreenLine:
    if not note:
        return [Span(text)]
    padding = " " * (_MARGIN_COLUMN - len(text))
    return [Span(text), Span(f"{padding}{_MARGIN_MARK}{note}", "gloss")]
