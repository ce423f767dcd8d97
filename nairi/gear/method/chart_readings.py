"""Compute the inputs that the operator reads off a chart or puts in order.

A listing's notes mark such an input with `chart`, and name the values behind it in `given`.
"""

from collections.abc import Mapping
from decimal import Decimal

from nairi.arithmetic.printing import printed_number
from nairi.gear.method.hertz import HertzReading, read_hertz
from nairi.language.notes import Quantity
from nairi.text.alphabet import variable_name
from nairi.text.problems import NairiError, quoted
from nairi.text.words import say

CURVATURES = ("wheel_smaller", "wheel_larger", "pinion_smaller", "pinion_larger")

# Each chart's readings, and how many values the operator enters it with.
_CHARTS = {
    "curvatures": (CURVATURES, 4),
    "hertz": (HertzReading._fields, 1),
    "oil": (("parameter",), 1),
}


def chart_of(quantity: Quantity) -> str:
    return quantity.chart.partition(".")[0]


def given_values(quantity: Quantity, variables: Mapping[str, float]) -> list[Decimal]:
    """Return the values, as printed, that the notes name as the inputs of a chart reading.

    Raises NairiError if the notes name an unknown chart or the wrong variables.
    """
    chart, _, reading = quantity.chart.partition(".")
    readings, count = _CHARTS.get(chart, ((), 0))
    if reading not in readings:
        raise NairiError(
            say("the notes name an unknown chart reading, {chart}", chart=quoted(quantity.chart))
        )
    names = [variable_name(letter) for letter in quantity.given.split()]
    if len(names) != count or not all(name in variables for name in names):
        raise NairiError(
            say(
                "for the {chart} chart, «given» must name {count} known variable(s)",
                chart=chart,
                count=count,
            )
        )
    return [printed_number(variables[name]) for name in names]


def ordered_curvatures(wheel_and_pinion: list[Decimal]) -> list[Decimal]:
    """Sort the wheel's two curvatures and the pinion's two, each pair by absolute value."""
    return [*sorted(wheel_and_pinion[:2], key=abs), *sorted(wheel_and_pinion[2:], key=abs)]


def as_read(value: float) -> Decimal:
    """Round a computed chart reading to the six significant digits that are typed."""
    return Decimal(f"{value:.6g}")


def reading_of(quantity: Quantity, given: list[Decimal]) -> Decimal:
    """Return the value of an input that is a sorted curvature or a Hertz chart coefficient."""
    chart, _, reading = quantity.chart.partition(".")
    if chart == "curvatures":
        return ordered_curvatures(given)[CURVATURES.index(reading)]
    return as_read(getattr(read_hertz(float(given[0])), reading))
