"""Convert one Python value to one number."""

import math
from decimal import Context, Decimal
from numbers import Integral, Rational, Real
from typing import Any

from nairi.data.shape import GROUPED_BY_MARKS
from nairi.text import limits
from nairi.text.error_values import error_value, error_value_message
from nairi.text.numerals import THOUSANDS_OR_DECIMAL, read_number
from nairi.text.problems import LineError
from nairi.text.words import say

_TOO_MANY_DIGITS = 10**limits.NUMBER_DIGITS
# Room is left for the digits of an exponent.
_FRACTIONS = Context(prec=limits.NUMBER_DIGITS - 10)


def number_of(cell: Any) -> Decimal:
    """Convert one input value to a Decimal. Raises LineError if it is not a number.

    A float is converted by the digits of its repr(), so 0.1 stays 0.1.
    """
    if isinstance(cell, float) and math.isfinite(cell):
        return Decimal(float.__repr__(cell))
    if isinstance(cell, str):
        return _number_written(cell)
    if _is_an_integer(cell):
        if abs(whole := int(cell)) >= _TOO_MANY_DIGITS:
            raise LineError(say("a number has at most {most} digits", most=limits.NUMBER_DIGITS))
        return Decimal(whole)
    if isinstance(cell, Rational) and cell.denominator != 1:
        cell = _FRACTIONS.divide(int(cell.numerator), int(cell.denominator))
    if _is_a_numpy_float(cell):
        return read_number(_shortest_digits(cell))
    # A Decimal shows its own digits. None, True and dates show none, and are refused.
    return read_number(shown(cell))


def _is_an_integer(cell: object) -> bool:
    """Return whether the value is an integer, other than a bool or a numpy timedelta."""
    return isinstance(cell, Integral) and hasattr(cell, "__index__") and not isinstance(cell, bool)


def _is_a_numpy_float(cell: Any) -> bool:
    return isinstance(cell, Real) and getattr(getattr(cell, "dtype", None), "kind", "") == "f"


def _shortest_digits(cell: Any) -> str:
    """Format a numpy float with the fewest digits that identify it, whatever the print options."""
    import numpy

    return numpy.format_float_scientific(cell, unique=True, trim="-")


def _number_written(cell: str) -> Decimal:
    text = cell.strip()
    if not text:
        raise LineError(say("the cell is empty: type its number, or 0"))
    if error := error_value(text):
        raise LineError(error_value_message(error[0]))
    if grouped := GROUPED_BY_MARKS.fullmatch(text):
        text = text.replace(grouped[1], "")
    return read_number(text)


def may_mean_thousands(cell: str) -> bool:
    """Return whether the comma in a string such as "18,000" could be a thousands separator."""
    return "," in cell and THOUSANDS_OR_DECIMAL.fullmatch(cell.strip()) is not None


def shown(value: object) -> str:
    """Return the value as text for a message, or an ellipsis if it cannot be written."""
    try:
        return str(value)
    except Exception:
        # Python refuses an integer of thousands of digits, or a list that is nested too deeply.
        # The caller's own class may fail in any way.
        return "…"
