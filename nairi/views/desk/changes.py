"""What the desk shows of the answers that can be changed, and of those that wait."""

from collections.abc import Iterator
from decimal import Decimal

from nairi.gear.desk.sitting import Sitting
from nairi.gear.job.operators import published_record
from nairi.gear.job.record import Record
from nairi.text.numerals import write_number
from nairi.text.words import say, yes_or_no
from nairi.views.desk.needs import VERDICT_WORDS
from nairi.views.view import Paragraph, Table, View


def answer_text(value: Decimal | bool) -> str:
    return yes_or_no(value) if isinstance(value, bool) else write_number(value)


def asked_again_words(sitting: Sitting) -> str:
    """Return a note for a question that is asked again, with the earlier answer to it.

    The note is empty for a new question.
    """
    if not (earlier := sitting.earlier):
        return ""
    sentences = [say("Your answer was «{answer}».", answer=answer_text(earlier.value))]
    if not earlier.is_taken_back:
        sentences.insert(0, say("This rests on a number that has changed, so it is asked again."))
    if later := len(sitting.earlier_answers) - 1:
        sentences.append(say("Later answers that are kept: {count}.", count=later))
    return " ".join(sentences)


def typed_so_far(record: Record) -> View:
    """Return a table of the typed answers, numbered so that the user can pick one to change."""
    rows = [
        [f"{each.handover.place + 1}.", each.handover.quantity.words, write_number(each.number)]
        for each in record.answers
    ]
    return Table(rows, "><<") if rows else Paragraph(f"{say('Nothing has been typed yet')}.")


def waiting_views(sitting: Sitting) -> Iterator[View]:
    """Yield a table of the answers that were set aside when an earlier one was changed.

    It shows the user that they are not lost.
    """
    if not sitting.earlier_answers:
        return
    meanings = {name: say(question) for name, question in VERDICT_WORDS.items()}
    for answer in published_record().answers:
        meanings[answer.handover.name] = answer.handover.quantity.words
    rows = [[answer_text(each.value), meanings[each.name]] for each in sitting.earlier_answers]
    yield Paragraph(say("These answers are kept, and wait for their turn:"))
    yield Table(rows, "<<")
