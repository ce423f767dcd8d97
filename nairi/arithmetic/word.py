"""The 27-bit number, and the exact definition of each operation on it, in integers.

    sign   mantissa: 27 bits, the first always 1      exponent
     ±     0,1xxxxxxxxxxxxxxxxxxxxxxxxxx          ×   2^(-62…63)

The mantissa's width is inferred from the printouts; the exponent's range is assumed. Every
such number is also a Python float, so floats carry them without loss.
"""

import math
from collections.abc import Callable
from decimal import Decimal

from nairi.text.words import say

MANTISSA_BITS = 27
TYPED_FRACTION_BITS = 34
LARGEST_EXPONENT = 63
TOO_LARGE = 2.0**LARGEST_EXPONENT
SMALLEST = 2.0**-LARGEST_EXPONENT

Rounding = Callable[[int, int], float]


class ArithmeticFault(ArithmeticError):
    """The error for an operation that has no result on the machine, such as an overflow."""


class Overflow(ArithmeticFault):
    def __str__(self) -> str:
        return say("overflow: the result is too large for the machine")


def _word(numerator: int, denominator: int, *, rounded: bool, ties_up: bool = False) -> float:
    if denominator < 0:
        numerator, denominator = -numerator, -denominator
    # Scale by a power of two, so that the quotient has exactly as many bits as a mantissa.
    exponent = numerator.bit_length() - denominator.bit_length() - MANTISSA_BITS
    numerator, denominator = numerator << max(-exponent, 0), denominator << max(exponent, 0)
    if abs(numerator) >= denominator << MANTISSA_BITS:
        exponent, denominator = exponent + 1, denominator << 1
    mantissa, remainder = divmod(numerator, denominator)
    is_tie = 2 * remainder == denominator
    goes_up = (ties_up or mantissa % 2 == 1) if is_tie else 2 * remainder > denominator
    if rounded and goes_up:
        mantissa += 1
    if exponent + mantissa.bit_length() > LARGEST_EXPONENT:
        raise Overflow
    value = math.ldexp(mantissa, exponent)
    return value if abs(value) >= SMALLEST else 0.0


def nearest(numerator: int, denominator: int) -> float:
    """Round the ratio to the nearest 27-bit number. A tie goes to the even mantissa."""
    return _word(numerator, denominator, rounded=True)


def nearest_or_up(numerator: int, denominator: int) -> float:
    """Round the ratio to the nearest 27-bit number, with a tie going up.

    The printouts allow this rule as well as that of `nearest`.
    """
    return _word(numerator, denominator, rounded=True, ties_up=True)


def cut(numerator: int, denominator: int) -> float:
    """Round the ratio down to a 27-bit number, as dropping bits in two's complement does."""
    return _word(numerator, denominator, rounded=False)


def add(left: float, right: float, rounding: Rounding = nearest) -> float:
    (a, b), (c, d) = left.as_integer_ratio(), right.as_integer_ratio()
    return rounding(a * d + c * b, b * d)


def multiply(left: float, right: float, rounding: Rounding = nearest) -> float:
    (a, b), (c, d) = left.as_integer_ratio(), right.as_integer_ratio()
    return rounding(a * c, b * d)


def divide(left: float, right: float) -> float:
    (a, b), (c, d) = left.as_integer_ratio(), right.as_integer_ratio()
    return nearest(a * d, b * c)


def square_root(value: float) -> float:
    numerator, denominator = value.as_integer_ratio()
    # No root of a 27-bit number lies on a tie, or nearer to one than this scale can see.
    scale = 2**128
    return nearest(math.isqrt(numerator * scale**2 // denominator), scale)


def read(number: Decimal) -> float:
    """Convert a decimal to a 27-bit number, as the machine does for input and constants.

    It is first rounded to a fixed-point value, and then rounded down to 27 bits.
    """
    numerator, denominator = number.as_integer_ratio()
    fixed = ((abs(numerator) << (TYPED_FRACTION_BITS + 1)) // denominator + 1) >> 1
    return cut(-fixed if numerator < 0 else fixed, 1 << TYPED_FRACTION_BITS)


def last_place(value: float) -> float:
    """Return the value of one unit in the mantissa's last bit."""
    return math.ldexp(1.0, math.frexp(value)[1] - MANTISSA_BITS) if value else SMALLEST
