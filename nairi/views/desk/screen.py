"""What the desk shows at each turn. The terminal and the page only lay it out."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from nairi.gear.analysis.consequences import answer_behind_the_stop
from nairi.gear.desk.sitting import Phase, Sitting, Task
from nairi.gear.job.handover import Kind
from nairi.gear.job.operators import published_numbers
from nairi.gear.job.record import Record
from nairi.gear.method import oil
from nairi.library import PUBLISHED
from nairi.text.words import say
from nairi.views.desk import ending
from nairi.views.desk.needs import VERDICT_WORDS, needs, needs_to_judge
from nairi.views.gear.slip_wording import tolerance_words
from nairi.views.view import Paragraph, View


class OilOffer(NamedTuple):
    """The oil and the temperature that the desk suggests when the user may change the oil."""

    name: str
    celsius: float


class Turn(NamedTuple):
    title: str
    """The question. It is empty at a stop and at the end."""
    views: Sequence[View]
    """What must be in sight: all that the question needs, the cause of a stop, or the verdict."""
    more: Sequence[View] = ()
    """At the end, the summary and whatever else the verdict rests on."""
    oil: OilOffer | None = None


def welcome(task: Task) -> Iterator[View]:
    """Yield the instructions that are shown before the desk's first question."""
    role = say("You are the operator. The machine will ask for 47 numbers, one at a time.")
    if task.is_a_students:
        how = say("None is offered: take each from the design, a table, a printout or a chart.")
    else:
        how = say("Take the one that is offered, or type your own.")
    yield Paragraph(f"{role} {how} {say('The decimal mark is a comma or a point.')}", "gloss")
    if task.is_a_students:
        yield Paragraph(tolerance_words(), "gloss")


def turn_of(sitting: Sitting) -> Turn:
    match sitting.phase:
        case Phase.TYPING:
            handover = sitting.job.wanted
            assert handover
            # The unit of the oil's parameter would fill a line, and its chart is marked in it.
            quantity = handover.quantity
            title = quantity.words if handover.kind is Kind.OIL else quantity.label
            return Turn(title, list(needs(sitting)), oil=_oil_offer(sitting))
        case Phase.JUDGING:
            question = sitting.verdict_question
            return Turn(say(VERDICT_WORDS[question]), list(needs_to_judge(question, sitting)))
        case Phase.STOPPED:
            behind = answer_behind_the_stop(sitting.record)
            return Turn("", list(ending.stop_views(sitting, behind)))
        case Phase.FINISHED:
            verdict, more = ending.verdict_at_the_desk(sitting), ending.account_of_the_work(sitting)
            return Turn("", list(verdict), list(more), _oil_offer(sitting))


def _oil_offer(sitting: Sitting) -> OilOffer | None:
    """Return the thinnest oil that is thick enough, or else the chart's thickest.

    Return None if the oil may not be changed now, or if the work ended with a good film.
    """
    if not sitting.may_change_the_oil or (sitting.is_finished and not sitting.film_falls_short):
        return None
    record = sitting.record
    celsius, enough = record.gear["oil_temperature"], None
    if oil.chart_covers(celsius):
        enough = oil.thinnest_reaching(record["wanted_oil_parameter"], celsius)
    return OilOffer((enough or oil.OILS[-1]).name, celsius)


def hand_in_advice() -> View:
    return Paragraph(say("Your work is finished. Hand in its record."), "good")


def numbers_due(record: Record) -> int:
    """Count the numbers that the job asks for, including repeats of part III that have begun."""
    first_rounds = {stage.listing.name: stage for stage in reversed(record.stages)}
    further_rounds = record.stages[len(PUBLISHED) :]
    more = sum(len(first_rounds[stage.listing.name].answers) for stage in further_rounds)
    return len(published_numbers()) + more


def progress_words(sitting: Sitting) -> str:
    """Return a few sentences that say whether the work is finished, and how much is done."""
    if sitting.is_finished:
        return say("The work is finished.")
    record = sitting.record
    sentences = [
        say(
            "The work is not finished: it has {count} of {due} numbers.",
            count=len(record.answers),
            due=numbers_due(record),
        )
    ]
    if sitting.phase is Phase.JUDGING:
        sentences.append(say("The verdict is still to be given."))
    elif sitting.phase is Phase.STOPPED:
        sentences.append(say("The job has come to a stop."))
    if sitting.earlier_answers:
        count = len(sitting.earlier_answers)
        sentences.append(say("Answers that wait behind a change: {count}.", count=count))
    return " ".join(sentences)
