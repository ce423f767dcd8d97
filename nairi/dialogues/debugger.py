"""A run that is started, paused, stepped and continued, with variables that outlast it."""

import re
from collections.abc import Iterator

from nairi.dialogues.operator import CommandAtPrompt, Person
from nairi.dialogues.session import Session
from nairi.dialogues.talk import Dialogue, Keys
from nairi.language.notes import Notes
from nairi.language.syntax import Program
from nairi.machine.events import Paused, Reason
from nairi.machine.machine import DEFAULT_MAX_STEPS, Machine
from nairi.text.problems import NairiError
from nairi.text.words import phrase, say
from nairi.views.view import remark

_PAUSES = {
    Reason.PAUSE: phrase("«останов» at line {line}."),
    Reason.BREAKPOINT: phrase("Breakpoint before line {line}."),
    Reason.INTERRUPT: phrase("Interrupted at line {line}."),
}


def pause_text(pause: Paused) -> str:
    return say(_PAUSES[pause.reason], line=pause.line.number)


class Debugger:
    def __init__(self, keys: Keys, takes_commands: bool = False) -> None:
        """With `takes_commands`, a line at a prompt that starts with a colon pauses the run."""
        self.variables: dict[str, float] = {}
        self.breakpoints: set[int] = set()
        self.tracing = False
        self.pace = False
        self.session: Session | None = None
        """The latest run."""
        self.is_under_way = False
        self._keys, self._takes_commands = keys, takes_commands
        self._typed_ahead: list[str] = []

    def forget(self) -> None:
        self.variables, self.breakpoints = {}, set()
        self.session, self.is_under_way = None, False

    def begin(self, program: Program, notes: Notes, number: int | None) -> Session:
        self._typed_ahead = []
        return self._session_from(program, notes, number)

    def _session_from(self, program: Program, notes: Notes, number: int | None) -> Session:
        machine = Machine(program, max_steps=None if self._keys.is_person else DEFAULT_MAX_STEPS)
        machine.variables.update(self.variables)
        machine.start(number)
        person = Person(machine, notes, self._keys)
        person.takes_commands = self._takes_commands
        self.session = Session(machine, person)
        self.session.explain_with(notes)
        self.variables, self.is_under_way = machine.variables, True
        return self.session

    def go_on(self, program: Program, notes: Notes, one_statement: bool) -> Dialogue[Paused | None]:
        """The listing may have been edited in the pause."""
        session = self._session_for(program, notes)
        machine = session.machine
        machine.set_breakpoints(set() if one_statement else self.breakpoints)
        machine.tracing, session.pace = self.tracing or one_statement, self.pace
        self._keys.pending.extendleft(reversed(self._typed_ahead))
        try:
            pause = yield from session.go(one_statement)
        except CommandAtPrompt:
            pause = machine.interrupt()
        finally:
            # They wait for the run to go on; the console would take them for lines.
            self._typed_ahead = list(self._unread_numbers())
        if pause is None:
            self.is_under_way = False
            if self._typed_ahead:
                yield remark(say("The run ended before it had read all the numbers."))
        return pause

    def _unread_numbers(self) -> Iterator[str]:
        pending = self._keys.pending
        while pending and re.fullmatch(r"[-+0-9.,;eE\s]+", pending[0]):
            yield pending.popleft()

    def _session_for(self, program: Program, notes: Notes) -> Session:
        if not (self.session and self.is_under_way):
            raise NairiError(say("Nothing is running: start with «исполним» (run)."))
        machine = self.session.machine
        if machine.program == program:
            return self.session
        line = machine.next_line
        place = line.number if line else machine.program.lines[-1].number + 1
        if onward := [each.number for each in program.lines if each.number >= place]:
            session = self._session_from(program, notes, onward[0])
            if onward[0] == place:
                session.machine.interrupt()
            return session
        self.is_under_way = False
        raise NairiError(say("No line is left to go on with: the run has ended."))
