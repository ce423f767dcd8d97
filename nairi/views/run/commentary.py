"""What is said beside a run: its trace, the meaning of its letters, and its time."""

from collections.abc import Iterator

from nairi.arithmetic.models import Arithmetic
from nairi.language.notes import Notes
from nairi.machine.events import Executed, Printed
from nairi.machine.machine import OPERATIONS_PER_SECOND
from nairi.text.words import counted, say
from nairi.views.view import Aside, Span, Verbatim, View, remark

# Assumed: we found no source for the typewriter's speed.
CHARACTERS_PER_SECOND = 10
_MINUTE = 60
_HOUR = 3600


def trace(event: Executed, arithmetic: Arithmetic) -> View:
    """Return the trace of an executed statement: its code, its result, and its numbers put in."""
    # Imported here because a plain run has no use for it, and start-up time counts.
    from nairi.views.run.worked import outcome, substituted

    result = outcome(event, arithmetic)
    statement = Span(event.line.code, "quiet"), Span(f"  → {result}" if result else "")
    numbers = (Span(f"\n    {each}", "gloss") for each in substituted(event, arithmetic))
    return Aside(Verbatim((*statement, *numbers)))


def meanings(notes: Notes, event: Printed) -> Iterator[View]:
    for value in event.values:
        if label := notes.quantity(value.line, value.name).label:
            yield remark(f"{value.name}: {label}", "quiet", indent=2)


def real_time(operations: int, characters: int) -> View:
    """Estimate how long the real machine would take to compute and to print this much."""
    estimate = say(
        "Our estimate of the machine's time, from assumed speeds: {computing} for {operations} at "
        "{speed} a second, and {typing} of printing.",
        computing=_duration(operations / OPERATIONS_PER_SECOND),
        operations=counted(operations, "{count:,} operation", "{count:,} operations"),
        speed=OPERATIONS_PER_SECOND,
        typing=_duration(characters / CHARACTERS_PER_SECOND),
    )
    return remark(estimate, "quiet")


def _duration(seconds: float) -> str:
    if seconds < 2 * _MINUTE:
        count, unit = seconds, say("s")
    elif seconds < 2 * _HOUR:
        count, unit = seconds / _MINUTE, say("min")
    else:
        count, unit = seconds / _HOUR, say("h")
    return f"{count:.1f} {unit}".replace(".", ",")
