"""The leaf that a whole class shares: the tables, and both charts ruled to be read on paper."""

from collections.abc import Callable, Iterable, Iterator
from math import log10
from typing import Any

from nairi.gear.method import oil, tables
from nairi.gear.method.hertz import read_hertz
from nairi.text.numerals import as_typed
from nairi.text.words import say
from nairi.views.gear.charts import HERTZ_LABELS
from nairi.views.gear.tables import table_views
from nairi.views.view import Curve, Plot, View

# Only the part of each chart where the variants lie, so that it can be large.
_LOWEST_N, _HIGHEST_N = 0.97, 0.996
_COLDEST, _HOTTEST = 34, 104
_MOST_MILLIONTHS = 15


def leaf_tables() -> Iterator[View]:
    for_the_verdict: list[tables.PaperTable[Any]] = [
        tables.STRESS_LIMIT,
        tables.SAFETY_FACTOR,
        tables.TEMPERATURE_FACTOR,
    ]
    for table in (*tables.OPERATORS_TABLES.values(), *for_the_verdict):
        yield from table_views(table)


def leaf_note() -> str:
    return say(
        "Radians = degrees × π ÷ 180. Sort each pair of curvatures by size, and keep their signs. "
        "Type a reading of 2,5 on the oil chart as 0,0000025. For an n beyond this leaf, read the "
        "chart at the desk. Our copy of the paper has no charts: figure 1 is computed, and the oil "
        "chart is our reconstruction."
    )


def _steps(first: float, last: float, step: float) -> list[float]:
    return [round(first + count * step, 6) for count in range(round((last - first) / step) + 1)]


def _ruling(
    position: Callable[[float], float], lines: Iterable[float], labelled: Iterable[float]
) -> dict[float, str]:
    """A tick with no label is a fine line."""
    fine = {position(value): "" for value in lines}
    return fine | {position(value): as_typed(value) for value in labelled}


def _across_figure_1(n: float) -> float:
    return -log10(1 - n)


def hertz_panels() -> list[Plot]:
    """n_a is some twenty times the other two, so it has a panel of its own."""
    ns = _steps(_LOWEST_N, _HIGHEST_N, 0.0002)
    xs, columns = list(map(_across_figure_1, ns)), zip(*map(read_hertz, ns), strict=True)
    n_a, n_b, n_delta = (
        Curve(label, xs, list(map(log10, column)))
        for label, column in zip(HERTZ_LABELS, columns, strict=True)
    )
    across = _ruling(
        _across_figure_1,
        lines=_steps(_LOWEST_N, _HIGHEST_N, 0.001),
        labelled=(_LOWEST_N, 0.98, 0.985, 0.99, 0.992, 0.994, _HIGHEST_N),
    )
    large = _ruling(log10, lines=_steps(5, 11.4, 0.2), labelled=_steps(5, 11, 1))
    small = _ruling(log10, lines=_steps(0.22, 0.52, 0.01), labelled=_steps(0.25, 0.5, 0.05))
    x_label = say("n; a line every 0,001")
    return [
        Plot(say("Figure 1: n_a"), x_label, [n_a], x_ticks=across, y_ticks=large),
        Plot(say("Figure 1: n_b and n_δ"), x_label, [n_b, n_delta], x_ticks=across, y_ticks=small),
    ]


def _oil_curve(each: oil.Oil) -> Curve:
    """A thick oil comes in through the top of the panel."""
    millionths = {t: each.parameter(t) * 1e6 for t in _steps(_COLDEST, _HOTTEST, 0.5)}
    shown = {t: log10(value) for t, value in millionths.items() if value <= _MOST_MILLIONTHS}
    return Curve(each.name, list(shown), list(shown.values()))


def oil_panel() -> Plot:
    lines = [
        *_steps(0.19, 0.3, 0.01),
        *_steps(0.3, 0.6, 0.02),
        *_steps(0.6, 1.5, 0.05),
        *_steps(1.5, 3, 0.1),
        *_steps(3, 6, 0.2),
        *_steps(6, _MOST_MILLIONTHS, 0.5),
    ]
    labelled = [*_steps(0.2, 1, 0.1), *_steps(2, 10, 1), 0.25, 1.2, 1.5, 2.5, 12, _MOST_MILLIONTHS]
    return Plot(
        say("The oil chart: the oil's parameter, in units of 10⁻⁶"),
        say("oil temperature; a line every 2 °C"),
        list(map(_oil_curve, oil.OILS)),
        x_ticks=_ruling(float, _steps(_COLDEST, _HOTTEST, 2), labelled=_steps(40, 100, 10)),
        y_ticks=_ruling(log10, lines, labelled),
    )
