"""Interpret a line that is typed at the desk. Both fronts pass their lines to `take_line`."""

import re
from decimal import Decimal

from nairi.arithmetic.models import NAIRI
from nairi.arithmetic.word import ArithmeticFault
from nairi.dialogues.talk import NO, YES
from nairi.gear.analysis.causes import Cause, likely_cause
from nairi.gear.analysis.consequences import answer_behind_the_stop
from nairi.gear.analysis.slips import passes
from nairi.gear.design.source import Source
from nairi.gear.desk.record_file import MOST_MOVES
from nairi.gear.desk.sitting import Phase, Sitting
from nairi.gear.job.handover import Answer, By, Handover, Kind, OilChoice
from nairi.gear.method import oil
from nairi.text.numerals import write_number
from nairi.text.problems import NairiError
from nairi.text.typed_numbers import read_answer
from nairi.text.words import say
from nairi.views.gear.slip_wording import cause_words
from nairi.views.view import Paragraph, View

BACK = ("back", "b", "<", "назад")
CHANGE = ("change", "изменить")
KEEP = "="
REST_OF_THE_LINE = "*"
_CHANGE_LINE = re.compile(
    rf"(?:{'|'.join(CHANGE)}) (?: \s* [#№]? (?P<which>\d{{1,9}}) [.:]? )? (?P<number> (?:\s.*)? )",
    re.IGNORECASE | re.VERBOSE,
)
# In Lopato's session a changed number counts as a new design, unless it has one of these causes.
_NEVER_MEANT = (Cause.DEGREES, Cause.SIGN)


def take_line(sitting: Sitting, line: str) -> list[View]:
    """Apply a line typed at the desk, an answer or a command, and return the feedback to show.

    Raises NairiError, with nothing changed, if the line is not valid.
    """
    if line.strip().lower() in BACK:
        _take_back(sitting)
        return []
    if change := _CHANGE_LINE.fullmatch(line.strip()):
        return _change(sitting, change["which"], change["number"])
    if line.strip() == KEEP:
        if not sitting.earlier:
            raise NairiError(say("This question has no earlier answer to keep"))
        sitting.keep()
        return []
    return _take_an_answer(sitting, line)


def goes_back(line: str) -> bool:
    """Return whether the line asks to take an answer back, or to change one."""
    return line.strip().lower() in BACK or _CHANGE_LINE.fullmatch(line.strip()) is not None


def _take_an_answer(sitting: Sitting, line: str) -> list[View]:
    word = line.strip().lower()
    match sitting.phase:
        case Phase.TYPING:
            return _take_at_a_prompt(sitting, line)
        case Phase.JUDGING if word in (*YES, *NO):
            sitting.judge(word in YES)
        case Phase.JUDGING:
            raise NairiError(say("Answer y or n"))
        case Phase.FINISHED if sitting.may_change_the_oil:
            _choose_oil(sitting, line)
        case _:
            raise NairiError(say("No number is wanted now"))
    return []


def _change(sitting: Sitting, which: str | None, new_number: str) -> list[View]:
    """Rewind to answer number `which`, counted from 1, and type `new_number` if there is one."""
    answers = sitting.record.answers
    if not answers:
        raise NairiError(say("Nothing has been typed yet"))
    if which is None or not 1 <= int(which) <= len(answers):
        raise NairiError(say("Type change and a count from 1 to {last}", last=len(answers)))
    handover = answers[int(which) - 1].handover
    numbers, warnings = _numbers_in(new_number, handover)
    sitting.change(handover.place)
    return [*warnings, *_type(sitting, numbers)]


def _take_back(sitting: Sitting) -> None:
    if not sitting.record.moves:
        raise NairiError(say("Nothing has been typed yet"))
    if sitting.phase is Phase.STOPPED:
        sitting.change(answer_behind_the_stop(sitting.record).handover.place)
    else:
        sitting.take_back()


def _take_at_a_prompt(sitting: Sitting, line: str) -> list[View]:
    if line.strip() == REST_OF_THE_LINE:
        _take_the_rest_of_the_line(sitting)
        return []
    if sitting.may_change_the_oil and oil.CHOICE.fullmatch(line):
        _choose_oil(sitting, line)
        return []
    assert sitting.job.wanted
    numbers, warnings = _numbers_in(line, sitting.job.wanted)
    return [*warnings, *_type(sitting, numbers or [_offered(sitting)])]


def _type(sitting: Sitting, numbers: list[Decimal]) -> list[View]:
    """Type the numbers, and return feedback on them, with a count of the earlier answers reused."""
    before = len(sitting.record.answers)
    answers = sitting.type(*numbers)
    remarks: list[View] = []
    # A stray space makes two numbers of one, and the second question would pass unseen.
    if len(answers) > 1:
        first, last = (each.handover.place + 1 for each in (answers[0], answers[-1]))
        words = say("That line has answered numbers {first} to {last}.", first=first, last=last)
        remarks.append(Paragraph(words, "gloss"))
    for answer in answers:
        # This follows from the number alone, so a student gets it too.
        if caution := answer.handover.quantity.caution_about(answer.number):
            remarks.append(Paragraph(caution, "warning"))
        remarks += _remarks_on(answer, sitting)
    if kept := len(sitting.record.answers) - before - len(answers):
        words = say("Answers that stay as they were: {count}.", count=kept)
        remarks.append(Paragraph(words, "gloss"))
    return remarks


def _take_the_rest_of_the_line(sitting: Sitting) -> None:
    """Accept the default answer for each number that the current «Введем» still asks for."""
    first = sitting.job.wanted
    assert first
    while sitting.job.wanted and sitting.job.wanted.place < first.place + first.request.wanted:
        sitting.type(_offered(sitting))


def _offered(sitting: Sitting) -> Decimal:
    if not (offer := sitting.offer):
        raise NairiError(say("No answer is offered here: type the number"))
    return offer.number


def _numbers_in(line: str, handover: Handover) -> tuple[list[Decimal], list[View]]:
    """Parse the numbers in a line, and return them with warnings about ambiguous ones."""
    numbers, warnings = read_answer(line, handover.request.wanted, handover.right)
    try:
        for number in numbers:
            NAIRI.read(number)
    except ArithmeticFault as fault:
        raise NairiError(str(fault)) from None
    return numbers, [Paragraph(warning, "warning") for warning in warnings]


def _choose_oil(sitting: Sitting, line: str) -> None:
    record = sitting.record
    if len(record.moves) + len(sitting.waiting) > MOST_MOVES // 2:
        raise NairiError(say("This record has no room for another round"))
    chosen, celsius = oil.read_choice(line, record.gear["oil_temperature"])
    sitting.choose_oil(OilChoice(chosen.name, celsius))


def _remarks_on(answer: Answer, sitting: Sitting) -> list[View]:
    """Return feedback on whether a typed number is right. A student on a variant gets none."""
    handover, record = answer.handover, sitting.record
    if sitting.task.is_a_students or answer.by is not By.PERSON:
        return []
    typed, right = write_number(answer.number), write_number(handover.right)
    if passes(handover, answer.number):
        if handover.source not in (Source.HERTZ, Source.OIL):
            return []
        words = say("A fair reading. Computed, the chart gives {right}.", right=right)
        return [Paragraph(words, "gloss")]
    may_be_changed = sitting.task.is_published and handover.kind in (Kind.DESIGN, Kind.RADIANS)
    if may_be_changed and likely_cause(answer, record) not in _NEVER_MEANT:
        words = say(
            "The job goes on as another gear, with your {typed} in place of {right}.",
            typed=typed,
            right=right,
        )
        return [Paragraph(words, "gloss")]
    sentences = (
        say("{typed} is off: the right number is {right}.", typed=typed, right=right),
        cause_words(answer, record),
        say("It is carried on, unless you change it."),
    )
    return [Paragraph(" ".join(filter(None, sentences)), "warning")]
