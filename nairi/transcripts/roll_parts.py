"""Find the rolls in a text, and part each at «исполним» into its listing and its values."""

import re
from typing import NamedTuple

from nairi.language.listing import is_opening, is_statement
from nairi.language.mending import with_keywords_mended
from nairi.text.alphabet import plain
from nairi.text.decoding import split_lines

# A damaged «исполним» still ends the listing, whose reader then says what is wrong with it.
_RUN = re.compile(r"\W*(исполн|\w{0,2}полним)")
_VALUE_OR_DIRECTIVE = re.compile(r"[^#]*[0-9]|\s*#!")
# No keyword reaches further into its row, even when it is spaced out.
_TELLING_CHARACTERS = 60


class RollText(NamedTuple):
    """The unparsed rows of one roll, split into its listing and its values."""

    first_row: int
    """The number of the listing's first row in the file."""
    listing: list[str]
    """The rows down to «исполним», with any title."""
    values: list[str]
    """The rows below it."""

    @property
    def source(self) -> str:
        return "\n".join(self.listing)

    @property
    def first_value_row(self) -> int:
        return self.first_row + len(self.listing)


def rolls_in(text: str) -> list[RollText]:
    """Split the text into rolls. Return an empty list if no value stands below an «исполним».

    A roll ends where «ап» or a numbered line begins the next.
    """
    rows = split_lines(text)
    rolls: list[RollText] = []
    start = 0
    while start < len(rows):
        middle = _end_of_listing(rows, start)
        end = next(
            (at for at in range(middle, len(rows)) if _begins_a_listing(rows[at])), len(rows)
        )
        rolls.append(RollText(start + 1, rows[start:middle], rows[middle:end]))
        start = end
    has_values = any(_VALUE_OR_DIRECTIVE.match(row) for roll in rolls for row in roll.values)
    return rolls if has_values else []


def _end_of_listing(rows: list[str], start: int) -> int:
    """Return the index of the row after the listing that begins at `start`.

    Numbered lines may follow «исполним» in a listing, as long as no value comes between.
    """
    has_a_line, end = False, None
    for index in range(start, len(rows)):
        row = rows[index]
        if is_statement(row):
            has_a_line = True
            end = end and index + 1
        elif has_a_line and _is_run(row):
            end = index + 1
        elif end and (is_opening(row) or _VALUE_OR_DIRECTIVE.match(row)):
            break
    return end or len(rows)


def _is_run(row: str) -> bool:
    code = plain(row[:_TELLING_CHARACTERS].partition("#")[0])
    return _RUN.match(with_keywords_mended(code)) is not None


def _begins_a_listing(row: str) -> bool:
    return is_opening(row) or is_statement(row)
