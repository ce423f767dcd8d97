from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nairi.arithmetic import fast, word
from tests.support.refusals import outcome
from tests.support.strategies import TOP, mantissas, words


@settings(max_examples=1000)
@given(words, words)
def test_fast_forms_equal_the_exact_definitions(left, right):
    for name in ("add", "multiply", "divide"):
        expected = outcome(getattr(word, name), left, right)
        assert outcome(getattr(fast, name), left, right) == expected
    assert fast.square_root(abs(left)) == word.square_root(abs(left))
    double = left * right
    assert outcome(fast.cut, double) == outcome(word.cut, *double.as_integer_ratio())


@given(*[st.one_of(st.integers(-9, 9), st.integers(TOP - 9, TOP), st.integers(-TOP, 9 - TOP))] * 2)
def test_a_sum_of_whole_numbers(left, right):
    assert fast.add_wholes(float(left), float(right)) == word.add(float(left), float(right))


@given(mantissas, st.sampled_from([-1, 0, 1]), st.sampled_from([1, -1]))
def test_sums_on_and_beside_a_tie(mantissa, nudge, sign):
    left, half = float(sign * mantissa), 0.5 + nudge * 2.0**-27
    assert fast.add(left, half) == word.add(left, half)


@settings(max_examples=500)
@given(st.integers(TOP // 4, TOP // 2 - 1), st.sampled_from([-1, 0, 1]))
def test_products_and_quotients_on_and_beside_a_tie(half, offset):
    odd = 2 * half + 1
    # The partner that puts the 54-bit product exactly `offset` away from a tie.
    partner = float((TOP // 2 + offset) * pow(odd, -1, TOP) % TOP)
    assert fast.multiply(float(odd), partner) == word.multiply(float(odd), partner)
    tie = pow(odd, -1, 2 * TOP) * (offset or 1) % (2 * TOP)
    dividend = float(round(Fraction(tie * odd, 2 * TOP)))
    assert fast.divide(dividend, float(odd)) == word.divide(dividend, float(odd))


def test_rounding_twice_would_go_wrong_here():
    half_and_a_bit = 2.0**-27 + 2.0**-53
    assert word.nearest(*(1 + half_and_a_bit).as_integer_ratio()) == 1
    assert fast.add(1.0, half_and_a_bit) == 1 + 2.0**-26
    below_four = 4 - 2.0**-25
    assert fast.square_root(below_four) == 2 - 2.0**-26


def test_ties_go_to_even():
    assert [fast.add(float(TOP), n) for n in (1.0, 3.0)] == [TOP, TOP + 4]


@pytest.mark.parametrize("sign", [1, -1])
def test_a_sum_that_only_its_rounding_takes_out_of_range(sign):
    last_place = word.TOO_LARGE / TOP
    largest = sign * (word.TOO_LARGE - last_place)
    assert fast.add(largest, sign * last_place / 4) == largest
    assert outcome(fast.add, largest, sign * last_place * 3 / 4) is word.Overflow
