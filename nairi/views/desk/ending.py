"""How a sitting ends: in a verdict, with what was off and a count of the work; or in a stop."""

from collections import Counter
from collections.abc import Iterator

from nairi.gear.analysis.slips import passes, slips_in
from nairi.gear.desk.sitting import VERDICT_QUESTIONS, Sitting
from nairi.gear.job.handover import Answer, Kind
from nairi.gear.job.record import NUMERALS, Record
from nairi.machine.events import Fault
from nairi.text.numerals import write_number
from nairi.text.words import say
from nairi.views.desk.changes import answer_text
from nairi.views.desk.margin import count_beside_the_print
from nairi.views.desk.needs import VERDICT_WORDS
from nairi.views.gear.slip_wording import cause_words, slip_views
from nairi.views.gear.tables import verdict_tables
from nairi.views.gear.verdict import summary_table, verdict_views
from nairi.views.view import Failure, Gap, Heading, Paragraph, View


def verdict_at_the_desk(sitting: Sitting) -> Iterator[View]:
    """Yield the verdict on the gear, as `nairi gear` gives it.

    A student is shown only their own answers on whether the stress and the film will do.
    """
    if sitting.task.is_a_students:
        for question, is_met in zip(VERDICT_QUESTIONS, sitting.judgements, strict=True):
            answer = say("Your answer: {answer}.", answer=answer_text(is_met))
            yield Paragraph(f"{say(VERDICT_WORDS[question])} {answer}")
        return
    yield from verdict_views(sitting.record)
    if sitting.task.is_published and not sitting.follows_the_paper:
        words = say("All that you left alone is still Lopato's, or our choice where he gives none.")
        yield from (Gap(), Paragraph(words))


def account_of_the_work(sitting: Sitting) -> Iterator[View]:
    """Yield the report on a finished sitting: its results, its slips and the verdict's tables.

    A student gets only the summary.
    """
    record = sitting.record
    summary = summary_table(record, is_to_be_judged=sitting.task.is_a_students)
    yield from (Heading(say("Summary"), level=3), summary, Gap(), _tally(record))
    if sitting.task.is_a_students:
        return
    if sitting.task.is_published:
        yield from count_beside_the_print(record)
    yield from (Gap(), *_numbers_that_were_off(sitting), Gap())
    yield Heading(say("The tables that the verdict rests on"), level=3)
    yield from verdict_tables(record)


def _numbers_that_were_off(sitting: Sitting) -> Iterator[View]:
    slips = slips_in(sitting.record)
    if not slips:
        yield Paragraph(say("No number was off."))
        return
    if sitting.task.is_published:
        yield Heading(say("Numbers that you changed, or that were off"), level=3)
    else:
        yield Heading(say("Numbers that were off"), level=3)
    yield from slip_views(slips, sitting.record)


def _tally(record: Record) -> View:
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
    """Yield why the job has stopped, and name `behind` as the answer that brought it about."""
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
