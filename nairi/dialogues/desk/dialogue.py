"""Run a sitting as a dialogue of lines, for a person at a terminal or for a pipe."""

from collections.abc import Iterator

from nairi.dialogues.desk.answers import BACK, CHANGE, goes_back, take_line
from nairi.dialogues.talk import Dialogue, Keys, Question, Save, aside, tell
from nairi.gear.analysis.slips import slips_in
from nairi.gear.desk.record_file import record_text
from nairi.gear.desk.sitting import Phase, Sitting
from nairi.gear.job.handover import Handover
from nairi.gear.job.record import Record
from nairi.text.numerals import as_typed, write_number
from nairi.text.problems import FileChanged, NairiError
from nairi.text.words import phrase, say
from nairi.views.desk.changes import asked_again_words, typed_so_far
from nairi.views.desk.design import design_block
from nairi.views.desk.needs import offer_source
from nairi.views.desk.screen import OilOffer, Turn, hand_in_advice, turn_of, welcome
from nairi.views.run.commentary import meanings
from nairi.views.view import Aside, Gap, Heading, Paper, Paragraph, View, remark

_SHOW_THE_GEAR = ("gear", "g", "данные")
_KEYS = phrase(
    "Type back to take the last answer back, change 3 to change number 3, change alone to list "
    "your numbers, gear to see its data again, and ? for help. Ctrl-D ends."
)
_KEYS_WITH_OFFERS = phrase(
    "Enter takes the number in brackets, and * all that the machine is now asking for. Your own "
    "number is taken too, and carried on."
)


class Desk:
    """Asks the questions of a sitting one by one, and saves its record."""

    def __init__(self, sitting: Sitting, keys: Keys, record_file: str | None = None) -> None:
        """Prepare the dialogue.

        `record_file` must exist already, and is rewritten after every answer.
        """
        self._sitting, self._keys, self._record_file = sitting, keys, record_file
        self._lines_since_an_answer = 0
        self._has_taken_a_line = False
        self.is_saved = record_file is not None
        self.has_lost_its_record = False
        """Whether someone else has written the record meanwhile, which ends the dialogue."""

    def run(self) -> Dialogue[None]:
        """Ask the sitting's questions until the job is finished, or the input ends."""
        yield from tell(self._welcome())
        try:
            while (yield from self._one_turn()):
                pass
        except (EOFError, FileChanged):
            return

    def _welcome(self) -> Iterator[View]:
        sitting, record = self._sitting, self._sitting.record
        yield from (design_block(sitting), Gap(), *aside(welcome(sitting.task)))
        if not sitting.task.is_a_students:
            yield remark(say(_KEYS_WITH_OFFERS), "keys")
        yield remark(say(_KEYS), "keys")
        if count := len(record.answers):
            yield remark(say("The record goes on after answer {count}.", count=count))
        if sitting.phase is Phase.TYPING:
            yield from (Gap(), Heading(record.heading_of(record.stages[-1])))

    def _one_turn(self) -> Dialogue[bool]:
        """Ask the next question and handle its answer. Return False if there is no more to ask."""
        turn = turn_of(self._sitting)
        match self._sitting.phase:
            case Phase.TYPING:
                yield from self._ask(self._for_a_number(turn))
            case Phase.JUDGING:
                prompt = f"{turn.title} {say('[y/n]')} "
                yield from self._ask(Question(prompt, [say(_KEYS)], self._context_of(turn)))
            case Phase.STOPPED:
                return (yield from self._at_a_stop(turn))
            case Phase.FINISHED:
                return (yield from self._at_the_end(turn))
        return True

    def _for_a_number(self, turn: Turn) -> Question:
        sitting, handover = self._sitting, self._sitting.job.wanted
        assert handover
        offered, help_lines = "", [_what_is_asked(handover), say(_KEYS)]
        if offer := sitting.offer:
            offered = f" [{write_number(offer.number)}]"
            # In the published session an offer is Lopato's or computed, so the prompt says which.
            if sitting.task.is_published:
                offered = f" [{write_number(offer.number)}, {offer_source(offer, sitting)}]"
            help_lines.insert(1, say(_KEYS_WITH_OFFERS))
        if turn.oil:
            example = _as_a_line(turn.oil)
            help_lines.append(
                say("To read another oil, type its name, such as {oil}.", oil=example)
            )
        prompt = f"{handover.place + 1}. {turn.title} ({handover.letter}){offered}: "
        return Question(prompt, help_lines, self._context_of(turn))

    def _context_of(self, turn: Turn) -> list[View]:
        """Return the views shown above a question: the data for it, and any earlier answer."""
        views = [Gap(), *turn.views]
        if asked_again := asked_again_words(self._sitting):
            views.append(
                Paragraph(f"{asked_again} {say('Type = to give the same answer.')}", "gloss")
            )
        return aside(views)

    def _at_a_stop(self, turn: Turn) -> Dialogue[bool]:
        yield from tell(aside([Gap(), *turn.views]))
        # What was typed ahead was meant for other questions.
        self._keys.pending.clear()
        words = say("Type back to change that answer and keep the rest")
        if not self._keys.is_person:
            return (yield from self._go_back_if_asked(Question(f"{words}: ", [say(_KEYS)])))
        while True:
            line = yield from self._line_for(Question(f"{words} [{BACK[0]}]: ", [say(_KEYS)]))
            if (yield from self._take(line.strip() or BACK[0])):
                return True

    def _at_the_end(self, turn: Turn) -> Dialogue[bool]:
        sitting = self._sitting
        # The verdict comes last, so that it stays on the screen.
        yield from tell([Gap(), *turn.more, Gap(), *turn.views])
        if sitting.task.is_a_students and self.is_saved:
            yield hand_in_advice()
        question = _last_question(turn)
        if not (sitting.task.is_a_students or turn.oil):
            if not self._keys.is_person:
                return (yield from self._go_back_if_asked(question))
            if self._has_taken_a_line and not slips_in(sitting.record):
                return False
        while line := (yield from self._line_for(question)).strip():
            if (yield from self._take(line)):
                return True
        return False

    def _go_back_if_asked(self, question: Question) -> Dialogue[bool]:
        """Read the next piped line, and apply it only if it undoes or changes an answer.

        Return whether it was applied. Any other line is discarded.
        """
        line = yield from self._line_for(question)
        return goes_back(line) and (yield from self._take(line))

    def _ask(self, question: Question) -> Dialogue[None]:
        yield from self._take((yield from self._line_for(question)))

    def _line_for(self, question: Question) -> Dialogue[str]:
        self._keys.check_patience(self._lines_since_an_answer)
        self._lines_since_an_answer += 1
        return (yield from self._keys.ask(question))

    def _take(self, line: str) -> Dialogue[bool]:
        """Apply a typed line, save, and show the result. Return whether the work has changed."""
        if line.strip().lower() in _SHOW_THE_GEAR:
            yield Aside(design_block(self._sitting))
            return False
        if line.strip().lower() in CHANGE:
            yield Aside(typed_so_far(self._sitting.record))
            return False
        printed_before = _printouts(self._sitting.record)
        try:
            remarks = take_line(self._sitting, line)
        except NairiError as error:
            cause = str(error) if str(error).endswith("?") else f"{error}."
            yield remark(cause, "bad", indent=2)
            return False
        self._lines_since_an_answer, self._has_taken_a_line = 0, True
        yield from self._save()
        yield from tell(aside(remarks))
        yield from tell(_new_paper(self._sitting.record, printed_before))
        return True

    def _save(self) -> Dialogue[None]:
        if self._record_file is None:
            return
        self.is_saved = False
        try:
            yield Save(self._record_file, record_text(self._sitting), replace=True)
        except FileChanged as error:
            self.has_lost_its_record = True
            yield remark(f"{error}.", "bad")
            if self._keys.is_person:
                yield from self._save_elsewhere()
            raise
        except NairiError as error:
            yield remark(f"{error}. {say('The next answer will try again.')}", "bad")
        else:
            self.is_saved = True

    def _save_elsewhere(self) -> Dialogue[None]:
        """Offer to save the work in a new file, because someone else has overwritten its record."""
        self._keys.pending.clear()
        question = Question(say("Name a new file for the work of this desk; Enter drops it: "))
        while name := (yield from self._keys.ask(question)).strip():
            try:
                if (yield Save(name, record_text(self._sitting), replace=False)):
                    yield remark(say("The record is in {path}.", path=name))
                    return
                yield remark(say("{path}: the file exists.", path=name), "bad")
            except NairiError as failure:
                yield remark(f"{failure}.", "bad")


def _printouts(record: Record) -> dict[str, list[str]]:
    """Return the text of the rows that each stage has printed, by the stage's label."""
    return {stage.label: [row.text for row in stage.printout] for stage in record.stages}


def _new_paper(record: Record, printed_before: dict[str, list[str]]) -> Iterator[View]:
    """Yield the headings and the printed rows that are new or changed since `printed_before`."""
    for stage in record.stages:
        if stage.label not in printed_before:
            yield from (Gap(), Heading(record.heading_of(stage)))
        for row in stage.printout:
            if row.text not in printed_before.get(stage.label, []):
                yield from (Paper(row), *meanings(stage.listing.notes, row))


def _what_is_asked(handover: Handover) -> str:
    asked = say("Line {line} asks for {letter}", line=handover.line, letter=handover.letter)
    how = say("Type a number, such as 1,5 or 1.5 or 4e-6; several numbers answer several prompts.")
    parts = f"{asked}: {handover.quantity.label}.", handover.quantity.term_of_today, how
    return " ".join(filter(None, parts))


def _last_question(turn: Turn) -> Question:
    if not turn.oil:
        return Question(say("Enter ends; change 3 changes number 3: "), [say(_KEYS)])
    return Question(
        say("Another oil to go round again, such as {oil}; Enter ends: ", oil=_as_a_line(turn.oil)),
        [say("An oil is named as on the chart; its temperature in °C may follow."), say(_KEYS)],
    )


def _as_a_line(offer: OilOffer) -> str:
    return f"{offer.name} {as_typed(round(offer.celsius, 1))}"
