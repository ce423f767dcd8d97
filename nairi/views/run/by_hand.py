"""Choose the digits of a formula's numbers, so that a reader who works it gets the same result.

Five are enough for most. But with five, 1/(100,0003 - 100,0001) would be 1/(100,00 - 100,00).
So each formula is worked here as its reader would work it, with more and more digits.
"""

from collections.abc import Callable, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

from nairi.arithmetic.models import DOUBLE, Arithmetic
from nairi.language.syntax import Formula
from nairi.machine.evaluation import RELATIONS, RUN_ERRORS, value_of
from nairi.views.run.formulas import DIGITS, Numeral, numeral_of

# These tell any two doubles apart, and so any two of the machine's numbers.
_MOST_DIGITS = 17
# Half a unit of the third digit of 999.
_THREE_DIGITS = Fraction(5, 10_000)
# In a power of a power, exact fractions would grow without end.
_MOST_BITS = 2_000

_Numbers = Mapping[str, Fraction]
_Check = Callable[[_Numbers], bool]


class Substitution(NamedTuple):
    """The numbers to put in place of a formula's letters, by the letters' names."""

    numerals: dict[str, Numeral]
    agrees: bool
    """False if no digits give the machine's answer, as when it makes 0 of 10⁹ + 1 - 10⁹."""

    @property
    def texts(self) -> dict[str, str]:
        return {name: numeral.text for name, numeral in self.numerals.items()}

    @property
    def is_rounded(self) -> bool:
        return any(numeral.is_rounded for numeral in self.numerals.values())


def for_result(
    formula: Formula, values: Mapping[str, float], result: Numeral | None, arithmetic: Arithmetic
) -> Substitution:
    """Round the variables' values so that working the formula by hand gives `result`.

    It must agree to three digits. `result` is None after a fault.
    """

    def gives(wanted: Fraction | None) -> _Check:
        return lambda numbers: _is_near(_worked(formula, numbers), wanted)

    is_enough = gives(_exact(result) if result else None)
    numerals = _fewest_digits(values, arithmetic, is_enough)
    if numerals is not None:
        if result:
            numerals = _trimmed(numerals, _numerals(values, arithmetic, DIGITS), is_enough)
        return Substitution(numerals, agrees=True)
    # The reader should then at least get what the stored numbers truly give.
    stored = {name: Fraction(value) for name, value in values.items()}
    numerals = _fewest_digits(values, arithmetic, gives(_worked(formula, stored)))
    return Substitution(numerals or _numerals(values, arithmetic, DIGITS), agrees=False)


def for_condition(
    condition: tuple[Formula, str, Formula],
    values: Mapping[str, float],
    holds: bool | None,
    arithmetic: Arithmetic,
) -> Substitution:
    """Round the variables' values so that a reader decides the condition as the machine did.

    `holds` is the machine's decision, or None after a fault.
    """
    left, sign, right = condition

    def decides_alike(numbers: _Numbers) -> bool:
        first, second = _worked(left, numbers), _worked(right, numbers)
        if first is None or second is None:
            return holds is None
        holds_by_hand: bool = RELATIONS[sign](first, second)
        return holds_by_hand == holds

    numerals = _fewest_digits(values, arithmetic, decides_alike)
    if numerals is None:
        return Substitution(_numerals(values, arithmetic, DIGITS), agrees=False)
    return Substitution(numerals, agrees=True)


def gives_exactly(formula: Formula, substitution: Substitution, result: Numeral) -> bool:
    """Check whether the formula, worked by hand on the shown numbers, gives exactly `result`.

    If so, = is written and not ≈. The machine makes 1 of 1 + 1/10⁹, but a reader does not.
    """
    if substitution.is_rounded or result.is_rounded:
        return False
    return _worked(formula, _as_read(substitution.numerals)) == _exact(result)


def _fewest_digits(
    values: Mapping[str, float], arithmetic: Arithmetic, is_enough: _Check
) -> dict[str, Numeral] | None:
    """Round the values to the fewest digits, from DIGITS up, that satisfy `is_enough`.

    Return None if no count of digits does.
    """
    for digits in range(DIGITS, _MOST_DIGITS + 1):
        numerals = _numerals(values, arithmetic, digits)
        if is_enough(_as_read(numerals)):
            return numerals
    return None


def _trimmed(
    numerals: dict[str, Numeral], usual: Mapping[str, Numeral], is_enough: _Check
) -> dict[str, Numeral]:
    """Shorten each number to its `usual` form wherever `is_enough` still holds.

    In k/(a - b), only a and b need extra digits.
    """
    for name in usual:
        shorter = numerals | {name: usual[name]}
        if shorter != numerals and is_enough(_as_read(shorter)):
            numerals = shorter
    return numerals


def _numerals(
    values: Mapping[str, float], arithmetic: Arithmetic, digits: int
) -> dict[str, Numeral]:
    return {name: numeral_of(value, arithmetic, digits) for name, value in values.items()}


def _as_read(numerals: Mapping[str, Numeral]) -> _Numbers:
    return {name: _exact(numeral) for name, numeral in numerals.items()}


def _exact(numeral: Numeral) -> Fraction:
    return Fraction(Decimal(numeral.text.replace(",", ".")))


def _is_near(value: Fraction | None, wanted: Fraction | None) -> bool:
    if value is None or wanted is None:
        return value is wanted
    return abs(value - wanted) <= _THREE_DIGITS * abs(wanted)


def _worked(formula: Formula, numbers: Mapping[str, Any]) -> Fraction | None:
    """Evaluate a formula in exact fractions.

    Return None if it has no value, as with a division by zero.
    """
    try:
        return Fraction(value_of(formula, numbers, _BY_HAND))
    except (*RUN_ERRORS, OverflowError):
        return None


def _kept_short(number: Fraction) -> Any:
    """Round a fraction that has grown too long.

    The type is Any, since an Arithmetic expects floats.
    """
    if max(number.numerator.bit_length(), number.denominator.bit_length()) > _MOST_BITS:
        return Fraction(float(number))
    return number


def _on_a_calculator(function: Callable[[float], float]) -> Callable[[float], Any]:
    """Make a function give fifteen digits, as a calculator does, so that √0,09 is just 0,3."""
    return lambda argument: Fraction(Decimal(f"{function(float(argument)):.15g}"))


# In exact fractions, since a reader finds that 0,1 + 0,2 = 0,3, and doubles do not.
_BY_HAND = Arithmetic(
    "by hand",
    read=lambda number: _kept_short(Fraction(number)),
    add=lambda left, right: _kept_short(Fraction(left) + Fraction(right)),
    multiply=lambda left, right: _kept_short(Fraction(left) * Fraction(right)),
    divide=lambda left, right: _kept_short(Fraction(left) / Fraction(right)),
    functions={name: _on_a_calculator(each) for name, each in DOUBLE.functions.items()},
)
