"""The two charts ruled for reading, on the class's printed leaf and at the desk alike.

A panel shows only a part of its chart, so that it can be large. The leaf has the panels in which
all the variants lie. The desk takes whichever panel holds the point to be read.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from math import ceil, floor, log10
from typing import NamedTuple

from nairi.gear.method import oil
from nairi.gear.method.hertz import LARGEST_N
from nairi.text.numerals import as_typed
from nairi.text.words import say
from nairi.views.gear.charts import HERTZ_LABELS, hertz_curves, nines
from nairi.views.view import Curve, Guide, Plot


class _Stretch(NamedTuple):
    """A range of a chart's x axis, with a grid line at every `step` and labels at some."""

    first: float
    last: float
    step: float
    labelled: Sequence[float]

    def covers(self, value: float) -> bool:
        return self.first <= value <= self.last

    def points(self, per_step: int = 1) -> list[float]:
        return _steps(self.first, self.last, self.step / per_step)


_LEAF_N = _Stretch(0.97, 0.996, 0.001, (0.97, 0.98, 0.985, 0.99, 0.993, 0.996))
_N_STRETCHES = (
    _LEAF_N,
    _Stretch(0, 0.8, 0.02, (0, 0.2, 0.4, 0.5, 0.6, 0.7, 0.8)),
    _Stretch(0.8, 0.97, 0.005, (0.8, 0.85, 0.9, 0.93, 0.95, 0.96, 0.97)),
    _Stretch(0.996, 0.9995, 0.0001, (0.996, 0.997, 0.998, 0.999, 0.9995)),
    _Stretch(0.9995, LARGEST_N, 0.00001, (0.9995, 0.9998, 0.9999, 0.99997, LARGEST_N)),
)
_LEAF_CELSIUS = _Stretch(34, 104, 2, range(40, 101, 10))
_ALL_CELSIUS = _Stretch(oil.COLDEST, oil.HOTTEST, 2, range(oil.COLDEST, oil.HOTTEST + 1, 20))
_LEAF_MILLIONTHS = (0.19, 15)
_MOST_EVEN_LINES = 40


def leaf_hertz_panels() -> list[Plot]:
    return _hertz_panels(_LEAF_N)


def leaf_oil_panel() -> Plot:
    return _oil_panel(oil.OILS, _LEAF_CELSIUS, *_LEAF_MILLIONTHS)


def hertz_to_read(n: float, label: str) -> Plot:
    """Return the part of the Hertz chart (the paper's figure 1) with the curve `label` at `n`.

    A vertical line marks `n`.
    """
    stretch = next(each for each in _N_STRETCHES if each.covers(n))
    large, small = _hertz_panels(stretch)
    panel = large if label == HERTZ_LABELS[0] else small
    return panel._replace(guide=Guide(nines(n)))


def oil_to_read(chosen: oil.Oil, celsius: float, needed: float) -> Plot:
    """Return the oil chart, with a vertical line at `celsius` and a horizontal one at `needed`."""
    if chosen in oil.OILS and _LEAF_CELSIUS.covers(celsius) and _fits_the_leaf(chosen, celsius):
        panel = leaf_oil_panel()
    else:
        panel = _whole_oil_chart(chosen)
    curves = [curve._replace(is_faint=curve.label != chosen.name) for curve in panel.curves]
    if needed > 0 and min(panel.y_ticks) <= (level := log10(needed * 1e6)) <= max(panel.y_ticks):
        ends = [min(panel.x_ticks), max(panel.x_ticks)]
        curves.append(Curve(say("needed"), ends, [level, level]))
    return panel._replace(curves=curves, guide=Guide(celsius, power_of_ten=-6))


def _hertz_panels(stretch: _Stretch) -> list[Plot]:
    """Return two plots of the Hertz coefficients over this range: n_a, and n_b with n_δ.

    n_a is many times as large as the others, so it needs a scale of its own.
    """
    n_a, n_b, n_delta = hertz_curves(tuple(stretch.points(per_step=5)))
    ruling = say("a line every {step}", step=as_typed(stretch.step))
    across = _ruling(nines, stretch.points(), stretch.labelled)
    panels = {
        say("Figure 1, computed: n_a"): [n_a],
        say("Figure 1, computed: n_b and n_δ"): [n_b, n_delta],
    }
    return [
        Plot(
            title,
            "n",
            curves,
            x_ticks=across,
            y_ticks=_even_ruling(*_extremes(curves)),
            ruling=ruling,
        )
        for title, curves in panels.items()
    ]


def _fits_the_leaf(chosen: oil.Oil, celsius: float) -> bool:
    """Check whether the oil's value at `celsius` is well below the top of the leaf's chart."""
    return chosen.parameter(celsius) * 1e6 < 0.9 * max(_LEAF_MILLIONTHS)


def _whole_oil_chart(chosen: oil.Oil) -> Plot:
    oils = list(dict.fromkeys([*oil.OILS, chosen]))
    least = min(each.parameter(oil.HOTTEST) for each in oils) * 1e6
    most = max(each.parameter(oil.COLDEST) for each in oils) * 1e6
    return _oil_panel(oils, _ALL_CELSIUS, least / 1.1, most * 1.1)


def _oil_panel(oils: Sequence[oil.Oil], stretch: _Stretch, least: float, most: float) -> Plot:
    return Plot(
        say("The oil chart, reconstructed, in units of 10⁻⁶"),
        say("oil temperature, °C"),
        [_oil_curve(each, stretch, most) for each in oils],
        x_ticks=_ruling(float, stretch.points(), stretch.labelled),
        y_ticks=_decade_ruling(least, most),
        ruling=say("a line every {step}", step=stretch.step),
    )


@cache
def _oil_curve(each: oil.Oil, stretch: _Stretch, most: float) -> Curve:
    """Return an oil's curve over this range of temperatures, without values above `most`·10⁻⁶."""
    millionths = {t: each.parameter(t) * 1e6 for t in stretch.points(per_step=4)}
    shown = {t: log10(value) for t, value in millionths.items() if value <= most}
    return Curve(each.name, list(shown), list(shown.values()))


def _extremes(curves: Iterable[Curve]) -> tuple[float, float]:
    heights = [y for curve in curves for y in curve.ys]
    return 10 ** min(heights), 10 ** max(heights)


def _even_ruling(least: float, most: float) -> dict[float, str]:
    """Return ticks for a logarithmic axis at equal steps of value, with every fifth labelled."""
    round_steps = (digit * 10.0**power for power in range(-3, 2) for digit in (1, 2, 5))
    step = next(each for each in round_steps if (most - least) / each <= _MOST_EVEN_LINES)
    counts = range(floor(least / step), ceil(most / step) + 1)
    lines = {count: round(count * step, 6) for count in counts}
    return _ruling(log10, lines.values(), (lines[count] for count in counts if count % 5 == 0))


def _decade_ruling(least: float, most: float) -> dict[float, str]:
    """Return ticks for a logarithmic axis of several decades, with the values 3 to 8 % apart."""

    def in_every_decade(digits: Sequence[float]) -> list[float]:
        powers = range(floor(log10(least)), ceil(log10(most)))
        values = (round(each * 10**power, 6) for power in powers for each in digits)
        return [value for value in values if least <= value <= most]

    lines = [*_steps(1, 1.5, 0.05), *_steps(1.5, 3, 0.1), *_steps(3, 6, 0.2), *_steps(6, 10, 0.5)]
    is_crowded = most / least > 100
    labelled = (1, 1.5, 2, 3, 5, 7) if is_crowded else (1.2, 1.5, 2.5, *range(1, 10))
    return _ruling(log10, [least, *in_every_decade(lines), most], in_every_decade(labelled))


def _ruling(
    position: Callable[[float], float], lines: Iterable[float], labelled: Iterable[float]
) -> dict[float, str]:
    """Return an axis's tick labels by position. An empty label stands for a fine grid line."""
    fine = {position(value): "" for value in lines}
    return fine | {position(value): as_typed(value) for value in labelled}


def _steps(first: float, last: float, step: float) -> list[float]:
    return [round(first + count * step, 6) for count in range(round((last - first) / step) + 1)]
