import csv
import io
import itertools
import sqlite3
from collections import namedtuple
from contextlib import closing
from dataclasses import make_dataclass
from decimal import Decimal
from functools import partial
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

import nairi as api
from tests.support.inputs import APART, PAIRS, QUOTIENT, strictly, typed


class Frame:
    """Another library's frame: it has names and an array, and iterates over the names."""

    def __init__(self, columns, rows):
        self.columns, self._rows = columns, rows

    def __iter__(self):
        return iter(self.columns)

    def __array__(self):
        return np.array(self._rows)


@pytest.mark.parametrize(
    "inputs",
    [
        [[3, 2], [1, 4]],
        [(3, 2), ("1,0", 4.0)],
        [[3, 2, 1, 4]],
        [[3], 2, [1, 4]],
        iter([iter([3, 2]), iter([1, 4])]),
        np.array([[3, 2], [1, 4]]),
        np.array([[3, 1], [2, 4]], dtype=np.float32).T,
        np.array([3, 2, 1, 4]),
        np.array([(2, 3), (4, 1)], dtype=[("b", float), ("a", int)]),
        Frame(["b", "a"], [[2, 3], [4, 1]]),
        Frame([0, 1], [[3, 2], [1, 4]]),
    ],
)
@pytest.mark.filterwarnings("error")
def test_rows_as_a_notebook_has_them(inputs):
    assert [value.text for value in api.run(QUOTIENT, inputs)] == ["1,50", "0,25"]


def test_endless_inputs_are_read_only_as_far_as_they_are_wanted():
    once = api.parse("1 Введем a b\n2 Печатаем с 0 знаками b")
    for inputs in (itertools.count(), itertools.repeat([0, 1])):
        assert api.run(once, inputs)[0].number == 1


FRAME = pd.DataFrame({"b": [2, 4], "a": [1.0, 3.0]})
LABELLED = FRAME.set_axis(["first", "second"])
Pair, Sides = namedtuple("Pair", "b a"), make_dataclass("Sides", ["b", "a"])


def from_a_cursor():
    with closing(sqlite3.connect(":memory:")) as base:
        yield base.execute("select 2 as b, 1 as a union select 4, 3")


def from_a_database():
    base = sqlite3.connect(":memory:")
    base.row_factory = sqlite3.Row
    rows = base.execute("select 2 as b, 1 as a union select 4, 3").fetchall()
    base.close()
    return rows


NAMED = {
    "frame": lambda: FRAME,
    "labelled frame": lambda: LABELLED,
    "frame on its side": lambda: FRAME.T,
    "frame with units": lambda: FRAME.add_suffix("_mm"),
    "frame with two levels": lambda: FRAME.set_axis(
        pd.MultiIndex.from_tuples([("b", "mm"), ("a", "mm")]), axis=1
    ),
    "frame of text": lambda: FRAME.astype(str),
    "nullable frame": lambda: FRAME.convert_dtypes(),
    "frames": lambda: [FRAME[:1], FRAME[["a", "b"]][1:]],
    "its rows": lambda: [FRAME.iloc[0], FRAME.iloc[1]],
    "its labelled rows": lambda: (row for _, row in LABELLED.iterrows()),
    "its rows labelled a and b": lambda: [row for _, row in FRAME.set_axis(["a", "b"]).iterrows()],
    "its columns": lambda: [FRAME.b, FRAME.a],
    "its labelled columns": lambda: (LABELLED.b, LABELLED.a),
    "its tuples": lambda: FRAME.itertuples(index=False),
    "its records": lambda: FRAME.to_records(index=False),
    "a list of its records": lambda: list(FRAME.to_records(index=False)),
    **{f"its {kind}": partial(FRAME.to_dict, kind) for kind in ("dict", "list", "series")},
    "dicts in two orders": lambda: [{"b": 2, "a": 1}, {"a": 3, "b": 4}],
    "named tuples": lambda: [Pair(2, 1), Pair(4, 3)],
    "other records": lambda: [Sides(2, 1), SimpleNamespace(b=4, a=3)],
    "a database's rows": from_a_database,
    "csv.reader": lambda: csv.reader(["b,a", "2,1", "4,3"]),
    "a database's cursor": from_a_cursor,
    "csv.reader with blank lines": lambda: csv.reader(["b,a", "2,1", "", "4,3", ""]),
    "csv.DictReader": lambda: csv.DictReader(["b,a", "2,1", "4,3"]),
    "an open file": lambda: io.StringIO("b;a\r\n2;1\r\n\r\n4;3\r\n"),
}


@strictly
@pytest.mark.parametrize("program", [PAIRS, APART], ids=["together", "apart"])
@pytest.mark.parametrize("kind", NAMED)
def test_whatever_carries_names_goes_by_them(kind, program):
    assert typed(NAMED[kind](), program) == [1, 2, 3, 4]


@strictly
@pytest.mark.parametrize(
    "row",
    [FRAME.iloc[0], Pair(2, 1), {"B": 2, "а": 1}, Sides(2, 1), FRAME.to_records(index=False)[0]],
)
def test_one_row_goes_by_its_names(row):
    assert typed(row) == [1, 2]


@strictly
def test_a_frame_applied_row_by_row():
    assert FRAME.apply(typed, axis=1).tolist() == [[1, 2], [3, 4]]


@strictly
def test_one_value_serves_a_whole_column():
    assert typed({"b": 7, "a": range(2)}) == [0, 7, 1, 7]


WIDE = FRAME.assign(name=["gear #1", "a; b"], gap=np.nan, when=pd.Timestamp(0), columns=[[1], []])


@pytest.mark.parametrize(
    "inputs",
    [WIDE, WIDE.to_dict("records"), WIDE.to_dict("list"), [row for _, row in WIDE.iterrows()]],
)
def test_other_columns_are_skipped_with_one_warning(inputs):
    with pytest.warns(UserWarning, match="does not ask for «name, gap, when, columns»") as caught:
        assert [value.number for value in api.run(PAIRS, inputs)] == [1, 2, 3, 4]
    assert [warning.filename for warning in caught] == [__file__]


@pytest.mark.parametrize("number", [6, 6.0, np.float32(6), np.array(6.0), Decimal(6)])
def test_a_bare_number(number):
    assert typed(number, api.parse("1 Введем a\n2 Печатаем с 0 знаками a")) == [6]


@pytest.mark.filterwarnings("ignore:<inputs>")
@pytest.mark.parametrize("program", [PAIRS, APART], ids=["together", "apart"])
@pytest.mark.parametrize(
    ("inputs", "place"),
    [
        (["1", "", "3", "4", "5"], ":2:1: error: the cell is empty"),
        (["1", "# 2", "3"], ":2:1: error: «# 2» is not a number"),
        ([1, None, 3, 4], ":2:1: error: «None» is not a number"),
        ([[1, ""], [3, 4]], "row 1, column 2: the cell is empty"),
        ([[1, 2], ["", ""], [3, 4]], "row 2, column 1: the cell is empty"),
        ([["1 2", 3]], "row 1, column 1: «1 2» is not a number"),
        ([[1, "#N/A"]], "row 1, column 2: «#N/A» is a spreadsheet's error value"),
        ([[1, True]], "row 1, column 2: «True» is not a number"),
        ([[1, np.timedelta64(5, "ns")]], "row 1, column 2: «5 nanoseconds» is not a number"),
        ([[1, 10**5000]], "row 1, column 2: a number has at most 60 digits"),
        (np.ma.array([[1, 2], [3, 4]], mask=[[0, 0], [1, 0]]), "row 2, column 1: «--»"),
        (FRAME.assign(a=[1, np.nan]), "row 2, column «a»: «nan» is not a number"),
        (FRAME.assign(a=pd.array([1, None])), "row 2, column «a»: «(nan|<NA>)» is not a number"),
        (FRAME.assign(a=pd.Timestamp(0)), "row 1, column «a»: «1970"),
        ({"a": [1, 3], "b": [2]}, "row 2, column «b»: the cell is empty"),
        ([["b", "a"], [2], [4, 3]], "row 1, column «a»: the cell is empty"),
        ([["b", "a"], [2, 1, 5]], "row 1, column 3: the header has no name"),
        (list(csv.DictReader(["b,a", "2,1,5"])), "row 1, column 3: the header has no name"),
        ([{"a": 1}, {"a": 3, "b": 4}], "row 1 has no value for «b»"),
        ([{"a": 1, "b": 2}, {"b": 4}, {"a": 5, "b": 6}], "row 2 has no value for «a»"),
        ({"x": 1, "y": 2}, "row 1 has no value for «a»"),
        (FRAME.a, "header does not fit|row 1 has no value for «b»"),
        (pd.DataFrame([[1, 2, 3]], columns=["a mean", "a max", "b"]), "header does not fit"),
        ([FRAME.a, FRAME.b[::-1]], "label their rows differently"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_hole_is_refused_with_its_place(inputs, place, program):
    with pytest.raises(api.NairiError, match=place):
        api.run(program, inputs)


UNUSABLE = [None, {1, 2}, b"12", object(), len, Sides, Path("a.csv"), 1j, {}, [{1, 2}], [b"1", 2]]
UNUSABLE += [[[[1, 2]]], np.nan, [Decimal("1e99999"), 1], FRAME.iterrows(), FRAME.groupby("a")]


@pytest.mark.filterwarnings("ignore:<inputs>")
@pytest.mark.parametrize("inputs", UNUSABLE, ids=lambda value: type(value).__name__)
def test_unusable_inputs_raise_our_own_error(inputs):
    with pytest.raises(api.NairiError):
        api.run(PAIRS, inputs)


SUM = api.parse("1 Введем a b\n2 Вычислим s = a+b\n3 Печатаем с 0 знаками s")


@pytest.mark.parametrize("row", [itertools.count(1), range(1, 10**30)])
def test_an_endless_row_is_read_only_as_far_as_it_is_wanted(row):
    assert api.run(SUM, [row])[0].text == "3"


def test_a_very_long_row_is_read_to_its_end(monkeypatch):
    monkeypatch.setattr("nairi.api.rows._LONGEST_ROW", 3)
    assert [value.text for value in api.run(QUOTIENT, [iter([1, 2, 3, 4, 5, 2])])] == [
        *("0,50", "0,75", "2,50")
    ]


@pytest.mark.parametrize("nothing", [[], "\n", "# why\n", {"a": [], "b": []}])
def test_endless_inputs_with_no_number_are_refused(nothing, monkeypatch):
    monkeypatch.setattr("nairi.text.limits.LINES_WITHOUT_A_NUMBER", 50)
    with pytest.raises(api.NairiError, match="50 lines in a row hold no number"):
        api.run(SUM, itertools.repeat(nothing))
    assert api.run(SUM, [*[nothing] * 49, 1, 2])[0].text == "3"
