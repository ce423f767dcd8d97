"""Draw a plot as a picture, with matplotlib."""

import logging
import os
import re
from base64 import b64encode
from collections.abc import Callable
from contextlib import chdir
from functools import cache, partial
from importlib import import_module
from io import BytesIO
from pathlib import Path
from typing import TYPE_CHECKING

from nairi.text.numerals import as_typed
from nairi.text.problems import NairiError
from nairi.text.words import say
from nairi.views.render.markup import Html, element
from nairi.views.render.scales import with_ticks
from nairi.views.render.scripts import SCRIPT
from nairi.views.view import Plot

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_FORMATS = ("png", "svg", "pdf")
_RIBBON_RED = "#b3261e"
_MOST_POINTS_MARKED = 39


@cache
def _require_matplotlib() -> None:
    """Import matplotlib without the user's settings, which are for other work and may not load."""
    os.environ.pop("MPLBACKEND", None)
    os.environ["MATPLOTLIBRC"] = os.devnull
    for variable in ("XDG_CACHE_HOME", "XDG_CONFIG_HOME"):
        if not Path(os.environ.get(variable, "")).is_absolute():
            os.environ.pop(variable, None)
    logging.getLogger("matplotlib").setLevel(logging.ERROR)
    try:
        # A matplotlibrc in the working folder would come before all others.
        with chdir(Path(__file__).parent):
            import_module("matplotlib")
    except ImportError:
        raise NairiError(
            say(
                'pictures and reports need matplotlib: run pip install ".[report]" in the '
                "project's folder"
            )
        ) from None


def picture_format(path: Path) -> str:
    """Return "png", "svg" or "pdf", by the path's suffix.

    Raises NairiError for any other suffix, or if matplotlib is missing.
    """
    if (suffix := path.suffix[1:].lower()) not in _FORMATS:
        raise NairiError(say("{path}: a picture's name ends in .png, .svg or .pdf", path=path))
    _require_matplotlib()
    return suffix


def draw(
    paint: Callable[["Figure"], None], file_format: str, inches: tuple[float, float] = (7, 4.5)
) -> bytes:
    """Let `paint` draw on a new matplotlib Figure, and return the image file's bytes."""
    _require_matplotlib()
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    with rc_context({"text.parse_math": False, "svg.hashsalt": "nairi", "font.size": 10}):
        paint(figure := Figure(figsize=inches, layout="constrained"))
        _set_scripts(figure)
        picture = BytesIO()
        undated = {"Date": None, "Creator": None} if file_format == "svg" else None
        figure.savefig(picture, format=file_format, dpi=120, metadata=undated)
    return picture.getvalue()


def _set_scripts(figure: "Figure") -> None:
    """Set the labels' subscripts and powers, such as n_a, as mathtext.

    A user's $ or backslash would be taken for mathtext too, so a label with one stays as it is.
    """
    from matplotlib.text import Text

    def as_mathtext(found: re.Match[str]) -> str:
        sign, script = found[0][0], found[0][1:]
        # Mathtext puts a space after a bare comma, as in a list; this one is a decimal comma.
        script = script.replace(",", "{,}")
        return rf"${sign}\mathregular{{{script}}}$"

    for label in figure.findobj(Text):
        if SCRIPT.search(text := label.get_text()) and not {"$", "\\"} & set(text):
            label.set(text=SCRIPT.sub(as_mathtext, text), parse_math=True)


def paint_plot(plot: Plot, figure: "Figure") -> None:
    plot, axes = with_ticks(plot), figure.subplots()
    for curve in plot.curves:
        marker = "." if len(curve.xs) <= _MOST_POINTS_MARKED else ""
        axes.plot(curve.xs, curve.ys, marker=marker, label=curve.label)
    for index, mark in enumerate(plot.marks):
        colour = "black" if mark.hollow else _RIBBON_RED
        fill, size = ("none", 11) if mark.hollow else (colour, 6)
        axes.plot(mark.x, mark.y, "o", color=colour, markerfacecolor=fill, markersize=size)
        # Neighbouring marks lie close together, so their labels take opposite sides.
        offset, alignment = ((8, 9), "left") if index % 2 == 0 else ((-8, -9), "right")
        axes.annotate(
            mark.label,
            (mark.x, mark.y),
            offset,
            textcoords="offset points",
            color=colour,
            ha=alignment,
            va="center",
            bbox={"facecolor": "white", "edgecolor": "none", "pad": 1, "alpha": 0.85},
        )
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(lambda value, _place: as_typed(round(value, 12)))
    if plot.x_ticks:
        axes.set_xticks(list(plot.x_ticks), list(plot.x_ticks.values()))
    if plot.y_ticks:
        axes.set_yticks(list(plot.y_ticks), list(plot.y_ticks.values()))
    axes.set(title=plot.title, xlabel=plot.x_label)
    axes.grid(color="0.9")
    if any(curve.label for curve in plot.curves):
        figure.legend(loc="outside right center", frameon=False, reverse=len(plot.curves) > 3)


def as_image(plot: Plot) -> Html:
    """Return a plot as an <img> with an SVG data URL. The plot's title is the `alt`."""
    svg = b64encode(draw(partial(paint_plot, plot._replace(title="")), "svg", (6.4, 3.3))).decode()
    return element("img", src=f"data:image/svg+xml;base64,{svg}", alt=plot.title)
