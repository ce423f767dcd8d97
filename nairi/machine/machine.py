"""The machine, which runs statements until it has an event for its operator."""

from collections import deque
from decimal import Decimal

from nairi.arithmetic.models import NAIRI, Arithmetic
from nairi.arithmetic.word import ArithmeticFault
from nairi.language import syntax
from nairi.language.syntax import Line, Program
from nairi.machine.evaluation import RELATIONS, RUN_ERRORS, cause_of, operation_count, value_of
from nairi.machine.events import (
    Event,
    Executed,
    Fault,
    Finished,
    NeedsValue,
    Paused,
    Printed,
    Reason,
    Spent,
    Value,
)
from nairi.machine.loops import CompiledLoop, blocks_of, compile_loop, counters_of
from nairi.text.words import command_hint, say

DEFAULT_MAX_STEPS = 10_000_000
# A secondary source gives this speed for the first Наири. We assume it for the Наири-С.
OPERATIONS_PER_SECOND = 100
BUDGET = 5_000

# Compiling a loop costs about as much as going round it this often without.
_HOT_ROUNDS = 50
# A larger loop would take too much memory to compile.
_MOST_COMPILED_PARTS = 10_000


class Machine:
    def __init__(
        self, program: Program, arithmetic: Arithmetic = NAIRI, max_steps: int | None = None
    ) -> None:
        self.program = program
        self.arithmetic = arithmetic
        self.max_steps = max_steps
        self.variables: dict[str, float] = {}
        self.variables_before_input: dict[str, float] = {}
        """The variables as the latest «Введем» found them. Line II.22 overwrites г first, but its
        later inputs are sorted by the old г."""
        self.tracing = False
        self._lines = program.lines
        self._index_of = {line.number: index for index, line in enumerate(self._lines)}
        self._breakpoints: set[int] = set()
        self.start(program.run.start if program.run else None)

    def set_breakpoints(self, numbers: set[int]) -> None:
        if numbers != self._breakpoints:
            self._breakpoints = set(numbers)
            self._forget_loops()

    def _forget_loops(self) -> None:
        self._loops: dict[int, tuple[CompiledLoop, int]] = {}
        """For each compiled block, its loop and the most statements of one round."""
        self._rounds = [0] * len(self._lines)
        self._counters: set[str] | None = None

    def start(self, number: int | None = None) -> None:
        """Begin a run at this line, or at the first. Variables keep their values."""
        if number is not None and number not in self._index_of:
            cause = say("«исполним» (run) finds no line {line}", line=number)
            raise Fault(self.program.name, number, cause)
        self.steps = 0
        self._index = 0 if number is None else self._index_of[number]
        self._runs = [0] * len(self._lines)
        self._events: deque[Event] = deque()
        self._supplied = 0
        self._first_input: int | None = None
        self._last_input = -1
        """The line numbers of the first «Введем» that was answered, and of the latest."""
        self._printed_since_input = False
        self._passes_breakpoint = False
        self._forget_loops()

    def amend(self, program: Program, number: int) -> None:
        """Replace the program of a paused run with an edited one, to resume at line `number`.

        The variables, and the counts of how often each line ran, are kept.
        """
        waiting = self.next_line
        typed = waiting.targets[: self._supplied] if waiting else ()
        runs = {line.number: self.times_run(line.number) for line in self._lines}
        self.program, self._lines = program, program.lines
        self._index_of = {line.number: index for index, line in enumerate(self._lines)}
        self._runs = [runs.get(line.number, 0) for line in self._lines]
        self._index, self._supplied = self._index_of[number], 0
        self._forget_loops()

        inputs = [line for line in self._lines if isinstance(line.statement, syntax.Input)]
        answered = [line.number for line in inputs if self.times_run(line.number)]
        if self._first_input not in answered:
            self._first_input = min(answered, default=None)

        line = self._lines[self._index]
        if waiting is None or waiting.number != number:
            self._passes_breakpoint = False
        elif line in inputs and line.targets[: len(typed)] == typed:
            # With a typed, «Введем a b» may become «Введем a c», and only c is then asked for.
            self._supplied = len(typed)
            if typed == line.targets:
                self._complete_input(line)

    def times_run(self, number: int) -> int:
        return self._runs[self._index_of[number]]

    @property
    def next_line(self) -> Line | None:
        return self._lines[self._index] if self._index < len(self._lines) else None

    @property
    def has_more_to_say(self) -> bool:
        """Check whether the last statement has events that `resume` has not yet returned."""
        return bool(self._events)

    @property
    def operations(self) -> int:
        counts = zip(self._runs, self._lines, strict=True)
        return sum(runs * operation_count(line) for runs, line in counts if runs)

    def resume(self, budget: int = BUDGET) -> Event:
        """Run until the next event and return it, or return Spent after `budget` statements.

        Raises Fault, and then stays at the faulty statement.
        """
        end = self.steps + budget
        if self.max_steps is not None:
            end = min(end, self.max_steps)
        while not self._events:
            if self._index in self._loops and not self.tracing:
                loop, length = self._loops[self._index]
                rounds = (end - self.steps) // length
                self._index, steps = loop(self.variables, self._runs, self._index, rounds)
                self.steps += steps
                if steps:
                    self._passes_breakpoint = False
            if self._index == len(self._lines):
                return Finished()
            line = self._lines[self._index]
            if line.number in self._breakpoints and not self._passes_breakpoint:
                self._passes_breakpoint = True
                return Paused(line, Reason.BREAKPOINT)
            if self.max_steps is not None and self.steps >= self.max_steps:
                raise self._fault(
                    say("the step limit of {limit:,} statements is reached", limit=self.max_steps)
                    + command_hint("; if the loop is meant, raise --max-steps")
                )
            if self.steps >= end:
                return Spent()
            if isinstance(line.statement, syntax.Input):
                return self._request(line)
            before = dict(self.variables) if self.tracing else {}
            try:
                following = self._carry_out(line)
            except RUN_ERRORS as error:
                raise self._fault(cause_of(error)) from None
            self._complete(line, following, before)
        return self._events.popleft()

    def interrupt(self) -> Paused | None:
        """Return a Paused event for the user's interruption, or None if the run has ended.

        A breakpoint on the next line will not stop the run again.
        """
        self._passes_breakpoint = True
        return Paused(line, Reason.INTERRUPT) if (line := self.next_line) else None

    def _carry_out(self, line: Line) -> int:
        """Execute the line, and return the index of the next."""
        variables, arithmetic = self.variables, self.arithmetic
        match statement := line.statement:
            case syntax.Assign():
                # The assignments work on a copy, so that a statement that faults has changed
                # nothing.
                known = dict(variables) if statement.assignments[1:] else variables
                for target, formula in statement.assignments:
                    known[target.name] = value_of(formula, known, arithmetic)
                if known is not variables:
                    variables.update(known)
            case syntax.Print():
                values = [
                    Value.of(each, value_of(each, variables, arithmetic), line, statement.digits)
                    for each in statement.variables
                ]
                self._events.append(Printed(tuple(values)))
                self._printed_since_input = True
            case syntax.Jump(target_number, condition):
                sides = (value_of(side, variables, arithmetic) for side in line.formulas)
                if condition is None or RELATIONS[condition[1]](*sides):
                    return self._jump(target_number)
            case syntax.Feed(lines):
                self._events.extend([Printed(())] * lines)
            case syntax.Halt(final=True):
                return len(self._lines)
            case syntax.Halt():
                self._events.append(Paused(line, Reason.PAUSE))
        return self._index + 1

    def _jump(self, number: int) -> int:
        if (head := self._index_of.get(number)) is None:
            raise self._fault(say("jump to line {line}, which does not exist", line=number))
        if head <= self._index:
            self._rounds[self._index] += 1
            if self._rounds[self._index] == _HOT_ROUNDS:
                self._compile(range(head, self._index + 1))
        return head

    def _compile(self, span: range) -> None:
        if sum(1 + len(self._lines[index].parts) for index in span) > _MOST_COMPILED_PARTS:
            return
        lines = {index: self._lines[index] for index in span if self._is_routine(index)}
        if blocks := blocks_of(lines):
            if self._counters is None:
                self._counters = counters_of(self._lines, self.variables)
            loop = compile_loop(blocks, self._index_of, self._counters, self.arithmetic)
            self._loops = dict.fromkeys(blocks, (loop, len(lines))) | self._loops

    def _is_routine(self, index: int) -> bool:
        line = self._lines[index]
        if not self._runs[index] or line.number in self._breakpoints:
            return False
        if isinstance(line.statement, syntax.Jump):
            return line.statement.target in self._index_of
        return isinstance(line.statement, syntax.Assign)

    def _complete(self, line: Line, following: int, before: dict[str, float]) -> None:
        self._runs[self._index] += 1
        self.steps += 1
        self._index = following
        self._passes_breakpoint = False
        if self.tracing:
            results = [self.variables[target.name] for target in line.targets]
            self._events.appendleft(Executed(line, results, self.next_line, before))

    def _request(self, line: Line) -> NeedsValue:
        if self._supplied == 0:
            self.variables_before_input = dict(self.variables)
        looped_back = self._runs[self._index] > 0 and line.number <= self._last_input
        starts_next_set = self._supplied == 0 and looped_back and self._opens_a_set(line)
        return NeedsValue(line, self._supplied, starts_next_set)

    def _opens_a_set(self, line: Line) -> bool:
        """Check whether this «Введем», reached again, begins a new set of data.

        The input may end there, but not in a loop that gathers the values of one set.
        """
        is_first = line.number == self._first_input
        match self._lines[-1].statement:
            case syntax.Jump(target, None) if is_first or target == line.number:
                return True
        return is_first and self._printed_since_input

    def supply(self, number: Decimal) -> None:
        """Store a typed number in the variable that the input statement is waiting for.

        Raises Fault if the number is too large, and the machine then still waits for that variable.
        """
        line = self._lines[self._index]
        assert isinstance(line.statement, syntax.Input)
        variables = line.statement.variables
        try:
            self.variables[variables[self._supplied].name] = self.arithmetic.read(number)
        except ArithmeticFault:
            wanted = variables[self._supplied].spelling
            raise self._fault(
                say("overflow: the number typed for {letter} is too large", letter=wanted)
            ) from None
        self._supplied += 1
        if self._supplied == len(variables):
            self._complete_input(line)

    def _complete_input(self, line: Line) -> None:
        self._supplied = 0
        if self._first_input is None:
            self._first_input = line.number
        self._last_input, self._printed_since_input = line.number, False
        self._complete(line, self._index + 1, {})

    def _fault(self, cause: str) -> Fault:
        return Fault(self.program.name, self._lines[self._index].number, cause)
