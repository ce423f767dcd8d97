"""Trace where each number of a record came from, one step back at a time."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from nairi.gear.design.source import Source
from nairi.gear.job.handover import Answer, Kind
from nairi.gear.job.record import Record, Stage
from nairi.language import syntax
from nairi.language.notes import Quantity
from nairi.language.syntax import Line, Variable
from nairi.machine.events import Executed
from nairi.text.alphabet import fold

_ADDRESS = re.compile(r"([IV]+(?:-[0-9]{1,4})?)\.([0-9]{1,4})(?:\.(\w+))?", re.I)


class Figure(NamedTuple):
    """One value in a job: a variable, as one executed line of a listing set it."""

    stage: Stage
    step: int
    """The line's place among those of the stage that ran."""
    letter: Variable

    @property
    def executed(self) -> Executed:
        return self.stage.steps[self.step]

    @property
    def line(self) -> Line:
        return self.executed.line

    @property
    def value(self) -> float:
        return self.executed.results[self.line.targets.index(self.letter)]

    @property
    def quantity(self) -> Quantity:
        return self.stage.listing.notes.quantity(self.line.number, self.letter.name)

    @property
    def answer(self) -> Answer | None:
        """Return the operator's answer that supplied this value, or None if it was computed."""
        for answer in self.stage.answers:
            request = answer.handover.request
            if request.line is self.line and request.variable == self.letter:
                return answer
        return None

    @property
    def address(self) -> str:
        """Return the value's address: II.36, or II.34.n_a if the line sets several letters."""
        place = f"{self.stage.label}.{self.line.number}"
        # The address uses the quantity's name and not its letter, since not everyone can type м.
        return place if len(self.line.targets) == 1 else f"{place}.{self.quantity.name}"


def figure_at(record: Record, address: str) -> Figure | None:
    """Find a value of the job by its name in the notes, or by an address such as II.40.l.

    That address means the letter l at line 40 of part II. Returns None if there is no such value.
    """
    if not (parts := _ADDRESS.fullmatch(address)):
        return _named(record, address.lower())
    label, number, which = parts[1].upper(), int(parts[2]), parts[3]
    for stage in record.stages:
        for step, executed in enumerate(stage.steps):
            if (stage.label, executed.line.number) == (label, number):
                return _of_a_line(stage, step, which)
    return None


def _of_a_line(stage: Stage, step: int, which: str | None) -> Figure | None:
    set_here = [Figure(stage, step, letter) for letter in stage.steps[step].line.targets]
    if which is None:
        return set_here[0] if len(set_here) == 1 else None
    by_name = (each for each in set_here if each.quantity.name == which.lower())
    return next(by_name, None) or _as_it_stood(stage, step + 1, fold(which))


def _named(record: Record, name: str) -> Figure | None:
    """Return the last computed value of this name, or else the last typed one, or None."""
    named = [each for each in _all_figures(record) if name and each.quantity.name == name]
    computed = [each for each in named if not each.answer]
    return next(reversed(computed or named), None)


def _all_figures(record: Record) -> Iterator[Figure]:
    for stage in record.stages:
        for step, executed in enumerate(stage.steps):
            yield from (Figure(stage, step, letter) for letter in executed.line.targets)


def _as_it_stood(stage: Stage, before_step: int, name: str) -> Figure | None:
    """Return the last value given to the letter `name` before this step, or None."""
    steps = stage.steps
    for step in reversed(range(before_step)):
        for letter in steps[step].line.targets:
            if letter.name == name:
                return Figure(stage, step, letter)
    return None


def dependencies_of(figure: Figure, record: Record) -> list[Figure]:
    """Return the values from which this one was directly computed, copied or read.

    A number from the gear's data or from a table has none.
    """
    if answer := figure.answer:
        return _dependencies_of_an_answer(figure, answer, record)
    readers = [figure.step, *deciding_steps(figure)]
    dependencies = (
        _as_it_stood(figure.stage, step, letter.name)
        for step in readers
        for letter in figure.stage.steps[step].line.reads
    )
    return list({each.address: each for each in dependencies if each}.values())


def deciding_steps(figure: Figure) -> list[int]:
    """Return the indexes of the executed conditional jumps that can skip setting this letter.

    For example, line I.24 sets й = 1, and I.25 keeps that by jumping over I.27. So й depends on
    I.25 too.
    """
    lines = figure.stage.listing.program.lines
    setting_it = [line.number for line in lines if figure.letter in line.targets]
    return [
        step
        for step, (line, *_) in enumerate(figure.stage.steps)
        if isinstance(jump := line.statement, syntax.Jump)
        and jump.condition
        and any(line.number < number < jump.target for number in setting_it)
    ]


def _dependencies_of_an_answer(figure: Figure, answer: Answer, record: Record) -> list[Figure]:
    handover = answer.handover
    if handover.kind is Kind.COPY:
        original = _named(record, handover.name)
        return [original] if original else []
    is_charted = handover.source is Source.HERTZ or handover.kind is Kind.ORDER
    # An oil that the gear does not name was chosen by the parameter that is needed.
    is_chosen = handover.curve is not None and not handover.curve.is_named
    if not (is_charted or is_chosen):
        return []
    letters = handover.quantity.given.split()
    if handover.kind is Kind.ORDER:
        letters = [letters[handover.given.index(handover.right)]]
    dependencies = (_as_it_stood(figure.stage, figure.step, fold(letter)) for letter in letters)
    return [each for each in dependencies if each]


def answers_under(figure: Figure, record: Record) -> list[Answer]:
    """Return the answers that this value depends on, directly or not, in the order of typing."""
    seen, waiting = {figure.address: figure}, [figure]
    while waiting:
        for dependency in dependencies_of(waiting.pop(), record):
            if dependency.address not in seen:
                seen[dependency.address] = dependency
                waiting.append(dependency)
    answers = (answer for each in seen.values() if (answer := each.answer))
    return sorted(answers, key=lambda answer: answer.handover.place)
