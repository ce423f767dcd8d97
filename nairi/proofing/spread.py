"""Find the lowest and the highest that each printed value comes out on a family of machines."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from nairi.arithmetic.family import SEED, family
from nairi.arithmetic.models import Arithmetic
from nairi.language.syntax import Program
from nairi.machine.events import Printed, Spent, Value
from nairi.machine.machine import Machine
from nairi.machine.running import LongTask, completed, events_of, short_budget, typist_of
from nairi.text import limits
from nairi.text.problems import NairiError
from nairi.text.words import say
from nairi.transcripts.comparison import ComparedValue


class Range(NamedTuple):
    """The lowest and the highest result for one printed value, over all the machines tried."""

    low: Value
    high: Value

    @property
    def sure_characters(self) -> int:
        """Count the leading characters of the printed number on which every machine agrees."""
        low, high = self.low.text, self.high.text
        if len(low) != len(high):
            return 0
        return next((at for at in range(len(low)) if low[at] != high[at]), len(low))

    def holds(self, number: Decimal) -> bool:
        return self.low.as_printed <= number <= self.high.as_printed


class Spread(NamedTuple):
    values: list[Value]
    """What the emulator's own machine prints."""
    ranges: list[Range]
    other_courses: int
    """How many machines take another branch somewhere, or stop on a fault."""

    def of_rows(self, rows: Sequence[ComparedValue]) -> Iterator[Range | None]:
        """Yield the range of each row of a comparison.

        A value that the run did not print has none.
        """
        ranges = iter(self.ranges)
        return (next(ranges, None) if row.emulated else None for row in rows)


class _Course(NamedTuple):
    """The result of running the program on one machine."""

    values: list[Value]
    runs: list[int]
    """How often each line ran."""
    work: int


def spread_of(
    program: Program, typed: Sequence[Decimal], most_values: int | None = None, seed: int = SEED
) -> Spread:
    """Run the program on each machine that the evidence allows, and return each value's range.

    `most_values` ends a run that would go on past its transcript.
    """
    return completed(spreading(program, typed, most_values, seed))


def spreading(
    program: Program, typed: Sequence[Decimal], most_values: int | None, seed: int = SEED
) -> LongTask[Spread]:
    """Do what `spread_of` does, but yield now and then so that the caller can cancel it."""
    first, *others = family(seed)
    run = partial(_course, program, typed, most_values, short_budget(program))
    own = yield from run(first)
    if own.work >= limits.SPREAD_WORK:
        raise NairiError(
            say(
                "{name}: the spread takes a run of at most {most:,} statements, operations and "
                "printed values in all",
                name=program.name,
                most=limits.SPREAD_WORK,
            )
        )
    lows, highs, other_courses = list(own.values), list(own.values), 0
    for arithmetic in others:
        course = yield from run(arithmetic)
        yield None
        if course.runs != own.runs:
            other_courses += 1
        for index, (value, ours) in enumerate(zip(course.values, own.values, strict=False)):
            if (value.line, value.name) != (ours.line, ours.name):
                # This machine has taken another branch, and its later values are of other things.
                break
            if value.number < lows[index].number:
                lows[index] = value
            elif value.number > highs[index].number:
                highs[index] = value
    return Spread(own.values, list(map(Range, lows, highs)), other_courses)


def _course(
    program: Program,
    typed: Sequence[Decimal],
    most_values: int | None,
    budget: int,
    arithmetic: Arithmetic,
) -> LongTask[_Course]:
    machine, values = Machine(program, arithmetic, limits.SPREAD_WORK), list[Value]()
    with suppress(NairiError):
        for event in events_of(machine, typist_of(typed), budget):
            if isinstance(event, Spent):
                yield None
            elif isinstance(event, Printed):
                values += event.values
            if most_values is not None and len(values) >= most_values:
                break
    runs = [machine.times_run(line.number) for line in program.lines]
    return _Course(values, runs, machine.steps + machine.operations + len(values))
