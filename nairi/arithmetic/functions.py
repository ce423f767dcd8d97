"""The machine's functions. docs/arithmetic.md says which printed values favour each recipe."""

import math
from collections.abc import Callable

from nairi.arithmetic.fast import COSINE, SINE, add, cut, divide, function_of, multiply, square_root
from nairi.arithmetic.word import LARGEST_EXPONENT, nearest

Unary = Callable[[float], float]

_ARCTANGENT_FRACTION_BITS = 30
_E = nearest(*math.e.as_integer_ratio())


def _cut_after(function: Unary) -> Unary:
    return lambda argument: cut(function(argument))


_sine, _cosine = function_of(SINE), function_of(COSINE)


def _arctangent(argument: float) -> float:
    scale = 2.0**_ARCTANGENT_FRACTION_BITS
    return cut(math.floor(math.atan(argument) * scale) / scale)


def _exponential(argument: float) -> float:
    """Of the fractional part directly; then e is multiplied in, or divided out."""
    whole = math.floor(argument)
    result = cut(math.exp(add(argument, float(-whole))))
    step = multiply if whole > 0 else divide
    # As e > 2, this many steps are enough to leave the machine's range.
    for _ in range(min(abs(whole), LARGEST_EXPONENT + 1)):
        result = step(result, _E)
    return result


FUNCTIONS: dict[str, Unary] = {
    "√": square_root,
    "sin": _sine,
    "cos": _cosine,
    "tg": lambda angle: divide(_sine(angle), _cosine(angle)),
    "ctg": lambda angle: divide(_cosine(angle), _sine(angle)),
    "arcsin": _cut_after(math.asin),
    "arccos": _cut_after(math.acos),
    "arctg": _arctangent,
    "exp": _exponential,
    "ln": _cut_after(math.log),
    "lg": _cut_after(math.log10),
}
