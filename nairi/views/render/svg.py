"""A drawing as SVG, with its callouts in a column at the right."""

from collections.abc import Iterator, Sequence
from textwrap import wrap
from typing import NamedTuple

from nairi.text.words import say
from nairi.views.render.markup import Html, element
from nairi.views.view import Callout, Drawing, Shape

# These sizes are in the picture's own units.
_WIDTH = 550
_WIDTH_BESIDE_CALLOUTS = 330
_TALLEST = 300
_MARGIN = 8
_LINE_HEIGHT = 17

_LETTERS_IN_A_LINE = 16


class _Placing(NamedTuple):
    """Converts the drawing's points, whose y runs up, to the picture's, whose y runs down."""

    corner: complex
    """The drawing's lower left corner."""
    placed_corner: complex
    scale: float

    def of(self, point: complex) -> complex:
        return self.placed_corner + ((point - self.corner) * self.scale).conjugate()


def drawing_html(drawing: Drawing) -> Html:
    caption = element("figcaption", element("b", f"{drawing.title}."), f" {drawing.caption}")
    return element("figure.drawing", caption, _picture(drawing), _under_the_picture(drawing))


def _picture(drawing: Drawing) -> Html:
    corner, size = drawing.bounds
    room = _WIDTH_BESIDE_CALLOUTS if drawing.callouts else _WIDTH - 2 * _MARGIN
    scale = min(room / size.real, _TALLEST / size.imag)
    # From the top down, so that their leaders do not cross.
    callouts = sorted(drawing.callouts, key=lambda callout: -callout.point.imag)
    height = max(size.imag * scale, sum(map(_height_of, callouts))) + 2 * _MARGIN
    left = _MARGIN + (room - size.real * scale) / 2
    bottom = (height + size.imag * scale) / 2
    placing = _Placing(corner, complex(left, bottom), scale)

    frames = (
        element("g.frame", *(_shape(each, placing) for each in shapes), style=f"--frame:{index}")
        for index, shapes in enumerate(drawing.frames)
    )
    return element(
        "svg",
        *(_shape(each, placing) for each in drawing.shapes),
        *frames,
        *_column_of(callouts, placing, height),
        viewBox=f"0 0 {_WIDTH} {height:.0f}",
        role="img",
        aria_label=drawing.title,
    )


def _shape(shape: Shape, placing: _Placing) -> Html:
    points = " ".join(_written(placing.of(point)) for point in shape.points)
    if shape.light is not None:
        # views.css has ten shades, light0 to light9.
        shade = int(9.99 * shape.light)
        return element(f"polygon.face.{shape.role}.light{shade}", points=points)
    tag = "polygon" if shape.is_solid else "polyline"
    return element(f"{tag}.{shape.role}", points=points)


def _column_of(callouts: Sequence[Callout], placing: _Placing, height: float) -> Iterator[Html]:
    """Draw the callouts, spread evenly over the picture's height."""
    gap = (height - sum(map(_height_of, callouts))) / (len(callouts) + 1)
    taken = 0.0
    for count, callout in enumerate(callouts, 1):
        baseline = round(gap * count + (taken + _LINE_HEIGHT))
        yield from _callout(callout, placing.of(callout.point), baseline)
        taken += _height_of(callout)


def _callout(callout: Callout, point: complex, baseline: int) -> Iterator[Html]:
    """Draw a dot at `point`, a line from it, and the words, whose first line is on `baseline`."""
    leader_end = complex(_WIDTH_BESIDE_CALLOUTS + 20, baseline - 5)
    yield element("polyline.leader", points=f"{_written(point)} {_written(leader_end)}")
    yield element("circle", cx=f"{point.real:.1f}", cy=f"{point.imag:.1f}", r=2.2)
    lines = [*(("text.term", line) for line in _term_lines(callout)), ("text", callout.value)]
    for index, (tag, text) in enumerate(lines):
        yield element(tag, text, x=_WIDTH_BESIDE_CALLOUTS + 24, y=baseline + _LINE_HEIGHT * index)


def _term_lines(callout: Callout) -> list[str]:
    return wrap(callout.term, _LETTERS_IN_A_LINE, break_long_words=False)


def _height_of(callout: Callout) -> float:
    """Return a callout's height, with half a line of space after it."""
    lines = len(_term_lines(callout))
    if callout.value:
        lines += 1
    return _LINE_HEIGHT * (lines + 0.5)


def _under_the_picture(drawing: Drawing) -> Html:
    """Return the HTML below a drawing: a checkbox to stop its animation, or else its legend."""
    if drawing.frames:
        return element("label", element("input", type="checkbox"), f" {say('hold still')}")
    meanings = [
        element("li", element("b", callout.term), f": {callout.meaning}.")
        for callout in drawing.callouts
        if callout.meaning
    ]
    return element("ul", *meanings) if meanings else Html()


def _written(point: complex) -> str:
    return f"{point.real:.1f},{point.imag:.1f}"
