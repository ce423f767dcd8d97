"""A sitting as a dialogue of lines, for a person at a terminal or for a pipe."""

from collections.abc import Iterator

from nairi.dialogues.desk.answers import BACK, take_line
from nairi.dialogues.talk import Dialogue, Keys, Question, Save, aside, tell
from nairi.gear.analysis.consequences import answer_behind_the_stop
from nairi.gear.desk.record_file import record_text
from nairi.gear.desk.sitting import Phase, Sitting
from nairi.gear.job.handover import Handover
from nairi.gear.job.record import Record
from nairi.text.numerals import write_number
from nairi.text.problems import NairiError
from nairi.text.words import phrase, say
from nairi.views.desk.design import design_block
from nairi.views.desk.ending import numbers_that_were_off, stop_views, tally, verdict_at_the_desk
from nairi.views.desk.needs import VERDICT_WORDS, needs, needs_to_judge, offer_source
from nairi.views.gear.slip_wording import tolerance_words
from nairi.views.gear.tables import verdict_tables
from nairi.views.gear.verdict import summary_table
from nairi.views.run.commentary import meanings
from nairi.views.view import Aside, Gap, Heading, Paper, Paragraph, View, remark

# A pipe that never ends, and never answers, must not hold the command for ever.
MOST_IDLE_LINES = 200
_SHOW_THE_GEAR = ("gear", "g", "данные")
_KEYS = phrase(
    "Type back to take an answer back, gear to see its data again, and ? for help. Ctrl-D ends."
)
_KEYS_WITH_OFFERS = phrase(
    "Enter takes the number in brackets, and * all that the machine is now asking for. Your own "
    "number is taken too, and carried on."
)


class Desk:
    def __init__(self, sitting: Sitting, keys: Keys, record_file: str | None = None) -> None:
        """The record is written anew after every answer, so nothing can cut it short."""
        self._sitting, self._keys, self._record_file = sitting, keys, record_file
        self._lines_since_an_answer = 0
        self.is_saved = True

    def run(self) -> Dialogue[None]:
        """Until the job is finished, or the input ends."""
        yield from self._save()
        yield from tell(self._welcome())
        try:
            while (yield from self._one_turn()):
                pass
        except EOFError:
            return

    def _welcome(self) -> Iterator[View]:
        sitting = self._sitting
        yield from (design_block(sitting), Gap())
        if sitting.task.is_a_students:
            yield remark(tolerance_words())
        else:
            yield remark(say(_KEYS_WITH_OFFERS), "keys")
        yield remark(say(_KEYS), "keys")
        if count := len(sitting.record.answers):
            yield remark(say("The record goes on after answer {count}.", count=count))
        if sitting.phase is Phase.TYPING:
            yield from (Gap(), Heading(sitting.record.stages[-1].listing.notes.heading))

    def _one_turn(self) -> Dialogue[bool]:
        """False once there is nothing more to ask."""
        sitting = self._sitting
        match sitting.phase:
            case Phase.TYPING:
                yield from self._ask(self._for_a_number())
            case Phase.JUDGING:
                yield from self._ask(self._for_a_judgement())
            case Phase.STOPPED:
                return (yield from self._at_a_stop())
            case Phase.FINISHED:
                return (yield from self._at_the_end())
        return True

    def _for_a_number(self) -> Question:
        sitting, handover = self._sitting, self._sitting.job.wanted
        assert handover
        offered, help_lines = "", [_what_is_asked(handover), say(_KEYS)]
        if offer := sitting.offer:
            offered = f" [{write_number(offer.number)}]"
            # The published session says whose number it offers, since that changes on the way.
            if sitting.task.is_published:
                offered = f" [{write_number(offer.number)}, {offer_source(offer, sitting)}]"
            help_lines.insert(1, say(_KEYS_WITH_OFFERS))
        if sitting.may_change_the_oil:
            help_lines.append(say("To read another oil, type its name, such as VG 320 60."))
        prompt = f"{handover.quantity.label} ({handover.letter}){offered}: "
        context = aside([Gap(), *needs(sitting)])
        return Question(prompt, help_lines, context)

    def _for_a_judgement(self) -> Question:
        question = self._sitting.verdict_question
        prompt = f"{say(VERDICT_WORDS[question])} {say('[y/n]')} "
        context = aside([Gap(), *needs_to_judge(question, self._sitting)])
        return Question(prompt, [say(_KEYS)], context)

    def _at_a_stop(self) -> Dialogue[bool]:
        behind = answer_behind_the_stop(self._sitting.record)
        yield from tell(aside([Gap(), *stop_views(self._sitting, behind)]))
        # What was typed ahead was meant for other questions. So a pipe goes on only by `back`.
        self._keys.pending.clear()
        words = say("Type back to return to that answer")
        if not self._keys.is_person:
            line = yield from self._line_for(Question(f"{words}: ", [say(_KEYS)]))
            return line.strip().lower() in BACK and (yield from self._take(line))
        while self._sitting.phase is Phase.STOPPED:
            line = yield from self._line_for(Question(f"{words} [{BACK[0]}]: ", [say(_KEYS)]))
            yield from self._take(line.strip() or BACK[0])
        return True

    def _at_the_end(self) -> Dialogue[bool]:
        sitting = self._sitting
        yield from tell(_ending(sitting))
        if sitting.task.is_a_students:
            question = Question(say("Enter ends; back takes the last answer back: "), [say(_KEYS)])
        elif sitting.film_falls_short:
            question = Question(
                say("Another oil to go round again, such as VG 320 60; Enter ends: "),
                [say("An oil is named as on the chart; its temperature in °C may follow.")],
            )
        else:
            return False
        while line := (yield from self._line_for(question)).strip():
            if (yield from self._take(line)):
                return True
        return False

    def _ask(self, question: Question) -> Dialogue[None]:
        yield from self._take((yield from self._line_for(question)))

    def _line_for(self, question: Question) -> Dialogue[str]:
        self._lines_since_an_answer += 1
        if self._lines_since_an_answer > MOST_IDLE_LINES and not self._keys.is_person:
            raise NairiError(say("{count} lines in a row held no answer", count=MOST_IDLE_LINES))
        return (yield from self._keys.ask(question))

    def _take(self, line: str) -> Dialogue[bool]:
        """False if the line has left the sitting as it was."""
        if line.strip().lower() in _SHOW_THE_GEAR:
            yield Aside(design_block(self._sitting))
            return False
        before = len(_paper_of(self._sitting.record))
        try:
            remarks = take_line(self._sitting, line)
        except NairiError as error:
            cause = str(error) if str(error).endswith("?") else f"{error}."
            yield remark(cause, "bad", indent=2)
            return False
        self._lines_since_an_answer = 0
        yield from self._save()
        yield from tell(aside(remarks))
        for views in _paper_of(self._sitting.record)[before:]:
            yield from tell(views)
        return True

    def _save(self) -> Dialogue[None]:
        if self._record_file is None:
            return
        try:
            yield Save(self._record_file, record_text(self._sitting), replace=True)
        except NairiError as error:
            # The work is still here, and the next answer tries again.
            self.is_saved = False
            yield remark(str(error), "bad")
        else:
            self.is_saved = True


def _paper_of(record: Record) -> list[list[View]]:
    """The views of each heading and each printed row so far. The typing is at its prompts."""
    paper: list[list[View]] = []
    for stage in record.stages:
        notes = stage.listing.notes
        paper.append([Gap(), Heading(record.heading_of(stage))])
        paper += [[Paper(row), *meanings(notes, row)] for row in stage.printout]
    return paper


def _what_is_asked(handover: Handover) -> str:
    asked = say("Line {line} asks for {letter}", line=handover.line, letter=handover.letter)
    how = say("Type a number, such as 1,5 or 1.5 or 4e-6; several numbers answer several prompts.")
    parts = f"{asked}: {handover.quantity.label}.", handover.quantity.term_of_today, how
    return " ".join(filter(None, parts))


def _ending(sitting: Sitting) -> Iterator[View]:
    """The verdict comes last, so that it stays on the screen."""
    record = sitting.record
    yield from (Gap(), Heading(say("Summary")), summary_table(record), Gap(), tally(record), Gap())
    if sitting.task.is_a_students:
        yield Paragraph(say("Your work is finished. Hand in its record."), "good")
        return
    yield from numbers_that_were_off(sitting)
    yield from (Gap(), *verdict_tables(record), Gap())
    yield from verdict_at_the_desk(sitting)
