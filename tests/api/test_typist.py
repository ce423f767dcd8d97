import numpy as np
import pandas as pd
import pytest

import nairi as api
from tests.support.inputs import APART, PAIRS, QUOTIENT, typed


@pytest.mark.parametrize("call", [api.run, api.table])
def test_rows_that_do_not_fit_draw_a_warning_at_the_callers_line(call):
    with pytest.warns(UserWarning, match="middle of a «Введем»") as caught:
        call(QUOTIENT, np.ones((2, 3)))
    assert caught[0].filename == __file__


SCALED = api.parse(
    "1 Введем n\n2 Введем x\n3 Вычислим y = nx\n4 Печатаем с 0 знаками y\n5 идти к 2"
)


def test_a_letter_that_is_asked_for_once_never_feeds_the_loop():
    assert typed([{"n": 2}, pd.Series([5, 6], name="x")], SCALED) == [10, 12]
    with pytest.warns(UserWarning, match="does not ask for «n»"):
        assert typed(pd.DataFrame({"x": [5, 6, 7], "n": 2}), SCALED) == [10, 12, 14]
    with pytest.warns(UserWarning, match="the column «n» is read into «x»"):
        typed("n;x\n2;5\n2;6", SCALED)


OTHER = pd.DataFrame({"x": [1, 3], "y": [2, 4]})


@pytest.mark.parametrize("inputs", [OTHER, [OTHER.x, OTHER.y], [OTHER.iloc[0], OTHER.iloc[1]]])
def test_names_that_are_no_letters_are_doubted(inputs):
    with pytest.warns(UserWarning, match="«x, y» is not understood"):
        assert typed(inputs) == [1, 2, 3, 4]


def test_a_short_row_is_not_filled_from_the_next():
    with pytest.raises(api.NairiError, match="row 2 has no value for «b»"):
        api.run(PAIRS, [[1, 2], [3], [4, 5], [6]])
    with pytest.raises(api.NairiError, match="row 2 has no value for «b»"):
        api.run(PAIRS, [[1], [], [3]])
    with pytest.warns(UserWarning, match=":3:1: .* is a cell missing"):
        api.run(APART, [[1, 2], [3], [4, 5], [6]])


@pytest.mark.parametrize(
    "rows", [["3,2\n", "1,4\n"], ["3,2", "1,4"], [["3,2"], ["1,4"]], "3,2\n1,4"]
)
def test_pairs_with_a_comma_are_doubted_as_in_a_file(rows):
    with pytest.warns(UserWarning, match="one number where two are wanted: «3,2»"):
        assert api.run(QUOTIENT, rows)[0].text == "2,28"
