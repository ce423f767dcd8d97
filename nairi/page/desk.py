"""The page's desk. The page keeps a sitting as the text of its record, and sends that each time."""

from base64 import b64decode
from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from nairi.dialogues.desk.answers import take_line
from nairi.gear.analysis.consequences import answer_behind_the_stop
from nairi.gear.design.gearfile import WORDS_EXPECTED
from nairi.gear.desk.record_file import is_a_record, parse_record, record_text
from nairi.gear.desk.sitting import Phase, Sitting, Task, published_task
from nairi.gear.desk.variants import VARIANT_COUNT, hand_in_name, tidy_name, variant_task
from nairi.gear.job.handover import Kind
from nairi.gear.job.operators import calculate, published_numbers
from nairi.gear.job.record import Record
from nairi.gear.method import oil
from nairi.library import PUBLISHED
from nairi.page.old_desk import sitting_at
from nairi.page.talking import html
from nairi.text.decoding import decode
from nairi.text.numerals import as_typed, write_number
from nairi.text.words import language, say
from nairi.views.desk import ending, margin
from nairi.views.desk.design import design_block
from nairi.views.desk.needs import VERDICT_WORDS, needs, needs_to_judge, offer_source
from nairi.views.desk.paper import paper_lines
from nairi.views.gear.sheet import StageSheet
from nairi.views.gear.slip_wording import tolerance_words
from nairi.views.gear.tables import verdict_tables
from nairi.views.gear.verdict import summary_table
from nairi.views.gear.workflow import VERDICT, workflow
from nairi.views.render.workflow import strip_html
from nairi.views.run.glosses import glossed
from nairi.views.run.sheet import key_to_the_letters
from nairi.views.view import Heading, Paragraph, View

DeskScreen = dict[str, Any]
"""As web/src/rooms/desk/screen.ts describes it."""

_at_hand: dict[tuple[str, str], Sitting] = {}
"""The sitting that was last shown, by its language and record, so that it need not be run again."""


def _sitting(kept: str) -> Sitting:
    if sitting := _at_hand.get((language.get(), kept)):
        return sitting
    return parse_record(kept, say("the desk")) if is_a_record(kept) else sitting_at(kept)


def variant_count() -> int:
    return VARIANT_COUNT


def blank_record(variant: int | None) -> str:
    """Of a variant, or else of the published session."""
    return record_text(Sitting(published_task() if variant is None else variant_task(variant)))


def holds_a_record(name: str, content: str) -> bool:
    return is_a_record(decode(b64decode(content), name, WORDS_EXPECTED))


def record_in_file(name: str, content: str) -> str:
    """Raises NairiError for a file that cannot be gone on with."""
    sitting = parse_record(decode(b64decode(content), name, WORDS_EXPECTED), name)
    calculate(sitting.task.gear)
    return record_text(sitting)


def screen(kept: str) -> DeskScreen:
    return _screen(_sitting(kept))


def answer(kept: str, line: str) -> DeskScreen:
    sitting = _sitting(kept)
    remarks = take_line(sitting, line)
    return _screen(sitting, remarks)


def start_again(kept: str) -> DeskScreen:
    return _screen(Sitting(_sitting(kept).task))


def sign(kept: str, student: str) -> DeskScreen:
    sitting = _sitting(kept)
    sitting.task = sitting.task._replace(student=tidy_name(student))
    return _screen(sitting)


def note_on_the_print(kept: str, place: int) -> str:
    """Return what a sign in the margin opens, by its value's place among all that are printed."""
    return html(margin.note_on_the_print(list(margin.counterparts(_sitting(kept).record))[place]))


def working(kept: str) -> str:
    return html(_working(_sitting(kept)))


def _working(sitting: Sitting) -> Iterator[View]:
    """Each line that has run, worked out; and the rest of the listing that is running."""
    record = sitting.record
    yield Paragraph(say("After ≈, numbers are rounded."), "quiet")
    yield from key_to_the_letters()
    for stage in record.stages:
        sheet = StageSheet(stage, record)
        yield Heading(record.heading_of(stage), level=3)
        yield from (*sheet.views(), *sheet.skipped())
    if handover := sitting.job.wanted:
        listing = record.stages[-1].listing
        to_come = [line for line in listing.program.lines if line.number >= handover.line]
        yield glossed(to_come, listing.notes)


def _screen(sitting: Sitting, remarks: Iterable[View] = ()) -> DeskScreen:
    task, text = sitting.task, record_text(sitting)
    _at_hand.clear()
    _at_hand[language.get(), text] = sitting
    return {
        "record": text,
        "file_name": hand_in_name(task),
        "variant": task.variant,
        "student": task.student,
        "is_begun": bool(sitting.record.moves),
        "strip": _strip(*_place_in_the_workflow(sitting), language.get()),
        "design": html([design_block(sitting)]),
        "paper": [html(line) for line in paper_lines(sitting)],
        "remarks": html(remarks if sitting.record.moves else _welcome(task)),
        "turn": _turn(sitting),
        "oils": _oils(sitting),
    }


def _welcome(task: Task) -> Iterator[View]:
    role = say("You are the operator. The machine will ask for 47 numbers, one at a time.")
    if task.is_a_students:
        how = say("None is offered: take each from the design, a table, a printout or a chart.")
    else:
        how = say("Take the one that is offered, or type your own.")
    yield Paragraph(f"{role} {how} {say('The decimal mark is a comma or a point.')}", "gloss")
    if task.is_a_students:
        yield Paragraph(tolerance_words(), "gloss")


def _place_in_the_workflow(sitting: Sitting) -> tuple[str, int]:
    if sitting.job.is_finished:
        return VERDICT, 0
    handover = sitting.job.wanted or sitting.record.answers[-1].handover
    return handover.listing, handover.line


@cache
def _strip(listing: str, line: int, _language: str) -> str:
    return strip_html(workflow(listing, line))


def _turn(sitting: Sitting) -> dict[str, Any]:
    match sitting.phase:
        case Phase.TYPING:
            return _number_wanted(sitting)
        case Phase.JUDGING:
            question = sitting.verdict_question
            views = needs_to_judge(question, sitting)
            return {"kind": "judge", "title": say(VERDICT_WORDS[question]), "views": html(views)}
        case Phase.STOPPED:
            views = ending.stop_views(sitting, answer_behind_the_stop(sitting.record))
            return {"kind": "stop", "views": html(views)}
        case Phase.FINISHED if sitting.task.is_a_students:
            done = Paragraph(say("Your work is finished. Hand in its record."), "good")
            return {"kind": "end", "views": html([done]), "more": html(_summary(sitting.record))}
        case Phase.FINISHED:
            verdict = ending.verdict_at_the_desk(sitting)
            return {
                "kind": "end",
                "views": html(verdict),
                "more": html(_after_the_verdict(sitting)),
            }


def _number_wanted(sitting: Sitting) -> dict[str, Any]:
    handover, offer = sitting.job.wanted, sitting.offer
    assert handover
    where = say(
        "Number {count} of {due}. Line {line} calls it «{letter}».",
        count=handover.place + 1,
        due=_numbers_due(sitting.record),
        line=handover.line,
        letter=handover.letter,
    )
    return {
        "kind": "number",
        # The unit of the oil's parameter would fill a line, and its chart is marked in it.
        "title": handover.quantity.words if handover.kind is Kind.OIL else handover.quantity.label,
        "where": " ".join(filter(None, (where, handover.quantity.term_of_today))),
        "offer": offer and write_number(offer.number),
        "offer_source": offer and offer_source(offer, sitting),
        "rest_of_the_line": handover.request.wanted,
        "views": html(needs(sitting)),
    }


def _numbers_due(record: Record) -> int:
    """Each further round of part III adds its numbers to those of the published session."""
    first_rounds = {stage.listing.name: stage for stage in reversed(record.stages)}
    further_rounds = record.stages[len(PUBLISHED) :]
    more = sum(len(first_rounds[stage.listing.name].answers) for stage in further_rounds)
    return len(published_numbers()) + more


def _summary(record: Record) -> list[View]:
    return [Heading(say("Summary"), level=3), summary_table(record), ending.tally(record)]


def _after_the_verdict(sitting: Sitting) -> Iterator[View]:
    yield from ending.numbers_that_were_off(sitting)
    yield from _summary(sitting.record)
    if sitting.task.is_published:
        yield from margin.count_beside_the_print(sitting.record)
    yield Heading(say("The tables that the verdict rests on"), level=3)
    yield from verdict_tables(sitting.record)


def _oils(sitting: Sitting) -> dict[str, Any] | None:
    """At the oil chart, and at the end if the film has fallen short."""
    if not sitting.may_change_the_oil or (sitting.is_finished and not sitting.film_falls_short):
        return None
    record = sitting.record
    celsius = record.gear["oil_temperature"]
    likeliest = oil.OILS[-1]
    if oil.chart_covers(celsius):
        likeliest = oil.thinnest_reaching(record["wanted_oil_parameter"], celsius) or likeliest
    return {
        "names": [each.name for each in oil.OILS],
        "likeliest": likeliest.name,
        "celsius": as_typed(celsius),
    }
