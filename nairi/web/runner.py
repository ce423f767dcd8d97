"""The workbench's run: its paper, its variables and its table."""

from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from io import BytesIO
from itertools import pairwise
from typing import Any

from nairi.arithmetic.printing import describe_bits, printed
from nairi.dialogues.debugger import Debugger, pause_text
from nairi.dialogues.session import from_data
from nairi.dialogues.talk import Dialogue, Keys, tell
from nairi.machine.events import Executed, NeedsValue, Printed, Reason
from nairi.text import limits
from nairi.text.alphabet import fold
from nairi.text.data import Data
from nairi.text.decoding import split_lines
from nairi.text.problems import NairiError
from nairi.text.words import say
from nairi.transcripts.recorder import Recorder
from nairi.views.render.spreadsheet import csv_text
from nairi.views.run.sheet import Sheet, legend
from nairi.views.run.tabulation import Tabulation
from nairi.views.view import Paragraph, Table, View, remark
from nairi.web.talking import html
from nairi.web.workbench import Work, listing_of

_KEPT_ROWS, _LISTED_ROWS = 20_000, 200
_FOLLOWED_STATEMENTS, _WORKED_LINES = 5_000, 100


class _Run:
    """It goes on in the listing that it began with, to which its paper belongs."""

    def __init__(self, work: Work) -> None:
        self.listing = listing = listing_of(work)
        program = listing.program
        self.debugger = Debugger(Keys())
        start = program.run.start if program.run else None
        session = self.debugger.begin(program, listing.notes, start)
        if work["data"].strip():
            numbers = Data([split_lines(work["data"])], say("data"), program.inputs)
            session.operator = from_data(numbers, listing.notes)
        session.on_typed[:], session.on_printed[:] = [self._typed], [self._printed]
        self.machine, self.table = session.machine, Tabulation(session.machine)
        self.sheet = Sheet(self.machine, listing.notes)
        session.on_typed.append(self.sheet.follower.typed)
        session.on_executed[:] = [self._executed]
        self.debugger.tracing, self.is_stepped, self.followed_until = True, False, 0
        self.paper = BytesIO()
        self.recorder = Recorder(self.machine, lambda text: self.paper.write(text.encode()))
        self.paused_row: int | None = None
        self.has_ended = False

    @property
    def is_full(self) -> bool:
        """The paper is kept only as far as the command could read it."""
        return self.paper.tell() > limits.FILE_BYTES - 50 * limits.LINE_CHARACTERS

    def _typed(self, request: NeedsValue, number: Decimal) -> None:
        if not self.is_full:
            self.recorder.typed(request, number)

    def _executed(self, event: Executed) -> list[View]:
        step = self.sheet.add(event)
        if self.machine.steps >= self.followed_until:
            # A long loop goes on at full speed.
            self.machine.tracing = False
        return [self.sheet.follower.written(step)] if self.is_stepped else []

    def _printed(self, event: Printed) -> None:
        if not self.is_full:
            self.recorder.printed(event)
            if len(self.table.rows) < _KEPT_ROWS:
                with suppress(NairiError):
                    self.table.add(event)


_runs: list[_Run] = []


def _latest() -> _Run:
    if not _runs:
        raise NairiError(say("Nothing has run yet."))
    return _runs[0]


def forget() -> Dialogue[None]:
    """A dialogue, so that it waits its turn behind a run that is being stopped."""
    _runs.clear()
    yield from tell([])


def go(work: Work, stop_rows: list[int], one_statement: bool, resumes: bool) -> Dialogue[None]:
    if not resumes:
        yield from forget()
        _runs.append(_Run(work))
        if work["data"].strip():
            yield remark(say("The numbers are read from the data below the listing."), "quiet")
    run = _latest()
    lines = run.listing.program.lines
    run.debugger.breakpoints = {line.number for line in lines if line.row in stop_rows}
    run.paused_row = None
    run.is_stepped, run.followed_until = one_statement, run.machine.steps + _FOLLOWED_STATEMENTS
    pause = yield from run.debugger.go_on(run.listing.program, run.listing.notes, one_statement)
    if pause is None:
        run.has_ended = True
        yield remark(say("The run has ended."), "quiet")
        return
    if one_statement or pause.reason is not Reason.INTERRUPT:
        run.paused_row = (run.machine.next_line or pause.line).row
    if not one_statement:
        yield remark(pause_text(pause), "quiet")


def state() -> dict[str, Any]:
    if not _runs:
        return {"paused_row": None, "variables": "", "columns": [], "table": ""}
    run = _latest()
    spellings = run.listing.program.spellings
    rows = [
        [spellings[name], printed(value), describe_bits(value)[0]]
        for name, value in run.machine.variables.items()
    ]
    head, cells = [say("letter"), say("value"), say("bits")], run.table.as_cells()
    return {
        "paused_row": run.paused_row,
        "variables": html([Table([head, *rows], "<><", head=1)] if rows else []),
        "columns": _changing(cells),
        "table": html(_listed(cells)),
    }


def sheet() -> str:
    lines = list(_runs[0].sheet.views(last=_WORKED_LINES)) if _runs else []
    return html([*legend(), *lines] if lines else [])


def _changing(cells: list[list[str]]) -> list[str]:
    """The letters of the innermost loop first."""
    changes = {
        name: sum(a != b for a, b in pairwise(column)) for name, *column in zip(*cells, strict=True)
    }
    most = max(changes.values(), default=0)
    return sorted(filter(changes.get, changes), key=lambda name: changes[name] < most / 2)


def _listed(cells: list[list[str]]) -> Iterator[Table | Paragraph]:
    if cells[1:]:
        rows = [[cell.replace(".", ",") for cell in row] for row in cells[: _LISTED_ROWS + 1]]
        yield Table(rows, ">" * len(cells[0]), head=1)
    if (kept := len(cells) - 1) > _LISTED_ROWS:
        note = say(
            "These are the first {shown} of the {kept:,} rows kept.", shown=_LISTED_ROWS, kept=kept
        )
        yield Paragraph(note, "quiet")


def plot(letters: list[str]) -> str:
    run = _latest()
    return html([run.table.plot(list(map(fold, letters)), run.listing.notes)])


def csv() -> str:
    return csv_text(_latest().table.as_cells(), for_excel=True)


def paper() -> str:
    run = _latest()
    cut_short_by = None if run.has_ended and not run.is_full else say("interrupted")
    return run.paper.getvalue().decode() + run.recorder.ending(cut_short_by)
