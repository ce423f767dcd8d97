"""Typed against right: which answers are off."""

from collections.abc import Iterable
from decimal import Decimal

from nairi.gear.job.handover import Answer, Handover, Kind
from nairi.gear.job.record import Record

# Four figures always pass, and so does the paper's 0,0000866 for 0,000086666.
_EXACT = Decimal("0.001")
TOLERANCES = dict.fromkeys(Kind, _EXACT) | {Kind.HERTZ: Decimal("0.03"), Kind.OIL: Decimal("0.05")}
"""The share of the right number by which an answer of each kind may miss it."""


def passing_range(handover: Handover) -> tuple[Decimal, Decimal]:
    slack = abs(handover.right) * TOLERANCES[handover.kind]
    return handover.right - slack, handover.right + slack


def passes(handover: Handover, number: Decimal) -> bool:
    return is_near_any(number, (handover.right, *handover.also_right), handover.kind)


def is_near(number: Decimal | float, right: Decimal | float, kind: Kind) -> bool:
    return abs(Decimal(number) - Decimal(right)) <= abs(Decimal(right)) * TOLERANCES[kind]


def is_near_any(number: Decimal | float, others: Iterable[Decimal | float], kind: Kind) -> bool:
    return any(is_near(number, other, kind) for other in others)


def slips_in(record: Record) -> list[Answer]:
    """What follows from a slip is right, so each is here once."""
    return [answer for answer in record.answers if not passes(answer.handover, answer.number)]
