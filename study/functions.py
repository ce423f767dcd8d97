"""The ways a machine of the 1960s could have computed each function."""

from collections.abc import Callable
from decimal import Decimal
from functools import cache
from itertools import count

import mpmath

from study.arithmetic import ONE, SCALE, Arithmetic, fixed, ratio, times, word

REGISTER_BITS = 34


@cache
def exact(function: str, argument: int) -> int:
    """Return the true value of mpmath's function of this name."""
    with mpmath.workprec(2 * SCALE):
        return int(mpmath.floor(getattr(mpmath, function)(mpmath.mpf(argument) / ONE) * ONE))


PI = 4 * exact("atan", ONE)
LN_2 = exact("ln", 2 * ONE)


def series(first: int, factor: int, step: Callable[[int], tuple[int, int]]) -> int:
    """Sum in a fixed-point register. Term n is the last one times `factor` and a ratio."""
    total = term = fixed(first, REGISTER_BITS)
    factor = fixed(factor, REGISTER_BITS)
    for n in count(1):
        above, below = step(n)
        term = fixed(times(term, factor) * above // below, REGISTER_BITS, "toward zero")
        if not term:
            break
        total += term
    return total


class Functions(Arithmetic):
    """The functions' routines.

    Each has a case for each option of the menu, and is otherwise exact.
    """

    def store(self, value: int) -> int:
        """Round a routine's result to a word."""
        return word(value, self.hypothesis.function_rounding)

    @property
    def pi(self) -> int:
        digits = self.hypothesis.pi
        return word(PI) if digits == "full" else self.read(Decimal(digits), self.hypothesis.typed)

    def sin(self, x: int) -> int:
        match self.hypothesis.sin:
            case "series":
                return self.store(series(x, -times(x, x), lambda n: (1, 2 * n * (2 * n + 1))))
            case "in quarter turns":
                x = times(self.divide(x, self.pi // 2), PI // 2)
        return self.store(exact("sin", x))

    def cos(self, x: int) -> int:
        match self.hypothesis.cos:
            case "series":
                return self.store(series(ONE, -times(x, x), lambda n: (1, 2 * n * (2 * n - 1))))
            case "sin(π/2-x)":
                return self.sin(self.subtract(self.pi // 2, x))
            case "sin(π/2+x)":
                return self.sin(self.add(self.pi // 2, x))
        return self.store(exact("cos", x))

    def tg(self, x: int) -> int:
        if self.hypothesis.tg == "sin/cos":
            return self.divide(self.sin(x), self.cos(x))
        return self.store(exact("tan", x))

    def arcsin(self, x: int) -> int:
        if self.hypothesis.arcsin == "through arctg":
            return self.arctg(self.divide(x, self.root(self.subtract(ONE, self.multiply(x, x)))))
        return self.store(exact("asin", x))

    def arctg(self, x: int) -> int:
        match self.hypothesis.arctg.split():
            case [bits, "bits"]:
                return self.store(fixed(exact("atan", x), int(bits)))
            case ["about", _]:
                reduced = self.divide(self.subtract(abs(x), ONE), self.add(abs(x), ONE))
                size = self.add(self.pi // 4, self.store(exact("atan", reduced)))
                return -size if x < 0 else size
        return self.store(exact("atan", x))

    def exp(self, x: int) -> int:
        match self.hypothesis.exp:
            case "series":
                twos, rest = divmod(x, LN_2)
                return self.store(times(series(ONE, rest, lambda n: (1, n)), 1 << SCALE + twos))
            case "power of 2":
                x = times(self.divide(x, word(LN_2)), LN_2)
            case "whole part apart":
                whole = x // ONE
                rest = self.subtract(x, whole * ONE)
                result, e = self.store(exact("exp", rest)), word(exact("exp", ONE))
                for _ in range(abs(whole)):
                    result = self.multiply(result, e) if whole > 0 else self.divide(result, e)
                return result
        return self.store(exact("exp", x))

    def ln(self, x: int) -> int:
        exponent = x.bit_length() - SCALE
        mantissa = ratio(x, 1 << x.bit_length())
        match self.hypothesis.ln:
            case "series":
                z = ratio(mantissa - ONE, mantissa + ONE)
                half = series(z, times(z, z), lambda n: (2 * n - 1, 2 * n + 1))
                return self.store(exponent * fixed(LN_2, REGISTER_BITS) + 2 * half)
            case "through log2":
                return self.multiply(self.store(ratio(exact("ln", x), LN_2)), word(LN_2))
            case "exponent apart":
                whole = self.multiply(exponent * ONE, word(LN_2))
                return self.add(whole, self.store(exact("ln", mantissa)))
        return self.store(exact("ln", x))

    def power(self, base: int, exponent: int) -> int:
        method = self.hypothesis.powers
        if method == "exp ln" or (method == "exp ln above 2" and exponent > 2):
            size = self.exp(self.multiply(exponent * ONE, self.ln(abs(base))))
            return -size if base < 0 and exponent % 2 else size
        multiply = times if method == "rounded once" else self.multiply
        result = base
        for _ in range(exponent - 1):
            result = multiply(result, base)
        return word(result, self.hypothesis.multiplication)
