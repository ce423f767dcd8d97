"""A two-key sweep as a contour map: in characters, or as a picture."""

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from nairi.text.numerals import as_typed
from nairi.text.words import say
from nairi.views.gear.sweep import ContourMap, Scale
from nairi.views.render.scales import round_levels

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Grid = NDArray[np.float64]

_COLUMNS, _ROWS = 64, 14


def _resampled(chart: ContourMap, values: list[float], columns: int, rows: int) -> Grid:
    """By rows from the bottom. Between two words there is nothing, so each fills a band."""
    grid = np.array(values).reshape(len(chart.x.positions), -1)
    for scale, count in ((chart.x, columns), (chart.y, rows)):
        known = len(scale.positions)
        if scale.names or known == 1:
            grid = grid[np.arange(count) * known // count].T
            continue
        order = np.argsort(scale.positions)
        positions = np.array(scale.positions)[order]
        wanted = np.linspace(positions[0], positions[-1], count)
        grid = np.array([np.interp(wanted, positions, line) for line in grid[order].T])
    return grid.T


def _fields(chart: ContourMap, columns: int, rows: int) -> tuple[Grid, NDArray[np.int64]]:
    """The result, and what is met: 1 the stress, 2 the film, 3 both."""
    values, stress, film = (
        _resampled(chart, each, columns, rows)
        for each in (chart.values, chart.stress_margins, chart.film_margins)
    )
    return values, (stress >= 0) + 2 * (film >= 0).astype(np.int64)


def _levels(chart: ContourMap) -> list[float]:
    return round_levels(float(np.nanmin(chart.values)), float(np.nanmax(chart.values)))


def _label_at(scale: Scale, index: int, count: int) -> str:
    if scale.names:
        return scale.names[index * len(scale.names) // count]
    low, high = min(scale.positions), max(scale.positions)
    return as_typed(low + (high - low) * index / (count - 1), 4)


def map_lines(chart: ContourMap) -> list[str]:
    rows = len(chart.y.names) * max(1, _ROWS // len(chart.y.names)) if chart.y.names else _ROWS - 1
    values, met = _fields(chart, _COLUMNS, rows)
    cells = np.where(np.isnan(values), "x", np.array(list(" .'#"))[met])
    for number, level in enumerate(levels := _levels(chart), 1):
        side = np.sign(values - level)
        # Only now and then, or the lines would hide the regions.
        if not chart.x.names:
            cells[::2, 1:][(side[:, 1:] * side[:, :-1] < 0)[::2]] = str(number)
        if not chart.y.names:
            cells[1:, 2::5][(side[1:] * side[:-1] < 0)[:, 2::5]] = str(number)
    labels = [
        _label_at(chart.y, row, rows) if chart.y.names or row % 3 == 0 else ""
        for row in range(rows)
    ]
    lines = [f"{label[:11]:>11} │{''.join(row)}│" for label, row in zip(labels, cells, strict=True)]
    count = len(chart.x.names) or 5
    axis = ""
    for index in range(count):
        share = (index + 0.5) / count if chart.x.names else index / (count - 1)
        label = _label_at(chart.x, index, count).replace("VG ", "VG")
        axis = (
            f"{axis} ".ljust(min(13 + round(share * _COLUMNS) - len(label) // 2, 79 - len(label)))
            + label
        )
    contours = "  ".join(
        f"{n}: {as_typed(level)}" for n, level in enumerate(levels, 1) if str(n) in cells
    )
    return [
        f"{chart.y.label}",
        *reversed(lines),
        axis,
        chart.x.label.rjust(78),
        say("# both are met   . only the stress   ' only the film   x no result"),
        *([f"{chart.title}   {contours}"] if contours else []),
    ]


def paint_map(chart: ContourMap, figure: "Figure") -> None:
    from matplotlib.colors import ListedColormap
    from matplotlib.patches import Patch

    def ends(scale: Scale) -> tuple[float, float]:
        pad = 0.5 if scale.names or len(scale.positions) == 1 else 0
        return min(scale.positions) - pad, max(scale.positions) + pad

    colours = {
        "#ffffff": say("neither is met"),
        "#dfe5f0": say("only the stress"),
        "#f7ebc8": say("only the film"),
        "#9fd0a8": say("both are met"),
        "#999999": say("no result"),
    }
    axes, extent = figure.subplots(), (*ends(chart.x), *ends(chart.y))
    values, met = _fields(chart, 600, 400)
    regions = np.where(np.isnan(values), 4, met)
    shades = ListedColormap(list(colours))
    axes.imshow(regions, shades, vmin=0, vmax=4, aspect="auto", origin="lower", extent=extent)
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
    keys = [Patch(facecolor=c, edgecolor="0.5", label=words) for c, words in colours.items()]
    shown = [keys[region] for region in np.unique(regions)[::-1]]
    figure.legend(handles=shown, loc="outside lower center", ncols=3, frameon=False)
