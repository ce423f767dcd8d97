"""Start, pause, step and continue a run, and keep its variables after it ends."""

import re
from collections.abc import Iterator

from nairi.dialogues.operator import CommandAtPrompt, Person
from nairi.dialogues.session import Session
from nairi.dialogues.talk import Dialogue, Keys
from nairi.language.notes import Notes
from nairi.language.syntax import Program
from nairi.machine.events import Paused, Reason
from nairi.machine.machine import DEFAULT_MAX_STEPS, Machine
from nairi.text.alphabet import SUPERSCRIPTS
from nairi.text.problems import NairiError
from nairi.text.words import phrase, say
from nairi.views.view import remark

_ONLY_NUMBERS = re.compile(rf"[-+−0-9.,;eE\s·×*xх^{SUPERSCRIPTS}]+")
_PAUSES = {
    Reason.PAUSE: phrase("«останов» (pause) at line {line}."),
    Reason.BREAKPOINT: phrase("Breakpoint before line {line}."),
    Reason.INTERRUPT: phrase("Interrupted at line {line}."),
}


def pause_text(pause: Paused) -> str:
    return say(_PAUSES[pause.reason], line=pause.line.number)


class Debugger:
    def __init__(self, keys: Keys, takes_commands: bool = False) -> None:
        """Start with no run.

        With `takes_commands`, an answer that starts with a colon pauses the run.
        """
        self.variables: dict[str, float] = {}
        self.breakpoints: set[int] = set()
        self.tracing = False
        self.pace = False
        self.session: Session | None = None
        """The latest run."""
        self.is_under_way = False
        self._keys, self._takes_commands = keys, takes_commands
        self._typed_ahead: list[str] = []
        """Numbers that were pasted before a pause, and that the run has not yet asked for."""
        self._pause: Paused | None = None

    def forget(self) -> None:
        """Clear the variables, the breakpoints and the run, ready for another listing."""
        self.variables, self.breakpoints = {}, set()
        self.session, self.is_under_way = None, False

    def begin(self, program: Program, notes: Notes, number: int | None) -> Session:
        """Prepare a run that starts at line `number`, or else at the first. `go_on` runs it."""
        self._typed_ahead, self._pause = [], None
        machine = Machine(program, max_steps=None if self._keys.is_person else DEFAULT_MAX_STEPS)
        machine.variables.update(self.variables)
        machine.start(number)
        person = Person(machine, notes, self._keys, takes_commands=self._takes_commands)
        self.session = Session(machine, person)
        self.session.explain_with(notes)
        self.variables, self.is_under_way = machine.variables, True
        return self.session

    def go_on(self, program: Program, one_statement: bool) -> Dialogue[Paused | None]:
        """Run to the next pause and return it, or None at the end.

        `program` may have been edited.
        """
        session = self._session_for(program)
        machine = session.machine
        self._pause = None
        machine.set_breakpoints(set() if one_statement else self.breakpoints)
        machine.tracing = self.tracing or one_statement
        session.pace = self.pace
        self._keys.pending.extendleft(reversed(self._typed_ahead))
        try:
            pause = yield from session.go(one_statement)
        except CommandAtPrompt:
            pause = machine.interrupt()
        finally:
            # Left among the keys, a pasted 12 would be taken by the console for line 12.
            self._typed_ahead = list(self._unread_numbers())
        self._pause = pause
        if pause is None:
            self.is_under_way = False
            if self._typed_ahead:
                yield remark(say("The run ended before it had read all the numbers."))
        return pause

    def _unread_numbers(self) -> Iterator[str]:
        """Remove the leading lines of numbers from the pending input, and yield them."""
        pending = self._keys.pending
        while pending and _ONLY_NUMBERS.fullmatch(pending[0]):
            yield pending.popleft()

    def _session_for(self, program: Program) -> Session:
        """Return the session of the current run, updated to `program` if that was edited."""
        if not (self.session and self.is_under_way):
            raise NairiError(say("Nothing is running: start with «исполним» (run)."))
        if self.session.machine.program != program:
            place = self._place_in(self.session.machine)
            onward = [line.number for line in program.lines if line.number >= place]
            if not onward:
                self.is_under_way = False
                raise NairiError(say("No line is left to go on with: the run has ended."))
            self.session.amend(program, onward[0])
        return self.session

    def _place_in(self, machine: Machine) -> int:
        """Return the lowest line number at which the paused run may resume."""
        if self._pause and self._pause.reason is Reason.PAUSE:
            # A line may have been inserted right after the «останов».
            return self._pause.line.number + 1
        if machine.next_line is None:
            return machine.program.lines[-1].number + 1
        return machine.next_line.number
