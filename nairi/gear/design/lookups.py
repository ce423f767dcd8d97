"""What the operator prepares before the first run: radians and table values."""

import math
from decimal import Decimal
from typing import Any

from nairi.gear.design.gearfile import Gear
from nairi.gear.design.keys import KEYS, GearError, key_names, named
from nairi.gear.design.source import Source, Sourced
from nairi.gear.method import oil
from nairi.gear.method.tables import OPERATORS_TABLES
from nairi.gear.units.units import torque_of
from nairi.text.numerals import as_typed
from nairi.text.problems import NairiError
from nairi.text.words import phrase, say, translated

ANGLES = ("pressure_angle", "spiral_angle")
_VISCOSITIES = ("oil_viscosity_40", "oil_viscosity_100")


def as_decimal(number: float) -> Decimal:
    return Decimal(f"{number:.12g}")


def in_radians(degrees: float) -> Decimal:
    """Convert degrees to radians with five decimals, as the paper types them."""
    return Decimal(f"{math.radians(degrees):.5f}")


def table_entries(gear: Gear) -> dict[str, Any]:
    """Return the values that select rows and columns in the operator's tables.

    They are the gear's data, with the pressure angle rounded and the gear ratio added.
    """
    # An angle that was given as 0,34907 rad is to find the column for 20°.
    entries = gear | {"pressure_angle": round(gear["pressure_angle"], 1)}
    if gear["pinion_teeth"]:
        entries["gear_ratio"] = gear["wheel_teeth"] / gear["pinion_teeth"]
    return entries


def prepare(gear: Gear) -> dict[str, Sourced]:
    """Return the inputs that are known before any listing runs, each with its source.

    They are the gear's numbers, with angles in radians, and the values looked up in tables.
    """
    known = {
        name: Sourced(
            as_decimal(value), Source.GEAR_FILE if KEYS[name].required else Source.BY_HAND
        )
        for name, value in gear.items()
        if not isinstance(value, str)
    }
    if "power" in gear:
        torque, key = torque_of(gear["power"], gear["pinion_speed"]), KEYS["pinion_torque"]
        if not key.low <= torque <= key.high:
            message = phrase("{power} and {pinion_speed} give a torque that is out of all range")
            raise GearError.about("power", message)
        known["pinion_torque"] = Sourced(as_decimal(torque), Source.POWER)
    for name in ANGLES:
        known[name] = Sourced(in_radians(gear[name]), Source.RADIANS)
    entries = table_entries(gear)
    for name in OPERATORS_TABLES:
        if name not in gear:
            known[name] = Sourced(as_decimal(_looked_up(name, entries)), Source.TABLE)
    return known


def _looked_up(name: str, entries: dict[str, Any]) -> float:
    table = OPERATORS_TABLES[name]
    if (value := table.look_up(entries)) is not None:
        return value
    if missing := [key for key in table.keys if key not in entries]:
        names = key_names()
        wanted = say(" and ").join(names[key] for key in missing)
        message = say("missing {missing}, or else {name}", missing=wanted, name=names[name])
        raise GearError(message, missing[0])
    entry = ", ".join(f"{named(key)} = {_shown(entries[key])}" for key in table.keys)
    message = phrase("the paper's table has no entry for {entry}: give {name} by hand")
    raise GearError(say(message, entry=entry, name=key_names()[name]), table.keys[-1])


def _shown(value: float | str) -> str:
    return translated(value) if isinstance(value, str) else as_typed(value)


def named_oil(gear: Gear) -> oil.Oil | None:
    """Return the oil that the gear specifies by name or by two viscosities, or None if none."""
    missing = [key for key in _VISCOSITIES if key not in gear]
    if len(missing) == 1:
        message = phrase("{oil_viscosity_40} and {oil_viscosity_100} go together")
        raise GearError.about(missing[0], message)
    if missing:
        return oil.oil_named(gear["oil"]) if "oil" in gear else None
    try:
        return oil.own_oil(*(gear[key] for key in _VISCOSITIES))
    except NairiError as error:
        both = ", ".join(map(named, _VISCOSITIES))
        raise GearError(f"{both}: {error}", "oil_viscosity_100") from None
