"""Axes that any plotting library can draw, however flat or huge the values."""

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from math import ceil, floor, log10

from nairi.text.numerals import rounded
from nairi.views.view import Plot

_TICKS, _MOST_LEVELS = 5, 6

Scale = tuple[Callable[[float], float], Mapping[float, str]]
"""Each value's position, and the labels by position."""


def even_scale(values: Sequence[float]) -> Scale:
    """From 0 to 1."""
    # Divided by their size first, since the difference of two huge values may overflow.
    size = max(map(abs, values)) or 1
    low, high = min(values) / size, max(values) / size
    if high - low < 1e-12:
        return lambda _value: 0.5, {0: "", 0.5: rounded(values[0]), 1: ""}
    shares = [step / (_TICKS - 1) for step in range(_TICKS)]
    ticks = [(low * (1 - share) + high * share) * size for share in shares]
    digits = next((d for d in range(3, 14) if len({rounded(t, d) for t in ticks}) == _TICKS), 4)
    labels = {share: rounded(tick, digits) for share, tick in zip(shares, ticks, strict=True)}
    return lambda value: (value / size - low) / (high - low), labels


def round_levels(low: float, high: float) -> list[float]:
    """A few multiples of 1, 2 or 5 times a power of ten, between the two."""
    if not high - low > 1e-9 * abs(high):
        return []
    least = (high - low) / _MOST_LEVELS
    power = Decimal(10) ** floor(log10(least))
    step = next(size * power for size in (1, 2, 5, 10) if size * power >= least)
    first, end = floor(Decimal(str(low)) / step) + 1, ceil(Decimal(str(high)) / step)
    return [float(count * step) for count in range(first, end)]


def with_ticks(plot: Plot, always: bool = False) -> Plot:
    """An axis with no ticks gets ours, `always` or if a library could not find its own."""

    def scale(values: Sequence[float], ticks: Mapping[float, str]) -> Scale:
        size = max(map(abs, values))
        is_tame = 1e-9 < size < 1e9 and max(values) - min(values) > 1e-6 * size
        return (float, ticks) if ticks or (is_tame and not always) else even_scale(values)

    x, x_ticks = scale([x for curve in plot.curves for x in curve.xs], plot.x_ticks)
    y, y_ticks = scale([y for curve in plot.curves for y in curve.ys], plot.y_ticks)
    return plot._replace(
        curves=[c._replace(xs=list(map(x, c.xs)), ys=list(map(y, c.ys))) for c in plot.curves],
        marks=[mark._replace(x=x(mark.x), y=y(mark.y)) for mark in plot.marks],
        x_ticks=x_ticks,
        y_ticks=y_ticks,
    )
