"""A hypothesis's operations, on integers that count units of 2⁻²⁵⁶.

That holds any product of two words exactly. An inexact quotient or root sets the lowest bit,
so it is never taken for a tie.
"""

import math
from decimal import Decimal
from functools import cache

from study.choices import Conversion, Hypothesis, Rounding

SCALE = 256
ONE = 1 << SCALE
MANTISSA_BITS = 27


def drop_bits(value: int, count: int, rounding: Rounding) -> int:
    """Return the value with its last `count` bits made zero."""
    kept, rest = divmod(value, 1 << count)
    if rest and _goes_up(kept, rest, 1 << (count - 1), rounding):
        kept += 1
    return kept << count


def _goes_up(kept: int, rest: int, half: int, rounding: Rounding) -> bool:
    """Check whether to round up, given the `kept` bits and the `rest` that is dropped."""
    match rounding:
        case "half even":
            return rest > half or (rest == half and kept % 2 == 1)
        case "half up":
            return rest >= half
        case "half away":
            return rest > half or (rest == half and kept >= 0)
        case "floor":
            return False
        case "toward zero":
            return kept < 0
        case "jam":
            # The last bit is set if anything was dropped.
            return kept % 2 == 0


def word(value: int, rounding: Rounding = "half even") -> int:
    """Round the value to 27 bits."""
    return drop_bits(value, value.bit_length() - MANTISSA_BITS, rounding) if value else 0


def fixed(value: int, bits: int, rounding: Rounding = "floor") -> int:
    """Round the value to a fixed-point register with so many bits of fraction."""
    return drop_bits(value, SCALE - bits, rounding)


def times(left: int, right: int) -> int:
    return left * right >> SCALE


def ratio(numerator: int, denominator: int) -> int:
    quotient, remainder = divmod(numerator << SCALE, denominator)
    return quotient | 1 if remainder else quotient


class Arithmetic:
    """The four operations, the root, and the reading of a decimal."""

    def __init__(self, hypothesis: Hypothesis) -> None:
        self.hypothesis = hypothesis

    def add(self, left: int, right: int) -> int:
        if self.hypothesis.guard_bits != "all":
            width = MANTISSA_BITS + self.hypothesis.guard_bits
            lost = max(left.bit_length(), right.bit_length()) - width
            left, right = drop_bits(left, lost, "floor"), drop_bits(right, lost, "floor")
        return word(left + right, self.hypothesis.addition)

    def subtract(self, left: int, right: int) -> int:
        if self.hypothesis.subtraction == "-(b-a)":
            return -self.add(right, -left)
        return self.add(left, -right)

    def multiply(self, left: int, right: int) -> int:
        return word(times(left, right), self.hypothesis.multiplication)

    def divide(self, left: int, right: int) -> int:
        if self.hypothesis.quotient == "by reciprocal":
            return self.multiply(left, word(ratio(ONE, right), self.hypothesis.division))
        return word(ratio(left, right), self.hypothesis.division)

    def root(self, value: int) -> int:
        if self.hypothesis.root != "Newton":
            root = math.isqrt(value << SCALE)
            is_exact = root * root == value << SCALE
            return word(root if is_exact else root | 1, self.hypothesis.root)
        # The first guess is above the root, so the guesses fall until rounding stops them.
        guess = 1 << (value.bit_length() + SCALE + 1) // 2
        while (better := self.add(guess, self.divide(value, guess)) // 2) < guess:
            guess = better
        return guess

    def read(self, number: Decimal, conversion: Conversion) -> int:
        return _read(str(number), conversion, self.hypothesis.decimal_rounding)


@cache
def _read(text: str, conversion: Conversion, rounding: Rounding) -> int:
    """Convert a decimal to a word, by one of the menu's conversions."""
    number = Decimal(text)
    whole, _, digits = f"{abs(number):f}".partition(".")
    size = ratio(*abs(number).as_integer_ratio())
    match conversion.split():
        case [bits, "bits", "rounded"]:
            size = fixed(size, int(bits), "half up")
        case [bits, "bits", "cut"]:
            size = fixed(size, int(bits))
        case [bits, "bits", "by", "digits"]:
            fraction = 0
            for digit in reversed(digits):
                fraction = fixed((fraction + int(digit) * ONE) // 10, int(bits), "half up")
            size = int(whole) * ONE + fraction
        case ["floating", "tenths"]:
            size = word(int(whole + digits) * ONE, rounding)
            for _ in digits:
                size = word(ratio(size, 10 * ONE))
    return word(-size if number < 0 else size, rounding)
