"""How the machine prints a number: cut, never rounded, with a decimal comma."""

import math
from decimal import Decimal

from nairi.arithmetic.word import MANTISSA_BITS


def printed(value: float, digits: int = 9) -> str:
    numerator, denominator = abs(value).as_integer_ratio()
    units = numerator * 10**digits // denominator
    whole, fraction = divmod(units, 10**digits)
    sign = "-" if value < 0 and units else ""
    return f"{sign}{whole},{fraction:0{digits}}" if digits else f"{sign}{whole}"


def printed_number(value: float, digits: int = 9) -> Decimal:
    """Return the value as a Decimal, cut to `digits` decimals as the machine prints it."""
    return Decimal(printed(value, digits).replace(",", "."))


def describe_bits(value: float) -> list[str]:
    """Describe a stored number in three lines: its bits, its exact value, and what is printed."""
    fraction, exponent = math.frexp(abs(value))
    mantissa = f"{int(math.ldexp(fraction, MANTISSA_BITS)):0{MANTISSA_BITS}b}"
    exact = f"{Decimal(value or 0):f}".replace(".", ",")
    return [
        f"{'-' if value < 0 else '+'}0,{mantissa} × 2^{exponent}",
        f"= {exact}",
        f"→ {printed(value)}",
    ]
