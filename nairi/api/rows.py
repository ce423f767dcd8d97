"""Turn whatever a caller gives as inputs into rows of cells, with the names that they carry.

Frames and arrays are recognised by their attributes, so that neither pandas nor numpy is imported.
"""

import dataclasses
import io
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from functools import cache
from itertools import chain, islice, zip_longest
from numbers import Number
from types import SimpleNamespace
from typing import Any, NamedTuple

from nairi.api.cells import shown
from nairi.api.files import NAME, lines_of
from nairi.data.cells import without_comment
from nairi.data.header import Header, header_of
from nairi.data.reader import no_numbers_error
from nairi.text import limits
from nairi.text.numerals import is_number
from nairi.text.problems import NairiError, quoted
from nairi.text.words import say

# A series with more labels than this is a column, and they are not searched for letters.
_MOST_COLUMNS = 2_000
_LONGEST_ROW = 100_000
_ONE_VALUE = (float, int, str, Number)
Names = tuple[str, ...]


class GivenRow(NamedTuple):
    cells: Sequence[Any]
    names: Names = ()
    is_ordered: bool = True
    """False for a dict, whose cells can be matched only by name."""
    is_bare: bool = False
    """Whether it is a single value outside any row, as each of [1, 2, 3] is."""


class RowFinder:
    """Turns Python inputs, such as lists, dicts, arrays and data frames, into rows of cells.

    It uses the listing's input letters to tell whether a pandas Series is a row or a column.
    """

    def __init__(self, letters: Sequence[str]) -> None:
        self._letters = letters
        self.header = cache(self._header)

    def _header(self, names: Names) -> Header:
        return header_of(names, self._letters)

    def rows_in(self, inputs: Any) -> Iterator[GivenRow]:
        if (rows := self._named_rows(inputs)) is not None:
            return iter(rows)
        if _is_a_series(inputs) and self._names_a_letter(_names([inputs.name])):
            return _rows_across([inputs])
        if _is_a_sequence(inputs):
            return self._rows_among(_values(inputs))
        if isinstance(inputs, Iterable) and not hasattr(inputs, "ndim"):
            raise _wrong_kind(inputs)
        return iter([GivenRow([inputs], is_bare=True)])

    def _rows_among(self, items: Iterable[Any]) -> Iterator[GivenRow]:
        """Yield the rows of a list, whose items may be numbers, rows, columns or whole tables."""
        columns: dict[str, Any] = {}
        header: Names = ()
        last_with_a_cell = 0
        for index, item in enumerate(items):
            if index - last_with_a_cell > limits.LINES_WITHOUT_A_NUMBER:
                raise no_numbers_error(NAME)
            is_a_column = not isinstance(item, _ONE_VALUE) and self._is_a_column(item)
            rows: Iterable[GivenRow] = ()
            # [df.a, df.b] is one table, and [first.a, second.a] is one after another.
            if columns and (not is_a_column or item.name in columns):
                rows, columns = _rows_across(list(columns.values())), {}
            if is_a_column:
                columns[item.name] = item
            else:
                rows = chain(rows, self._rows_of_item(item, header))
            for row in rows:
                if index == 0 and self._is_a_header(row):
                    header = _names(row.cells)
                    continue
                if row.cells:
                    last_with_a_cell = index
                yield row
        yield from _rows_across(list(columns.values()))

    def _rows_of_item(self, item: Any, header: Names) -> Iterator[GivenRow]:
        """Yield the rows of one item of a list. `header` has the names in the list's first row."""
        if isinstance(item, _ONE_VALUE):
            if not _is_a_line_without_numbers(item):
                yield GivenRow([item], is_bare=True)
        elif (rows := self._named_rows(item)) is not None:
            yield from rows
        elif not _is_a_sequence(item):
            yield GivenRow([item], is_bare=True)
        else:
            values = iter(_values(item))
            cells = list(islice(values, _LONGEST_ROW))
            # csv.reader gives a blank line as no cells at all.
            if cells or not header:
                yield GivenRow(cells, header)
            # The row may be endless, so the rest of it is read only as it is wanted.
            yield from (GivenRow([value], is_bare=True) for value in values)

    def _named_rows(self, value: Any) -> Iterable[GivenRow] | None:
        """Return the rows of a value that has named fields or columns, or None if it has none."""
        if type(value) in (list, tuple):
            return None
        if isinstance(value, Mapping):
            return self._rows_of_mapping(value)
        if fields := getattr(getattr(value, "dtype", None), "names", None):
            records = [value] if value.ndim == 0 else value.flat
            return (GivenRow([record[name] for name in fields], fields) for record in records)
        # Before the others: a series answers to each of its labels, and one may be "columns".
        if _is_a_series(value):
            names = self._labels(value)
            is_a_row = bool(names) and not self._is_a_column(value)
            return [GivenRow(list(_values(value)), names)] if is_a_row else None
        if isinstance(value, tuple) and hasattr(value, "_fields"):
            return [GivenRow(value, value._fields)]
        if hasattr(value, "columns") and hasattr(value, "__array__"):
            return self._rows_of_frame(value)
        if hasattr(value, "fetchone") and getattr(value, "description", None):
            return self._rows_of_cursor(value)
        if (fields := _fields_of_record(value)) is not None:
            return self._rows_of_mapping(fields)
        return None

    def _rows_of_frame(self, frame: Any) -> Iterator[GivenRow]:
        # An Arrow table keeps its data under `columns`.
        names = _names(frame.column_names if hasattr(frame, "num_rows") else frame.columns)
        if not hasattr(frame, "items"):
            return (GivenRow(list(cells), names) for cells in frame.__array__())
        if not self._names_a_letter(names) and self._names_all_letters(self._labels(frame)):
            # The letters run down its side, as in df.T.
            return self._rows_of_frame(frame.T)
        # Column by column: as one array, a float32 beside a float64 would gain false digits.
        columns = [_values(column) for _, column in frame.items()]
        return (GivenRow(cells, names) for cells in zip(*columns, strict=True))

    def _rows_of_cursor(self, cursor: Any) -> Iterator[GivenRow]:
        """Yield the rows of a database's cursor, under the names of its columns."""
        names = _names(column[0] for column in cursor.description)
        while (row := cursor.fetchone()) is not None:
            yield GivenRow(list(_values(row)), names)

    def _rows_of_mapping(self, mapping: Mapping[Any, Any]) -> Iterator[GivenRow]:
        """Yield one row for a dict of single values, or each row for a dict of columns.

        A single value among columns, as the b of {"a": [1, 2], "b": 3}, serves every row.
        """
        names, cells = tuple(map(_name, mapping)), list(mapping.values())
        if list(mapping)[-1:] == [None] and isinstance(cells[-1], list):
            # csv.DictReader puts the cells that the header has no name for under None.
            yield GivenRow([*cells[:-1], *cells[-1]], names[:-1])
            return
        letters = self.header(names).letters
        columns = {
            place: cell
            for place, cell in enumerate(cells)
            if letters[place] is not None and (_is_a_sequence(cell) or isinstance(cell, Mapping))
        }
        if not columns:
            yield GivenRow(cells, names, is_ordered=False)
            return
        for row in _side_by_side(list(columns.values())):
            for place, cell in zip(columns, row, strict=True):
                cells[place] = cell
            yield GivenRow(tuple(cells), names, is_ordered=False)

    def _is_a_column(self, value: Any) -> bool:
        """Return whether the value is a pandas Series that is a column, such as df.a.

        A row, such as df.iloc[0], is recognised by the listing's letters in its index.
        """
        if not _is_a_series(value) or not isinstance(value.name, str):
            return False
        if not (labels := self._labels(value)):
            return True
        # df.a may have labels such as "gear 1", and a row of df such a name.
        is_named_by_a_letter = self._names_a_letter((value.name,))
        return is_named_by_a_letter and not self._names_all_letters(labels)

    def _is_a_header(self, row: GivenRow) -> bool:
        """Check whether the row holds the names of columns, as the first from csv.reader may."""
        if row.is_bare or row.names:
            return False
        is_words = all(isinstance(cell, str) and not is_number(cell) for cell in row.cells)
        return is_words and self._names_a_letter(_names(row.cells))

    def _labels(self, value: Any) -> Names:
        return _names(value.index.tolist()) if len(value) <= _MOST_COLUMNS else ()

    def _names_a_letter(self, names: Names) -> bool:
        return self.header(names).letter_count > 0

    def _names_all_letters(self, names: Names) -> bool:
        return self.header(names).names_each_once(self._letters)


def _is_a_line_without_numbers(value: Any) -> bool:
    """Return whether the value is a blank line or a comment line, as from readlines().

    A blank string with no newline does not count, because it is a missing value.
    """
    return isinstance(value, str) and value.endswith("\n") and not without_comment(value).strip()


def _is_a_series(value: Any) -> bool:
    """Check whether the value is a column or a row of a pandas frame."""
    kind = type(value)
    return hasattr(kind, "to_numpy") and hasattr(kind, "keys") and hasattr(kind, "name")


def _is_a_sequence(value: Any) -> bool:
    """Return whether the value is an ordered iterable, other than text or a 0-d numpy array."""
    if isinstance(value, (*_ONE_VALUE, bytes, bytearray, Set)):
        return False
    return isinstance(value, Iterable) and getattr(value, "ndim", None) != 0


def _values(sequence: Any) -> Iterable[Any]:
    if isinstance(sequence, Mapping):
        return sequence.values()
    if isinstance(sequence, io.IOBase):
        return lines_of(sequence)
    values: Iterable[Any] = _array_of(sequence) if _is_a_series(sequence) else sequence
    return values


def _array_of(series: Any) -> Any:
    """Convert a pandas Series to a numpy array, keeping its float type.

    Iterating over the Series would widen a float32, and so add false digits.
    """
    # Before pandas 2.2, a nullable column needs its type named, or it too gives Python's floats.
    kind = getattr(getattr(series, "dtype", None), "numpy_dtype", None)
    if kind is not None and kind.kind == "f":
        return series.to_numpy(dtype=kind, na_value=math.nan)
    return series.to_numpy()


def _fields_of_record(value: Any) -> dict[str, Any] | None:
    """Return the fields of a dataclass, a namespace or a database's row; None for anything else."""
    if isinstance(value, type):
        return None
    if dataclasses.is_dataclass(value):
        return {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
    if isinstance(value, SimpleNamespace):
        return vars(value)
    has_keys = callable(getattr(value, "keys", None)) and hasattr(value, "__getitem__")
    return dict(value) if has_keys else None


def _names(labels: Iterable[Any]) -> Names:
    """Return the labels as names, or no names if the labels are only positions, as 0, 1, 2 are."""
    labels = list(labels)
    if not any(isinstance(each, str | tuple) for each in labels):
        return ()
    return tuple(map(_name, labels))


def _name(label: Any) -> str:
    """Return a label as text. One of several levels, such as ("b", "mm"), becomes «b, mm»."""
    return ", ".join(map(shown, label)) if isinstance(label, tuple) else shown(label).strip()


def _rows_across(series: list[Any]) -> Iterator[GivenRow]:
    names = _names(each.name for each in series)
    return (GivenRow(cells, names) for cells in _side_by_side(series))


def _side_by_side(columns: list[Any]) -> Iterator[tuple[Any, ...]]:
    """Zip the columns into rows, padding short columns with empty cells.

    Raises NairiError if the columns have different row labels.
    """
    keyed = [column for column in columns if hasattr(column, "keys")]
    for other in keyed[1:]:
        if any(mine != theirs for mine, theirs in zip(keyed[0].keys(), other.keys(), strict=False)):
            raise NairiError(
                say("the columns label their rows differently: put them in one table first")
            )
    return zip_longest(*map(_values, columns), fillvalue="")


def _wrong_kind(inputs: object) -> NairiError:
    return NairiError(
        say(
            "the inputs are numbers in their order, rows, a table or text, not {kind}",
            kind=quoted(type(inputs).__name__),
        )
    )
