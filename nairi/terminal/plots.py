"""Draw a plot with characters."""

import sys
from collections.abc import Sequence

import plotext

from nairi.terminal.abilities import shows_braille
from nairi.text.numerals import rounded
from nairi.views.render.scales import with_ticks
from nairi.views.view import Curve, Mark, Plot

_MOST_POINTS = 1000
# What the frame, the ticks and the titles take from the room for the curves.
_FRAME_COLUMNS, _FRAME_ROWS = 10, 5


def plot_lines(plot: Plot, width: int, rows: int) -> list[str]:
    plot = with_ticks(_without_fine_detail(plot), always=True)
    left, right = _range([x for curve in plot.curves for x in curve.xs], list(plot.x_ticks))
    bottom, top = _range([y for curve in plot.curves for y in curve.ys], list(plot.y_ticks))
    columns = width - _FRAME_COLUMNS
    label_columns = min(width // 2, max(len(curve.label) for curve in plot.curves) + 2)
    # The size of one character, in the plot's own units.
    column_width = _span(left, right) / (columns - label_columns)
    row_height = _span(bottom, top) / (rows - _FRAME_ROWS)

    plotext.clear_figure()
    plotext.limit_size(False, False)
    plotext.plot_size(width, rows)
    if plot.guide:
        _draw_guide(plot.guide.x, bottom, top, rows - _FRAME_ROWS)
    _draw_curves(plot.curves)
    labels = _labels_at_the_ends(plot.curves, row_height)
    for height, label in labels:
        plotext.text(label, right + 1.5 * column_width, height, alignment="left")
    _draw_marks(plot.marks, left, right, column_width)

    plotext.xlim(left, left + column_width * columns)
    heights = [bottom, top, *(mark.y for mark in plot.marks), *(height for height, _ in labels)]
    lowest, highest = min(heights), max(*heights, min(heights) + row_height)
    plotext.ylim(lowest, highest)
    # A tick that lies far below the curves would be written into the labels of the x axis.
    y_ticks = {y: label for y, label in plot.y_ticks.items() if y > lowest - row_height}
    if plot.guide:
        y_ticks = _a_tick_for_each_row(lowest, highest, rows - _FRAME_ROWS)
    plotext.xticks(list(plot.x_ticks), list(plot.x_ticks.values()))
    plotext.yticks(list(y_ticks), list(y_ticks.values()))
    plotext.title(plot.title[:columns])
    plotext.xlabel(plot.x_label[:columns])
    return [line.rstrip() for line in plotext.uncolorize(plotext.build()).splitlines()]


def _without_fine_detail(plot: Plot) -> Plot:
    """Return the plot without its faint curves and unlabelled x ticks.

    Drawn in characters, they would run together.
    """
    return plot._replace(
        curves=[curve for curve in plot.curves if not curve.is_faint],
        x_ticks={x: label for x, label in plot.x_ticks.items() if label},
    )


def _a_tick_for_each_row(lowest: float, highest: float, rows: int) -> dict[float, str]:
    """Return a labelled tick for every row of characters on a logarithmic y axis.

    Ticks at round values would fall between the rows.
    """
    heights = (lowest + (highest - lowest) * row / (rows - 1) for row in range(rows))
    return {height: rounded(10**height, 3) for height in heights}


def _range(values: list[float], ticks: list[float]) -> tuple[float, float]:
    """Return the least and the greatest value. If all are equal, the ticks give the range."""
    if min(values) == max(values):
        values = values + ticks
    return min(values), max(values)


def _draw_guide(x: float, bottom: float, top: float, rows: int) -> None:
    heights = [bottom + (top - bottom) * row / rows for row in range(rows + 1)]
    plotext.scatter([x] * len(heights), heights, marker=":")


def _span(low: float, high: float) -> float:
    """Return the length of a range, or 1 if it is empty, so that the scale is never zero."""
    return high - low if high > low else 1


def _draw_curves(curves: Sequence[Curve]) -> None:
    marker = "braille" if shows_braille(sys.stdout) else "."
    for curve in curves:
        stride = 1 + len(curve.xs) // _MOST_POINTS
        plotext.plot(list(curve.xs[::stride]), list(curve.ys[::stride]), marker=marker)


def _labels_at_the_ends(curves: Sequence[Curve], row_height: float) -> list[tuple[float, str]]:
    """Return each curve's label with its height. Of two that share a row, the lower moves down."""
    labels: list[tuple[float, str]] = []
    for curve in sorted(curves, key=lambda curve: -curve.ys[-1]):
        height = curve.ys[-1]
        if labels:
            height_above, _ = labels[-1]
            height = min(height, height_above - row_height)
        labels.append((height, curve.label))
    return [(height, label) for height, label in labels if label]


def _draw_marks(marks: Sequence[Mark], left: float, right: float, column_width: float) -> None:
    for index, mark in enumerate(marks):
        plotext.scatter([mark.x], [mark.y], marker="○" if mark.hollow else "●")
        if not mark.label:
            continue
        # Neighbouring marks lie close together, so their labels take opposite sides, room allowing.
        prefers_left = index % 2 == 1
        fits_left = mark.x - left > 10 * column_width
        fits_right = right - mark.x >= 8 * column_width
        if (prefers_left and fits_left) or not fits_right:
            plotext.text(f" {mark.label} ", mark.x - 1.5 * column_width, mark.y, alignment="right")
        else:
            plotext.text(f" {mark.label} ", mark.x + 1.5 * column_width, mark.y, alignment="left")
