"""How a sitting ends: in a verdict, with what was off and a count of the work; or in a stop."""

from collections import Counter
from collections.abc import Iterator

from nairi.gear.analysis.slips import passes, slips_in
from nairi.gear.desk.sitting import Sitting
from nairi.gear.job.handover import Answer, Kind
from nairi.gear.job.record import NUMERALS, Record
from nairi.machine.events import Fault
from nairi.text.numerals import write_number
from nairi.text.words import say
from nairi.views.gear.slip_wording import cause_words, slip_views
from nairi.views.gear.verdict import verdict_views
from nairi.views.view import Failure, Gap, Heading, Paragraph, View


def verdict_at_the_desk(sitting: Sitting) -> Iterator[View]:
    """That of `nairi gear`, with a word on whose numbers it rests on."""
    yield from verdict_views(sitting.record)
    if sitting.task.is_published and not sitting.follows_the_paper:
        words = say("All that you left alone is still Lopato's, or our choice where he gives none.")
        yield from (Gap(), Paragraph(words))


def numbers_that_were_off(sitting: Sitting) -> Iterator[View]:
    slips = slips_in(sitting.record)
    if not slips:
        yield Paragraph(say("No number was off."))
        return
    if sitting.task.is_published:
        yield Heading(say("Numbers that you changed, or that were off"), level=3)
    else:
        yield Heading(say("Numbers that were off"), level=3)
    yield from slip_views(slips, sitting.record)


def tally(record: Record) -> View:
    kinds = Counter(answer.handover.kind for answer in record.answers)
    words = say(
        "You typed {typed} numbers: {designed} that were given, {copied} copied from printouts, "
        "{looked_up} looked up in tables, {ordered} put in order and {read} read off charts.",
        typed=kinds.total(),
        designed=kinds[Kind.DESIGN] + kinds[Kind.RADIANS],
        copied=kinds[Kind.COPY],
        looked_up=kinds[Kind.TABLE],
        ordered=kinds[Kind.ORDER],
        read=kinds[Kind.HERTZ] + kinds[Kind.OIL],
    )
    return Paragraph(words)


def stop_views(sitting: Sitting, behind: Answer) -> Iterator[View]:
    """`behind` is the answer that brought the stop about."""
    record, handover = sitting.record, behind.handover
    if isinstance(record.stop, Fault):
        yield Paragraph(say("The machine has stopped."), "bad")
    else:
        yield Paragraph(say("The job has led off a chart."), "bad")
    yield Failure(str(record.stop))
    words = say(
        "Behind it is your {number} for {meaning}, in part {part}.",
        number=write_number(behind.number),
        meaning=handover.quantity.words,
        part=NUMERALS[handover.listing],
    )
    # Near n = 1, even a rounding that would pass may lead off the chart.
    if passes(handover, behind.number):
        cause = say("This gear needs more of its digits.")
    else:
        cause = cause_words(behind, record)
    yield Paragraph(f"{words} {cause}".rstrip())
