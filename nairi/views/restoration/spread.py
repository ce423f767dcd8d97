"""Show the spread, which tells how far each printed digit can be trusted."""

from collections.abc import Iterator, Sequence

from nairi.arithmetic.family import MACHINES
from nairi.proofing.spread import Range, Spread
from nairi.text.words import say
from nairi.views.view import Gap, Marked, Paragraph, Span, View


def with_doubt(text: str, bounds: Range) -> tuple[Span, ...]:
    """Return a printed number as spans, marking the digits on which the machines may disagree.

    The text may be padded with spaces.
    """
    start = len(text) - len(text.lstrip()) + bounds.sure_characters
    return tuple(
        Span(char, "warning" if place >= start and char.isdigit() else "")
        for place, char in enumerate(text)
    )


def range_text(bounds: Range) -> str:
    if bounds.low.text == bounds.high.text:
        return say("the same on every machine")
    return say("from {low} to {high}", low=bounds.low.text, high=bounds.high.text)


def spread_views(spread: Spread) -> Iterator[View]:
    """Yield each printed value with its range, for a run that has no transcript."""
    yield Gap()
    width = max((len(value.text) for value in spread.values), default=0)
    for value, bounds in zip(spread.values, spread.ranges, strict=True):
        number = with_doubt(value.text.rjust(width), bounds)
        yield Marked(f"{value.name} =", (*number, Span(f"  {range_text(bounds)}", "quiet")))
    yield from spread_legend([spread])


def spread_legend(spreads: Sequence[Spread]) -> Iterator[View]:
    """Yield a paragraph that explains the spread, after a warning if the runs' branches differ."""
    if others := max(spread.other_courses for spread in spreads):
        warning = say(
            "The machines do not all take the same branches: {others} of {machines} go another "
            "way, or stop on a fault. Their values count only while they print the same letters.",
            others=others,
            machines=MACHINES,
        )
        yield Paragraph(warning, "warning")
    legend = say(
        "The spread is over {machines} machines whose functions differ in their last places, and "
        "the digits in doubt are marked. Its bounds were drawn from the 31 published values. It "
        "is a sample, no proof, and a value inside it may still be misread.",
        machines=MACHINES,
    )
    yield Paragraph(legend, "quiet")
