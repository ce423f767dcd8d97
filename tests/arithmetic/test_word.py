import math
from decimal import Decimal
from fractions import Fraction

import mpmath
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nairi.arithmetic import fast, word
from nairi.arithmetic.models import DOUBLE, NAIRI
from tests.support.strategies import TOP, mantissas, words


def outcome(operation, *operands):
    try:
        return operation(*operands)
    except ArithmeticError as error:
        return type(error)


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


def test_no_sine_or_cosine_leaves_the_range():
    with mpmath.workprec(400):
        quarter_turn = Fraction(*mpmath.libmp.to_rational((mpmath.pi / 2)._mpf_))
    for exponent in range(1, word.LARGEST_EXPONENT + 1):
        # A word is a mantissa times this, and no mantissa gives a fraction nearer than `best`.
        turns = Fraction(2) ** (exponent - 27) / quarter_turn
        best = turns.limit_denominator(TOP)
        assert abs(turns - best) * (TOP // 2) > 2 * word.SMALLEST
    assert NAIRI.functions["sin"](word.SMALLEST) == word.SMALLEST


@given(words, words)
def test_exact_definitions_equal_mpmath_at_27_bits(left, right):
    with mpmath.workprec(27):
        a, b = mpmath.mpf(left), mpmath.mpf(right)
        pairs = ((word.add, a + b), (word.multiply, a * b), (word.divide, a / b))
        assert word.square_root(abs(left)) == mpmath.sqrt(abs(a))
    for operation, exact in pairs:
        expected = float(exact) if abs(exact) >= 2.0**-63 else 0
        overflows = abs(exact) >= 2.0**63
        assert outcome(operation, left, right) == (word.Overflow if overflows else expected)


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


def test_a_typed_fraction_passes_through_34_bits():
    assert word.read(Decimal("0.000004243")) == 72894 / 2**34
    assert word.read(Decimal("1e-11")) == 0
    assert word.read(Decimal("-0.1")) < -0.1 < -word.read(Decimal("0.1"))


@given(st.floats(0.01, 0.99), st.sampled_from([1, -1]))
def test_functions_are_near_the_true_ones(x, sign):
    x = sign * fast.cut(x)
    names = {"√": "sqrt", "tg": "tan", "ctg": "cot", "lg": "log10"}
    names |= {"arcsin": "asin", "arccos": "acos", "arctg": "atan"}
    for name, function in NAIRI.functions.items():
        argument = abs(x) if name in ("√", "ln", "lg") else x
        true = float(getattr(mpmath, names.get(name, name))(argument))
        assert function(argument) == pytest.approx(true, rel=2e-7)
        assert DOUBLE.functions[name](argument) == pytest.approx(true, rel=1e-14)
    for argument in (40 * x, -40 * x):
        assert NAIRI.functions["exp"](fast.cut(argument)) == pytest.approx(math.exp(argument), 2e-6)


@pytest.mark.parametrize("sign", [1, -1])
def test_a_sum_that_only_its_rounding_takes_out_of_range(sign):
    last_place = word.TOO_LARGE / TOP
    largest = sign * (word.TOO_LARGE - last_place)
    assert fast.add(largest, sign * last_place / 4) == largest
    assert outcome(fast.add, largest, sign * last_place * 3 / 4) is word.Overflow


def test_exp_leaves_the_range_at_once():
    assert NAIRI.functions["exp"](-1e18) == 0
    assert outcome(NAIRI.functions["exp"], 1e18) is word.Overflow
