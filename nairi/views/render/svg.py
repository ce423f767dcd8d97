"""A drawing as SVG, with its callouts in a column at the right."""

from textwrap import wrap

from nairi.text.words import say
from nairi.views.render.markup import Html, element
from nairi.views.view import Drawing, Shape

_WIDTH, _FIGURE, _TALLEST, _MARGIN = 550, 330, 300, 8
_LINE, _LETTERS = 17, 16


def drawing_html(drawing: Drawing) -> Html:
    corner, size = drawing.bounds
    room = _FIGURE if drawing.callouts else _WIDTH - 2 * _MARGIN
    scale = min(room / size.real, _TALLEST / size.imag)
    callouts = sorted(drawing.callouts, key=lambda callout: -callout.point.imag)
    terms = [wrap(callout.term, _LETTERS, break_long_words=False) for callout in callouts]
    lines = [len(term) + bool(each.value) + 0.5 for term, each in zip(terms, callouts, strict=True)]
    height = max(size.imag * scale, _LINE * sum(lines)) + 2 * _MARGIN
    origin = complex(_MARGIN + (room - size.real * scale) / 2, (height + size.imag * scale) / 2)

    def placed(point: complex) -> complex:
        return origin + ((point - corner) * scale).conjugate()

    def drawn(shape: Shape) -> Html:
        points = " ".join(_written(placed(point)) for point in shape.points)
        if shape.light is not None:
            return element(
                f"polygon.face.{shape.role}.light{int(9.99 * shape.light)}", points=points
            )
        return element(f"{'polygon' if shape.is_solid else 'polyline'}.{shape.role}", points=points)

    labels, spare = [], (height - _LINE * sum(lines)) / (len(lines) + 1)
    for index, (callout, term) in enumerate(zip(callouts, terms, strict=True)):
        top = round(spare * (index + 1) + _LINE * (sum(lines[:index]) + 1))
        start, end = placed(callout.point), complex(_FIGURE + 20, top - 5)
        texts = [*(("text.term", line) for line in term), ("text", callout.value)]
        labels += [
            element("polyline.leader", points=f"{_written(start)} {_written(end)}"),
            element("circle", cx=f"{start.real:.1f}", cy=f"{start.imag:.1f}", r=2.2),
            *(
                element(*text, x=_FIGURE + 24, y=top + _LINE * row)
                for row, text in enumerate(texts)
            ),
        ]
    frames = (
        element("g.frame", *map(drawn, shapes), style=f"--frame:{index}")
        for index, shapes in enumerate(drawing.frames)
    )
    picture = element(
        "svg",
        *map(drawn, drawing.shapes),
        *frames,
        *labels,
        viewBox=f"0 0 {_WIDTH} {height:.0f}",
        role="img",
        aria_label=drawing.title,
    )
    meanings = (
        element("li", element("b", callout.term), f": {callout.meaning}.")
        for callout in drawing.callouts
        if callout.meaning
    )
    caption = element("figcaption", element("b", f"{drawing.title}."), f" {drawing.caption}")
    below = element("ul", *meanings) if any(callout.meaning for callout in callouts) else Html()
    if drawing.frames:
        below = element("label", element("input", type="checkbox"), f" {say('hold still')}")
    return element("figure.drawing", caption, picture, below)


def _written(point: complex) -> str:
    return f"{point.real:.1f},{point.imag:.1f}"
