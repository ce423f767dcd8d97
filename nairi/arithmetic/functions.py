"""The language's functions, listed once.

The grammar, both arithmetics, the help and the proofreader take them from FUNCTIONS.
docs/arithmetic.md grades the machine's recipes, and `make study` says which values favour each.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

from nairi.arithmetic.fast import COSINE, SINE, add, cut, divide, function_of, multiply, square_root
from nairi.arithmetic.word import LARGEST_EXPONENT, Overflow, nearest
from nairi.text.words import phrase

Unary = Callable[[float], float]

_ARCTANGENT_FRACTION_BITS = 30
_E = nearest(*math.e.as_integer_ratio())


class Function(NamedTuple):
    meaning: str
    on_the_machine: Unary
    in_doubles: Unary
    domain: str = ""
    """What the argument must be, if not any number will do. For any other, both routines raise
    ValueError or ZeroDivisionError."""
    other_names: tuple[str, ...] = ()
    """What a user may call it. The help knows these, and the proofreader points them out."""
    is_attested: bool = True
    """False for a function that no listing has, and that only a language model recalls."""


def finite(double: float) -> float:
    if math.isinf(double):
        raise Overflow
    return double


def _cut_after(function: Unary) -> Unary:
    return lambda argument: cut(function(argument))


_sine, _cosine = function_of(SINE), function_of(COSINE)


def _arctangent(argument: float) -> float:
    scale = 2.0**_ARCTANGENT_FRACTION_BITS
    return cut(math.floor(math.atan(argument) * scale) / scale)


def _exponential(argument: float) -> float:
    """Compute exp of the fractional part, and then multiply or divide by e for the whole part."""
    whole = math.floor(argument)
    result = cut(math.exp(add(argument, float(-whole))))
    step = multiply if whole > 0 else divide
    # As e > 2, this many steps are enough to leave the machine's range.
    for _ in range(min(abs(whole), LARGEST_EXPONENT + 1)):
        result = step(result, _E)
    return result


def _exponential_in_doubles(argument: float) -> float:
    try:
        return math.exp(argument)
    except OverflowError:
        raise Overflow from None


FUNCTIONS = {
    "√": Function(
        meaning=phrase("The square root; sqrt on a plain keyboard."),
        on_the_machine=square_root,
        in_doubles=math.sqrt,
        domain=phrase("a number that is not negative"),
        other_names=("sqrt", "sqr"),
    ),
    "sin": Function(
        meaning=phrase("The sine of an angle in radians."),
        on_the_machine=_sine,
        in_doubles=math.sin,
    ),
    "cos": Function(
        meaning=phrase("The cosine of an angle in radians."),
        on_the_machine=_cosine,
        in_doubles=math.cos,
    ),
    "tg": Function(
        meaning=phrase("The tangent of an angle in radians."),
        on_the_machine=lambda angle: divide(_sine(angle), _cosine(angle)),
        in_doubles=math.tan,
        other_names=("tan",),
    ),
    "ctg": Function(
        meaning=phrase("The cotangent of an angle in radians."),
        on_the_machine=lambda angle: divide(_cosine(angle), _sine(angle)),
        in_doubles=lambda angle: finite(1 / math.tan(angle)),
        domain=phrase("an angle other than 0"),
        other_names=("cot",),
        is_attested=False,
    ),
    "arcsin": Function(
        meaning=phrase("The angle, in radians, that has this sine."),
        on_the_machine=_cut_after(math.asin),
        in_doubles=math.asin,
        domain=phrase("a number from -1 to 1"),
        other_names=("asin",),
    ),
    "arccos": Function(
        meaning=phrase("The angle, in radians, that has this cosine."),
        on_the_machine=_cut_after(math.acos),
        in_doubles=math.acos,
        domain=phrase("a number from -1 to 1"),
        other_names=("acos",),
        is_attested=False,
    ),
    "arctg": Function(
        meaning=phrase("The angle, in radians, that has this tangent."),
        on_the_machine=_arctangent,
        in_doubles=math.atan,
        other_names=("arctan", "atan"),
    ),
    "exp": Function(
        meaning=phrase("e to this power. For x to any power y, write exp y ln x."),
        on_the_machine=_exponential,
        in_doubles=_exponential_in_doubles,
    ),
    "ln": Function(
        meaning=phrase("The natural logarithm."),
        on_the_machine=_cut_after(math.log),
        in_doubles=math.log,
        domain=phrase("a number above 0"),
    ),
    "lg": Function(
        meaning=phrase("The logarithm to base ten."),
        on_the_machine=_cut_after(math.log10),
        in_doubles=math.log10,
        domain=phrase("a number above 0"),
        other_names=("log10",),
        is_attested=False,
    ),
}
