"""A person's time at the desk: one task, and answers that can be taken back."""

from collections.abc import Iterable
from decimal import Decimal
from enum import Enum, auto
from typing import NamedTuple

from nairi.gear.analysis.results import judge
from nairi.gear.design.gearfile import Gear, read_gear
from nairi.gear.job.handover import Answer, By, Move, OilChoice
from nairi.gear.job.job import Job
from nairi.gear.job.operators import published_numbers
from nairi.gear.job.record import Record

VERDICT_QUESTIONS = ("stress_met", "film_met")
"""What a student says at the end, in this order. They are fields of results.Judgement."""


class Task(NamedTuple):
    """What the person has sat down to do."""

    gear: Gear
    is_published: bool = False
    """Lopato's own session: his numbers are offered until one of them is changed."""
    variant: int | None = None
    """The number of a student's gear. No answer is offered for one."""
    student: str = ""

    @property
    def is_a_students(self) -> bool:
        return self.variant is not None


def published_task() -> Task:
    return Task(read_gear(), is_published=True)


class Offer(NamedTuple):
    """The number that Enter takes."""

    number: Decimal
    by: By


class Phase(Enum):
    TYPING = auto()
    STOPPED = auto()
    """By a fault of the machine, or a number that leads off a chart."""
    JUDGING = auto()
    """All is typed, and a student has still to give the verdict."""
    FINISHED = auto()


class Sitting:
    def __init__(self, task: Task) -> None:
        self.task = task
        self.job = Job(task.gear)
        self.judgements: list[bool] = []
        """A student's answers so far to VERDICT_QUESTIONS."""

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
        """The one that is due, while the student is judging."""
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

    def type(self, number: Decimal) -> None:
        """Whoever types the offered number has taken it."""
        offer = self.offer
        self.job.type(number, offer.by if offer and number == offer.number else By.PERSON)

    def take_back(self) -> None:
        """The last answer of any kind."""
        if self.judgements:
            self.judgements.pop()
        else:
            self.start_over(self.record.moves[:-1])

    def go_back_to(self, answer: Answer) -> None:
        """Take back this answer, and all that came after it."""
        moves = self.record.moves
        self.start_over(moves[: moves.index(answer)])

    def start_over(self, moves: Iterable[Move]) -> None:
        self.job, self.judgements = Job(self.task.gear), []
        for move in moves:
            if isinstance(move, OilChoice):
                self.job.choose_oil(move)
            else:
                self.job.type(move.number, move.by)


def sitting_behind(record: Record) -> Sitting:
    """For a job that no person sat at, so that it can be written down like one."""
    is_published = record.answers[0].by is By.PAPER and record.first_gear == read_gear()
    sitting = Sitting(Task(record.first_gear, is_published))
    sitting.start_over(record.moves)
    return sitting
