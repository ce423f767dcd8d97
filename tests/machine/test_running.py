import pytest

import nairi
from nairi.machine.running import InputError

TWO_INPUTS = "1 Введем a b\n2 Введем c\n3 Печатаем с 0 знаками c\n4 идти к 1"
AFTER_A_CONSTANT = "1 Введем n\n2 Введем x\n3 Печатаем с 0 знаками x\n4 идти к 2"
GATHERING = (
    "1 допустим k=0\n2 Введем x\n3 вставим k=k+1\n4 если k<5 идти к 2\n5 Печатаем с 0 знаками k"
)
UNTIL_ZERO = "1 Введем x\n2 Печатаем с 0 знаками x\n3 если x>0 идти к 1"
COUNTED = "1 Введем n\n2 Введем x\n3 вставим n=n-1\n4 если n>0 идти к 2"


@pytest.mark.parametrize(
    ("listing", "data", "count"),
    [
        (UNTIL_ZERO, "1 2", 2),
        (TWO_INPUTS, "1 2 3", 1),
        (TWO_INPUTS, "1 2 3 4 5 6", 2),
        (AFTER_A_CONSTANT, "1 2 3", 2),
    ],
)
def test_input_may_end_before_the_next_set(listing, data, count):
    assert len(nairi.run(nairi.parse(listing), data)) == count


@pytest.mark.parametrize(
    ("listing", "data", "wanted"),
    [
        (TWO_INPUTS, "", "a"),
        (TWO_INPUTS, "1", "b"),
        (TWO_INPUTS, "1 2 3 4", "b"),
        (TWO_INPUTS, "1 2 3 4 5", "c"),
        (AFTER_A_CONSTANT, "1", "x"),
        (COUNTED, "3 1 1", "x"),
        (GATHERING, "1 2 3", "x"),
    ],
)
def test_input_may_end_nowhere_else(listing, data, wanted):
    with pytest.raises(InputError, match=f"value for {wanted} is wanted"):
        nairi.run(nairi.parse(listing), data)
