"""The roll as views: the typewriter's rows, with our notes in the margin."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from nairi.arithmetic.models import NAIRI, Arithmetic
from nairi.language.notes import Notes
from nairi.library import Listing
from nairi.proofing.spread import Range
from nairi.text.words import phrase, say
from nairi.transcripts.comparison import ComparedValue, Status
from nairi.transcripts.roll import TypedValue, listing_rows
from nairi.views.restoration.side_by_side import beside
from nairi.views.view import Folded, MarginNote, Paper, RollRow, Sign, Typed, Verbatim

_CORRECTED = Sign("*", phrase("Lopato's number, after a correction that we have recorded"))
_SIGNS = {
    Status.IDENTICAL: Sign("=", phrase("Lopato's number, digit for digit")),
    Status.CLOSE: Sign("≈", phrase("Lopato's number, but for its last digits")),
    Status.IDENTICAL_AFTER_CORRECTION: _CORRECTED,
    Status.CLOSE_AFTER_CORRECTION: _CORRECTED,
    Status.DIFFERENT: Sign("≠", phrase("not Lopato's number")),
}


def sign_of(status: Status) -> Sign:
    """Return the symbol and the words that show a comparison's status in the margin."""
    symbol, words = _SIGNS[status]
    return Sign(symbol, say(words))


def folded_listing(listing: Listing) -> Iterator[RollRow | Folded]:
    """Yield a listing's rows from «ап» to «исполним», with the numbered lines collapsed."""
    lines = listing.program.lines
    *rows, run = listing_rows(listing.program, listing.heading_rows)
    yield from (RollRow(Verbatim(row)) for row in rows[: -len(lines)])
    title = say("lines {first} to {last}", first=lines[0].number, last=lines[-1].number)
    yield Folded(title, [RollRow(Verbatim(row)) for row in rows[-len(lines) :]])
    yield RollRow(Verbatim(run))


def typed_row(typed: TypedValue, notes: Notes) -> RollRow:
    """Return a typed value's row. Its letter is in the margin, because the roll has none."""
    letter = typed.request.variable.spelling
    meaning = notes.quantity(typed.request.line.number, letter).label
    return RollRow(Typed(letter, typed.text), [MarginNote(letter, meaning)])


def printed_row(paper: Paper, notes: Notes, signs: Sequence[Sign] = ()) -> RollRow:
    """Return a printed row of the roll, with each value's meaning in the margin.

    `signs` show how the values compare with the published ones, if they are compared.
    """
    margin = [
        MarginNote(value.name, notes.quantity(value.line, value.name).label, sign)
        for value, sign in zip_longest(paper.printed.values, signs)
    ]
    return RollRow(paper, margin)


def margin_remark(text: str) -> RollRow:
    """Return a row on which the typewriter has nothing, with a remark of ours in its margin."""
    return RollRow(Verbatim(""), [MarginNote("", text)])


def remarks_on_the_print(
    rows: Sequence[ComparedValue], ranges: Sequence[Range] = (), arithmetic: Arithmetic = NAIRI
) -> Iterator[RollRow]:
    """Yield a margin remark on each value that differs from Lopato's, or has a spread to show."""
    table = beside(rows, Notes(), ranges, arithmetic=arithmetic)
    for row, pair in zip(rows, table.pairs, strict=True):
        remarks = list(pair.remarks)
        if row.published and row.status is not Status.IDENTICAL:
            published = say("Lopato has {number}", number=row.published.text)
            remarks.insert(0, f"{published} ({pair.verdict.text}).")
        if remarks:
            yield margin_remark(f"{pair.letter}: {' '.join(remarks)}")
