"""Read the numbers of a table in a file or a pipe. docs/files.md outlines the rules."""

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from nairi.data.cells import DataLine, without_comment
from nairi.data.preamble import Preamble
from nairi.data.rows import DataTable, numbers_in
from nairi.data.shape import DataShape, row_sizes_for
from nairi.text import limits
from nairi.text.alphabet import fold
from nairi.text.numerals import is_number
from nairi.text.problems import LineError, NairiError, Problem, TextError, quoted
from nairi.text.words import phrase, say

_LOOKED_AHEAD = 2_000


class Data:
    """Gives out a table's numbers one at a time, and reads only as far as they are wanted."""

    def __init__(
        self, blocks: Iterable[list[str]], name: str, inputs: Sequence[Sequence[str]] = ()
    ) -> None:
        """Prepare to read `blocks`, the lines as they arrive.

        `inputs` has the letters of each «Введем».
        """
        self.name = name
        self.warnings: list[Problem] = []
        letters = [letter for each in inputs for letter in each]
        self._shape = DataShape(row_sizes_for(inputs))
        self._table = DataTable(self._shape, len(letters))
        self._lines = self._lines_of_numbers(blocks, Preamble(self._table, letters, name))
        self._line = DataLine(0, "", "")
        """The current row."""
        self._numbers: deque[Decimal | TextError] = deque()
        """The row's unread numbers.

        A faulty cell is kept as an error, and raised when it is reached.
        """
        self._last_row_with_a_number = 0
        self._taken = 0
        """How many of its numbers have been given out."""

    def take(self, wanted: int = 1, is_first: bool = True, letter: str = "") -> Decimal | None:
        """Return the next number, or None at the end. Raises TextError at a faulty cell.

        `wanted` is how many numbers the «Введем» still needs, and `is_first` says that it has had
        none. If the `letter` that is asked for is given, a number from another letter's column
        draws a warning.
        """
        while not self._numbers:
            if (line := next(self._lines, None)) is None:
                return None
            self._line, self._taken = line, 0
            try:
                self._numbers.extend(numbers_in(line.code, self._table, wanted, is_first))
            except LineError as error:
                self._numbers.append(TextError(self.name, error.at(line.row, line.text)))
            self._pass_on_warnings(line)
        if isinstance(number := self._numbers.popleft(), TextError):
            raise number
        if letter:
            self._warn_of_the_column_of_another(letter)
        self._taken += 1
        self._last_row_with_a_number = self._line.row
        return number

    def _pass_on_warnings(self, line: DataLine) -> None:
        while self._table.warnings:
            warning = self._table.warnings.pop(0)
            self.warnings.append(line.warning(str(warning), warning.column))

    def _warn_of_the_column_of_another(self, letter: str) -> None:
        """Warn if the next number stands under the name of another letter.

        Under «n;x», a listing that asks for n once and then loops on x gets n for its next x.
        """
        if (header := self._table.header) is None:
            return
        columns = self._table.order or header.headed
        column = columns[self._taken]
        named = header.letters[column]
        # Folding is slow, and most letters need none.
        if named not in (None, letter) and named != fold(letter):
            message = phrase("the column {text} is read into {asked}, which is asked for next")
            self._table.warn(message, header.texts[column], 0, asked=quoted(letter))
            self._pass_on_warnings(self._line)

    def _lines_of_numbers(
        self, blocks: Iterable[list[str]], preamble: Preamble
    ) -> Iterator[DataLine]:
        """Yield the lines below the header.

        The first lines of each block are scanned beforehand, to detect the separator and the
        decimal mark.
        """
        numbers_have_begun = False
        for lines in self._numbered(blocks):
            if not numbers_have_begun:
                lines = preamble.take_from(lines)
                if not lines:
                    continue
                numbers_have_begun = True
                self.warnings += preamble.settle()
                lines = [*preamble.comments_below_the_header(), *lines]
            if self._table.order:
                lines = [self._with_labels_whole(line, self._table.order) for line in lines]
            lines = [line for line in lines if line.code.strip()]
            for line in lines[:_LOOKED_AHEAD]:
                self._shape.learn_separator(line.code)
            for line in lines[:_LOOKED_AHEAD]:
                self._shape.look_at(line.code)
            yield from lines
        if not numbers_have_begun:
            # Words with no numbers under them are no header. Read as numbers, they get an error.
            yield from preamble.words

    def _with_labels_whole(self, line: DataLine, order: list[int]) -> DataLine:
        """Return the line with its comment cut off only after the last column that is read.

        Under «name,a,b», the # of «gear #1,1,2» is part of a label, and starts no comment.
        """
        if line.code == line.text:
            return line
        _, cells = self._shape.cut(line.text)
        last = max(order)
        if last >= len(cells):
            return line
        if line.code.strip():
            return line._replace(code=without_comment(line.text, cells[last].start))
        # «#1,1,2» may be a label too, or a row that was put out of use.
        if all(is_number(cells[column].text) for column in order):
            message = phrase("this row is taken for a comment; if it is data, put {text} in quotes")
            self._table.warn(message, cells[0].text, cells[0].start)
            self._pass_on_warnings(line)
        return line

    def _numbered(self, blocks: Iterable[list[str]]) -> Iterator[list[DataLine]]:
        """Yield each block as lines with row numbers, leaving out the blank ones.

        Raises NairiError after too many lines with no number, since a pipe may be endless.
        """
        first_row = 1
        for block in blocks:
            if first_row - self._last_row_with_a_number > limits.LINES_WITHOUT_A_NUMBER:
                raise no_numbers_error(self.name)
            filled = [(row, text) for row, text in enumerate(block, first_row) if text.strip()]
            yield [DataLine(row, text, without_comment(text)) for row, text in filled]
            first_row += len(block)


def no_numbers_error(name: str) -> NairiError:
    most = limits.LINES_WITHOUT_A_NUMBER
    return NairiError(say("{name}: {most:,} lines in a row hold no number", name=name, most=most))


def numbers_of_line(line: str, wanted: int = 0) -> list[Decimal]:
    """Parse one line by the rules of a table, and return its numbers. Raises LineError.

    Answers that were saved by releases up to 1.3 were read this way, and must keep their meaning.
    """
    numbers, _warnings = next(numbers_of_lines([line], wanted))
    return numbers


def numbers_of_lines(
    lines: Sequence[str], wanted: int = 0
) -> Iterator[tuple[list[Decimal], list[LineError]]]:
    """Yield the numbers and the warnings of each line, such as a transcript's. Raises LineError.

    The lines share a decimal mark, but each has its own separator and its own columns.
    """
    shape = DataShape({wanted}, only_pairs=False)
    for line in lines[:_LOOKED_AHEAD]:
        shape.look_at(without_comment(line))
    table = DataTable(shape)
    for line in lines:
        shape.forget_columns()
        numbers = list(numbers_in(without_comment(line), table, wanted, starts_an_input=True))
        yield numbers, table.warnings
        table.warnings = []
