import itertools
import subprocess
import sys

import numpy as np
import pytest

import nairi as api
from nairi.library import Listing

QUOTIENT = api.parse("1 Введем a b\n2 Вычислим x = a/b\n3 Печатаем с 2 знаками x\n4 идти к 1")


class Frame:
    """As much of a data frame as matters: it iterates over its columns' names."""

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
        [(3, 2), ("1,000", 4.0)],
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


@pytest.mark.parametrize("call", [api.run, api.table])
def test_rows_that_do_not_fit_draw_a_warning_at_the_callers_line(call):
    with pytest.warns(UserWarning, match="middle of a «Введем»") as caught:
        call(QUOTIENT, np.ones((2, 3)))
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        (np.array([[1, 2], [np.nan, 2]]), ":2:1: .*«nan» is not a number"),
        ([[1, 2], [None, 2]], ":2:1: .*«None» is not a number"),
        ([[1, 2], ["", 2]], "row 2, column 1: the cell is empty"),
        (np.ones((2, 2, 2)), "is not a number"),
        (np.ones(1, dtype=[("b", float), ("c", float)]), "header does not fit"),
    ],
)
def test_a_faulty_cell_is_refused(inputs, cause):
    with pytest.raises(api.NairiError, match=cause):
        api.run(QUOTIENT, inputs)


def test_endless_inputs_are_read_only_as_far_as_they_are_wanted():
    once = api.parse("1 Введем a b\n2 Печатаем с 0 знаками b")
    for inputs in (itertools.count(), itertools.repeat([0, 1])):
        assert api.run(once, inputs)[0].number == 1


def test_the_table_is_that_of_the_csv(nairi):
    program = api.load("novikov-efficiency")
    head, *rows = nairi("run", "novikov-efficiency", "--example", "--csv", "-").out.split()
    result = api.table(program, Listing("novikov-efficiency").own_transcript().typed)
    assert result.dtype.names == tuple(head.split(","))
    assert result.tolist() == [tuple(map(float, row.split(","))) for row in rows]


def test_a_letter_that_a_row_lacks_is_nan():
    listing = "1 Введем a\n2 Печатаем с 0 знаками a\n3 если a<2 идти к 1\n4 Печатаем с 0 знаками a"
    result = api.table(api.parse(listing.replace("4 П", "4 допустим я=7\n5 П") + " я"), [1, 2])
    assert np.isnan(result["я"][0])
    assert result[-1].tolist() == (2, 7)
    assert len(api.table(api.parse("1 кончаем"))) == 0


def test_only_the_table_loads_numpy():
    script = "import nairi, sys; nairi.run(nairi.load('squares'), [[3]]); print(*sys.modules)"
    assert "numpy" not in subprocess.check_output([sys.executable, "-c", script], text=True)
