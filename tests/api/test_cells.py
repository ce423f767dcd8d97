from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import pytest

import nairi as api
from tests.support.inputs import PAIRS, QUOTIENT, strictly, typed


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


@strictly
@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ([["21 500", 3]], [21500, 3]),
        ([["1,234.5", "1.500"]], [1234.5, 1.5]),
        ([[1.125, 18.000]], [1.125, 18]),
        ([np.array(6.0), 3], [6, 3]),
        ([Fraction(1, 4), Decimal("2.5")], [0.25, 2.5]),
        ([np.int8(1), np.float16(0.5)], [1, 0.5]),
        (["1 2", "3;4"], [1, 2, 3, 4]),
        (["# sides\n", "1 2 # why\n", "\n", "3\n", "\n", "4\n", "\n"], [1, 2, 3, 4]),
        ([[1, 2, ""], [], [3, 4, " "]], [1, 2, 3, 4]),
        (pd.Series([1, 2]), [1, 2]),
    ],
)
def test_a_cell_is_one_number(inputs, expected):
    assert typed(inputs) == expected


def test_a_short_float_keeps_its_own_digits_beside_a_long_one():
    frame = pd.DataFrame({"a": np.float32([0.1]), "b": [0.1]})
    assert [value.number for value in api.run(PAIRS, frame, arithmetic="double")] == [0.1, 0.1]


@pytest.mark.parametrize(
    ("inputs", "expected", "doubt"),
    [
        ([["18,000", 3], ["19,000", 4]], [18, 3, 19, 4], "if you mean 18000"),
        (["18,000", 3], [18, 3], "if you mean 18000"),
        (["21 500", 3], [21500, 3], "read as one number"),
    ],
)
def test_a_doubt_about_a_cell_is_one_warning(inputs, expected, doubt):
    with pytest.warns(UserWarning, match=doubt) as caught:
        assert typed(inputs) == expected
    assert len(caught) == 1


@pytest.mark.parametrize("kind", ["float32", "Float32"])
def test_a_float32_has_the_same_digits_whatever_numpy_prints(kind):
    echo = api.parse("1 Введем a\n2 Печатаем с 9 знаками a")
    frame = pd.DataFrame({"a": [0.12345678]}, dtype=kind)
    with np.printoptions(legacy="1.13"):
        assert api.run(echo, frame, arithmetic="double")[0].number == 0.12345678
