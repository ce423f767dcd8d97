"""The units in which a gear's quantities may be written, and their sizes in the paper's units.

A torque, a stress and a speed are built from their factors: any force goes with any length.
"""

import math
from itertools import product, starmap
from typing import NamedTuple

from nairi.text.words import phrase

NEWTONS_PER_KGF = 9.80665
_NEWTON, _POUND, _INCH = 1 / NEWTONS_PER_KGF, 0.45359237, 25.4


class Unit(NamedTuple):
    name: str
    size: float
    """Its size in the first unit of its dimension."""
    other_spellings: str = ""
    zero: float = 0
    """Its reading where the first unit of its dimension reads 0."""
    factors: tuple["Unit", ...] = ()
    """The units that it is made of. In its spellings, {0} and {1} stand for theirs."""


class Dimension(NamedTuple):
    usual: tuple[str, ...]
    """The units that a menu offers and a message lists."""
    units: tuple[Unit, ...]
    """All its units. Where two share a spelling, the earlier is taken, with a caution."""


_POUNDS = (
    Unit("lbf", _POUND, "lb lbs pound pounds"),
    Unit("ozf", _POUND / 16, "oz"),
    Unit("kip", _POUND * 1e3),
)
_FORCES = (
    Unit("kgf", 1, "kg kp кгс кг"),
    Unit("gf", 1e-3, "g гс г"),
    Unit("tf", 1e3, "тс"),
    Unit("N", _NEWTON, "newton Н"),
    Unit("mN", _NEWTON / 1e3, "мН"),
    Unit("cN", _NEWTON / 100, "сН"),
    Unit("daN", _NEWTON * 10, "даН"),
    Unit("kN", _NEWTON * 1e3, "кН"),
    Unit("MN", _NEWTON * 1e6, "МН"),
    *_POUNDS,
)
_LENGTHS = (
    Unit("mm", 1, "мм millimetre millimetres millimeter millimeters"),
    Unit("m", 1e3, "м metre metres meter meters"),
    Unit("cm", 10, "см centimetre centimetres centimeter centimeters"),
    Unit("in", _INCH, 'inch inches " дюйм дюйма дюймов'),
    Unit("ft", _INCH * 12, "foot feet фут"),
)
_RADIAN = Unit("rad", 180 / math.pi, "radian radians рад радиан")
_TIMES = (Unit("min", 1, "minute мин минуту"), Unit("s", 1 / 60, "sec second с сек"))
_TURNS = (Unit("rev", 1, "r revs U tr об"), _RADIAN._replace(size=1 / math.tau))
FACTORS = (*_FORCES, *_LENGTHS, *_TIMES)
# A bare 1/s is left out: some mean turns by it, and some radians.
_SHORT_SPEEDS = {"rev/min": "rpm 1/{1} /{1}", "rev/s": "rps"}


def _torque(force: Unit, arm: Unit) -> Unit:
    spellings = "{0}·{1} {0}{1} {1}·{0}"
    # «inlb» is usual, but «mN» is no metre·newton: only a pound follows its arm with no sign.
    if force in _POUNDS:
        spellings += " {1}{0}"
    return Unit(f"{force.name}·{arm.name}", force.size * arm.size, spellings, factors=(force, arm))


def _stress(force: Unit, side: Unit) -> Unit:
    name, spellings = f"{force.name}/{side.name}²", "{0}/{1}² {0}/sq.{1} {0}/кв.{1}"
    return Unit(name, force.size / side.size**2, spellings, factors=(force, side))


def _speed(turn: Unit, time: Unit) -> Unit:
    name = f"{turn.name}/{time.name}"
    spellings = "{0}/{1} " + _SHORT_SPEEDS.get(name, "")
    return Unit(name, turn.size / time.size, spellings, factors=(turn, time))


_DIMENSIONS = (
    Dimension(
        ("mm", "µm", "cm", "m", "in", "µin"),
        (
            *_LENGTHS,
            Unit("µm", 1e-3, "um micron microns мкм мк"),
            Unit("µin", _INCH / 1e6, 'uin µ" microinch'),
        ),
    ),
    Dimension(
        ("degrees", "rad"),
        (Unit("degrees", 1, "° deg degree град градус градуса градусов"), _RADIAN),
    ),
    Dimension(
        ("kgf·mm", "N·m", "N·cm", "N·mm", "kN·m", "kgf·m", "kgf·cm", "lbf·in", "lbf·ft"),
        tuple(starmap(_torque, product(_FORCES, _LENGTHS))),
    ),
    Dimension(
        ("kW", "W", "hp", "л. с."),
        (
            Unit("kW", 1, "kilowatt kilowatts кВт"),
            Unit("W", 1e-3, "watt watts Вт"),
            Unit("MW", 1e3, "МВт"),
            Unit("hp", 550 * 12 * _INCH * _POUND * NEWTONS_PER_KGF / 1e6, "bhp"),
            Unit("л. с.", 75 * NEWTONS_PER_KGF / 1e3, "лс PS CV"),
        ),
    ),
    Dimension(("rev/min", "rev/s", "rad/s"), tuple(starmap(_speed, product(_TURNS, _TIMES)))),
    Dimension(
        ("kgf/mm²", "MPa", "GPa", "Pa", "kgf/cm²", "psi", "ksi"),
        (
            *starmap(_stress, product(_FORCES, _LENGTHS)),
            Unit("Pa", _NEWTON / 1e6, "Па"),
            Unit("kPa", _NEWTON / 1e3, "кПа"),
            Unit("MPa", _NEWTON, "МПа mPa мПа"),
            Unit(phrase("millipascals"), _NEWTON / 1e9, "mPa мПа"),
            Unit("GPa", _NEWTON * 1e3, "ГПа"),
            Unit("psi", _POUND / _INCH**2),
            Unit("ksi", 1e3 * _POUND / _INCH**2, "kpsi"),
            Unit("Mpsi", 1e6 * _POUND / _INCH**2, "Msi"),
        ),
    ),
    Dimension(("kgf", "N"), _FORCES),
    Dimension(
        ("mm²/kgf",),
        (Unit("mm²/kgf", 1, "мм²/кгс"), Unit(phrase("mm²/N"), NEWTONS_PER_KGF, "мм²/Н")),
    ),
    Dimension(
        ("°C", "°F", "K"),
        (
            Unit("°C", 1, "C ℃ degC degreesC С °С градС"),
            Unit("°F", 5 / 9, "F ℉ degF degreesF", 32),
            Unit("K", 1, "К", 273.15),
        ),
    ),
    Dimension(("mm²/s",), (Unit("mm²/s", 1, "cSt сСт мм²/с"),)),
    Dimension(("%",), (Unit("%", 1),)),
    Dimension(("HRC",), (Unit("HRC", 1),)),
)
_BY_NAME = {unit.name: (unit, each) for each in _DIMENSIONS for unit in each.units}
SI = {"kgf": "N", "kgf/mm²": "MPa", "kgf·mm": "N·m", "kgf/m²": "MPa", "mm²/kgf": "mm²/N"}
"""The SI unit for each of the paper's units that an engineer of today does not use."""


def dimension_of(name: str) -> Dimension:
    return _BY_NAME[name][1] if name else Dimension((), ())


def units_like(name: str) -> tuple[str, ...]:
    """Return the common units of the same dimension as the unit `name`, for a menu."""
    return dimension_of(name).usual


def convert(number: float, given: str, wanted: str) -> float:
    if given == wanted:
        return number
    source, target = _BY_NAME[given][0], _BY_NAME[wanted][0]
    # Nine digits are more than the machine keeps, and hide the noise of the division.
    return float(f"{(number - source.zero) * source.size / target.size + target.zero:.9g}")


def torque_of(kilowatts: float, revolutions_a_minute: float) -> float:
    """Return the torque in kgf·mm that this power gives at this speed."""
    return convert(1e3 * kilowatts * 30 / (math.pi * revolutions_a_minute), "N·m", "kgf·mm")
