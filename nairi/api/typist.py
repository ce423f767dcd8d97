"""Answer each request of «Введем» from the rows that a caller gave."""

from collections import deque
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import cache
from typing import Any

from nairi.api.cells import may_mean_thousands, number_of, shown
from nairi.api.files import NAME, reading_inputs
from nairi.api.rows import GivenRow, Names, RowFinder
from nairi.data.cells import without_comment
from nairi.data.header import Header, not_asked_for, taken_in_order
from nairi.data.reader import numbers_of_lines
from nairi.data.shape import ONE_NUMBER_FOR_TWO, is_a_pair, row_sizes_for
from nairi.machine.events import NeedsValue
from nairi.text.alphabet import fold
from nairi.text.problems import LineError, Problem, Severity, TextError, quoted
from nairi.text.words import phrase, say

_LONGEST_CELL_SHOWN = 40


class GivenValues:
    """Supplies a run's input numbers lazily from Python values, as Data does from text.

    If a row's column names match the listing's letters, each cell goes to its letter. Otherwise the
    cells are taken in order.
    """

    def __init__(self, values: Any, inputs: Sequence[Sequence[str]]) -> None:
        """Prepare to read `values`. `inputs` has the letters of each «Введем»."""
        self.warnings: list[Problem] = []
        self._inputs = inputs
        self._letters = [letter for letters in inputs for letter in letters]
        self._finder = RowFinder(self._letters)
        self._rows = enumerate(self._rows_in(values), 1)
        self._letters_of = cache(self._find_letters)
        self._warned: set[str] = set()
        self._first_width = 0
        """The width of the first row that was read by position, and not by its names."""
        self._row_number, self._row = 0, GivenRow(())
        self._row_letters: list[str | None] | None = None
        """The letter of each cell of the current row, or None if the row is read by position."""
        self._unread: deque[int] = deque()
        """The columns of that row that are still to be given out."""

    def _rows_in(self, values: Any) -> Iterator[GivenRow]:
        with reading_inputs():
            yield from self._finder.rows_in(values)

    def take(self, request: NeedsValue) -> Decimal | None:
        while (column := self._column_for(request)) is None:
            if not self._go_to_the_next_row(request):
                return None
        return self._number_in(column)

    def _column_for(self, request: NeedsValue) -> int | None:
        if self._row_letters is None:
            return self._unread.popleft() if self._unread else None
        for column in self._unread:
            if self._row_letters[column] == request.variable.name:
                self._unread.remove(column)
                return column
        return None

    def _go_to_the_next_row(self, request: NeedsValue) -> bool:
        """Move to the next row, and return False if there is none."""
        following = next(self._rows, None)
        if self._row_letters is not None:
            self._leave_the_named_row(request, following[1] if following else None)
        if following is None:
            return False
        if self._is_left_short(request, following[1]):
            raise self._lacks(request)
        self._warn_of_commas_between_pairs(following[1])
        self._row_number, self._row = following
        row = self._row
        self._row_letters = self._letters_of(row.names, row.is_ordered)
        if row.names and len(row.cells) > len(row.names):
            raise self._refusal(say("the header has no name for this cell"), len(row.names))
        if self._row_letters is None:
            self._begin_in_turn(request)
        else:
            self._begin_by_name(request, self._row_letters)
        return True

    # Rows that are read by their names

    def _find_letters(self, names: Names, is_ordered: bool) -> list[str | None] | None:
        """Return the letter of each column, or None to read the columns by position.

        The result is cached, so a table's header is checked only once.
        """
        if is_ordered and not names:
            return None
        header = self._finder.header(names)
        named = [letter for letter in header.letters if letter is not None]
        serves_an_input = any(set(map(fold, each)) <= set(named) for each in self._inputs)
        if is_ordered and not serves_an_input:
            self._refuse_unless_it_fits(header)
            unknown = [names[n] for n, letter in enumerate(header.letters) if letter is None]
            self._warn(taken_in_order(", ".join(unknown), self._letters), 0)
            return None
        # «a b a b» is two sets, but of «a mean», «a max» and «b» nobody can say which is a.
        if len(set(named)) < len(named):
            self._refuse_unless_it_fits(header)
        if skipped := [names[n] for n in header.headed if header.letters[n] is None]:
            self._warn(not_asked_for(skipped), 0)
        return header.letters

    def _refuse_unless_it_fits(self, header: Header) -> None:
        try:
            header.order(self._letters, row_sizes_for(self._inputs))
        except LineError as error:
            raise TextError(NAME, error.at(self._row_number, "; ".join(header.texts))) from None

    def _begin_by_name(self, request: NeedsValue, letters: list[str | None]) -> None:
        self._unread = deque(column for column, letter in enumerate(letters) if letter is not None)
        if request.variable.name not in letters:
            raise self._lacks(request)

    def _leave_the_named_row(self, request: NeedsValue, following: GivenRow | None) -> None:
        """Check a row with named cells before moving on: refuse a missing value, warn of extras.

        {"n": 2} may be followed by {"x": 1}. But {"a": 1} before {"a": 3, "b": 4} lacks b.
        """
        letters = self._row_letters or []
        if request.variable.name not in letters:
            next_letters = self._finder.header(following.names).letters if following else []
            is_repeated = any(letter in next_letters for letter in filter(None, letters))
            if request.place > 0 or is_repeated:
                raise self._lacks(request)
        if self._unread:
            self._warn(not_asked_for([self._row.names[n] for n in self._unread]), self._unread[0])

    # Rows that are read by position

    def _is_left_short(self, request: NeedsValue, following: GivenRow) -> bool:
        """Return whether the current row ends partway through an «Введем» that the next fills.

        For «Введем a b», [3] before [4, 5] lacks b, and the 4 must not be taken for it.
        """
        is_a_whole_row = len(following.cells) == len(request.line.targets)
        return request.place > 0 and is_a_whole_row and len(self._row.cells) < len(following.cells)

    def _begin_in_turn(self, request: NeedsValue) -> None:
        if request.place > 0 and not self._row.cells:
            raise self._lacks(request)
        if self._row.is_bare and isinstance(self._row.cells[0], str):
            self._read_as_a_line(self._row.cells[0])
        count = self._count_without_padding(request)
        self._unread = deque(range(count))
        if self._is_out_of_step(request, count):
            message = say(
                "this row starts in the middle of a «Введем» (input): "
                "is a cell missing, or one too many?"
            )
            self._warn(message, 0)
        if self._first_width == 0:
            self._first_width = count

    def _warn_of_commas_between_pairs(self, following: GivenRow) -> None:
        """Warn if the first two rows are strings like "3,2", which may be meant as two numbers."""
        if self._row_number != 1 or 2 not in (len(self._letters), len(self._inputs[0])):
            return
        cells = [row.cells[0] for row in (self._row, following) if len(row.cells) == 1]
        pairs = [without_comment(cell).strip() for cell in cells if isinstance(cell, str)]
        if len(pairs) == 2 and all(map(is_a_pair, pairs)) and not following.names:
            self._warn(say(ONE_NUMBER_FOR_TWO, text=quoted(pairs[0])), 0)

    def _is_out_of_step(self, request: NeedsValue, cell_count: int) -> bool:
        # For «Введем a b», the row after [1, 2, 3] starts at b, and runs on into the next a.
        if request.place > 0 and cell_count > request.wanted:
            return True
        # For «Введем a» and then «Введем b», [3] among rows of two leaves the next to start at b.
        is_a_whole_set = cell_count == len(self._letters) and cell_count == self._first_width
        return is_a_whole_set and request.variable.spelling != self._letters[0]

    def _read_as_a_line(self, text: str) -> None:
        """Split a string such as "3 4" into the current row's cells, unless it is one number."""
        try:
            number_of(text)
        except LineError:
            if numbers := self._numbers_typed(text):
                self._row = GivenRow(numbers)
            return
        if " " in text.strip():
            message = phrase("{text} is read as one number; if it is several, put ; between them")
            self._warn(say(message, text=quoted(text)), 0, kind=message)

    def _numbers_typed(self, text: str) -> list[Decimal]:
        try:
            numbers, warnings = next(numbers_of_lines([text]))
        except LineError as error:
            raise TextError(NAME, error.at(self._row_number, text)) from None
        for warning in warnings:
            self._warn(str(warning), 0)
        return numbers

    def _count_without_padding(self, request: NeedsValue) -> int:
        """Count the row's cells, less any blanks at its end that only pad it.

        For «Введем a b», the blank in [1, 2, ""] is padding, but that in [1, ""] is a missing
        value.
        """
        cells = self._row.cells
        count = len(cells)
        while count > 0 and isinstance(cells[count - 1], str) and not cells[count - 1].strip():
            count -= 1
        set_size = len(self._letters)
        is_padded = count in (request.wanted, set_size) and len(cells) != set_size
        return count if is_padded else len(cells)

    # Cells, and the messages about them

    def _number_in(self, column: int) -> Decimal:
        cell = self._row.cells[column] if column < len(self._row.cells) else ""
        try:
            number = number_of(cell)
        except LineError as error:
            raise self._refusal(str(error), column) from None
        if isinstance(cell, str) and may_mean_thousands(cell):
            message = phrase(
                "{text} is read as a decimal fraction; if you mean {thousands}, write that"
            )
            said = say(message, text=quoted(cell), thousands=cell.replace(",", ""))
            self._warn(said, column, kind=message)
        return number

    def _lacks(self, request: NeedsValue) -> TextError:
        message = say(
            "row {row} has no value for {asked}",
            row=self._row_number,
            asked=quoted(request.variable.spelling),
        )
        return TextError(NAME, self._problem(message, 0, Severity.ERROR))

    def _refusal(self, cause: str, column: int) -> TextError:
        row = self._row
        if not row.is_bare:
            label = quoted(row.names[column]) if column < len(row.names) else column + 1
            in_column = say("column {column}: {message}", column=label, message=cause)
            cause = say("row {row}, {rest}", row=self._row_number, rest=in_column)
        return TextError(NAME, self._problem(cause, column, Severity.ERROR))

    def _warn(self, message: str, column: int, kind: str = "") -> None:
        """Note a warning, unless the same message, or one of the same `kind`, has been given."""
        kind = kind or message
        if kind not in self._warned:
            self._warned.add(kind)
            self.warnings.append(self._problem(message, column, Severity.WARNING))

    def _problem(self, message: str, column: int, severity: Severity) -> Problem:
        """Return a Problem that quotes the current row, and points to the cell in `column`."""
        texts = [shown(cell)[:_LONGEST_CELL_SHOWN] for cell in self._row.cells]
        for place, name in enumerate(self._row.names[: len(texts)]):
            texts[place] = f"{name} = {texts[place]}"
        before = "".join(f"{text}; " for text in texts[:column])
        return Problem(message, self._row_number, len(before) + 1, "; ".join(texts), severity)
