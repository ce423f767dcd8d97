"""A row of the roll with its margin, as rows of characters.

The margin stands after a #, as a comment does. So it is plainly ours even without colour, and a
roll that is copied off the screen can be read back.
"""

from collections.abc import Iterator

from nairi.terminal.folding import WIDTH, wrapped
from nairi.terminal.output import ScreenLine
from nairi.views.view import Paper, RollRow, Span, Typed, spans

_MARGIN_COLUMN = 16
_MARGIN_MARK = "  # "


def roll_rows(view: RollRow) -> Iterator[ScreenLine]:
    """Yield the typewriter's text as the first span of the first row, and then the margin."""
    meanings = "; ".join(f"{note.letter} {note.meaning}".rstrip() for note in view.margin)
    notes = wrapped(meanings, width=WIDTH - _MARGIN_COLUMN - len(_MARGIN_MARK)) if meanings else []
    margin = ["".join(span.text for span in row) for row in notes]
    match view.row:
        case Paper(printed):
            # A printed row is too wide for words beside it, so they begin under it.
            signs = " ".join(note.sign.symbol for note in view.margin if note.sign)
            yield _with_note(printed.text, signs)
        case Typed(number=number):
            yield _with_note(number, margin.pop(0) if margin else "")
        case listing_row:
            yield spans(listing_row.text)
    yield from (_with_note("", note) for note in margin)


def _with_note(text: str, note: str) -> ScreenLine:
    if not note:
        return [Span(text)]
    padding = " " * (_MARGIN_COLUMN - len(text))
    return [Span(text), Span(f"{padding}{_MARGIN_MARK}{note}", "gloss")]
