"""Write formulas and numbers in the form that a view takes."""

from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from nairi.arithmetic.models import Arithmetic
from nairi.arithmetic.printing import printed
from nairi.arithmetic.word import ArithmeticFault
from nairi.language.notation import Expression, Notation, Symbol, number_expression
from nairi.language.one_line import as_text
from nairi.language.syntax import Formula
from nairi.views.view import Maths

DIGITS = 5
_LARGEST_COUNT = 10**7
# Below this, the machine's nine decimal places hold few of a number's digits, or none.
_SMALL = 1e-4


class Numeral(NamedTuple):
    """A stored number as it is written for a reader."""

    text: str
    is_rounded: bool


def numeral_of(value: float, arithmetic: Arithmetic, digits: int = DIGITS) -> Numeral:
    """Format a value to `digits` significant digits, and note whether that rounds it.

    A whole number of up to seven digits is given in full.
    """
    if value.is_integer() and abs(value) < _LARGEST_COUNT:
        return Numeral(str(int(value)), is_rounded=False)
    number = Decimal(f"{value:.{digits - 1}e}")
    is_rounded = not _is_stored_as(number, value, arithmetic)
    if not is_rounded:
        # An exact 0,10000 is 0,1. A rounded one keeps its zeros, which are digits of it.
        number = number.normalize()
    needs_no_power_of_ten = -4 < number.adjusted() < digits
    text = f"{number:f}" if needs_no_power_of_ten else f"{number:e}"
    return Numeral(text.replace(".", ","), is_rounded)


def _is_stored_as(number: Decimal, value: float, arithmetic: Arithmetic) -> bool:
    """Check whether the machine, given these digits, would hold just this value."""
    try:
        return arithmetic.read(number) == value
    except ArithmeticFault:
        # The largest value that it holds may be rounded up to one that it cannot.
        return False


def is_small(value: float) -> bool:
    return 0 < abs(value) < _SMALL


def printed_with_size(value: float, arithmetic: Arithmetic) -> str:
    """Format a value as the machine prints it.

    A small one is also given with a power of ten: 0,000000000 (≈ 4·10⁻¹²).
    """
    if not is_small(value):
        return printed(value)
    numeral = numeral_of(value, arithmetic)
    return f"{printed(value)} ({number_maths(numeral._replace(is_rounded=True))})"


def number_maths(numeral: Numeral) -> Maths:
    """Return a number as a formula that starts with = or ≈, such as = 2 or ≈ 0,33333."""
    expression = (
        Symbol("relation", "≈" if numeral.is_rounded else "="),
        *number_expression(numeral.text),
    )
    return _as_maths(expression)


def maths(*parts: Formula | str, numbers: Mapping[str, str] | None = None) -> Maths:
    """Join formulas and relation signs, such as =, into one formula for display.

    With `numbers`, each letter is replaced by its number.
    """
    expression: Expression = ()
    for part in parts:
        if isinstance(part, str):
            expression += (Symbol("relation", part),)
        else:
            expression += Notation(numbers).of(part)
    return _as_maths(expression)


def _as_maths(expression: Expression) -> Maths:
    made = Maths(as_text(expression).strip())
    made.expression = expression
    return made
