"""Why a wrong number may have been typed."""

import math
from collections.abc import Iterable
from decimal import ROUND_DOWN, ROUND_HALF_UP, Context, Decimal
from enum import Enum, auto

from nairi.gear.analysis.slips import is_near_any, passes
from nairi.gear.design.source import Source
from nairi.gear.job.handover import READ_OFF_A_CHART, Answer, Handover, Kind
from nairi.gear.job.record import Record
from nairi.gear.method import oil
from nairi.gear.method.hertz import read_hertz
from nairi.gear.method.tables import OPERATORS_TABLES


class Cause(Enum):
    DEGREES = auto()
    SIGN = auto()
    WRONG_ORDER = auto()
    WRONG_CELL = auto()
    WRONG_CURVE = auto()
    NEEDED_FOR_READ = auto()
    """The parameter that the oil would need, in place of the one that it has."""
    POWER_OF_TEN = auto()
    ANOTHER_NUMBER = auto()
    """One that stands elsewhere in the design, or in the printout."""
    TOO_FEW_FIGURES = auto()


def likely_cause(slip: Answer, record: Record) -> Cause | None:
    handover, typed = slip.handover, slip.number
    kind = handover.kind
    if kind is Kind.RADIANS and passes(handover, Decimal(math.radians(typed))):
        return Cause.DEGREES
    if passes(handover, -typed):
        return Cause.SIGN
    if kind is Kind.ORDER and is_near_any(typed, handover.given, kind):
        return Cause.WRONG_ORDER
    if kind is Kind.TABLE and is_near_any(typed, _cells_of(handover.name), kind):
        return Cause.WRONG_CELL
    if kind is Kind.OIL and is_near_any(typed, handover.given, Kind.COPY):
        return Cause.NEEDED_FOR_READ
    if typed and handover.right:
        power = round(abs(typed / handover.right).log10())
        if passes(handover, typed.scaleb(-power)):
            return Cause.POWER_OF_TEN
    if is_near_any(typed, _other_curves(handover, record), kind):
        return Cause.WRONG_CURVE
    if is_near_any(typed, _neighbours(handover, record), kind):
        return Cause.ANOTHER_NUMBER
    if kind not in READ_OFF_A_CHART and _is_shortened(typed, handover.right):
        return Cause.TOO_FEW_FIGURES
    return None


def _is_shortened(typed: Decimal, right: Decimal) -> bool:
    """As 0,28 is of 0,27925, or 1900 of 1987."""
    figures_typed = len(typed.normalize().as_tuple().digits)
    ways = (Context(figures_typed, ROUND_HALF_UP), Context(figures_typed, ROUND_DOWN))
    return any(way.plus(right) == typed for way in ways)


def _cells_of(name: str) -> list[float]:
    return [cell for row in OPERATORS_TABLES[name].cells for cell in row if cell is not None]


def _other_curves(handover: Handover, record: Record) -> Iterable[float]:
    """A reading that the gear gives by hand may lie where its chart has no curves."""
    if handover.source is Source.HERTZ:
        return read_hertz(float(handover.given[0]))
    if handover.source is Source.OIL:
        return [each.parameter(record.gear["oil_temperature"]) for each in oil.OILS]
    return []


def _neighbours(handover: Handover, record: Record) -> list[Decimal]:
    if handover.kind is Kind.COPY:
        printout = record.stage_of(handover.source_listing).printout
        return [value.as_printed for row in printout for value in row.values]
    if handover.kind in (Kind.DESIGN, Kind.RADIANS):
        return [known.number for known in record.design.values()]
    return []
