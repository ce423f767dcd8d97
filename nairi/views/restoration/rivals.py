"""What a tried reading did: the lines that it replaced, and the values that it moved."""

from collections.abc import Iterator, Sequence

from nairi.proofing.rivals import Direction, Shift, TriedReading
from nairi.text.words import counted, phrase, say
from nairi.transcripts.comparison import ComparedValue
from nairi.views.restoration.collation import differences
from nairi.views.view import Gap, Heading, Marked, Paragraph, Span, Table, Text, View

_DIRECTIONS = {
    Direction.NEARER: Span(phrase("nearer"), "good"),
    Direction.FURTHER: Span(phrase("further"), "bad"),
}


def tried_views(tried: TriedReading) -> Iterator[View]:
    yield from (Gap(), Heading(say("The reading that was tried")))
    for old, new in tried.replacements:
        was, now = differences(old, new)
        yield from (Marked(f"  {say('is'):7}", was), Marked(f"  {say('tried'):7}", now))
    yield Gap()
    if not tried.shifts:
        yield Paragraph(say("It moves no value: the print cannot choose between the readings."))
        return
    heading = ["", say("in print"), say("before"), say("with it"), ""]
    yield Table([heading, *map(_cells, tried.shifts)], "<>>><", head=1)
    moved = say(
        "Nearer to the print: {nearer}. Further from it: {further}.",
        nearer=_count(tried.shifts, Direction.NEARER),
        further=_count(tried.shifts, Direction.FURTHER),
    )
    yield Paragraph(moved, "strong")


def _cells(shift: Shift) -> list[Text]:
    before, after, direction = shift
    assert after.published
    words, tone = _DIRECTIONS[direction]
    published = after.published
    return [published.name, published.text, _run(before), _run(after), (Span(say(words), tone),)]


def _run(row: ComparedValue) -> str:
    """Return the value that the run printed, with its letter if that is not the print's."""
    if not row.emulated:
        return "-"
    is_misnamed = row.difference == "misnamed"
    return f"{row.emulated.name} = {row.emulated.text}" if is_misnamed else row.emulated.text


def _count(shifts: Sequence[Shift], direction: Direction) -> str:
    count = len([shift for shift in shifts if shift.direction is direction])
    return counted(count, "{count} value", "{count} values")
