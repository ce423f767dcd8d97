"""What the operator prepares before the first run: radians and table values."""

import math
from collections.abc import Callable
from decimal import Decimal
from typing import NamedTuple

from nairi.gear import oil, tables
from nairi.gear.gearfile import Gear
from nairi.gear.keys import KEYS, GearError, key_names, named
from nairi.gear.units import torque_of
from nairi.text.numerals import as_typed
from nairi.text.problems import NairiError
from nairi.text.words import phrase, say, translated


class Sourced(NamedTuple):
    number: Decimal
    source: str
    """gear_file, by_hand, radians, power, table, a chart's name, or the listing that printed it."""


_TABLES: dict[str, tuple[Callable[..., float | None], tuple[str, ...]]] = {
    "thickness_correction": (tables.thickness_correction, ("wheel_teeth", "pinion_teeth")),
    "pressure_angle_factor": (tables.pressure_angle_factor, ("pressure_angle",)),
    "roughness": (tables.roughness, ("finish_class",)),
    "overload_factor": (tables.overload_factor, ("driver", "driven")),
    "distribution_factor": (tables.distribution_factor, ("application", "overhung_gears")),
}
_VISCOSITIES = ("oil_viscosity_40", "oil_viscosity_100")


def _decimal(number: float) -> Decimal:
    return Decimal(f"{number:.12g}")


def prepare(gear: Gear) -> dict[str, Sourced]:
    known = {
        name: Sourced(_decimal(value), "gear_file" if KEYS[name].required else "by_hand")
        for name, value in gear.items()
        if not isinstance(value, str)
    }
    if "power" in gear:
        torque, key = torque_of(gear["power"], gear["pinion_speed"]), KEYS["pinion_torque"]
        if not key.low <= torque <= key.high:
            message = phrase("{power} and {pinion_speed} give a torque that is out of all range")
            raise GearError.about("power", message)
        known["pinion_torque"] = Sourced(_decimal(torque), "power")
    for name in ("pressure_angle", "spiral_angle"):
        # Five decimals, as the paper types them.
        known[name] = Sourced(Decimal(f"{math.radians(gear[name]):.5f}"), "radians")
    for name in _TABLES:
        if name not in gear:
            known[name] = Sourced(_decimal(_looked_up(name, gear)), "table")
    return known


def _looked_up(name: str, gear: Gear) -> float:
    table, keys = _TABLES[name]
    if missing := [key for key in keys if key not in gear]:
        names = key_names()
        wanted = say(" and ").join(names[key] for key in missing)
        message = say("missing {missing}, or else {name}", missing=wanted, name=names[name])
        raise GearError(message, missing[0])
    if (value := table(*(gear[key] for key in keys))) is None:
        entry = ", ".join(f"{named(key)} = {_shown(gear[key])}" for key in keys)
        message = phrase("the paper's table has no entry for {entry}: give {name} by hand")
        raise GearError(say(message, entry=entry, name=key_names()[name]), keys[-1])
    return value


def _shown(value: float | str) -> str:
    return translated(value) if isinstance(value, str) else as_typed(value)


def named_oil(gear: Gear) -> oil.Oil | None:
    missing = [key for key in _VISCOSITIES if key not in gear]
    if len(missing) == 1:
        message = phrase("{oil_viscosity_40} and {oil_viscosity_100} go together")
        raise GearError.about(missing[0], message)
    if missing:
        return oil.oil_named(gear["oil"]) if "oil" in gear else None
    if "oil" in gear:
        message = phrase("give {oil}, or {oil_viscosity_40} and {oil_viscosity_100}, but not both")
        raise GearError.about("oil", message)
    try:
        return oil.own_oil(*(gear[key] for key in _VISCOSITIES))
    except NairiError as error:
        both = ", ".join(map(named, _VISCOSITIES))
        raise GearError(f"{both}: {error}", "oil_viscosity_100") from None
