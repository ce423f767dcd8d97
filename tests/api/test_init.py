import math
import subprocess
import sys
from fractions import Fraction

import numpy as np
import pytest

import nairi as api
from nairi.library import Listing
from tests.support.inputs import PAIRS

LOOP = api.parse(
    "1 допустим k=0\n2 Вычислим k=k+1\n3 если k<3000 идти к 2\n4 Печатаем с 0 знаками k"
)


@pytest.mark.parametrize("limit", [1e3, 999.5, Fraction(1000), np.float32(1000), np.int16(1000)])
def test_a_step_limit_may_be_any_real_number(limit):
    with pytest.raises(api.NairiError, match="step limit of 1,000 statements"):
        api.run(LOOP, max_steps=limit)


@pytest.mark.parametrize("limit", [1e6, math.inf, None])
def test_a_step_limit_that_is_not_reached(limit):
    assert api.run(LOOP, max_steps=limit)[0].text == "3000"


@pytest.mark.parametrize("limit", [math.nan, -math.inf, np.timedelta64(1, "s"), "1000"])
def test_a_step_limit_that_is_no_count_is_refused(limit):
    with pytest.raises(api.NairiError, match="max_steps"):
        api.run(LOOP, max_steps=limit)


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
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert "numpy" not in loaded
    assert "pandas" not in loaded


@pytest.mark.parametrize(
    ("call", "argument"),
    [
        (lambda: api.run("squares", [1]), "program"),
        (lambda: api.table(PAIRS, [1, 2], arithmetic=None), "arithmetic"),
        (lambda: api.run(PAIRS, [1, 2], max_steps="10"), "max_steps"),
        (lambda: api.load(None), "name"),
        (lambda: api.parse(b"1"), "text"),
        (lambda: api.compare(PAIRS, 5), "transcript"),
    ],
)
def test_an_unusable_argument_is_named(call, argument):
    with pytest.raises(api.NairiError, match=f"the argument {argument} must be"):
        call()
