"""Draw a two-key sweep as a contour map, in characters or as a picture."""

from enum import IntEnum
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from nairi.text.numerals import as_typed
from nairi.text.words import phrase, say
from nairi.views.gear.sweep import ContourMap, DrawnAxis
from nairi.views.render.scales import round_levels

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_Grid = NDArray[np.float64]
"""A table of values, row by row from the bottom."""

_COLUMNS, _ROWS = 64, 14
_LABEL_COLUMNS = 11
_LINE_COLUMNS = 79


class _Region(IntEnum):
    """Which requirements a gear meets: that on the stress, that on the oil film, or both."""

    NEITHER = 0
    STRESS = 1
    FILM = 2
    BOTH = 3
    NO_RESULT = 4


# Each region's character, its colour, and its words in a picture's legend.
_LOOKS = {
    _Region.NEITHER: (" ", "#ffffff", phrase("neither is met")),
    _Region.STRESS: (".", "#dfe5f0", phrase("only the stress")),
    _Region.FILM: ("'", "#f7ebc8", phrase("only the film")),
    _Region.BOTH: ("#", "#9fd0a8", phrase("both are met")),
    _Region.NO_RESULT: ("x", "#999999", phrase("no result")),
}


def _resampled(chart: ContourMap, values: list[float], columns: int, rows: int) -> _Grid:
    by_x = np.array(values).reshape(len(chart.x.positions), -1)
    by_y = _stretched(by_x, chart.x, columns).T
    return _stretched(by_y, chart.y, rows)


def _stretched(grid: _Grid, scale: DrawnAxis, count: int) -> _Grid:
    """Resample a grid to `count` evenly spaced rows. It has a row for each value of `scale`."""
    known = len(scale.positions)
    if scale.names or known == 1:
        # Between two oils there is nothing to interpolate, so each fills a band.
        return grid[np.arange(count) * known // count]
    order = np.argsort(scale.positions)
    positions = np.array(scale.positions)[order]
    wanted = np.linspace(positions[0], positions[-1], count)
    return np.array([np.interp(wanted, positions, column) for column in grid[order].T]).T


def _values_and_regions(
    chart: ContourMap, columns: int, rows: int
) -> tuple[_Grid, NDArray[np.int64]]:
    values = _resampled(chart, chart.values, columns, rows)
    meets_stress = _resampled(chart, chart.stress_margins, columns, rows) >= 0
    meets_film = _resampled(chart, chart.film_margins, columns, rows) >= 0
    regions = np.full(values.shape, _Region.NEITHER)
    regions[meets_stress] = _Region.STRESS
    regions[meets_film] = _Region.FILM
    regions[meets_stress & meets_film] = _Region.BOTH
    regions[np.isnan(values)] = _Region.NO_RESULT
    return values, regions


def _levels(chart: ContourMap) -> list[float]:
    """Return the values at which a contour is drawn."""
    return round_levels(float(np.nanmin(chart.values)), float(np.nanmax(chart.values)))


def map_lines(chart: ContourMap) -> list[str]:
    rows = _row_count(chart.y)
    values, regions = _values_and_regions(chart, _COLUMNS, rows)
    cells = np.array([character for character, _, _ in _LOOKS.values()])[regions]
    levels = dict(enumerate(_levels(chart), 1))
    for number, level in levels.items():
        cells[_on_contour(chart, values, level)] = str(number)
    lines = [
        f"{label[:_LABEL_COLUMNS]:>{_LABEL_COLUMNS}} │{''.join(row)}│"
        for label, row in zip(_y_labels(chart.y, rows), cells, strict=True)
    ]
    drawn = "  ".join(
        f"{number}: {as_typed(level)}" for number, level in levels.items() if str(number) in cells
    )
    return [
        chart.y.label,
        *reversed(lines),
        _x_axis(chart.x),
        chart.x.label.rjust(_LINE_COLUMNS - 1),
        say("# both are met   . only the stress   ' only the film   x no result"),
        *([f"{chart.title}   {drawn}"] if drawn else []),
    ]


def _row_count(scale: DrawnAxis) -> int:
    if scale.names:
        # Bands of equal height.
        return len(scale.names) * max(1, _ROWS // len(scale.names))
    # Every third row has a label, and this puts one on the top row too.
    return _ROWS - 1


def _on_contour(chart: ContourMap, values: _Grid, level: float) -> NDArray[np.bool_]:
    """Return a mask of the cells in which to draw the contour line of `level`.

    A solid line would hide the regions, so only every second row and fifth column is marked.
    """
    side = np.sign(values - level)
    marked = np.full(values.shape, False)
    if not chart.x.names:
        differs_from_left = side[:, 1:] * side[:, :-1] < 0
        marked[::2, 1:] |= differs_from_left[::2]
    if not chart.y.names:
        differs_from_below = side[1:] * side[:-1] < 0
        marked[1:, 2::5] |= differs_from_below[:, 2::5]
    return marked


def _y_labels(scale: DrawnAxis, rows: int) -> list[str]:
    return [
        _label_at(scale, row, rows) if scale.names or row % 3 == 0 else "" for row in range(rows)
    ]


def _x_axis(scale: DrawnAxis) -> str:
    """Return the line of labels under the x axis: its names, or five evenly spaced numbers."""
    count = len(scale.names) or 5
    left_edge = _LABEL_COLUMNS + len(" │")
    axis = ""
    for index in range(count):
        share = (index + 0.5) / count if scale.names else index / (count - 1)
        label = _label_at(scale, index, count).replace("VG ", "VG")
        centred = left_edge + round(share * _COLUMNS) - len(label) // 2
        axis = f"{axis} ".ljust(min(centred, _LINE_COLUMNS - len(label))) + label
    return axis


def _label_at(scale: DrawnAxis, index: int, count: int) -> str:
    """Return the text of label number `index`, of `count` spaced evenly along the axis."""
    if scale.names:
        return scale.names[index * len(scale.names) // count]
    low, high = min(scale.positions), max(scale.positions)
    return as_typed(low + (high - low) * index / (count - 1), 4)


def paint_map(chart: ContourMap, figure: "Figure") -> None:
    from matplotlib.colors import ListedColormap
    from matplotlib.patches import Patch

    axes, extent = figure.subplots(), (*_ends(chart.x), *_ends(chart.y))
    values, regions = _values_and_regions(chart, 600, 400)
    shades = ListedColormap([colour for _, colour, _ in _LOOKS.values()])
    axes.imshow(
        regions, shades, vmin=0, vmax=len(_LOOKS) - 1, aspect="auto", origin="lower", extent=extent
    )
    if levels := _levels(chart):
        lines = axes.contour(values, levels, colors="black", linewidths=0.8, extent=extent)
        middles = [line[len(line) // 2] for each in lines.allsegs for line in each if len(line)]
        axes.clabel(lines, fmt=as_typed, manual=middles)
    for axis, scale in ((axes.xaxis, chart.x), (axes.yaxis, chart.y)):
        axis.set_major_formatter(lambda value, _place: as_typed(round(value, 12)))
        if scale.names:
            axis.set_ticks(scale.positions, scale.names)
        axis.set_label_text(scale.label)
    axes.set_title(chart.title)
    legend = [
        Patch(facecolor=colour, edgecolor="0.5", label=say(words))
        for region, (_, colour, words) in reversed(_LOOKS.items())
        if region in regions
    ]
    figure.legend(handles=legend, loc="outside lower center", ncols=3, frameon=False)


def _ends(scale: DrawnAxis) -> tuple[float, float]:
    """Return the lowest and the highest coordinate of an axis.

    An axis of names, or of a single value, gets a margin of 0,5 at each end.
    """
    is_in_bands = bool(scale.names) or len(scale.positions) == 1
    margin = 0.5 if is_in_bands else 0
    return min(scale.positions) - margin, max(scale.positions) + margin
