"""The page's calls that move the workbench's run, and that get its variables and its table."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from nairi.arithmetic.models import NAIRI
from nairi.arithmetic.printing import describe_bits, printed
from nairi.dialogues.debugger import pause_text
from nairi.dialogues.talk import Dialogue, tell
from nairi.page.run import WorkbenchRun
from nairi.page.talking import html
from nairi.page.workbench import Work
from nairi.text.alphabet import fold
from nairi.text.problems import NairiError
from nairi.text.words import say
from nairi.views.render.spreadsheet import csv_text
from nairi.views.run.formulas import is_small, number_maths, numeral_of
from nairi.views.run.sheet import legend
from nairi.views.view import Paragraph, Table, remark

_LISTED_ROWS = 200
_WORKED_LINES = 100

_runs: list[WorkbenchRun] = []
"""The present run, if there is one."""


def _present_run() -> WorkbenchRun:
    if not _runs:
        raise NairiError(say("Nothing has run yet."))
    return _runs[0]


def forget() -> Dialogue[None]:
    """Discard the current run. This is a dialogue so that it waits for a run that is stopping."""
    _runs.clear()
    yield from tell([])


def go(work: Work, stop_rows: list[int], one_statement: bool, resumes: bool) -> Dialogue[None]:
    """Run or step the program: from its pause if `resumes`, and otherwise from the start."""
    if not resumes:
        _runs.clear()
        _runs.append(WorkbenchRun(work))
        yield from _source_of_the_numbers(_present_run())
    run = _present_run()
    pause = yield from run.go_on(stop_rows, one_statement)
    if pause is None:
        yield remark(say("The run has ended."), "quiet")
    elif not one_statement:
        yield remark(pause_text(pause), "quiet")


def back() -> Dialogue[None]:
    """Undo the last statement by replaying the run without it, and yield the output again."""
    later = _present_run()
    _runs[0] = run = WorkbenchRun(later.work)
    yield from _source_of_the_numbers(run)
    is_reached = yield from run.repeat_all_but_the_last(later)
    if not is_reached and (pause := run.machine.interrupt()):
        yield remark(pause_text(pause), "quiet")


def _source_of_the_numbers(run: WorkbenchRun) -> Dialogue[None]:
    if run.reads_data:
        yield remark(say("The numbers are read from the data below the listing."), "quiet")


def state() -> dict[str, Any]:
    """Return the run's paused row and its table of results, as RunState in results.ts."""
    if not _runs:
        return {"paused_row": None, "can_go_back": False, "columns": [], "table": ""}
    run = _present_run()
    cells = run.table.as_cells()
    return {
        "paused_row": run.paused_row,
        "can_go_back": run.has_begun,
        "columns": _changing(cells),
        "table": html(_listed(cells)),
    }


def variables() -> str:
    if not (_runs and _present_run().machine.variables):
        return ""
    machine = _present_run().machine
    rows = [
        [machine.program.spellings[name], _with_its_size(value), describe_bits(value)[0]]
        for name, value in machine.variables.items()
    ]
    return html([Table([[say("letter"), say("value"), say("bits")], *rows], "<><", head=1)])


def _with_its_size(value: float) -> str:
    """Format a value as the machine prints it, but with a power of ten if it is very small."""
    if not is_small(value):
        return printed(value)
    return str(number_maths(numeral_of(value, NAIRI))).removeprefix("= ")


def sheet() -> str:
    lines = list(_present_run().sheet.views(last=_WORKED_LINES)) if _runs else []
    return html([*legend(), *lines] if lines else [])


def _changing(cells: list[list[str]]) -> list[str]:
    """Return the names of the table's columns whose values vary, the fast-changing ones first."""
    changes = {
        name: len([a for a, b in pairwise(column) if a != b])
        for name, *column in zip(*cells, strict=True)
    }
    often = max(changes.values(), default=0) / 2
    inner = [name for name, count in changes.items() if count > 0 and count >= often]
    outer = [name for name, count in changes.items() if 0 < count < often]
    return inner + outer


def _listed(cells: list[list[str]]) -> Iterator[Table | Paragraph]:
    """Yield the table's first rows, and a note if there are more. `cells` begin with a heading."""
    kept = len(cells) - 1
    if kept > 0:
        rows = [[cell.replace(".", ",") for cell in row] for row in cells[: _LISTED_ROWS + 1]]
        yield Table(rows, ">" * len(cells[0]), head=1)
    if kept > _LISTED_ROWS:
        note = say(
            "These are the first {shown} of the {kept:,} rows kept.", shown=_LISTED_ROWS, kept=kept
        )
        yield Paragraph(note, "quiet")


def plot(letters: list[str]) -> str:
    """Return an HTML plot of the run's table of results.

    `letters` name the columns for y, for x, and optionally for grouping the points into curves.
    """
    run = _present_run()
    return html([run.table.plot(list(map(fold, letters)), run.listing.notes)])


def csv() -> str:
    return csv_text(_present_run().table.as_cells(), for_excel=True)


def paper() -> str:
    return _present_run().paper()
