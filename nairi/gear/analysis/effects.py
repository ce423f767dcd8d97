"""Measure what each of the operator's numbers does to a result, by a rerun with it 5 % larger."""

from collections.abc import Iterator
from decimal import Decimal
from enum import Enum, auto
from typing import NamedTuple

from nairi.gear.analysis.derivation import answers_under, figure_at
from nairi.gear.design.keys import KEYS
from nairi.gear.job.handover import KNOWN_BEFOREHAND, Answer, Handover
from nairi.gear.job.operators import redone
from nairi.gear.job.record import Record

LARGER = Decimal("1.05")


class Unmeasurable(Enum):
    """Why the effect of raising an input by 5 % cannot be measured."""

    WHOLE = auto()
    ZERO = auto()
    OUT_OF_RANGE = auto()
    STOPS = auto()
    SKIPS = auto()
    """The job goes on, but jumps over the line."""
    NOT_REACHED = auto()
    """Even with no number larger, the line does not run once the job is done right."""


class Effect(NamedTuple):
    answer: Answer
    """The first answer with this number's name."""
    change: float | Unmeasurable
    """The result's relative change."""


class Effects:
    """Measures how sensitive a job's results are to each number that the operator typed.

    It reruns the job with one number 5 % larger, and caches the rerun for all results. A rerun
    keeps the gear's data and the table values as typed. Copied numbers and chart readings are
    replaced by the right ones for that rerun.
    """

    def __init__(self, record: Record) -> None:
        self._record = record
        self._reruns: dict[str | None, Record] = {}

    def reruns(self) -> Iterator[Record]:
        """Yield the baseline run, and then a rerun with each typed number 5 % larger.

        This fills the cache one run at a time, so that a front can do other work in between.
        """
        for name in [None, *self._record.typed]:
            yield self._rerun(name)

    def on(self, address: str) -> list[Effect]:
        """Return how raising each input by 5 % changes the value at `address`, largest first.

        Inputs that change nothing are left out.
        """
        figure = figure_at(self._record, address)
        assert figure
        firsts: dict[str, Answer] = {}
        for answer in answers_under(figure, self._record):
            firsts.setdefault(answer.handover.name, answer)
        effects = (Effect(answer, self._change(answer, address)) for answer in firsts.values())
        return sorted((each for each in effects if each.change != 0), key=_rank)

    def _change(self, answer: Answer, address: str) -> float | Unmeasurable:
        if reason := _why_unmeasurable(answer):
            return reason
        if not (before := figure_at(self._rerun(None), address)):
            return Unmeasurable.NOT_REACHED
        rerun = self._rerun(answer.handover.name)
        if not (after := figure_at(rerun, address)):
            return Unmeasurable.STOPS if rerun.stop else Unmeasurable.SKIPS
        return after.value / before.value - 1 if before.value else Unmeasurable.ZERO

    def _rerun(self, larger: str | None) -> Record:
        def number_for(answer: Answer, handover: Handover) -> Decimal:
            number = answer.number if handover.kind in KNOWN_BEFOREHAND else handover.right
            return number * LARGER if handover.name == larger else number

        if larger not in self._reruns:
            self._reruns[larger] = redone(self._record, number_for).record
        return self._reruns[larger]


def _why_unmeasurable(answer: Answer) -> Unmeasurable | None:
    key = KEYS.get(answer.handover.name)
    if key and key.whole:
        return Unmeasurable.WHOLE
    if answer.number == 0:
        return Unmeasurable.ZERO
    if key and answer.number * LARGER > key.high:
        return Unmeasurable.OUT_OF_RANGE
    return None


def _rank(effect: Effect) -> float:
    return 0 if isinstance(effect.change, Unmeasurable) else -abs(effect.change)
