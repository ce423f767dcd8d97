"""Give a plot axes that any plotting library can draw, however flat or huge the values."""

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from math import ceil, floor, log10
from typing import NamedTuple

from nairi.text.numerals import rounded
from nairi.views.view import Plot

_TICKS = 5
_MOST_LEVELS = 6


class _Ruler(NamedTuple):
    """An axis: a function from values to positions on it, and its tick labels."""

    position_of: Callable[[float], float]
    labels: Mapping[float, str]
    """The labels, by position."""


def with_ticks(plot: Plot, always: bool = False) -> Plot:
    """Return the plot with rescaled values and our own ticks, on each axis that has no ticks.

    Unless `always` is set, this is done only where the values are huge, tiny or all but equal,
    which plotting libraries handle badly.
    """

    def ruler(values: Sequence[float], ticks: Mapping[float, str]) -> _Ruler:
        if ticks or (_is_ordinary(values) and not always):
            return _Ruler(float, ticks)
        return _even_ruler(values)

    x, x_ticks = ruler([x for curve in plot.curves for x in curve.xs], plot.x_ticks)
    y, y_ticks = ruler([y for curve in plot.curves for y in curve.ys], plot.y_ticks)
    curves = [
        curve._replace(xs=list(map(x, curve.xs)), ys=list(map(y, curve.ys)))
        for curve in plot.curves
    ]
    marks = [mark._replace(x=x(mark.x), y=y(mark.y)) for mark in plot.marks]
    return plot._replace(curves=curves, marks=marks, x_ticks=x_ticks, y_ticks=y_ticks)


def _is_ordinary(values: Sequence[float]) -> bool:
    """Check that the values are not huge, tiny or all but equal."""
    size = max(map(abs, values))
    return 1e-9 < size < 1e9 and max(values) - min(values) > 1e-6 * size


def _even_ruler(values: Sequence[float]) -> _Ruler:
    """Make an axis with the least value at 0 and the greatest at 1. Equal values all go at 0,5."""
    # The difference of two huge values may overflow, so they are divided by their size first.
    size = max(map(abs, values)) or 1
    low, high = min(values) / size, max(values) / size
    if high - low < 1e-12:
        return _Ruler(lambda _value: 0.5, {0: "", 0.5: rounded(values[0]), 1: ""})
    positions = [count / (_TICKS - 1) for count in range(_TICKS)]
    ticks = [(low * (1 - position) + high * position) * size for position in positions]
    labels = dict(zip(positions, _distinct_labels(ticks), strict=True))
    return _Ruler(lambda value: (value / size - low) / (high - low), labels)


def _distinct_labels(ticks: Sequence[float]) -> list[str]:
    """Write the ticks with the fewest digits that tell them apart, up to thirteen."""
    for digits in range(3, 14):
        labels = [rounded(tick, digits) for tick in ticks]
        if len(set(labels)) == len(labels):
            return labels
    return [rounded(tick) for tick in ticks]


def round_levels(low: float, high: float) -> list[float]:
    """Return a few round numbers between the two, in steps of 1, 2 or 5 times a power of ten."""
    # This is false for NaN too.
    has_a_range = high - low > 1e-9 * abs(high)
    if not has_a_range:
        return []
    least_step = (high - low) / _MOST_LEVELS
    power = Decimal(10) ** floor(log10(least_step))
    step = next(size * power for size in (1, 2, 5, 10) if size * power >= least_step)
    first, end = floor(Decimal(str(low)) / step) + 1, ceil(Decimal(str(high)) / step)
    return [float(count * step) for count in range(first, end)]
