"""Test whether the machine can have printed a value: a 27-bit number, cut to its digits.

The values that pass are called the lattice.
"""

from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple

from nairi.arithmetic import word
from nairi.arithmetic.models import NAIRI
from nairi.text import limits
from nairi.text.numerals import write_number
from nairi.text.problems import NairiError
from nairi.text.words import say
from nairi.transcripts.comparison import ComparedValue, Status
from nairi.transcripts.transcript import Entry, Transcript

# Steps of 2⁻⁶⁴ are finer than the last place of any word that prints as more than 0.
_FINE = 2**64
# A number with more digits before its comma is far beyond the machine, and no repair is sought.
_MOST_WHOLE_DIGITS = 20


class Verdict(StrEnum):
    POSSIBLE = "possible"
    IMPOSSIBLE = "impossible"
    TOO_SMALL = "too_small"
    """Words of this size lie closer than the ninth decimal, so any digits would pass."""
    TOO_SHORT = "too_short"
    """Any digits would pass, but with more decimals printed they would not."""


class Proof(NamedTuple):
    verdict: Verdict
    chance: float
    """The chance that wrong digits would pass the test too."""
    repairs: tuple[str, ...] = ()
    """For an impossible value, the possible ones that differ from it in one digit."""


def decimals(number: Decimal) -> int:
    """Count the number's digits after the comma."""
    return max(0, -int(number.as_tuple().exponent))


def could_be_printed(number: Decimal) -> bool:
    digits = decimals(number)
    if digits > limits.PRINTED_DIGITS or number.copy_abs() >= word.TOO_LARGE:
        return False
    numerator, denominator = number.copy_abs().as_integer_ratio()
    return _is_on_lattice(numerator * 10**digits // denominator, 10**digits)


def _is_on_lattice(units: int, scale: int) -> bool:
    """Check whether any 27-bit number is at least units/scale and below (units + 1)/scale."""
    start = _divided_up(units * _FINE, scale)
    spacing = 1 << max(0, start.bit_length() - word.MANTISSA_BITS)
    first_word = _divided_up(start, spacing) * spacing
    return first_word * scale < (units + 1) * _FINE


def _divided_up(dividend: int, divisor: int) -> int:
    return (dividend + divisor - 1) // divisor


def prove(number: Decimal) -> Proof:
    """Test whether the machine can have printed this number.

    The result also has the chance that wrong digits would pass the test, and for an impossible
    number the changes of one digit that would make it possible.
    """
    size = min(number.copy_abs(), Decimal(word.TOO_LARGE))
    spacing = word.last_place(float(size))
    chance = min(1.0, 10.0 ** -decimals(number) / spacing)
    if not could_be_printed(number):
        return Proof(Verdict.IMPOSSIBLE, chance, _one_digit_repairs(number))
    if chance < 1:
        return Proof(Verdict.POSSIBLE, chance)
    if spacing <= 10.0**-limits.PRINTED_DIGITS:
        return Proof(Verdict.TOO_SMALL, chance)
    return Proof(Verdict.TOO_SHORT, chance)


def _one_digit_repairs(number: Decimal) -> tuple[str, ...]:
    places = decimals(number)
    if places > limits.PRINTED_DIGITS or number.adjusted() >= _MOST_WHOLE_DIGITS:
        return ()
    scale = 10**places
    digits = f"{number.copy_abs():f}".replace(".", "")
    units, repairs = int(digits), []
    for place, old in enumerate(map(int, digits)):
        worth = 10 ** (len(digits) - 1 - place)
        # 79,02 cannot be a misread 09,02, since the machine prints no leading zero.
        leads_several_whole_digits = place == 0 and worth > scale
        lowest = 1 if leads_several_whole_digits else 0
        for new in range(lowest, 10):
            changed = units + (new - old) * worth
            if changed < scale * word.TOO_LARGE and _is_on_lattice(changed, scale):
                repairs.append(write_number(Decimal(f"{changed}e-{places}").copy_sign(number)))
    return tuple(repairs)


def proof_of(row: ComparedValue) -> Proof | None:
    """Test whether the machine can have printed a published value that differs from the run's.

    Return None if it is identical, missing or misnamed, or was not recorded in 27 bits.
    """
    entry = row.published
    if entry is None or entry.arithmetic is not NAIRI:
        return None
    # A value that is missing or misnamed has no digits to blame.
    only_digits_differ = row.difference in (None, "value")
    if row.status is Status.IDENTICAL or not only_digits_differ:
        return None
    return prove(entry.number)


def prove_all(transcript: Transcript) -> list[tuple[Entry, Proof]]:
    """Test whether the machine can have printed each value, and return (value, result) pairs."""
    if transcript.arithmetic is not NAIRI:
        raise NairiError(
            say(
                "{name}: recorded in doubles, which the 27-bit test cannot judge",
                name=transcript.name,
            )
        )
    impossible = [entry for entry in transcript.printed if not could_be_printed(entry.number)]
    if len(impossible) > limits.MISSED_VALUES:
        raise NairiError(
            say(
                "{name}: over the limit of {most:,} impossible values: this is no printout of the "
                "machine",
                name=transcript.name,
                most=limits.MISSED_VALUES,
            )
        )
    return [(entry, prove(entry.number)) for entry in transcript.printed]
