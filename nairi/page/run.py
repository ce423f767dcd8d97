"""Run a listing on the workbench, and collect its transcript, its worked sheet and its table."""

from collections import deque
from contextlib import suppress
from decimal import Decimal
from io import BytesIO

from nairi.data.reader import Data
from nairi.dialogues.debugger import Debugger
from nairi.dialogues.session import Operator, from_data
from nairi.dialogues.talk import Dialogue, Entered, Keys, Working, tell
from nairi.machine.events import Executed, NeedsValue, Paused, Printed, Reason
from nairi.machine.machine import BUDGET
from nairi.page.workbench import Work, runnable_listing
from nairi.text import limits
from nairi.text.decoding import split_lines
from nairi.text.numerals import write_number
from nairi.text.problems import NairiError
from nairi.text.words import say
from nairi.transcripts.recorder import Recorder
from nairi.views.run.sheet import Sheet
from nairi.views.run.tabulation import Tabulation
from nairi.views.view import Paper, Typed, View

_KEPT_ROWS = 20_000
# After this many statements, tracing stops: a long loop runs at full speed, and is not on the
# sheet.
_FOLLOWED_STATEMENTS = 5_000
# When a run is repeated for a step back, this many of its last statements are traced too.
_FOLLOWED_AT_THE_END = 100
# The page's roll holds 600 lines. One more makes it say that earlier lines were dropped.
_LINES_SHOWN_AGAIN = 601


class WorkbenchRun:
    """One run of the workbench's listing. Later edits in the editor do not affect it."""

    def __init__(self, work: Work) -> None:
        self.work = work
        self.listing = runnable_listing(work)
        program, notes = self.listing.program, self.listing.notes
        self._debugger = Debugger(Keys())
        self._debugger.tracing = True
        session = self._debugger.begin(program, notes, program.run.start if program.run else None)
        self.machine = session.machine
        self.table = Tabulation(self.machine)
        self.sheet = Sheet(self.machine, notes)
        self.paused_row: int | None = None

        self.reads_data = bool(work["data"].strip())
        if self.reads_data:
            data = Data([split_lines(work["data"])], say("data"), program.inputs)
            session.operator = from_data(data, notes)
        self._operator: Operator = session.operator
        session.on_typed[:] = [self._note_typed]
        session.on_printed[:] = [self._note_printed]
        session.on_executed[:] = [self._note_executed]

        self._paper = BytesIO()
        self._recorder = Recorder(self.machine, lambda text: self._paper.write(text.encode()))
        self._typed_by_hand: list[Decimal] = []
        self._is_amid_an_input = False
        self._followed_until = _FOLLOWED_STATEMENTS
        self._has_ended = False

    @property
    def has_begun(self) -> bool:
        return self.machine.steps > 0 or self._is_amid_an_input

    def go_on(self, stop_rows: list[int], one_statement: bool) -> Dialogue[Paused | None]:
        """Run to the next pause, and return that pause, or None at the end of the run."""
        program = self.listing.program
        self._debugger.breakpoints = {
            line.number for line in program.lines if line.row in stop_rows
        }
        self.paused_row = None
        self._followed_until = self.machine.steps + _FOLLOWED_STATEMENTS
        pause = yield from self._debugger.go_on(program, one_statement)
        if pause is None:
            self._has_ended = True
        elif one_statement or pause.reason is not Reason.INTERRUPT:
            self.paused_row = (self.machine.next_line or pause.line).row
        return pause

    def repeat_all_but_the_last(self, later: "WorkbenchRun") -> Dialogue[bool]:
        """Replay the run `later` up to just before its last statement, which is a step back.

        The machine cannot undo a statement, but the same inputs give the same run. Returns False if
        the person interrupts the replay.
        """
        # A half-answered «Введем a b» is not yet counted in `steps`, and is the statement to undo.
        goal = later.machine.steps if later._is_amid_an_input else max(later.machine.steps - 1, 0)
        numbers = deque(later._typed_by_hand)
        lines: deque[View | Entered] = deque(maxlen=_LINES_SHOWN_AGAIN)
        try:
            self.machine.tracing = True
            yield from self._repeat_until(goal - _FOLLOWED_AT_THE_END, numbers, lines)
            self.machine.tracing, self._followed_until = True, goal
            yield from self._repeat_until(goal, numbers, lines)
        except KeyboardInterrupt:
            yield from tell(lines)
            return False
        # The pause keeps a breakpoint on this line from stopping the run again at once.
        pause = self.machine.interrupt()
        self.paused_row = pause.line.row if pause else None
        yield from tell(lines)
        return True

    def _repeat_until(
        self, steps: int, numbers: deque[Decimal], lines: deque[View | Entered]
    ) -> Dialogue[None]:
        """Run until `steps` statements are done, and add the typed and printed rows to `lines`."""
        machine, looked_up_at = self.machine, self.machine.steps
        while machine.steps < steps or machine.has_more_to_say:
            match event := machine.resume(min(BUDGET, steps - machine.steps)):
                case NeedsValue():
                    number = self._next_of_the_data(event) if self.reads_data else numbers.popleft()
                    machine.supply(number)
                    self._note_typed(event, number)
                    if not self.reads_data:
                        lines.append(Entered(Typed(event.variable.spelling, write_number(number))))
                case Printed():
                    self._note_printed(event)
                    lines.append(Paper(event))
                case Executed():
                    self._note_executed(event)
            if machine.steps >= looked_up_at + BUDGET and not machine.has_more_to_say:
                looked_up_at = machine.steps
                yield Working(machine.steps, steps)

    def _next_of_the_data(self, request: NeedsValue) -> Decimal:
        """Return the next input from the data, dropping warnings that the first run has shown."""
        reading = self._operator(request)
        try:
            while True:
                next(reading)
        except StopIteration as end:
            number: Decimal = end.value
            return number

    def paper(self) -> str:
        """Return all that the run has typed and printed, as the text of a transcript."""
        is_whole = self._has_ended and not self._is_paper_full
        ending = self._recorder.ending(None if is_whole else say("interrupted"))
        return self._paper.getvalue().decode() + ending

    @property
    def _is_paper_full(self) -> bool:
        """Check whether the transcript has nearly reached the largest file that `nairi` reads."""
        return self._paper.tell() > limits.FILE_BYTES - 50 * limits.LINE_CHARACTERS

    def _note_typed(self, request: NeedsValue, number: Decimal) -> None:
        self._is_amid_an_input = request.wanted > 1
        if not self.reads_data:
            self._typed_by_hand.append(number)
        self.sheet.follower.typed(request, number)
        if not self._is_paper_full:
            self._recorder.typed(request, number)

    def _note_executed(self, event: Executed) -> None:
        self.sheet.add(event)
        if self.machine.steps >= self._followed_until:
            self.machine.tracing = False

    def _note_printed(self, event: Printed) -> None:
        if self._is_paper_full:
            return
        self._recorder.printed(event)
        if len(self.table.rows) < _KEPT_ROWS:
            # A table that is too large is left as it is, and the run goes on.
            with suppress(NairiError):
                self.table.add(event)
