"""Answers that wait behind a change, and the rule for which of them are asked again.

The rule looks only at what an answer was taken from. It never compares the answer with the
right number, so a student learns nothing from being asked again.
"""

import math
from decimal import Decimal
from typing import NamedTuple
from zlib import crc32

from nairi.gear.design.source import Source
from nairi.gear.job.handover import Handover, Kind, OilChoice
from nairi.gear.job.record import Record
from nairi.gear.job.right_numbers import entries_as_typed
from nairi.gear.method.chart_readings import CURVATURES
from nairi.gear.method.tables import OPERATORS_TABLES

Basis = frozenset[str]
"""What an answer was taken from, as words that a record can hold. The answer stands for as long
as its question still has all of them."""

TAKEN_BACK: Basis = frozenset({"back"})
"""No question has this basis, so an answer with it is always asked again."""

_REPEATED = "repeat"
_SAME_WITHIN = 0.001


class EarlierAnswer(NamedTuple):
    """A number or a yes-or-no answer that a rewind has undone, and that may be reused."""

    name: str
    value: Decimal | bool
    basis: Basis

    @property
    def is_taken_back(self) -> bool:
        return self.basis == TAKEN_BACK


Waiting = EarlierAnswer | OilChoice


def basis_of_number(number: Decimal, handover: Handover, record: Record) -> Basis:
    """Return a fingerprint of what an answer was based on, to tell later if it is out of date.

    It has a checksum of what the number is copied or read from. It also notes whether the number
    repeats one that was typed earlier for the same quantity.
    """
    basis = _checksum(_taken_from(handover, record))
    earlier = record.answers[: handover.place]
    of_this_quantity = (each.number for each in earlier if each.handover.name == handover.name)
    if any(math.isclose(number, each, rel_tol=_SAME_WITHIN) for each in of_this_quantity):
        return basis | {_REPEATED}
    return basis


def basis_of_judgement(question: str, record: Record) -> Basis:
    """Return a checksum of the results that a student's yes-or-no question is about."""
    names = ["film_ratio", "wanted_film_ratio"] if question == "film_met" else ["design_stress"]
    return _checksum([record[name] for name in names])


def _taken_from(handover: Handover, record: Record) -> list[object]:
    """Return the values that the answer is taken from: printed numbers, a table cell or an oil."""
    match handover.kind:
        case Kind.COPY:
            return [record.stage_of(handover.source_listing).printed_value(handover.name).text]
        case Kind.ORDER:
            is_the_wheels = handover.name in CURVATURES[:2]
            return list(handover.given[:2] if is_the_wheels else handover.given[2:])
        case Kind.TABLE:
            # Where the typed numbers led to no cell, the answer cannot have come from them.
            cell = OPERATORS_TABLES[handover.name].look_up(entries_as_typed(record))
            return [] if cell is None else [cell]
    if handover.source is Source.HERTZ:
        return list(handover.given)
    if handover.curve:
        return [handover.curve.oil.name, float(handover.curve.celsius)]
    return []


def _checksum(values: list[object]) -> Basis:
    """Return a set that holds the CRC-32 of the values, or an empty set if there are none."""
    if not values:
        return frozenset()
    return frozenset({f"{crc32(' '.join(map(str, values)).encode()):08x}"})
