"""Read and check a key's value, alike for the file, a setting, a sweep and the form."""

import re
from collections.abc import Iterable, Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from typing import NamedTuple

from nairi.gear.design.keys import KEYS, GearError, Key, named
from nairi.gear.method import oil
from nairi.gear.units import units
from nairi.gear.units.quantities import decimal_in, degrees_in, fraction_in, split, unquoted
from nairi.gear.units.spellings import units_spelled
from nairi.text.alphabet import plain
from nairi.text.numerals import as_typed
from nairi.text.problems import LineError, NairiError, quoted
from nairi.text.words import phrase, say, speaking, translated

_PERHAPS_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}")
_SETTLE_POINT = phrase("For thousands, leave the point out; for a decimal, add a zero at the end.")
_SETTLE_UNIT = phrase("Write the unit as it stands here.")
_SETTLE_FRACTION = phrase("For inches, write the unit; for millimetres, write a decimal.")


class Measure(NamedTuple):
    number: float
    unit: str

    def __str__(self) -> str:
        return f"{as_typed(self.number)} {translated(self.unit)}".rstrip()

    def fits(self, key: Key) -> bool:
        value = units.convert(self.number, self.unit, key.unit)
        if key.whole and value % 1 != 0:
            return False
        return key.low <= value <= key.high


class Doubt(NamedTuple):
    """Another possible meaning of an ambiguous input value."""

    other: Measure
    advice: str
    """A phrase on how to write either reading beyond doubt."""


class Given(float):
    """A number converted to its key's unit, together with the text that it was parsed from."""

    typed: str
    read: Measure
    is_converted: bool
    """Whether it was written in another unit, as a fraction, or with minutes and seconds."""
    doubts: list[Doubt]


class Conversion(NamedTuple):
    key: str
    typed: str
    value: float
    unit: str


def conversions_in(values: Iterable[tuple[str, object]]) -> list[Conversion]:
    """Return a Conversion for each value that was typed in another unit or notation."""
    return [
        Conversion(key, value.typed, value, KEYS[key].unit)
        for key, value in values
        if isinstance(value, Given) and value.is_converted
    ]


def checked(name: str, written: str) -> float | str:
    """Parse and validate the value of the key `name`: a choice, or a number in the key's unit."""
    if KEYS[name].choices:
        return _choice(name, unquoted(written))
    given = quantity(name, written)
    return int(given) if KEYS[name].whole else given


def quantity(name: str, written: str) -> Given:
    """Parse a number with an optional unit, check its range, and convert it to the key's unit."""
    key = KEYS[name]
    try:
        read, is_decimal, doubts = _read(name, written)
    except LineError as error:
        raise GearError(f"{named(name)}: {error}", name) from None
    if not read.fits(key):
        raise _out_of_range(name, read, bool(split(written).unit), doubts)
    given = Given(units.convert(read.number, read.unit, key.unit))
    given.typed, given.read, given.doubts = unquoted(written), read, doubts
    given.is_converted = read.unit != key.unit or not is_decimal
    return given


def _read(name: str, written: str) -> tuple[Measure, bool, list[Doubt]]:
    """Parse a number and its unit for the key `name`.

    Return the measure, whether it was written as a plain decimal, and its other possible meanings.
    """
    key = KEYS[name]
    digits, spelling = split(written)
    if key.unit == "degrees" and (degrees := degrees_in(written)) is not None:
        return Measure(degrees, key.unit), False, []
    fraction = fraction_in(digits)
    number = decimal_in(digits) if fraction is None else fraction
    unit, *others = _units(name, spelling)
    read = Measure(number, unit)
    doubts = [Doubt(Measure(number, other), _SETTLE_UNIT) for other in others]
    if fraction and unit == "mm" and (inches := Measure(number, "in")).fits(key):
        doubts.append(Doubt(inches, _SETTLE_FRACTION))
    return read, fraction is None, [*doubts, *_thousands(key, digits, read)]


def _units(name: str, spelling: str) -> list[str]:
    """Return the units that the spelling may mean for this key. Raises GearError if none fits."""
    own = KEYS[name].unit
    if not spelling:
        return [own]
    if found := units_spelled(spelling, own):
        return found
    message = (
        phrase("{name} cannot be in {unit}; the units that fit are {fitting}")
        if own
        else phrase("{name} is a plain number, with no {unit}")
    )
    fitting = ", ".join(map(translated, units.units_like(own)))
    raise GearError.about(name, message, unit=quoted(spelling), fitting=fitting)


def _thousands(key: Key, digits: str, read: Measure) -> Iterator[Doubt]:
    """Yield a doubt if the point in a number such as 1.500 may be a thousands separator.

    That is so only if 1500 is in the key's range. With a comma, as in 1,500, it raises LineError
    instead. The point is accepted because saved files have it.
    """
    other = Measure(read.number * 1000, read.unit)
    if (found := _PERHAPS_THOUSANDS.fullmatch(digits)) and other.fits(key):
        if found[1] == ",":
            message = phrase("{written} is ambiguous; write {thousands} or {decimal}")
            thousands = digits.replace(",", "")
            raise LineError(
                say(message, written=quoted(digits), thousands=thousands, decimal=f"{digits}0")
            )
        yield Doubt(other, _SETTLE_POINT)


def _out_of_range(name: str, read: Measure, has_unit: bool, doubts: list[Doubt]) -> GearError:
    """Return the error for a value outside its key's range, with the range in the value's unit."""
    key = KEYS[name]
    # Rounded inward, so that each end is itself accepted.
    low, high = (
        float(Context(6, rounding).create_decimal(str(units.convert(end, key.unit, read.unit))))
        for end, rounding in ((key.low, ROUND_CEILING), (key.high, ROUND_FLOOR))
    )
    message = say(
        "{name} must be {kind} from {low} to {high}, not {number}",
        name=named(name),
        kind=say("a whole number") if key.whole else say("a number"),
        low=as_typed(low),
        high=Measure(high, read.unit),
        number=read if has_unit else as_typed(read.number),
    )
    if fitting := [doubt.other for doubt in doubts if doubt.other.fits(key)]:
        message += say("; did you mean {match}?", match=fitting[0])
    elif not has_unit and key.unit in units.SI:
        meant = Measure(read.number, units.SI[key.unit])
        message += say("; for another unit, write it: «{example}»", example=meant)
    return GearError(message, name)


def _choice(name: str, written: str) -> str:
    """Return the choice that the word names, in English or in Russian. Raises GearError."""
    if name == "oil":
        try:
            return oil.oil_named(written).name
        except NairiError as error:
            raise GearError(f"{named(name)}: {error}", name) from None
    choices = KEYS[name].choices
    word = " ".join(plain(written).replace("_", " ").split()).removeprefix("specially ")
    if word in choices:
        return word
    with speaking("ru"):
        in_russian = {plain(translated(choice)): choice for choice in choices}
    if word not in in_russian:
        message = phrase("{name} is one of {choices}; not {written}")
        raise GearError.about(name, message, choices=", ".join(choices), written=quoted(written))
    return in_russian[word]
