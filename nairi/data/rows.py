"""Read one row of a table as numbers.

Each rule for a cell with two meanings is a function here.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from nairi.data.cells import Cell
from nairi.data.header import Header
from nairi.data.shape import GROUPED_BY_MARKS, ONE_NUMBER_FOR_TWO, ZERO_GROUP, DataShape
from nairi.text.error_values import error_value, error_value_message
from nairi.text.numerals import THOUSANDS_OR_DECIMAL, check_digits, is_date, read_number
from nairi.text.problems import LineError, Problem, Severity, quoted
from nairi.text.words import phrase, say

# This matches one word: a number with the given kind of space between its thousands, or else all up
# to the next space.
_GROUPS = r"[-+−–]?[1-9][0-9]{{0,2}}(?:{}[0-9]{{3}})+(?![0-9])\S*|\S+"
_PARTED_AT_EVERY_SPACE = re.compile(r"\S+")
_JOINED_AT_NO_BREAK_SPACES = re.compile(_GROUPS.format(r"[^\S \t]"))
_JOINED_AT_ANY_SPACE = re.compile(_GROUPS.format(r"[^\S\t]"))
# As in «1, 5», but not within a list such as «1, 5, 7».
_SPACED_DECIMAL = re.compile(r"(?<![0-9.,])(?<![.,] )[0-9]+[.,] [0-9]+(?![0-9.,])")
# As in «3,1 500,2», which may be 3,1 and 500,2, or else 3 and 1 500 and 2.
_WHOLE_NUMBERS_BETWEEN_COMMAS = re.compile(
    r"[-+−–]?[0-9]{1,3}(\s[0-9]{3})*(,[0-9]{1,3}(\s[0-9]{3})*){2,}"
)
# What a spreadsheet shows in a column that is too narrow for its number.
_TOO_NARROW = re.compile("#+")


@dataclass
class DataTable:
    """The state of reading one table: its format, its header, and the warnings so far."""

    shape: DataShape
    set_size: int = 0
    """How many numbers all the listing's «Введем» take, or 0 if that is unknown."""
    header: Header | None = None
    order: list[int] | None = None
    """The columns that the header gives to the listing's letters, in the listing's order."""
    has_read_a_pair: bool = False
    """A row like 14,31 has been given out as one number."""
    warnings: list[LineError] = field(default_factory=list)
    """The warnings that have not yet been passed on to the user."""
    warned: set[str] = field(default_factory=set)
    """The kinds of warning that have been given."""

    def warn(self, message: str, text: str, start: int, **values: str) -> None:
        """Note a warning about `text`, unless the same kind of warning has been given."""
        if message not in self.warned:
            self.warned.add(message)
            self.warnings.append(LineError(say(message, text=quoted(text), **values), start + 1))


class DataRow(NamedTuple):
    line: str
    separator: str
    cells: list[Cell]
    wanted: int
    """How many numbers the «Введем» still needs, or 0 if that is unknown."""
    has_columns: bool
    """Whether the row has a separator, and the table is more than one cell wide."""


def numbers_in(
    line: str, table: DataTable, wanted: int, starts_an_input: bool
) -> Iterator[Decimal]:
    """Parse one row of a table, and yield its numbers. Raises LineError at a faulty cell.

    `wanted` is how many the input statement still needs, and `starts_an_input` says that it has had
    none yet.
    """
    shape = table.shape
    # A plain column of whole numbers can be a million rows long, and needs none of the rules.
    if line.isascii() and line.isdigit() and table.header is None and shape.last_column == 0:
        check_digits(line, column=1)
        yield Decimal(line)
        return
    shape.learn_separator(line)
    _refuse_commas_that_change_their_meaning(table)
    separator, cells = shape.cut(line)
    if not any(cell.text for cell in cells) or (table.header and not line.strip(", ")):
        return
    shape.learn(line, cells)
    row = DataRow(
        line, separator, cells, wanted, has_columns=bool(separator) and shape.most_cells > 1
    )
    _refuse_error_values_and_dates(row, table)
    _refuse_words_below_the_numbers(row, table)
    words = _words_to_read(row, table)
    _warn_of_one_number_where_two_are_wanted(words, row, table)
    _warn_of_a_space_after_a_decimal_mark(words, row, table)
    _warn_of_commas_that_may_separate(row, table)
    if not starts_an_input:
        _warn_of_a_row_that_straddles_two_inputs(words, row, table)
    for word in words:
        try:
            yield read_number(_thousands_or_decimals(word, row, table), word.start + 1)
        except LineError as error:
            if row.has_columns:
                raise _cell_error(str(error), word) from None
            raise


def _words_to_read(row: DataRow, table: DataTable) -> list[Cell]:
    """Return the text of each number of the row, in the order that the listing takes them."""
    header = table.header
    if header and header.separator not in ("", " ") and row.separator:
        return _cells_under_the_header(row, table, header)
    words = _thousands_or_several_numbers(_without_padding(row, table), row, table)
    return _words_under_the_header(words, table, header) if header else words


# Commas and points


def _refuse_commas_that_change_their_meaning(table: DataTable) -> None:
    if table.shape.separator == "," and table.has_read_a_pair:
        raise LineError(say("commas separate here, but were read as decimal marks above"))


def _warn_of_one_number_where_two_are_wanted(
    words: list[Cell], row: DataRow, table: DataTable
) -> None:
    """Warn if two numbers are wanted, and every row is like 14,31, which is read as one."""
    if not table.shape.only_pairs or row.separator or table.header:
        return
    table.has_read_a_pair = True
    if row.wanted == 2 or table.set_size == 2:
        table.warn(ONE_NUMBER_FOR_TWO, words[0].text, words[0].start)


def _warn_of_a_space_after_a_decimal_mark(
    words: list[Cell], row: DataRow, table: DataTable
) -> None:
    """Warn that «1, 5» is read as two numbers, unless it is the whole row and two may be wanted."""
    if row.separator == "," or not (spaced := _SPACED_DECIMAL.search(row.line)):
        return
    if len(words) > 2 or (row.wanted == 1 and table.set_size != 2):
        _warn_of_numbers_read_apart(spaced[0], spaced.start(), table)


def _warn_of_commas_that_may_separate(row: DataRow, table: DataTable) -> None:
    """Warn if the row would give just the wanted numbers with its commas read as separators."""
    line = row.line.strip()
    if row.separator or line.count(",") + 1 != row.wanted:
        return
    if _WHOLE_NUMBERS_BETWEEN_COMMAS.fullmatch(line) and (
        spaced := re.search(r"\d+\s\d+", row.line)
    ):
        _warn_of_numbers_read_apart(spaced[0], spaced.start(), table)


def _thousands_or_decimals(word: Cell, row: DataRow, table: DataTable) -> str:
    """Return a number's text without its thousands separators.

    Warn if a mark, as in 18,000, is taken as decimal but could separate thousands.
    """
    # A comma or full stop before a space is punctuation, as in «1, 2, 3.»
    text = word.text[:-1] if len(word.text) > 1 and word.text[-1] in ",." else word.text
    is_a_cell = row.has_columns or word.is_quoted or table.header
    if is_a_cell and (grouped := GROUPED_BY_MARKS.fullmatch(text)):
        return text.replace(grouped[1], "")
    if not (unclear := THOUSANDS_OR_DECIMAL.fullmatch(text)):
        return text
    mark, decimal_mark = unclear[1], table.shape.decimal_mark
    if mark == "," and decimal_mark == "." and is_a_cell:
        return text.replace(mark, "")
    # A point is decimal unless the table has decimal commas; a comma, only if it has.
    is_plainly_decimal = mark == (decimal_mark or ".")
    if not is_plainly_decimal:
        message = phrase(
            "{text} is read as a decimal fraction; if you mean {thousands}, write that"
        )
        table.warn(message, word.text, word.start, thousands=text.replace(mark, ""))
    return text


# Spaces


def _thousands_or_several_numbers(cells: list[Cell], row: DataRow, table: DataTable) -> list[Cell]:
    """Split the cells into numbers, deciding whether «21 500» is one or two."""
    joined = _words_of(cells, _JOINED_AT_ANY_SPACE)
    if not (spaced := next((word for word in joined if re.search(r"\s", word.text)), None)):
        return joined
    apart = _words_of(cells, _PARTED_AT_EVERY_SPACE)
    joined_at_no_break_spaces = _words_of(cells, _JOINED_AT_NO_BREAK_SPACES)
    wanted = len(table.header.headed) if table.header else row.wanted
    zero_groups = sum(len(ZERO_GROUP.findall(word.text)) for word in joined)

    has_no_break_space = len(joined_at_no_break_spaces) < len(apart)
    is_plainly_one = zero_groups > 0 or spaced.is_quoted
    fits_apart = len(apart) in (wanted, table.set_size) and not is_plainly_one
    fills_a_cell = len(joined) == len(cells) and (row.has_columns or spaced.is_quoted)
    table_has_thousands = zero_groups > 0 or table.header or table.shape.groups_thousands

    if fits_apart:  # «21 500» for two letters
        if has_no_break_space:
            _warn_of_numbers_read_apart(spaced.text, spaced.start, table)
        return apart
    if has_no_break_space:  # as a spreadsheet writes thousands
        return joined_at_no_break_spaces
    if fills_a_cell:  # «21 500;3»
        if wanted and len(apart) % wanted == 0 and not table.shape.groups_thousands:
            message = phrase("{text} is read as one number; if it is several, put ; between them")
            table.warn(message, spaced.text, spaced.start)
        return joined
    if table_has_thousands:  # «21 000 3»
        every_space_precedes_a_zero = len(apart) - len(joined) == zero_groups
        if len(joined) == wanted or every_space_precedes_a_zero:
            return joined
        message = phrase("{text} may be one number or several: put ; between numbers")
        raise LineError(say(message, text=quoted(spaced.text)), spaced.start + 1)
    if len(joined) == wanted:
        _warn_of_numbers_read_apart(spaced.text, spaced.start, table)
    return apart


def _words_of(cells: list[Cell], word: re.Pattern[str]) -> list[Cell]:
    return [
        Cell(each[0], cell.column, cell.start + each.start(), cell.is_quoted)
        for cell in cells
        for each in word.finditer(cell.text)
    ]


def _warn_of_numbers_read_apart(text: str, start: int, table: DataTable) -> None:
    message = phrase("{text} is read as separate numbers; if it is one, take the space out")
    table.warn(message, text, start)


# Columns


def _cells_under_the_header(row: DataRow, table: DataTable, header: Header) -> list[Cell]:
    """Return the cells that the listing reads, in its order. Raises LineError.

    Each name needs a cell, and each cell a name, except in a first column of labels.
    """
    headed = header.headed
    for cell in row.cells:
        is_a_label = cell.column == 0 and table.order is not None
        if cell.text and cell.column not in headed and not is_a_label:
            raise _cell_error(say("the header has no name for this cell"), cell)
    columns = table.order or headed
    for column in columns:
        if column >= len(row.cells) or not row.cells[column].text:
            raise _empty_cell(row, column)
    return [row.cells[column] for column in columns]


def _words_under_the_header(words: list[Cell], table: DataTable, header: Header) -> list[Cell]:
    """Return the numbers of a row that only spaces separate, in the listing's order.

    Raises LineError unless the row has as many numbers as the header has names.
    """
    headed = header.headed
    if len(words) != len(headed) and max(len(words), len(headed)) > 1:
        message = (
            phrase("the header has {columns} columns, and this row {numbers}")
            if len(headed) > 1
            else phrase("the header has one column, and this row {numbers}")
        )
        raise LineError(say(message, columns=len(headed), numbers=len(words)))
    return [words[headed.index(column)] for column in table.order or headed]


def _without_padding(row: DataRow, table: DataTable) -> list[Cell]:
    """Return the row's non-empty cells. Raises LineError if an empty one is a missing value.

    Empty cells are allowed where tabs only align the columns, or where they pad a complete row.
    """
    shape = table.shape
    filled = [cell for cell in row.cells if cell.text]
    within = row.cells[shape.first_column : shape.last_column + 1]
    if gaps := [cell.column for cell in within if not cell.text]:
        is_lined_up = _is_lined_up_with_tabs(filled, row, table)
        if not (is_lined_up or _is_a_short_row_padded(filled, gaps[0], row, table)):
            raise _empty_cell(row, gaps[0])
    if _has_lost_its_first_column(filled, row, shape):
        raise _empty_cell(row, 0)
    return filled


def _is_lined_up_with_tabs(filled: list[Cell], row: DataRow, table: DataTable) -> bool:
    """Check whether the empty cells come from tabs that only line up, as in «2⇥⇥3» over
    «1000⇥4»."""
    if row.separator != "\t" or len(filled) != table.shape.most_cells:
        return False
    if row.wanted == 0 or table.shape.most_cells == 1:
        return True
    # For three letters, «1⇥⇥2» in every row is an empty column after all.
    return _is_complete(filled, row, table) or _word_count(filled) % row.wanted == 0


def _is_a_short_row_padded(
    filled: list[Cell], first_gap: int, row: DataRow, table: DataTable
) -> bool:
    """Check whether the empty cells only pad a complete row to the table's width.

    An example is «4;5;» under «1;2;3», for «Введем a b c» and then «Введем d e».
    """
    if first_gap < filled[-1].column:
        return False
    # Where other rows hold all the listing's letters, as «2;3» does for a and b, «4;» lacks one.
    if table.shape.most_cells == table.set_size:
        return False
    return _is_complete(filled, row, table)


def _has_lost_its_first_column(filled: list[Cell], row: DataRow, shape: DataShape) -> bool:
    """Check whether an empty first column means a missing value, and not just an indent.

    For a and b, «;1;2» in every row is an indented table, and «;1» is one without its a.
    """
    has_a_margin = shape.first_column > 0 and row.separator != "\t"
    return has_a_margin and len(filled) not in shape.row_sizes


def _is_complete(filled: list[Cell], row: DataRow, table: DataTable) -> bool:
    """Check whether these cells hold just what this «Введем» needs, or what all of them need."""
    return len(filled) == row.wanted or _word_count(filled) in (row.wanted, table.set_size)


def _word_count(cells: list[Cell]) -> int:
    return sum(len(cell.text.split()) for cell in cells)


def _warn_of_a_row_that_straddles_two_inputs(
    words: list[Cell], row: DataRow, table: DataTable
) -> None:
    if row.has_columns and table.set_size > 0 and len(words) > row.wanted:
        message = phrase(
            "this row starts in the middle of a «Введем» (input): "
            "is a cell missing, or one too many?"
        )
        table.warn(message, words[0].text, words[0].start)


# Cells that hold no number


def _refuse_error_values_and_dates(row: DataRow, table: DataTable) -> None:
    for cell in row.cells:
        if row.has_columns and table.order is not None and cell.column not in table.order:
            continue
        if error := error_value(cell.text) or _TOO_NARROW.fullmatch(cell.text):
            place = cell._replace(start=cell.start + error.start())
            raise _cell_error(error_value_message(error[0]), place)
        # «1 мая» would be parted into words, so it is read whole here, which refuses it. A date
        # with no space is refused later, like any word that is no number.
        if " " in cell.text and is_date(cell.text):
            read_number(cell.text, cell.start + 1)


def _refuse_words_below_the_numbers(row: DataRow, table: DataTable) -> None:
    """Raise the "not a number" error for a footer such as «The end».

    Otherwise it would get a less helpful error, about its count of cells.
    """
    if table.header and len(row.cells) == 1 and not re.search(r"^\W*[0-9]", row.line):
        read_number(row.cells[0].text)


class _CellError(LineError):
    """An error in one cell. Its message names the column, and gains the row when that is known."""

    def at(self, row: int, text: str, severity: Severity = Severity.ERROR) -> Problem:
        message = say("row {row}, {rest}", row=row, rest=self)
        return Problem(message, row, self.column, text, severity)


def _cell_error(message: str, cell: Cell) -> LineError:
    placed = say("column {column}: {message}", column=cell.column + 1, message=message)
    return _CellError(placed, cell.start + 1)


def _empty_cell(row: DataRow, column: int) -> LineError:
    nearest = row.cells[min(column, len(row.cells) - 1)]
    message = say("the cell is empty: type its number, or 0")
    return _cell_error(message, nearest._replace(column=column))
