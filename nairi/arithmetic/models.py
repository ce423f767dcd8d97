"""The two arithmetics a program can run in: the machine's own, and doubles for comparison."""

import math
from collections.abc import Callable, Mapping
from decimal import Decimal
from functools import lru_cache, wraps
from typing import NamedTuple

from nairi.arithmetic import fast, word
from nairi.arithmetic.functions import FUNCTIONS, Unary, finite
from nairi.arithmetic.word import ArithmeticFault
from nairi.text.words import say

Binary = Callable[[float, float], float]

MATCHES_WHEN_HELD_OUT = 16
"""How many of Lopato's values come out if each listing is run in an arithmetic that was fitted to
the other three. `python -m study` finds this figure, and fails if it is another."""


class Arithmetic(NamedTuple):
    """The operations of one kind of arithmetic, such as the machine's 27 bits or doubles.

    They raise ArithmeticFault or ZeroDivisionError.
    """

    name: str
    read: Callable[[Decimal], float]
    add: Binary
    multiply: Binary
    divide: Binary
    functions: Mapping[str, Unary]

    @property
    def pi(self) -> float:
        return self.read(Decimal(math.pi))

    def power(self, base: float, exponent: int) -> float:
        if exponent < 0:
            return self.power(self.divide(1.0, base), -exponent)
        result = 1.0
        for _ in range(exponent):
            result = self.multiply(result, base)
        return result


def _guarded(name: str, routine: Unary) -> Unary:
    """Wrap a function so that an argument outside its domain raises a clear ArithmeticFault."""
    domain = FUNCTIONS[name].domain
    if not domain:
        return routine

    # wraps() keeps the routine's source, which a compiled loop pastes in.
    @wraps(routine)
    def guarded(argument: float) -> float:
        try:
            return routine(argument)
        except (ValueError, ZeroDivisionError):
            call = f"{name} {argument:.9g}".replace(".", ",")
            raise ArithmeticFault(
                say("{call} is outside its domain: it needs {needs}", call=call, needs=say(domain))
            ) from None

    return guarded


NAIRI = Arithmetic(
    "nairi",
    # A listing's constants are read again each time that their line runs.
    lru_cache(4096)(word.read),
    fast.add,
    fast.multiply,
    fast.divide,
    {name: _guarded(name, function.on_the_machine) for name, function in FUNCTIONS.items()},
)
DOUBLE = Arithmetic(
    "double",
    lambda number: finite(float(number)),
    lambda left, right: finite(left + right),
    lambda left, right: finite(left * right),
    lambda left, right: finite(left / right),
    {name: _guarded(name, function.in_doubles) for name, function in FUNCTIONS.items()},
)
ARITHMETICS = {arithmetic.name: arithmetic for arithmetic in (NAIRI, DOUBLE)}

# A decimal that loses more than this share of itself on the way in deserves a note.
_NOTABLE_LOSS = 1e-4


def conversion_loss(number: Decimal) -> str | None:
    """Return a note for the user if the machine stores this small decimal inaccurately."""
    if not 0 < abs(number) < 1:
        return None
    stored = NAIRI.read(number)
    loss = abs(float(1 - Decimal(stored) / number))
    if loss <= _NOTABLE_LOSS:
        return None
    remark = say(
        "{number:g} is stored as {stored:.6g} and so loses accuracy, by {percent:.3g} %",
        number=number,
        stored=stored,
        percent=100 * loss,
    )
    return say(
        "{remark}: the machine keeps about ten decimal places of a typed number, so "
        "type a larger one and divide by a power of ten",
        remark=remark.replace(".", ","),
    )
