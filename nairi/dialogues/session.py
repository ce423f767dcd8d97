"""A run of the machine: its paper, its trace, and its pauses."""

from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import TYPE_CHECKING, NamedTuple

from nairi.arithmetic.models import NAIRI, conversion_loss
from nairi.dialogues.talk import Choice, Dialogue, Keys, Question, Working, tell
from nairi.language.notes import Notes
from nairi.language.syntax import Program
from nairi.machine.events import Event, Executed, Finished, NeedsValue, Paused, Printed, Reason
from nairi.machine.machine import Machine
from nairi.machine.running import answered, faulty_input, short_budget
from nairi.text.problems import NairiError, TextError
from nairi.text.words import say
from nairi.views.run import commentary
from nairi.views.view import Aside, Finding, Paper, View, remark

if TYPE_CHECKING:
    from nairi.data.reader import Data

Operator = Callable[[NeedsValue], Dialogue[Decimal | None]]
"""A function that gives the value wanted, or None when the input has ended."""


def nobody(_request: NeedsValue) -> Dialogue[None]:
    """Supply no number. This is the Operator for a run that has no input."""
    yield Working()


def from_data(data: "Data", notes: Notes) -> Operator:
    """Return an Operator that supplies its numbers from `data`.

    It warns of an unlikely number, once for each letter of each «Введем».
    """
    doubted: set[tuple[int, int]] = set()

    def operator(request: NeedsValue) -> Dialogue[Decimal | None]:
        number = data.take(request.wanted, request.place == 0)
        while data.warnings:
            yield Aside(Finding(data.name, data.warnings.pop(0)))
        line, letter = request.line.number, request.variable.spelling
        if number and notes.values and (line, request.place) not in doubted:
            quantity = notes.quantity(line, letter)
            if doubt := quantity.doubt_about(number) or quantity.caution_about(number):
                doubted.add((line, request.place))
                yield _note(line, letter, doubt)
        return number

    return operator


def _note(line: int, letter: str, text: str) -> View:
    return remark(say("note: line {line}, {letter}: {text}", line=line, letter=letter, text=text))


class _Attended(NamedTuple):
    goes_on: bool
    """False if the input has ended, and the run with it."""
    was_interrupted: bool


def _undisturbed(dialogue: Dialogue[bool]) -> Dialogue[_Attended]:
    """Let a dialogue finish in spite of one Ctrl-C, so that no line is left half printed.

    Ctrl-C still stops it at a question, where nothing has been taken yet, or if it is repeated.
    """
    was_interrupted = False
    try:
        said = next(dialogue)
        while True:
            if was_interrupted and isinstance(said, Question):
                raise KeyboardInterrupt
            try:
                answer = yield said
            except KeyboardInterrupt:
                if was_interrupted or isinstance(said, Question):
                    raise
                was_interrupted = True
                said = next(dialogue)
            except (EOFError, NairiError) as error:
                said = dialogue.throw(error)
            else:
                said = dialogue.send(answer)
    except StopIteration as end:
        return _Attended(end.value, was_interrupted)


class Session:
    """Runs a machine, gets its input from an Operator, shows its output, and calls listeners."""

    def __init__(self, machine: Machine, operator: Operator, pace: bool = False) -> None:
        self.machine = machine
        self.pace = pace
        """Whether the paper comes at the typewriter's speed."""
        self.prints = True
        """False where a listener shows the values in its own way, as a table."""
        self.on_typed: list[Callable[[NeedsValue, Decimal], Iterable[View] | None]] = []
        """Listeners to each number that the machine has taken. They return views to show."""
        self.on_printed: list[Callable[[Printed], Iterable[View | Working] | None]] = []
        """Listeners to each printed line. They return views to show after it."""
        self.on_executed: list[Callable[[Executed], Iterable[View] | None]] = [self._trace]
        """Listeners to each statement of a tracing machine. They return what is to be shown."""
        self.operator = operator
        self._noted_losses: set[tuple[int, str]] = set()
        self._characters = 0
        self._budget = short_budget(machine.program)

    def explain_with(self, notes: Notes) -> None:
        """Make the session show, after each printed line, what its letters mean in `notes`."""
        self.on_printed.append(lambda event: commentary.meanings(notes, event))

    def amend(self, program: Program, number: int) -> None:
        """Replace the paused run's program with an edited one, which resumes at line `number`."""
        self.machine.amend(program, number)
        self._budget = short_budget(program)

    def go(self, one_statement: bool = False) -> Dialogue[Paused | None]:
        """Run until the program pauses or ends. Return the pause, or None at the end.

        A step or an interruption pauses it only where nothing is half printed or half typed.
        """
        machine, steps_before = self.machine, self.machine.steps
        is_to_stop = False
        try:
            while machine.has_more_to_say or not is_to_stop:
                match event := machine.resume(self._budget):
                    case Paused():
                        if is_to_stop:
                            # A step has run «останов». A breakpoint on the next line must not
                            # stop the run again where it already stands.
                            machine.interrupt()
                        return event
                    case Finished():
                        return None
                attended = yield from _undisturbed(self._attend_to(event))
                if not attended.goes_on:
                    return None
                if attended.was_interrupted or (one_statement and machine.steps > steps_before):
                    is_to_stop = True
        except KeyboardInterrupt:
            pass
        return machine.interrupt()

    def _attend_to(self, event: Event) -> Dialogue[bool]:
        """Handle one event. Return False if the input has ended, and the run with it."""
        match event:
            case NeedsValue():
                return (yield from self._type(event))
            case Printed():
                yield from self._print(event)
            case Executed():
                yield from self._follow(event)
            case _:
                yield Working()
        return True

    def go_to_the_end(self, keys: Keys | None) -> Dialogue[None]:
        """Run to the end. At «останов», wait for Enter on the operator's `keys`, if any."""
        while pause := (yield from self.go()):
            line = pause.line.number
            if pause.reason is Reason.INTERRUPT:
                name = self.machine.program.name
                yield remark(say("{name}: interrupted at line {line}", name=name, line=line))
                raise KeyboardInterrupt
            if keys is None:
                note = say(
                    "note: «останов» (pause) at line {line}; with no operator, the run goes on",
                    line=line,
                )
                yield remark(note)
            else:
                yield from _wait_for_enter(keys, line)

    def real_time(self) -> View:
        return commentary.real_time(self.machine.operations, self._characters)

    def _follow(self, event: Executed) -> Dialogue[None]:
        shown = [each for listener in self.on_executed for each in listener(event) or ()]
        # A tracing machine never uses up its budget, so yield here to let the front redraw or stop.
        if not shown and self.machine.steps % self._budget == 0:
            yield Working()
        yield from tell(shown)

    def _trace(self, event: Executed) -> list[View]:
        return [commentary.trace(event, self.machine.arithmetic)]

    def _print(self, event: Printed) -> Dialogue[None]:
        self._characters += len(event.text) + 1
        # Ctrl-C may come as the line is shown. The listeners are told first, so none misses it.
        following = [listener(event) for listener in self.on_printed]
        yield Paper(event, self.pace) if self.prints else Working()
        for views in following:
            yield from tell(views or ())

    def _type(self, request: NeedsValue) -> Dialogue[bool]:
        """Give the machine the operator's next number. Return False if the input has ended."""
        try:
            number = yield from self.operator(request)
        except TextError as error:
            raise faulty_input(self.machine, request, error) from None
        if not answered(self.machine, request, number) or number is None:
            return False
        # Ctrl-C may come as a view is shown. The listeners are told first, so none misses it.
        for views in [listener(request, number) for listener in self.on_typed]:
            yield from tell(views or ())
        yield from self._note_loss(request, number)
        return True

    def _note_loss(self, request: NeedsValue, number: Decimal) -> Dialogue[None]:
        """Warn if the machine loses digits of a tiny typed number, once per line and letter."""
        line, letter = request.line.number, request.variable.spelling
        if self.machine.arithmetic is not NAIRI or (line, letter) in self._noted_losses:
            return
        if loss := conversion_loss(number):
            self._noted_losses.add((line, letter))
            yield _note(line, letter, loss)


def _wait_for_enter(keys: Keys, line: int) -> Dialogue[None]:
    question = Question(
        say("«останов» (pause) at line {line}. Enter goes on: ", line=line),
        explanation=[say("The listing pauses. Ctrl-C leaves.")],
        label="",
        choices=[Choice(say("Next"))],
    )
    try:
        yield from keys.ask(question)
    except EOFError:
        raise KeyboardInterrupt from None
