"""A gear's data as a title block, with angles in degrees and the rest in the paper's units."""

import math
from collections.abc import Iterator
from typing import Any

from nairi.gear.analysis.slips import is_near
from nairi.gear.design.gearfile import Gear
from nairi.gear.design.keys import KEYS
from nairi.gear.design.lookups import ANGLES, prepare
from nairi.gear.design.papers_gear import keys_chosen_by_us
from nairi.gear.job.handover import Kind
from nairi.gear.job.record import Record
from nairi.text.numerals import as_typed
from nairi.text.words import say, translated
from nairi.views.gear.si import si_first, with_unit
from nairi.views.view import Datum, TitleBlock


def title_block(gear: Gear, title: str = "", in_si: bool = False) -> TitleBlock:
    """Show a gear's data, with a remark on each value that is ours and not the paper's."""
    values = dict(gear)
    remarks = dict.fromkeys(keys_chosen_by_us(gear), say("our choice"))
    if "power" in gear:
        values["pinion_torque"] = float(prepare(gear)["pinion_torque"].number)
    data = [
        Datum(say(key.label), value_text(name, values[name], in_si), remarks.get(name, ""), name)
        for name, key in KEYS.items()
        if name in values
    ]
    return TitleBlock(title, data)


def value_text(name: str, value: Any, in_si: bool = False) -> str:
    if isinstance(value, str):
        return translated(value)
    if name in ANGLES:
        return f"{as_typed(value, 7)}°"
    unit = KEYS[name].unit
    return si_first(with_unit(as_typed(value, 7), unit), value, unit, in_si)


def departures(record: Record) -> Iterator[Datum]:
    """Yield each value of the design that the operator has replaced with another.

    The latest number typed for a key counts. A rounding, such as 0,3491 for 0,34907, does not.
    """
    for name, key in KEYS.items():
        is_of_the_design = name in record.gear or name == "pinion_torque"
        if is_of_the_design and name in record.typed and name in record.design:
            typed = record.typed[name][-1]
            if not is_near(typed, record.design[name].number, Kind.DESIGN):
                value = round(math.degrees(typed), 2) if name in ANGLES else float(typed)
                yield Datum(say(key.label), value_text(name, value), key=name)
