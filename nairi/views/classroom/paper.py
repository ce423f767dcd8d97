"""One student's paper, as it came off the machine, with every slip in the margin."""

from collections.abc import Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from typing import NamedTuple

from nairi.gear.analysis.causes import diagnose
from nairi.gear.analysis.results import figures, judge
from nairi.gear.analysis.slips import is_near_any, passing_range
from nairi.gear.desk.variants import variant
from nairi.gear.handed_in.marking import MarkedWork
from nairi.gear.job.handover import Answer, Handover, Kind
from nairi.gear.job.operators import calculate, published_numbers
from nairi.gear.job.record import Record, Stage
from nairi.machine.events import Printed
from nairi.text.numerals import as_typed, write_number
from nairi.text.words import counted, say, yes_or_no
from nairi.views.classroom.marks import name_of
from nairi.views.classroom.sheet import questions
from nairi.views.gear.slip_wording import cause_words, cost_words
from nairi.views.gear.verdict import digits_to_decide, figure_text
from nairi.views.view import Gap, Heading, Paper, Paragraph, Span, Typed, View

# The ends of a range are rounded inwards, so that both would pass as they are written.
_UP, _DOWN = Context(5, ROUND_CEILING), Context(5, ROUND_FLOOR)


class Annotated(NamedTuple):
    line: Typed | Paper
    margin: str = ""


def paper_title(work: MarkedWork) -> str:
    if work.variant is None:
        return say("{student}: Lopato's gear", student=name_of(work))
    return say("{student}: variant {number}", student=name_of(work), number=work.variant)


def summary_views(work: MarkedWork) -> Iterator[View]:
    record = work.sitting.record
    if work.variant is not None:
        yield Paragraph(variant(work.variant).story, "quiet")
    slipped_on = "; ".join(dict.fromkeys(slip.handover.quantity.words for slip in work.slips))
    yield Paragraph((Span(_tally(work), "strong"), Span(f" ({slipped_on})" if slipped_on else "")))
    if waiting := len(work.sitting.earlier_answers):
        yield Paragraph(say("Answers that wait behind a change: {count}.", count=waiting))
    if record.stop:
        cause, _, _ = str(record.stop).partition("\n")
        yield Paragraph(say("The job stopped: {cause}", cause=cause))
    elif work.variant is not None and work.sitting.job.is_finished:
        yield from _judgement_views(work)
        exact = "; ".join(_comparisons(calculate(work.sitting.task.gear)))
        yield Paragraph(say("With every number exact: {results}.", results=exact), "quiet")


def _tally(work: MarkedWork) -> str:
    slips = (
        counted(len(work.slips), "{count} slip.", "{count} slips.")
        if work.slips
        else say("No slips.")
    )
    if work.sitting.job.is_finished:
        return slips
    typed, due = len(work.sitting.record.answers), len(published_numbers())
    return f"{say('Unfinished: {typed} of {due} numbers.', typed=typed, due=due)} {slips}"


def _comparisons(record: Record) -> list[str]:
    """Return two phrases that give the student's σ and λ, each with the value to be met."""
    results, allowed = figures(record), judge(record).allowed_stress
    assert allowed, "every variant lies within the tables"
    more_of_stress, more_of_ratio = digits_to_decide(record)
    return [
        say(
            "σ = {stress}, allowed {allowed}",
            stress=figure_text(
                "design_stress", results["design_stress"], more_digits=more_of_stress
            ),
            allowed=figure_text("design_stress", allowed, more_digits=more_of_stress),
        ),
        say(
            "λ = {ratio}, aimed at {wanted}",
            ratio=figure_text("film_ratio", results["film_ratio"], more_digits=more_of_ratio),
            wanted=as_typed(record.gear["wanted_film_ratio"]),
        ),
    ]


def _judgement_views(work: MarkedWork) -> Iterator[View]:
    answers = iter(work.sitting.judgements)
    asked = zip(questions(), work.due_judgements, _comparisons(work.sitting.record), strict=True)
    for (question, _), due, comparison in asked:
        answer = next(answers, None)
        if answer is None:
            outcome = Span(say("Not answered"), "warning")
        elif answer == due:
            outcome = Span(say("«{answer}» follows", answer=yes_or_no(answer)), "good")
        else:
            outcome = Span(say("«{answer}» does not follow", answer=yes_or_no(answer)), "bad")
        yield Paragraph((Span(f"{question} "), outcome, Span(f": {comparison}.")))


def annotated_lines(stage: Stage, work: MarkedWork) -> Iterator[Annotated]:
    for item in stage.paper:
        if isinstance(item, Printed):
            yield Annotated(Paper(item))
            continue
        handover = item.handover
        typed = Typed(handover.letter, write_number(item.number), handover.quantity.words)
        yield Annotated(typed, _margin(item, work.sitting.record) if item in work.slips else "")


def _margin(slip: Answer, record: Record) -> str:
    miss = say(
        "Typed {typed}; {passing} would have passed.",
        typed=write_number(slip.number),
        passing=_passing(slip.handover),
    )
    cause = cause_words(slip, record) or _without_a_cause(slip, record)
    # Lopato's gear may go round with any number of oils, and each cost runs them all.
    is_of_the_first_round = slip.handover.place < len(published_numbers())
    return (
        f"{miss} {cause} {cost_words(slip, record)}" if is_of_the_first_round else f"{miss} {cause}"
    )


def _without_a_cause(slip: Answer, record: Record) -> str:
    if diagnose(slip, record).fitting:
        return say("More than one usual mistake gives that number.")
    return say("No usual mistake gives that number.")


def _passing(handover: Handover) -> str:
    """Return, as text, the numbers or ranges that would have been marked right.

    After an earlier slip, they include the number that follows from the student's own work.
    """
    distinct: list[Decimal] = []
    for fair in handover.fair_numbers:
        if not is_near_any(fair, distinct, handover.kind):
            distinct.append(fair)
    return say(" or ").join(
        _near_the_right_number(handover._replace(right=fair)) for fair in distinct
    )


def _near_the_right_number(handover: Handover) -> str:
    """Return, as text, the range of answers that pass.

    For a value from the design or a table, return just the right number.
    """
    low, high = passing_range(handover)
    if handover.kind in (Kind.DESIGN, Kind.TABLE) or low == high:
        return write_number(handover.right)
    return say(
        "{low} to {high}",
        low=write_number(_UP.normalize(low)),
        high=write_number(_DOWN.normalize(high)),
    )


def begun_stages(work: MarkedWork) -> list[Stage]:
    return [stage for stage in work.sitting.record.stages if stage.answers]


def paper_in_lines(work: MarkedWork) -> Iterator[View]:
    """Yield a student's marked work for a terminal, with each remark under its number."""
    yield from (Heading(paper_title(work)), *summary_views(work))
    for stage in begun_stages(work):
        yield from (Gap(), Heading(stage.listing.notes.heading, level=3))
        for line, margin in annotated_lines(stage, work):
            yield line
            if margin:
                yield Paragraph(f"! {margin}", "bad", indent=4)
