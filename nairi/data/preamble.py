"""Read what stands above a table's first number: sep=, titles, comments and the header."""

import re
from collections import deque
from collections.abc import Sequence

from nairi.data.cells import DataLine, cells_of, is_words
from nairi.data.header import (
    Header,
    listed,
    not_asked_for,
    read_header,
    suggests_another_order,
    taken_in_order,
)
from nairi.data.rows import DataTable
from nairi.text.numerals import is_number
from nairi.text.problems import LineError, Problem, TextError
from nairi.text.words import say

_MOST_TITLE_ROWS = 20
_LONGEST_TITLE = 10_000
_DECLARED_SEPARATOR = re.compile(r'"?sep=([^\w"])"?[;,\t ]*', re.I)
_OPEN_QUOTE = re.compile(r'(?:^|[;,\t])"[^"]*$')


class Preamble:
    """Collects the lines above the numbers, and then gives `table` its separator and header."""

    def __init__(self, table: DataTable, letters: Sequence[str], file: str) -> None:
        self.words: list[DataLine] = []
        """The titles and the header."""
        self._comments: deque[DataLine] = deque(maxlen=_MOST_TITLE_ROWS)
        self._table = table
        self._letters = letters
        self._file = file

    def take_from(self, lines: list[DataLine]) -> list[DataLine]:
        """Store the lines above the first row of numbers, and return the remaining lines."""
        above = self.words
        for index, line in enumerate(lines):
            code = line.text if self._is_a_header_with_a_hash(line.text) else line.code
            if not code.strip():
                self._comments.append(line)
            elif declared := _DECLARED_SEPARATOR.fullmatch(code):
                self._table.shape.separator = declared[1].strip(" ")
            elif len(above) == _MOST_TITLE_ROWS or len(code) > _LONGEST_TITLE:
                return lines[index:]
            elif above and _ends_within_a_cell(above[-1].code):
                joined = f"{above[-1].code} {code}"
                above[-1] = DataLine(above[-1].row, joined, joined)
                # It was a label with a line break, in the first row of numbers.
                if '"' in code and self._is_a_labelled_row(above[-1]):
                    return [above.pop(), *lines[index + 1 :]]
            elif self._is_a_labelled_row(line):
                return lines[index:]
            elif is_words(code) or self._is_a_header_with_digits(code):
                above.append(line._replace(code=code))
            elif not _is_only_padding(code):
                return lines[index:]
        return []

    def _is_a_header_with_a_hash(self, text: str) -> bool:
        """Check for a header such as «#,b,a», in which # names a column and starts no comment."""
        if len(text) > _LONGEST_TITLE or not re.search("#[;,]", text) or not is_words(text):
            return False
        return self._as_header(text).names_each_once(self._letters)

    def _is_a_header_with_digits(self, code: str) -> bool:
        """Check for a header with digits in its names, such as «b1 a1».

        No word in it starts with a digit, and it names each wanted letter once.
        """
        if re.search(r"\b[0-9]", code):
            return False
        return self._as_header(code).names_each_once(self._letters)

    def _is_a_labelled_row(self, line: DataLine) -> bool:
        """Check whether the line is a row of numbers with a label, under a header that was kept.

        Under «a,b,name», the row «1,2,gear 1» would by itself look like one more title.
        """
        if not re.search("[0-9]", line.text):
            return False
        # A row of units may stand between the header and the numbers.
        headers = (self._as_header(above.code) for above in self.words[-2:])
        return any(
            header.names_each_once(self._letters) and _fills_the_columns(line, header)
            for header in headers
            if header.has_other_columns
        )

    def _as_header(self, text: str) -> Header:
        return read_header(text, self._letters, self._table.shape.separator)

    def settle(self) -> list[Problem]:
        """Choose the header among the stored lines, set it on the table, and return any warnings.

        Raises TextError if the header does not fit the listing.
        """
        headers = [self._as_header(line.code) for line in self.words]
        warnings, titles = [], self.words
        if headers:
            # The row that names most letters; among equals the widest, and then the lowest.
            chosen = max(
                range(len(headers)),
                key=lambda n: (headers[n].letter_count, len(headers[n].headed), n),
            )
            header, titles = headers[chosen], self.words[chosen:]
            if header.letter_count > 0 or len(header.headed) > 1:
                warnings += self._take_header(header, titles.pop(0))
        for line in titles:
            # «Table 1» is a title, but a row with a digit might have been meant for numbers.
            if re.search("[0-9]", line.code):
                warnings.append(line.warning(say("this row is taken for a title, and skipped")))
        if self._table.header is None or self._table.header.letter_count == 0:
            warnings += self._warn_of_a_remark_like_a_header()
        return warnings

    def comments_below_the_header(self) -> list[DataLine]:
        """Return the comments below the header, which may be rows whose label starts with #."""
        return [line for line in self._comments if self.words and line.row > self.words[-1].row]

    def _take_header(self, header: Header, line: DataLine) -> list[Problem]:
        table = self._table
        try:
            order = header.order(self._letters, table.shape.row_sizes)
        except LineError as error:
            raise TextError(self._file, error.at(line.row, line.text)) from None
        table.header, table.order = header, order
        if header.separator == ",":
            table.shape.separator = ","
        if order is not None and header.has_other_columns and header.separator != " ":
            table.shape.header_with_labels = header
        if order is None:
            name = header.doubtful_name(self._letters)
            return [line.warning(taken_in_order(name, self._letters))] if name else []
        unread = [header.texts[column] for column in header.headed if column not in order]
        return [line.warning(not_asked_for(unread))] if unread else []

    def _warn_of_a_remark_like_a_header(self) -> list[Problem]:
        titles = self.words if self._table.header is None else []
        for line in [*self._comments, *titles]:
            if suggests_another_order(line.text[:_LONGEST_TITLE], self._letters):
                message = say(
                    "this row is not taken for a header, so the columns are taken in the "
                    "listing's order: {letters}",
                    letters=listed(self._letters),
                )
                return [line.warning(message)]
        return []


def _fills_the_columns(line: DataLine, header: Header) -> bool:
    """Check whether the line has a cell for each name, and a number under one of the letters."""
    # The # of «gear #1,1,2» may be part of a label, so the line is tried with its comment too.
    for text in (line.code, line.text):
        cells = cells_of(text, header.separator)
        under_letters = (
            cell for cell, letter in zip(cells, header.letters, strict=False) if letter
        )
        if len(cells) == len(header.texts) and any(is_number(cell.text) for cell in under_letters):
            return True
    return False


def _ends_within_a_cell(line: str) -> bool:
    """Check whether a quoted cell is still open at the end of the line.

    A spreadsheet writes a name with a line break, such as "b⏎(mm)", over two lines.
    """
    has_an_open_quote = len(line) <= _LONGEST_TITLE and line.count('"') % 2 == 1
    return has_an_open_quote and _OPEN_QUOTE.search(line) is not None


def _is_only_padding(line: str) -> bool:
    return not line.strip(';,\t "')
