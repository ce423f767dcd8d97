"""A plot as SVG on a ruled grid. Its unit is the millimetre of the printed leaf."""

import json
from collections.abc import Callable, Iterable, Iterator, Sequence

from nairi.views.render.markup import Html, element
from nairi.views.render.scripts import SCRIPT, scripted
from nairi.views.view import Curve, Plot

_TOP, _BOTTOM = 2, 8
_LETTER_WIDTH, _LINE_HEIGHT = 1.7, 2.7
# The room between a curve's end and its name, which a short line crosses.
_LEADER = 2.5
# Width and height. With the tables, the leaf's three panels fill a side of A4.
_SMALL_PANEL, _TALL_PANEL = (80, 76), (96, 157)


def ruled_figure(plot: Plot) -> Html:
    return element("figure.ruled", element("figcaption", scripted(plot.title)), ruled_svg(plot))


def ruled_svg(plot: Plot) -> Html:
    """Draw the plot on a grid that spans its ticks, with each curve named at its right end."""
    width, height = _TALL_PANEL if len(plot.curves) > 2 else _SMALL_PANEL
    left = 1 + _LETTER_WIDTH * max(4, *map(len, plot.y_ticks.values()))
    right = width - _LEADER - 1 - _LETTER_WIDTH * max(len(curve.label) for curve in plot.curves)
    bottom = height - _BOTTOM
    across, up = _scale(plot.x_ticks, left, right), _scale(plot.y_ticks, bottom, _TOP)

    def grid() -> Iterator[Html]:
        for tick, label in plot.x_ticks.items():
            yield _line(label, f"M{across(tick)} {_TOP}V{bottom}")
            if label:
                yield element("text.across", label, x=across(tick), y=bottom + 3.2)
        for tick, label in plot.y_ticks.items():
            yield _line(label, f"M{left} {up(tick)}H{right}")
            if label:
                yield element("text.up", label, x=left - 1, y=up(tick))

    def drawn(curve: Curve, name_height: float) -> Html:
        points = [f"{across(x)},{up(y)}" for x, y in zip(curve.xs, curve.ys, strict=True)]
        name_left = round(right + _LEADER + 0.4, 2)
        return element(
            "g.faint" if curve.is_faint else "g",
            element("polyline", points=" ".join(points)),
            element("path.leader", d=f"M{points[-1]}L{name_left - 0.4:g} {name_height}"),
            element("text.name", *_with_subscript(curve.label), x=name_left, y=name_height),
            data_curve=curve.label,
        )

    guide, scale = Html(), None
    if plot.guide:
        guide = element("path.guide", d=f"M{across(plot.guide.x)} {_TOP}V{bottom}")
        # The page's ruler reads this: web/src/ui/ruler.ts.
        scale = {
            **{"left": left, "right": right, "top": _TOP, "bottom": bottom},
            **{"lowest": min(plot.y_ticks), "highest": max(plot.y_ticks)},
            **{"guide": across(plot.guide.x), "power": plot.guide.power_of_ten},
        }
    return element(
        "svg",
        *grid(),
        guide,
        *map(drawn, plot.curves, _set_apart([up(curve.ys[-1]) for curve in plot.curves])),
        element(
            "text.across", f"{plot.x_label}; {plot.ruling}", x=(left + right) / 2, y=height - 1
        ),
        viewBox=f"0 0 {width} {height}",
        style=f"--width: {width}mm",
        role="img",
        aria_label=plot.title,
        data_scale=scale and json.dumps(scale),
    )


def _set_apart(heights: Sequence[float]) -> list[float]:
    """Return the y positions of the curves' labels, moved down so that none overlap."""
    moved, highest_free = list(heights), 0.0
    for index in sorted(range(len(moved)), key=heights.__getitem__):
        moved[index] = max(heights[index], highest_free)
        highest_free = round(moved[index] + _LINE_HEIGHT, 2)
    return moved


def _scale(ticks: Iterable[float], start: float, end: float) -> Callable[[float], float]:
    low, high = min(ticks), max(ticks)
    return lambda value: round(start + (end - start) * (value - low) / (high - low), 2)


def _line(label: str, path: str) -> Html:
    return element("path.labelled" if label else "path", d=path)


def _with_subscript(label: str) -> list[str]:
    """Split a label into its text and a lowered <tspan> for a subscript, as SVG has no <sub>."""
    stem, *scripts = SCRIPT.split(label)
    return [stem, element("tspan", scripts[0].removeprefix("_"), dy=0.7)] if scripts else [stem]
