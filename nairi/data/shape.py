"""Learn from a table's rows what its commas, points and spaces mean."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import accumulate

from nairi.data.cells import Cell, cells_of, separator_of
from nairi.data.header import Header
from nairi.text.numerals import THOUSANDS_OR_DECIMAL, is_number
from nairi.text.words import phrase

_SIGN = "[-+−–]?"
# 1,234,567 or 1.234,5: the first mark can only group thousands.
GROUPED_BY_MARKS = re.compile(
    rf"{_SIGN}[1-9][0-9]{{0,2}}(?=([.,]))(?:\1[0-9]{{3}})+(?:\1[0-9]{{3}}|(?!\1)[.,][0-9]+)"
)
# The 050 of 21 050, which nobody writes as a number of its own.
ZERO_GROUP = re.compile(r"(?<=[0-9]\s)0[0-9]{2}(?![0-9])")
_TWO_WHOLES = re.compile(rf"{_SIGN}[0-9]+(\s[0-9]{{3}})*,[0-9]+(\s[0-9]{{3}})*")
# 2.5,3 or 14,-31 or 1,,3
_NO_DECIMAL_COMMA = re.compile(r"\.[0-9]|,[-−,]")
_WORD = re.compile(r"(?<!\S)[^\W\d]")
_PAST_ANY_COLUMN = 10**9

ONE_NUMBER_FOR_TWO = phrase(
    "each row gives one number where two are wanted: {text} is read with a decimal comma. "
    "If the comma separates, put a header such as a,b above"
)


def is_a_pair(text: str) -> bool:
    """Check whether the text is like 14,31, which may be one number or two whole ones."""
    return _TWO_WHOLES.fullmatch(text.strip()) is not None


def row_sizes_for(inputs: Sequence[Sequence[str]]) -> set[int]:
    """Return the counts of numbers that a row may hold, given each input statement's letters.

    A row may serve one statement, or the first few together.
    """
    lengths = [len(letters) for letters in inputs]
    return {*lengths, *accumulate(lengths)}


@dataclass
class DataShape:
    """A table's format as detected so far: its separator, decimal mark and filled columns."""

    row_sizes: Collection[int]
    """How many numbers a whole row might hold for this listing."""
    separator: str = ""
    """Set by sep=, or where commas prove to separate."""
    header_with_labels: Header | None = None
    """The header, if it names each letter and has other columns too."""
    has_decimal_comma: bool = False
    has_decimal_point: bool = False
    groups_thousands: bool = False
    """Some number has a space between its thousands."""
    only_pairs: bool = True
    """Every row is like 14,31."""
    first_column: int = _PAST_ANY_COLUMN
    """The leftmost column that has held anything."""
    last_column: int = 0
    most_cells: int = 0
    """How many cells the fullest row has filled."""

    @property
    def decimal_mark(self) -> str:
        """Return the table's decimal mark, or "" if its numbers show neither mark or both."""
        if self.has_decimal_comma == self.has_decimal_point:
            return ""
        return "," if self.has_decimal_comma else "."

    def learn_separator(self, line: str) -> None:
        if self.separator or "," not in line or separator_of(line):
            return
        if self._shows_that_commas_separate(line):
            self.separator = ","

    def _shows_that_commas_separate(self, line: str) -> bool:
        """Check whether quotes, other marks or the count show that this line's commas are not
        decimal."""
        bare = re.sub('"[^"]*"', '""', line.strip())
        if '",' in bare or ',"' in bare:
            return True
        if re.search(r"\s", bare) or GROUPED_BY_MARKS.fullmatch(bare):
            return False
        pieces = len(bare.rstrip(",.").split(","))
        if pieces > 1 and _NO_DECIMAL_COMMA.search(bare):
            return True
        # 1,2,3 where three numbers are wanted
        return pieces > 2 and pieces in self.row_sizes

    def cut(self, line: str) -> tuple[str, list[Cell]]:
        """Split a line into cells, and return the separator that was used and the cells.

        A semicolon or a tab in the line is preferred to the table's comma.
        """
        if self.separator in ("", ","):
            separator = separator_of(line, otherwise=self.separator)
        else:
            separator = self.separator
        cells = cells_of(line, separator)
        header = self.header_with_labels
        if header and separator != header.separator and len(cells) != len(header.texts):
            # Under «name,a,b», the semicolon of «steel; hard,1,2» is part of a label.
            as_the_header = cells_of(line, header.separator)
            if len(as_the_header) == len(header.texts):
                return header.separator, as_the_header
        return separator, cells

    def look_at(self, line: str) -> None:
        _separator, cells = self.cut(line)
        self.learn(line, cells)

    def learn(self, line: str, cells: list[Cell]) -> None:
        if not (filled := [cell for cell in cells if cell.text]):
            return
        self.first_column = min(self.first_column, filled[0].column)
        self.last_column = max(self.last_column, filled[-1].column)
        self.most_cells = max(self.most_cells, len(filled))
        if self.only_pairs and not is_a_pair(line):
            self.only_pairs = False
        for cell in filled:
            words = cell.text.split()
            if len(words) > 1:
                # The label «plate 1.5» says nothing of how the table writes its numbers.
                if len(cells) > 1 and _WORD.search(cell.text):
                    continue
                if ZERO_GROUP.search(cell.text):
                    self.groups_thousands = True
            for word in words:
                self._learn_decimal_mark(word.rstrip(",."))

    def _learn_decimal_mark(self, word: str) -> None:
        if grouped := GROUPED_BY_MARKS.fullmatch(word):
            # In 1,234,567 the comma groups, so the point is left for decimals.
            self.has_decimal_point |= grouped[1] == ","
            self.has_decimal_comma |= grouped[1] == "."
        elif "," in word and not self.has_decimal_comma:
            self.has_decimal_comma = _shows_its_decimal_mark(word)
        elif "." in word and not self.has_decimal_point:
            self.has_decimal_point = _shows_its_decimal_mark(word)

    def forget_columns(self) -> None:
        """Forget the separator and the columns, before a line that is no row of the same table."""
        self.separator = ""
        self.first_column = self.last_column = self.most_cells = 0


def _shows_its_decimal_mark(word: str) -> bool:
    """Check whether the word's mark can only be decimal, as in 2,5 but not in 18,000 or
    01.05.2024."""
    return not THOUSANDS_OR_DECIMAL.fullmatch(word) and is_number(word)
