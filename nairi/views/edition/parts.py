"""The four listings, each with the runs that the edition reports."""

from collections.abc import Iterator
from typing import NamedTuple

from nairi.gear.job.record import NUMERALS
from nairi.language.notes import Quantity
from nairi.library import Listing, bundled_listing
from nairi.machine.events import Value
from nairi.proofing.spread import Range, spread_of
from nairi.text.numerals import write_number
from nairi.transcripts.comparison import Status, compare
from nairi.transcripts.roll import TypedValue, run_rows
from nairi.transcripts.transcript import Entry, Transcript


class Result(NamedTuple):
    """One printed value: as it was published, as we emulate it, and its spread."""

    place: str
    """The line that prints it, such as II.40."""
    quantity: Quantity
    published: Entry
    emulated: Value
    status: Status
    spread: Range


class Part(NamedTuple):
    """One listing, with its published input and what it prints."""

    numeral: str
    listing: Listing
    transcript: Transcript
    typed: list[TypedValue]
    results: list[Result]

    def place(self, line: int) -> str:
        """Return the name by which a line is cited, such as II.26."""
        return f"{self.numeral}.{line}"

    def quantity_of(self, typed: TypedValue) -> Quantity:
        request = typed.request
        return self.listing.notes.quantity(request.line.number, request.variable.spelling)

    @property
    def tabled(self) -> list[str]:
        """Return, as text, the input numbers that the paper's own table gives for this listing.

        A number that the OCR split at its comma is joined again.
        """
        last_row = self.listing.notes.ocr.table.rpartition("\n")[2]
        return last_row.replace(" ,", ",").split()

    @property
    def tabled_otherwise(self) -> dict[int, str]:
        """Return the inputs on which the paper's table and its roll disagree.

        Each is the table's text, keyed by its index in `typed`.
        """
        pairs = enumerate(zip(self.tabled, self.transcript.typed, strict=False))
        return {index: text for index, (text, number) in pairs if text != write_number(number)}


def run_parts() -> list[Part]:
    """Run the four listings on their published input, and return their values and spreads."""
    parts = []
    for name, numeral in NUMERALS.items():
        listing = bundled_listing(name)
        transcript = listing.own_transcript()
        rows = run_rows(listing.program, transcript.typed)
        typed = [row for row in rows if isinstance(row, TypedValue)]
        results = list(_results(numeral, listing, transcript))
        parts.append(Part(numeral, listing, transcript, typed, results))
    return parts


def _results(numeral: str, listing: Listing, transcript: Transcript) -> Iterator[Result]:
    rows = compare(listing.program, transcript).rows
    spreads = spread_of(listing.program, transcript.typed).ranges
    for row, spread in zip(rows, spreads, strict=True):
        assert row.published and row.emulated
        line = row.emulated.line
        quantity = listing.notes.quantity(line, row.emulated.name)
        yield Result(f"{numeral}.{line}", quantity, row.published, row.emulated, row.status, spread)
