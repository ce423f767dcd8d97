from decimal import Decimal
from fractions import Fraction

import mpmath
from hypothesis import given

from nairi.arithmetic import word
from nairi.arithmetic.models import NAIRI
from tests.support.refusals import outcome
from tests.support.strategies import TOP, words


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


def test_a_typed_fraction_passes_through_34_bits():
    assert word.read(Decimal("0.000004243")) == 72894 / 2**34
    assert word.read(Decimal("1e-11")) == 0
    assert word.read(Decimal("-0.1")) < -0.1 < -word.read(Decimal("0.1"))
