"""The figure of the printed values, each against its spread."""

import math
from collections.abc import Sequence
from decimal import Decimal

from nairi.arithmetic.word import last_place
from nairi.text import limits
from nairi.text.words import say
from nairi.transcripts.comparison import Status
from nairi.views.edition.parts import Part, Result
from nairi.views.edition.prose import code, line_link
from nairi.views.render.html import text_html
from nairi.views.render.markup import Html, element
from nairi.views.render.scripts import scripted
from nairi.views.restoration.spread import range_text, with_doubt

_TICKS = (-100, -10, 0, 10, 100)
_MOST_STEPS = 250
"""How far the scale reaches on each side."""


def spread_figure(parts: Sequence[Part], caption: Html) -> Html:
    labels = (
        element("text", str(tick).replace("-", "−"), x=_position(tick), y="80%") for tick in _TICKS
    )
    head = element(
        "tr",
        element("th.place", say("line")),
        element("th.meaning"),
        element("th.number", say("published")),
        element("th.number", say("emulated")),
        element("th.range", element("svg", *labels, role="img", aria_label=say("spread"))),
    )
    bodies = (element("tbody", *map(_row, part.results)) for part in parts)
    table = element("table", element("thead", head), *bodies)
    return element("figure.spread", table, element("figcaption", caption))


def _row(result: Result) -> Html:
    corrected = "corrected" if result.published.correction else ""
    emulated = text_html(with_doubt(result.emulated.text, result.spread))
    return element(
        "tr",
        element("td.place", line_link(result.place), " ", code(result.emulated.name)),
        element("td.meaning", scripted(result.quantity.words)),
        element(f"td.number.published.{corrected}", result.published.text),
        element("td.number.emulated", emulated),
        element("td.range", _range_picture(result)),
    )


def _range_picture(result: Result) -> Html:
    """Draw the spread as a bar, and the published value as a dot on it."""
    low, high, published = (
        _position(_steps_from_ours(number, result))
        for number in (
            result.spread.low.as_printed,
            result.spread.high.as_printed,
            result.published.best_number,
        )
    )
    rules = (element("line.rule", x1=x, x2=x, y1=0, y2="100%") for x in map(_position, _TICKS))
    dot = "circle" if result.status is Status.IDENTICAL else "circle.other"
    return element(
        "svg",
        element("title", range_text(result.spread)),
        *rules,
        element("line.bar", x1=low, x2=high, y1="50%", y2="50%"),
        element(dot, cx=published, cy="50%", r=2.6),
        role="img",
    )


def _steps_from_ours(number: Decimal, result: Result) -> float:
    """Return how far `number` is above the emulated value, in the smallest printable steps.

    A step is the value's last bit or the last printed decimal, whichever is larger.
    """
    step = max(last_place(result.emulated.number), 10.0**-limits.PRINTED_DIGITS)
    return float(number - result.emulated.as_printed) / step


def _position(steps: float) -> str:
    """Convert a distance in steps to an x coordinate, as a percentage of the picture's width.

    The scale is linear near zero, and logarithmic further out.
    """
    return f"{50 + 50 * math.asinh(steps) / math.asinh(_MOST_STEPS):.1f}%"
