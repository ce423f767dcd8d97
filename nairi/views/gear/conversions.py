"""Each converted input, as it was typed and as it was taken."""

from collections.abc import Iterable, Iterator, Sequence

from nairi.gear.design.keys import KEYS
from nairi.gear.design.values import Conversion, Measure, conversions_in
from nairi.gear.job.record import Record
from nairi.text.words import say
from nairi.views.gear.si import si_first
from nairi.views.view import Table


def conversion_table(conversions: Iterable[Conversion], in_si: bool) -> Iterator[Table]:
    """Yield a table of the inputs whose units were converted, if there are any."""
    rows: list[Sequence[str]] = [
        (say(KEYS[key].label), typed, "→", si_first(str(Measure(value, unit)), value, unit, in_si))
        for key, typed, value, unit in conversions
    ]
    if rows:
        yield Table([(say("converted"), say("as typed"), "", say("as taken")), *rows], "<<<<", 1)


def conversions_for(record: Record) -> list[Conversion]:
    """Return the gear's unit conversions, and its torque if that was computed from a power."""
    gear = record.gear
    found = conversions_in(gear.items())
    if "power" in gear:
        power, speed = Measure(gear["power"], "kW"), Measure(gear["pinion_speed"], "rev/min")
        given = say("{power} at {speed}", power=power, speed=speed)
        found.append(Conversion("pinion_torque", given, record["pinion_torque"], "kgf·mm"))
    return found
