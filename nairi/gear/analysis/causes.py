"""Work out why a wrong number may have been typed. The number is the only evidence."""

import math
from collections.abc import Iterable
from decimal import ROUND_DOWN, ROUND_HALF_UP, Context, Decimal
from enum import Enum, auto
from typing import NamedTuple

from nairi.gear.analysis.slips import is_another_curvature, is_near_any, passes, swapped_with
from nairi.gear.design.source import Source
from nairi.gear.job.handover import KNOWN_BEFOREHAND, READ_OFF_A_CHART, Answer, Handover, Kind
from nairi.gear.job.record import Record
from nairi.gear.method import oil
from nairi.gear.method.hertz import read_hertz
from nairi.gear.method.tables import OPERATORS_TABLES

# A careless reading of the right curve may miss by this share of the right number.
_MOST_MISREAD = Decimal("0.15")
# The oil chart's scale is in millionths.
_POWER_OF_THE_OIL_SCALE = 6


class Cause(Enum):
    """The likely cause of a slip. The names appear in JSON, so they must not change."""

    DEGREES = auto()
    SIGN = auto()
    SWAP = auto()
    WRONG_ORDER = auto()
    """The curvatures are swapped, or one of them stands in another's place."""
    WRONG_CELL = auto()
    WRONG_CURVE = auto()
    MISREAD = auto()
    """The right curve was read, but not closely enough."""
    NEEDED_FOR_READ = auto()
    """The parameter that the oil would need was typed, and not the one that it has."""
    POWER_OF_TEN = auto()
    ANOTHER_NUMBER = auto()
    """The number stands elsewhere in the design, or in a printout."""
    TOO_FEW_FIGURES = auto()


# The likeliest causes come first. Those that stand together are about as likely as each other.
_BY_LIKELIHOOD = (
    {Cause.WRONG_ORDER},
    {Cause.SWAP},
    {Cause.DEGREES, Cause.SIGN, Cause.NEEDED_FOR_READ},
    {Cause.WRONG_CELL},
    {Cause.TOO_FEW_FIGURES},
    {Cause.POWER_OF_TEN, Cause.ANOTHER_NUMBER},
    {Cause.WRONG_CURVE, Cause.MISREAD},
)
# A stray number fits these by chance too often for them to be stated as fact.
_NEVER_CERTAIN = {Cause.ANOTHER_NUMBER, Cause.WRONG_CURVE, Cause.MISREAD}


class Diagnosis(NamedTuple):
    cause: Cause | None
    """None if no usual mistake gives the number, or if two that do are about as likely."""
    fitting: frozenset[Cause]
    """Every usual mistake that gives the number."""

    @property
    def is_certain(self) -> bool:
        # Swapped numbers are always those of other quantities, so that is no rival cause.
        is_swap = self.cause in (Cause.SWAP, Cause.WRONG_ORDER)
        return is_swap or (len(self.fitting) == 1 and self.cause not in _NEVER_CERTAIN)


def diagnose(slip: Answer, record: Record) -> Diagnosis:
    fitting = _fitting_causes(slip, record)
    likeliest = next((fitting & equals for equals in _BY_LIKELIHOOD if fitting & equals), None)
    return Diagnosis(next(iter(likeliest)) if likeliest and len(likeliest) == 1 else None, fitting)


def likely_cause(slip: Answer, record: Record) -> Cause | None:
    return diagnose(slip, record).cause


def lacks_the_millionths(slip: Answer) -> bool:
    """Return whether an oil-chart reading was typed in millionths, such as 3 for 0,000003."""
    in_millionths = slip.number.scaleb(-_POWER_OF_THE_OIL_SCALE)
    right = slip.handover.right
    return slip.handover.kind is Kind.OIL and right / 2 <= in_millionths <= right * 2


def _fitting_causes(slip: Answer, record: Record) -> frozenset[Cause]:
    handover, typed = slip.handover, slip.number
    kind = handover.kind
    is_read = kind in READ_OFF_A_CHART
    fits = {
        Cause.DEGREES: kind is Kind.RADIANS and passes(handover, Decimal(math.radians(typed))),
        Cause.SIGN: _stands_for_any(-typed, handover.fair_numbers, kind),
        Cause.SWAP: bool(swapped_with(slip, record)),
        Cause.WRONG_ORDER: is_another_curvature(slip),
        Cause.WRONG_CELL: kind is Kind.TABLE and is_near_any(typed, _cells_of(handover), kind),
        Cause.WRONG_CURVE: is_near_any(typed, _curves(handover), kind),
        Cause.MISREAD: is_read and _is_a_rough_reading(typed, handover.right),
        Cause.NEEDED_FOR_READ: kind is Kind.OIL and _is_the_needed_parameter(slip),
        Cause.POWER_OF_TEN: lacks_the_millionths(slip) or _has_the_point_moved(slip),
        Cause.ANOTHER_NUMBER: is_near_any(typed, _numbers_in_sight(handover, record), kind),
        Cause.TOO_FEW_FIGURES: not is_read and _is_shortened(typed, handover.fair_numbers),
    }
    return frozenset(cause for cause, does_fit in fits.items() if does_fit)


def _figures_in(number: Decimal) -> int:
    return len(number.normalize().as_tuple().digits)


def _is_shortened(typed: Decimal, numbers: Iterable[Decimal], fewest: int = 1) -> bool:
    """Return whether `typed` is one of `numbers`, rounded or truncated.

    At least `fewest` significant digits must remain, and at least two from 10 up. So 0,28 counts as
    0,27925 shortened, but 30 does not count as 31.
    """
    figures = max(_figures_in(typed), fewest, 2 if abs(typed) >= 10 else 1)
    ways = (Context(figures, ROUND_HALF_UP), Context(figures, ROUND_DOWN))
    return any(way.plus(number) == typed for number in numbers for way in ways)


def _stands_for_any(typed: Decimal, numbers: tuple[Decimal, ...], kind: Kind) -> bool:
    """Return whether `typed` is near one of `numbers`, or is one shortened to 2 digits or more."""
    return is_near_any(typed, numbers, kind) or _is_shortened(typed, numbers, fewest=2)


def _has_the_point_moved(slip: Answer) -> bool:
    typed, kind = slip.number, slip.handover.kind
    for fair in slip.handover.fair_numbers:
        power = round(abs(typed / fair).log10()) if typed and fair else 0
        if power and _stands_for_any(typed.scaleb(-power), (fair,), kind):
            return True
    return False


def _is_a_rough_reading(typed: Decimal, right: Decimal) -> bool:
    return abs(typed - right) <= right * _MOST_MISREAD or _is_shortened(typed, [right])


def _is_the_needed_parameter(slip: Answer) -> bool:
    """Return whether the operator typed the required oil parameter instead of a chart reading.

    Part III prints that parameter. A shortened copy needs three significant digits to count,
    because a true reading could match a shorter one by chance.
    """
    needed = slip.handover.given
    return is_near_any(slip.number, needed, Kind.COPY) or _is_shortened(slip.number, needed, 3)


def _cells_of(handover: Handover) -> list[float]:
    rows = OPERATORS_TABLES[handover.name].cells
    return [cell for row in rows for cell in row if cell is not None]


def _curves(handover: Handover) -> Iterable[float]:
    """Return the value of every curve on the hand-over's chart, at its n or its temperature.

    The result is empty if the number is not read from a chart.
    """
    if handover.source is Source.HERTZ:
        return read_hertz(float(handover.given[0]))
    if handover.curve:
        return [each.parameter(handover.curve.celsius) for each in oil.OILS]
    return []


def _numbers_in_sight(handover: Handover, record: Record) -> list[Decimal]:
    """Return the numbers that the operator could have picked by mistake for this hand-over.

    These are the gear's input data for a number known before the run, and the values printed by
    parts I and II for a copied number. Any other number has none.
    """
    if handover.kind in KNOWN_BEFOREHAND:
        return [known.number for known in record.design.values()]
    if handover.kind is not Kind.COPY:
        return []
    # Parts I and II print different quantities under the same letters.
    rows = (row for stage in record.stages[:2] for row in stage.printout)
    return [value.as_printed for row in rows for value in row.values]
