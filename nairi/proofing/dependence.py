"""Follow a run, to find the lines that each printed number comes from."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple

from nairi.language import syntax
from nairi.language.syntax import Line, Program
from nairi.machine.events import Executed
from nairi.machine.machine import Machine
from nairi.machine.running import events_of, typist_of
from nairi.text.problems import NairiError

LineNumbers = frozenset[int]

# A longer run is followed only so far, and is not searched for repairs.
MOST_STEPS = 50_000


class Role(StrEnum):
    """How a line affects the printed values."""

    FEEDS = "feeds"
    """A printed value is computed from its result."""
    STEERS = "steers"
    """It only decides the way that the run takes to a printed value."""
    IDLE = "idle"
    """It runs, but no printed value depends on it."""
    NOT_RUN = "not_run"


class Ancestry(NamedTuple):
    """The lines on which one printed value depends."""

    printed_by: int
    fed_by: LineNumbers
    """The lines whose results went into the value, and the one that printed it."""
    steered_by: LineNumbers
    """The jumps made on the way, and the lines that decided them."""

    @property
    def lines(self) -> LineNumbers:
        return self.fed_by | self.steered_by


class Arrival(NamedTuple):
    """The state of the run when it first reached a line."""

    valued: frozenset[str]
    """The letters that had values."""
    printed: int
    """How many values had been printed."""


class Dependence(NamedTuple):
    """The result of tracing a run: which lines ran, and which each printed value depends on."""

    ancestries: list[Ancestry]
    """The lines behind each printed value, in the order of printing."""
    ran: LineNumbers
    last: Ancestry
    """The ancestry of the line where the run stopped, as though it printed what it reads."""
    lacking: list[str]
    """The letters that this line needs and that have no value, if too few values were printed."""
    arrivals: dict[int, Arrival]
    """The state in which the run first came to each line, by line number."""
    stops_in_a_later_pass: bool
    """Whether the run stopped at a line that it had carried out before."""

    def roles(self, program: Program) -> dict[int, Role]:
        """Return the role of each line, by its number.

        FEEDS outranks STEERS, and that outranks IDLE.
        """
        distinct = set(self.ancestries)
        roles = dict.fromkeys((line.number for line in program.lines), Role.NOT_RUN)
        roles |= dict.fromkeys(self.ran, Role.IDLE)
        roles |= {number: Role.STEERS for each in distinct for number in each.steered_by}
        roles |= {number: Role.FEEDS for each in distinct for number in each.fed_by}
        return roles


def dependence_of(program: Program, typed: Sequence[Decimal], most_values: int) -> Dependence:
    """Run the program, and find the lines on which each printed value depends.

    The run goes on until it ends, faults, or has printed more than `most_values`.
    """
    follower = _Follower()
    try:
        machine = Machine(program, max_steps=MOST_STEPS)
    except NairiError:
        # «исполним» names a line that is not there, so nothing runs.
        return follower.result(None, most_values)
    machine.tracing = True
    with suppress(NairiError):
        for event in events_of(machine, typist_of(typed)):
            if isinstance(event, Executed):
                follower.follow(event.line)
            if len(follower.ancestries) > most_values:
                break
    return follower.result(machine.next_line, most_values)


class _Follower:
    """Tracks, as each line runs, the lines on which each variable's value depends."""

    def __init__(self) -> None:
        self.ancestries: list[Ancestry] = []
        self._sources: dict[str, LineNumbers] = {}
        self._steering = LineNumbers()
        self._ran: set[int] = set()
        self._arrivals: dict[int, Arrival] = {}

    def follow(self, line: Line) -> None:
        self._ran.add(line.number)
        self._arrive(line)
        match line.statement:
            case syntax.Assign(_, assignments):
                for target, formula in assignments:
                    parts = syntax.walk(formula)
                    read = [part for part in parts if isinstance(part, syntax.Variable)]
                    self._sources[target.name] = self._feeding(line, read)
            case syntax.Input(variables):
                for variable in variables:
                    self._sources[variable.name] = LineNumbers([line.number])
            case syntax.Print(_, variables):
                self.ancestries += [self._ancestry(line, [variable]) for variable in variables]
            case syntax.Jump():
                self._steering |= self._feeding(line, line.reads)

    def result(self, stopped_at: Line | None, most_values: int) -> Dependence:
        """Return the dependencies that have been collected.

        `stopped_at` is the next line, if the run did not reach its end.
        """
        last = Ancestry(0, LineNumbers(), self._steering)
        lacking: list[str] = []
        if stopped_at:
            self._arrive(stopped_at)
            last = self._ancestry(stopped_at, stopped_at.reads)
            if len(self.ancestries) < most_values:
                lacking = self._lacking(stopped_at)
        return Dependence(
            ancestries=self.ancestries[:most_values],
            ran=LineNumbers(self._ran),
            last=last,
            lacking=lacking,
            arrivals=self._arrivals,
            stops_in_a_later_pass=stopped_at is not None and stopped_at.number in self._ran,
        )

    def _arrive(self, line: Line) -> None:
        if line.number not in self._arrivals:
            self._arrivals[line.number] = Arrival(frozenset(self._sources), len(self.ancestries))

    def _ancestry(self, line: Line, read: Iterable[syntax.Variable]) -> Ancestry:
        return Ancestry(line.number, self._feeding(line, read), self._steering)

    def _feeding(self, line: Line, read: Iterable[syntax.Variable]) -> LineNumbers:
        """Return this line's number, and those of the lines that the `read` variables depend on."""
        behind = (self._sources.get(variable.name, ()) for variable in read)
        return LineNumbers([line.number]).union(*behind)

    def _lacking(self, line: Line) -> list[str]:
        # «допустим a = 1 b = a» does not lack a, though the line has not run.
        set_on_the_way = {target.name for target in line.targets[:-1]}
        read = {variable.name for variable in line.reads}
        return sorted(read - self._sources.keys() - set_on_the_way)
