"""The worked sheet of a run. Of a loop it keeps the first round and the last."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from nairi.arithmetic.models import NAIRI
from nairi.language import syntax
from nairi.language.notes import Notes
from nairi.machine.events import Executed, Fault, Printed, Value
from nairi.machine.machine import Machine
from nairi.text import limits
from nairi.text.words import counted, say
from nairi.views.render.document import document
from nairi.views.render.html import as_html
from nairi.views.render.markup import Html
from nairi.views.run.formulas import DIGITS
from nairi.views.run.worked import Followed, Follower
from nairi.views.view import Divider, Failure, Paper, Paragraph, View


@dataclass
class _Loop:
    """A loop, made by a jump from line `foot` back to line `head`, with its count of rounds.

    A round ends each time that the line `foot` is run.
    """

    head: int
    foot: int
    rounds: int = 0
    end_of_first: int = 0
    end_of_latest: int = 0
    """How many entries the sheet had at the end of the first round, and of the latest."""


class _RoundEnd(NamedTuple):
    head: int
    foot: int
    round: int


class _RoundsLeftOut(NamedTuple):
    head: int
    foot: int
    rounds: int


class _Unfollowed(NamedTuple):
    statements: int


_Entry = Followed | _RoundEnd | _RoundsLeftOut | _Unfollowed


def legend() -> list[View]:
    words = say(
        "Each formula is followed by the run's own numbers and its result. After ≈ they are "
        "rounded to {digits} digits for reading, or to more where the result needs them.",
        digits=DIGITS,
    )
    return [Paragraph(words, "quiet"), *key_to_the_letters()]


def key_to_the_letters() -> list[View]:
    colour = say("Cyrillic letters are blue, so that и is not taken for u.")
    how = say("Choose a letter or its number to see where the value came from.")
    return [Paragraph(colour, "ink"), Paragraph(how, "pointer")]


class Sheet:
    """Collects a run's statements, to show each with its formula, numbers and result.

    Call `add` for each statement, and `follower.typed` for each number that is typed.
    """

    def __init__(self, machine: Machine, notes: Notes) -> None:
        self.follower = Follower(notes, machine.arithmetic)
        self.machine, self.notes = machine, notes
        self._entries: list[_Entry] = []
        self._loops: list[_Loop] = []
        """The loops that the run is inside, with the innermost last."""
        self._characters = 0
        self._steps_seen = machine.steps

    @property
    def is_full(self) -> bool:
        return self._characters > limits.SHEET_CHARACTERS

    def add(self, event: Executed) -> Followed:
        """Record an executed statement, and put it on the sheet unless the sheet is full."""
        step = self.follower.step(event)
        if self.is_full:
            return step
        if missed := self.machine.steps - self._steps_seen - 1:
            self._entries.append(_Unfollowed(missed))
            # The statements that were missed may have ended rounds, so no count holds.
            self._loops.clear()
        self._steps_seen = self.machine.steps
        self._entries.append(step)
        self._characters += len(event.line.code)
        jump, foot = event.line.statement, event.line.number
        if isinstance(jump, syntax.Jump) and jump.target <= foot:
            goes_back = event.following is not None and event.following.number == jump.target
            self._end_round(jump.target, foot, goes_back)
        return step

    def _end_round(self, head: int, foot: int, goes_back: bool) -> None:
        loop = self._enter_loop(head, foot)
        loop.rounds += 1
        if loop.rounds == 1:
            loop.end_of_first = len(self._entries)
        else:
            self._leave_out_middle_rounds(loop)
            self._entries.append(_RoundEnd(head, foot, loop.rounds))
        loop.end_of_latest = len(self._entries)
        if not goes_back:
            self._loops.pop()

    def _enter_loop(self, head: int, foot: int) -> _Loop:
        """Return the loop from `head` to `foot`, and put it on top of the stack of open loops.

        The loops within it are dropped, since the run has left them, perhaps by a jump.
        """
        if not any(loop.foot == foot for loop in self._loops):
            self._loops = [
                loop for loop in self._loops if not head <= loop.head <= loop.foot < foot
            ]
            self._loops.append(_Loop(head, foot))
        while self._loops[-1].foot != foot:
            self._loops.pop()
        return self._loops[-1]

    def _leave_out_middle_rounds(self, loop: _Loop) -> None:
        """Replace the rounds between the first and the one that has just ended with their count."""
        marks: list[_Entry] = [_RoundEnd(loop.head, loop.foot, 1)]
        if loop.rounds > 2:
            marks.append(_RoundsLeftOut(loop.head, loop.foot, loop.rounds - 2))
        middle = slice(loop.end_of_first, loop.end_of_latest)
        self._characters -= sum(len(step.event.line.code) for step in _steps(self._entries[middle]))
        self._entries[middle] = marks

    def views(self, anchor: str = "step-", last: int | None = None) -> Iterator[View]:
        """Show the whole sheet, or only its `last` entries.

        The ids of its lines begin with `anchor`.
        """
        entries = self._entries[-last:] if last else self._entries
        if len(entries) < len(self._entries):
            yield Divider(say("earlier lines are not shown"))
        anchors = {step.number: f"{anchor}{step.number}" for step in _steps(entries)}
        for entry in entries:
            if isinstance(entry, Followed):
                yield self.follower.written(entry, anchors)
                yield from _printed(entry.event)
            else:
                yield Divider(_words(entry))
        if missed := self.machine.steps - self._steps_seen:
            words = _words(_Unfollowed(missed))
            yield Divider(say("the sheet is full: {more}", more=words) if self.is_full else words)

    def lines(self, numbers: Collection[int]) -> Iterator[View]:
        """Show only those worked lines of the sheet that have these line numbers."""
        steps = _steps(self._entries)
        return (self.follower.written(each) for each in steps if each.event.line.number in numbers)

    def faulty_line(self) -> Iterator[View]:
        """Yield the statement at which the machine faulted, with what numbers can be put in."""
        line = self.machine.next_line
        if line and line.formulas:
            yield self.follower.worked(Executed(line, [], None, self.machine.variables))


def sheet_page(sheet: Sheet, name: str, failure: BaseException | None) -> str:
    """Return the whole sheet as an HTML file, with the error that ended the run, if any."""
    shown = legend()
    if sheet.notes.credit:
        shown.insert(0, Paragraph(f"{sheet.notes.credit}.", "quiet"))
    if sheet.machine.arithmetic is not NAIRI:
        shown.append(Paragraph(say("Arithmetic: {name}.", name=sheet.machine.arithmetic.name)))
    shown += sheet.views()
    # At the step limit, nothing is wrong with the line where the run stops.
    if isinstance(failure, Fault) and sheet.machine.steps != sheet.machine.max_steps:
        shown += sheet.faulty_line()
    if failure:
        shown.append(Failure(str(failure) or say("interrupted")))
    title = say("Worked sheet: {title}", title=sheet.notes.heading or name)
    return document(title, as_html(shown, lambda _plot: Html()))


def _steps(entries: list[_Entry]) -> Iterator[Followed]:
    return (entry for entry in entries if isinstance(entry, Followed))


def _printed(event: Executed) -> Iterator[View]:
    if isinstance(statement := event.line.statement, syntax.Print):
        values = (
            Value.of(each, event.before[each.name], event.line, statement.digits)
            for each in statement.variables
        )
        yield Paper(Printed(tuple(values)))


def _words(mark: _RoundEnd | _RoundsLeftOut | _Unfollowed) -> str:
    """Describe a gap in the sheet, or the end of a round.

    A count has no comma between thousands, because here that would pass for a decimal mark.
    """
    if isinstance(mark, _Unfollowed):
        return counted(
            mark.statements,
            "{count} statement ran and is not shown",
            "{count} statements ran and are not shown",
        )
    head, foot, count = mark
    if isinstance(mark, _RoundEnd):
        words = say("end of round {round}", round=count)
    else:
        words = counted(count, "{count} round left out", "{count} rounds left out")
    return say("lines {head}–{foot}: {words}", head=head, foot=foot, words=words)
