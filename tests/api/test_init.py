import math
from fractions import Fraction

import numpy as np
import pytest

import nairi as api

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
