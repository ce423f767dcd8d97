"""A plot as SVG on a ruled grid. Its unit is the millimetre of the printed leaf."""

from collections.abc import Callable, Iterable, Iterator

from nairi.views.render.markup import Html, element
from nairi.views.render.scripts import SCRIPT, scripted
from nairi.views.view import Curve, Plot

_LEFT, _TOP, _BOTTOM = 7, 2, 8
_LETTER_WIDTH = 1.6


def ruled_plot(plot: Plot, width: float, height: float) -> Html:
    """The grid spans the plot's ticks. Each curve is named at its right end."""
    right = width - 1 - _LETTER_WIDTH * max(len(curve.label) for curve in plot.curves)
    bottom = height - _BOTTOM
    across, up = _scale(plot.x_ticks, _LEFT, right), _scale(plot.y_ticks, bottom, _TOP)

    def grid() -> Iterator[Html]:
        for tick, label in plot.x_ticks.items():
            yield _line(label, f"M{across(tick)} {_TOP}V{bottom}")
            if label:
                yield element("text.across", label, x=across(tick), y=bottom + 3.2)
        for tick, label in plot.y_ticks.items():
            yield _line(label, f"M{_LEFT} {up(tick)}H{right}")
            if label:
                yield element("text.up", label, x=_LEFT - 1, y=up(tick))

    def drawn(curve: Curve) -> Html:
        points = (f"{across(x)},{up(y)}" for x, y in zip(curve.xs, curve.ys, strict=True))
        name = element("text.name", *_with_subscript(curve.label), x=right + 1, y=up(curve.ys[-1]))
        return element(
            "g", element("polyline", points=" ".join(points)), name, data_curve=curve.label
        )

    picture = element(
        "svg",
        *grid(),
        *map(drawn, plot.curves),
        element("text.across", plot.x_label, x=(_LEFT + right) / 2, y=height - 1),
        viewBox=f"0 0 {width} {height}",
        style=f"--width: {width}mm",
        role="img",
        aria_label=plot.title,
    )
    return element("figure.ruled", element("figcaption", scripted(plot.title)), picture)


def _scale(ticks: Iterable[float], start: float, end: float) -> Callable[[float], float]:
    low, high = min(ticks), max(ticks)
    return lambda value: round(start + (end - start) * (value - low) / (high - low), 2)


def _line(label: str, path: str) -> Html:
    return element("path.labelled" if label else "path", d=path)


def _with_subscript(label: str) -> list[str]:
    """SVG has no <sub>."""
    stem, *scripts = SCRIPT.split(label)
    return [stem, element("tspan", scripts[0].removeprefix("_"), dy=0.7)] if scripts else [stem]
