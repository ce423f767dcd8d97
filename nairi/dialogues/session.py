"""A run of the machine: its paper, its trace, and its pauses."""

from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import TYPE_CHECKING

from nairi.arithmetic.models import NAIRI, conversion_loss
from nairi.dialogues.talk import At, Choice, Dialogue, Keys, Question, Working, tell
from nairi.language.notes import Notes
from nairi.machine.events import Executed, NeedsValue, Paused, Printed, Reason, Spent
from nairi.machine.machine import Machine
from nairi.machine.running import answered, faulty_input, short_budget
from nairi.text.problems import TextError
from nairi.text.words import say
from nairi.views.run import commentary
from nairi.views.view import Aside, Finding, Paper, View, remark

if TYPE_CHECKING:
    from nairi.text.data import Data

Operator = Callable[[NeedsValue], Dialogue[Decimal | None]]
"""Gives the value wanted, or None when the input has ended."""


def nobody(_request: NeedsValue) -> Dialogue[None]:
    yield Working()


def from_data(data: "Data", notes: Notes) -> Operator:
    doubted: set[tuple[int, int]] = set()

    def operator(request: NeedsValue) -> Dialogue[Decimal | None]:
        number = data.take(request.wanted, request.place == 0)
        while data.warnings:
            yield Aside(Finding(data.name, data.warnings.pop(0)))
        line, letter = request.line.number, request.variable.spelling
        is_news = notes.values and (line, request.place) not in doubted
        if is_news and number and (doubt := notes.quantity(line, letter).doubt_about(number)):
            doubted.add((line, request.place))
            yield _note(line, letter, doubt)
        return number

    return operator


def _note(line: int, letter: str, text: str) -> View:
    return remark(say("note: line {line}, {letter}: {text}", line=line, letter=letter, text=text))


class Session:
    def __init__(self, machine: Machine, operator: Operator, pace: bool = False) -> None:
        self.machine = machine
        self.pace = pace
        self.prints = True
        self.traces = True
        """Whether a tracing machine's statements are shown, or only followed."""
        self.on_typed: list[Callable[[NeedsValue, Decimal], None]] = []
        self.on_printed: list[Callable[[Printed], Iterable[View] | None]] = []
        """Each may give views to follow the printed line."""
        self.operator = operator
        self._noted_losses: set[tuple[int, str]] = set()
        self._characters = 0
        self._budget = short_budget(machine.program)

    def explain_with(self, notes: Notes) -> None:
        self.on_printed.append(lambda event: commentary.meanings(notes, event))

    def go(self, one_statement: bool = False) -> Dialogue[Paused | None]:
        """Go on until the program ends, or until it pauses: then say why."""
        try:
            while True:
                match event := self.machine.resume(self._budget):
                    case Printed():
                        yield from self._print(event)
                    case Spent():
                        yield Working()
                    case NeedsValue():
                        if not (yield from self._type(event)):
                            return None
                    case Executed():
                        name, line = self.machine.program.name, event.line.number
                        yield commentary.trace(event) if self.traces else At(name, line)
                        if one_statement:
                            self.machine.pause_soon()
                    case Paused():
                        return event
                    case _:
                        return None
        except KeyboardInterrupt:
            return self.machine.interrupt()

    def go_to_the_end(self, keys: Keys | None) -> Dialogue[None]:
        """`keys` are the operator's, if one is there to wait for."""
        while pause := (yield from self.go()):
            line = pause.line.number
            if pause.reason is Reason.INTERRUPT:
                name = self.machine.program.name
                yield remark(say("{name}: interrupted at line {line}", name=name, line=line))
                raise KeyboardInterrupt
            if keys is None:
                yield remark(
                    say(
                        "note: «останов» at line {line}; with no operator, the run goes on",
                        line=line,
                    )
                )
                continue
            prompt = say("«останов» at line {line}. Enter goes on: ", line=line)
            try:
                how = say("The listing pauses. Ctrl-C leaves.")
                yield from keys.ask(Question(prompt, [how], (), "", [Choice(say("Next"))]))
            except EOFError:
                raise KeyboardInterrupt from None

    def real_time(self) -> View:
        return commentary.real_time(self.machine.operations, self._characters)

    def _print(self, event: Printed) -> Dialogue[None]:
        self._characters += len(event.text) + 1
        # Before anything is shown, so that no listener misses a line that a person saw.
        following = [view for listener in self.on_printed for view in listener(event) or ()]
        yield Paper(event, self.pace) if self.prints else Working()
        if following:
            yield from tell(following)

    def _type(self, request: NeedsValue) -> Dialogue[bool]:
        try:
            number = yield from self.operator(request)
        except TextError as error:
            raise faulty_input(self.machine, request, error) from None
        if not answered(self.machine, request, number) or number is None:
            return False
        for listener in self.on_typed:
            listener(request, number)
        line, letter = place = request.line.number, request.variable.spelling
        is_news = self.machine.arithmetic is NAIRI and place not in self._noted_losses
        if is_news and (loss := conversion_loss(number)):
            self._noted_losses.add(place)
            yield _note(line, letter, loss)
        return True
