"""A person's work at the desk: one task, and answers that can be changed or taken back."""

from collections import deque
from collections.abc import Iterable
from decimal import Decimal
from enum import Enum, auto
from typing import NamedTuple

from nairi.gear.analysis.results import judge
from nairi.gear.design.gearfile import Gear, read_gear
from nairi.gear.desk.waiting import (
    TAKEN_BACK,
    EarlierAnswer,
    Waiting,
    basis_of_judgement,
    basis_of_number,
)
from nairi.gear.job.handover import Answer, By, Move, OilChoice
from nairi.gear.job.job import Job
from nairi.gear.job.operators import published_numbers
from nairi.gear.job.record import Record

VERDICT_QUESTIONS = ("stress_met", "film_met")
"""What a student says at the end, in this order. They are fields of results.Judgement."""


class Task(NamedTuple):
    """The assignment for a sitting: which gear is calculated, and by whom."""

    gear: Gear
    is_published: bool = False
    """Whether it is Lopato's session, in which his numbers are offered until one is changed."""
    variant: int | None = None
    """The number of a student's gear. No answer is offered for one."""
    student: str = ""

    @property
    def is_a_students(self) -> bool:
        return self.variant is not None


def published_task() -> Task:
    return Task(read_gear(), is_published=True)


class Offer(NamedTuple):
    """The default answer to a question, which pressing Enter accepts."""

    number: Decimal
    by: By


class Phase(Enum):
    TYPING = auto()
    STOPPED = auto()
    """The machine has met a fault, or a number has led off a chart."""
    JUDGING = auto()
    """All is typed, and a student has still to give the verdict."""
    FINISHED = auto()


class Sitting:
    """A person's work on one job, with undo and the changing of earlier answers.

    Changing an answer rewinds the job and puts the later answers in the queue `waiting`. Each is
    typed again automatically when its question comes up, unless the values that it was based on
    have changed. Then the person is asked again.
    """

    def __init__(self, task: Task) -> None:
        self.task = task
        self.job = Job(task.gear)
        self.judgements: list[bool] = []
        """A student's answers so far to VERDICT_QUESTIONS."""
        self.waiting: deque[Waiting] = deque()
        """The answers that are off the paper until their questions come again, in order."""

    @property
    def record(self) -> Record:
        return self.job.record

    @property
    def phase(self) -> Phase:
        if self.record.stop:
            return Phase.STOPPED
        if self.job.wanted:
            return Phase.TYPING
        if self.task.is_a_students and len(self.judgements) < len(VERDICT_QUESTIONS):
            return Phase.JUDGING
        return Phase.FINISHED

    @property
    def is_finished(self) -> bool:
        return self.phase is Phase.FINISHED

    @property
    def verdict_question(self) -> str:
        """Return the name of the next yes-or-no question that a student is asked on the results."""
        return VERDICT_QUESTIONS[len(self.judgements)]

    @property
    def may_change_the_oil(self) -> bool:
        return self.job.takes_another_oil and not self.task.is_a_students

    @property
    def film_falls_short(self) -> bool:
        return self.job.is_finished and not judge(self.record).film_met

    @property
    def follows_the_paper(self) -> bool:
        moves = self.record.moves
        as_published = (isinstance(move, Answer) and move.by is By.PAPER for move in moves)
        return self.task.is_published and all(as_published)

    @property
    def offer(self) -> Offer | None:
        handover = self.job.wanted
        if handover is None or self.task.is_a_students:
            return None
        if self.follows_the_paper:
            return Offer(published_numbers()[handover.place], By.PAPER)
        return Offer(handover.right, By.PRODUCT)

    @property
    def earlier_answers(self) -> list[EarlierAnswer]:
        """Return the answers queued in `waiting`, leaving out the choices of oil."""
        return [each for each in self.waiting if isinstance(each, EarlierAnswer)]

    @property
    def earlier(self) -> EarlierAnswer | None:
        """Return the answer that the present question had before, if it is being asked again."""
        first = self.waiting[0] if self.waiting else None
        if handover := self.job.wanted:
            asked = handover.name
        else:
            asked = self.verdict_question if self.phase is Phase.JUDGING else ""
        return first if isinstance(first, EarlierAnswer) and first.name == asked else None

    def type(self, *numbers: Decimal) -> list[Answer]:
        """Type these numbers for the current question and the next ones, and return the answers.

        Numbers that are left over when the job stops or ends are dropped.
        """
        answers = []
        for number in numbers:
            if self.phase is not Phase.TYPING:
                break
            self._restore_oils()
            self._give(number)
            answers.append(self.record.answers[-1])
        self._restore()
        return answers

    def judge(self, is_met: bool) -> None:
        """Record the student's yes or no for the current question on the results."""
        self._give(is_met)
        self._restore()

    def keep(self) -> None:
        """Answer a repeated question with its previous answer."""
        assert self.earlier
        self._give(self.earlier.value)
        self._restore()

    def choose_oil(self, choice: OilChoice) -> None:
        self.job.choose_oil(choice)
        self._restore()

    def change(self, place: int) -> None:
        """Rewind to ask again for answer `place`, counted from 0, and queue the later answers."""
        self._rewind_to(self.record.moves.index(self.record.answers[place]))

    def take_back(self) -> None:
        """Undo the last answer, so that it is asked again, or undo the last choice of oil."""
        moves = self.record.moves
        if self.judgements:
            is_met = self.judgements.pop()
            self.waiting.appendleft(EarlierAnswer(self.verdict_question, is_met, TAKEN_BACK))
        elif moves and isinstance(moves[-1], Answer):
            self._rewind_to(len(moves) - 1)
        else:
            self.start_over(moves[:-1])
            # A further round that was taken back number by number is gone with its oil.
            if self.job.is_finished and all(map(_is_taken_back, self.waiting)):
                self.waiting.clear()

    def resume(self, waiting: Iterable[Waiting]) -> None:
        """Load the answers that were queued for reuse when the record was saved.

        They are typed again at once, up to the first that the person must be asked again.
        """
        self.waiting = deque(waiting)
        self._restore()

    def _give(self, value: Decimal | bool) -> None:
        """Answer the current question, and drop its previous answer from the queue."""
        if self.earlier:
            self.waiting.popleft()
        if isinstance(value, bool):
            self.judgements.append(value)
        else:
            # Typing the offered number counts as accepting the offer.
            offer = self.offer
            self.job.type(value, offer.by if offer and value == offer.number else By.PERSON)

    def _restore(self) -> None:
        """Type the queued answers again, up to the first that the person must be asked again."""
        self._restore_oils()
        while (earlier := self.earlier) and self._still_stands(earlier):
            self._give(earlier.value)
            self._restore_oils()

    def _restore_oils(self) -> None:
        while self.waiting and self.job.takes_another_oil:
            if not isinstance(choice := self.waiting[0], OilChoice):
                break
            self.waiting.popleft()
            self.job.choose_oil(choice)

    def _still_stands(self, earlier: EarlierAnswer) -> bool:
        if isinstance(earlier.value, bool):
            return earlier.basis <= basis_of_judgement(earlier.name, self.record)
        assert self.job.wanted
        return earlier.basis <= basis_of_number(earlier.value, self.job.wanted, self.record)

    def _rewind_to(self, index: int) -> None:
        """Undo the answer at `index` of the record's moves, and queue it and all that follows."""
        record = self.record
        chosen, *later = record.moves[index:]
        assert isinstance(chosen, Answer)
        judged = zip(VERDICT_QUESTIONS, self.judgements, strict=False)
        self.waiting = deque(
            [
                EarlierAnswer(chosen.handover.name, chosen.number, TAKEN_BACK),
                *(_as_waiting(move, record) for move in later),
                *(
                    EarlierAnswer(name, is_met, basis_of_judgement(name, record))
                    for name, is_met in judged
                ),
                *self.waiting,
            ]
        )
        self.start_over(record.moves[:index])

    def start_over(self, moves: Iterable[Move]) -> None:
        """Start a new job for the same gear, and replay these answers and choices of oil."""
        self.job, self.judgements = Job(self.task.gear), []
        for move in moves:
            if isinstance(move, OilChoice):
                self.job.choose_oil(move)
            else:
                self.job.type(move.number, move.by)


def sitting_behind(record: Record) -> Sitting:
    """Wrap an automatically calculated record in a Sitting, so that it can be saved."""
    is_published = record.answers[0].by is By.PAPER and record.first_gear == read_gear()
    sitting = Sitting(Task(record.first_gear, is_published))
    sitting.start_over(record.moves)
    return sitting


def _as_waiting(move: Move, record: Record) -> Waiting:
    if isinstance(move, OilChoice):
        return move
    basis = basis_of_number(move.number, move.handover, record)
    return EarlierAnswer(move.handover.name, move.number, basis)


def _is_taken_back(waiting: Waiting) -> bool:
    return isinstance(waiting, EarlierAnswer) and waiting.is_taken_back
