"""The calls of the page's desk.

The page stores a sitting as the text of its record, and sends that as `kept` with each call.
"""

from base64 import b64decode
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from typing import Any

from nairi.dialogues.desk.answers import take_line
from nairi.gear.desk.record_file import is_a_record, parse_record, record_text, task_of_record
from nairi.gear.desk.sitting import Phase, Sitting, published_task
from nairi.gear.desk.variants import VARIANT_COUNT, hand_in_name, tidy_name, variant_task
from nairi.gear.job.operators import calculate
from nairi.gear.method import oil
from nairi.page.old_desk import sitting_at
from nairi.page.talking import html
from nairi.text.numerals import as_typed, write_number
from nairi.text.problems import NairiError
from nairi.text.words import language, say
from nairi.views.desk import margin
from nairi.views.desk.changes import answer_text, asked_again_words, waiting_views
from nairi.views.desk.design import design_block
from nairi.views.desk.needs import offer_source
from nairi.views.desk.paper import paper_lines
from nairi.views.desk.screen import (
    OilOffer,
    Turn,
    hand_in_advice,
    numbers_due,
    progress_words,
    turn_of,
    welcome,
)
from nairi.views.gear.sheet import StageSheet
from nairi.views.gear.workflow import VERDICT, workflow
from nairi.views.render.workflow import strip_html
from nairi.views.run.glosses import glossed
from nairi.views.run.sheet import key_to_the_letters
from nairi.views.view import Heading, Paragraph, View

DeskScreen = dict[str, Any]
"""What the page draws, as web/src/rooms/desk/screen.ts describes it."""

_KINDS = {
    Phase.TYPING: "number",
    Phase.JUDGING: "judge",
    Phase.STOPPED: "stop",
    Phase.FINISHED: "end",
}
_last_shown: dict[tuple[str, str], Sitting] = {}
"""The sitting that was last shown, by its language and record, so that it need not be run again."""


def _sitting(kept: str) -> Sitting:
    """Load a sitting from the browser's stored text: a record, or work of release 1.1 or 1.2."""
    if sitting := _last_shown.get((language.get(), kept)):
        return sitting
    return parse_record(kept, say("the desk")) if is_a_record(kept) else sitting_at(kept)


def variant_count() -> int:
    return VARIANT_COUNT


def blank_record(variant: int | None, student: str = "") -> str:
    """Return the text of an empty record for this variant, or for Lopato's gear if it is None."""
    task = published_task() if variant is None else variant_task(variant, student)
    return record_text(Sitting(task))


def find_work(records: list[str], variant: int, student: str | None) -> int | None:
    """Return the index of the first record of this variant, and of this student if one is named."""
    for index, kept in enumerate(records):
        with suppress(NairiError):
            task = task_of_record(kept)
            is_theirs = student is None or tidy_name(student).casefold() == task.student.casefold()
            if task.variant == variant and is_theirs:
                return index
    return None


def file_name(kept: str, title: str) -> str:
    """Return the name to save a record under. `title` is the work's name in the page's menu."""
    return hand_in_name(_sitting(kept).task, title)


def holds_a_record(name: str, content: str) -> bool:
    """Return whether a dropped file, given in base 64, may hold a record."""
    # The reader is imported late, so that the desk starts without the modules for mail and zip.
    from nairi.gear.handed_in.reader import may_hold_a_record, read_bytes

    return may_hold_a_record(read_bytes(name, b64decode(content)))


def record_in_file(name: str, content: str) -> str:
    """Extract the record from a base64-encoded file, and return its text. Raises NairiError."""
    from nairi.gear.handed_in.reader import only_record

    sitting = only_record(name, b64decode(content))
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
    """Set the student's name on the stored sitting, and return the updated screen."""
    sitting = _sitting(kept)
    sitting.task = sitting.task._replace(student=tidy_name(student))
    return _screen(sitting)


def note_on_the_print(kept: str, place: int) -> str:
    """Return HTML that explains how one printed value compares with the published one.

    `place` is the value's index among all printed values.
    """
    return html(margin.note_on_the_print(list(margin.counterparts(_sitting(kept).record))[place]))


def working(kept: str) -> str:
    return html(_working(_sitting(kept)))


def _working(sitting: Sitting) -> Iterator[View]:
    """Yield views of the calculation: executed lines with their values, then the lines to come."""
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
    task, text, turn = sitting.task, record_text(sitting), turn_of(sitting)
    is_begun = bool(sitting.record.moves or sitting.waiting)
    _last_shown.clear()
    _last_shown[language.get(), text] = sitting
    return {
        "record": text,
        "variant": task.variant,
        "student": task.student,
        "is_begun": is_begun,
        "can_take_back": bool(sitting.record.moves),
        "progress": progress_words(sitting),
        "strip": _strip(*_place_in_the_workflow(sitting), language.get()),
        "design": html([design_block(sitting)]),
        "paper": [html(line) for line in paper_lines(sitting)],
        "waiting": html(waiting_views(sitting)),
        "remarks": html(remarks if is_begun else welcome(task)),
        "turn": _turn(sitting, turn),
        "oils": turn.oil and _oils(turn.oil),
    }


def _place_in_the_workflow(sitting: Sitting) -> tuple[str, int]:
    """Return the listing and the line that the job has reached, or (VERDICT, 0) at its end."""
    if sitting.job.is_finished:
        return VERDICT, 0
    handover = sitting.job.wanted or sitting.record.answers[-1].handover
    return handover.listing, handover.line


@cache
def _strip(listing: str, line: int, _language: str) -> str:
    return strip_html(workflow(listing, line))


def _turn(sitting: Sitting, turn: Turn) -> dict[str, Any]:
    views, earlier = list(turn.views), sitting.earlier
    if sitting.is_finished and sitting.task.is_a_students:
        views.insert(0, hand_in_advice())
    laid_out = {
        "kind": _KINDS[sitting.phase],
        "title": turn.title,
        "views": html(views),
        "more": html(turn.more),
        "earlier": earlier
        and {
            "answer": answer_text(earlier.value),
            "words": asked_again_words(sitting),
            "is_taken_back": earlier.is_taken_back,
        },
    }
    return laid_out | (_number_wanted(sitting) if sitting.phase is Phase.TYPING else {})


def _number_wanted(sitting: Sitting) -> dict[str, Any]:
    handover, offer = sitting.job.wanted, sitting.offer
    assert handover
    where = say(
        "Number {count} of {due}. Line {line} calls it «{letter}».",
        count=handover.place + 1,
        due=numbers_due(sitting.record),
        line=handover.line,
        letter=handover.letter,
    )
    return {
        "where": " ".join(filter(None, (where, handover.quantity.term_of_today))),
        "offer": offer and write_number(offer.number),
        "offer_source": offer and offer_source(offer, sitting),
        "rest_of_the_line": handover.request.wanted,
    }


def _oils(offer: OilOffer) -> dict[str, Any]:
    names = [each.name for each in oil.OILS]
    return {"names": names, "likeliest": offer.name, "celsius": as_typed(offer.celsius)}
