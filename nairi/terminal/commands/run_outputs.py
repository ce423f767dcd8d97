"""Collect the extra outputs of `nairi run`: a transcript, a sheet, a table, a plot, the spread."""

import signal
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path

from nairi.dialogues.examining import check_spread_applies
from nairi.dialogues.session import Session
from nairi.dialogues.talk import aside
from nairi.language.notes import Notes
from nairi.library import Listing
from nairi.machine.events import Executed, Fault
from nairi.proofing.spread import spread_of
from nairi.terminal.commands.outputs import Outputs, put_file
from nairi.terminal.files import atomic_file
from nairi.terminal.screen import show
from nairi.text import limits
from nairi.text.words import say
from nairi.transcripts.recorder import Recorder
from nairi.views.restoration.spread import spread_views
from nairi.views.run.sheet import Sheet, sheet_page
from nairi.views.run.tabulation import Tabulation, plotted_names
from nairi.views.view import remark


def _on_termination(handler: Callable[..., object] | signal.Handlers) -> None:
    """Install `handler` for SIGTERM and SIGHUP, unless they are ignored, as under `nohup`."""
    for name in ("SIGTERM", "SIGHUP"):
        number = getattr(signal, name, None)
        if number and signal.getsignal(number) is not signal.SIG_IGN:
            signal.signal(number, handler)


@contextmanager
def recording(session: Session, path: Path, force: bool) -> Iterator[None]:
    """Record the run in a transcript file, which is saved however the run ends."""
    _on_termination(signal.default_int_handler)
    failure: BaseException | None = None
    with atomic_file(path, force) as file:
        recorder = Recorder(session.machine, lambda text: file.write(text.encode()))
        session.on_typed.append(recorder.typed)
        session.on_printed.insert(0, recorder.printed)
        try:
            yield
        except BaseException as error:
            failure = error
        # A closing terminal ends the input first, and sends its signal a moment later.
        _on_termination(signal.SIG_IGN)
        file.write(recorder.ending(_cause_of_stop(failure)).encode())
    if failure:
        raise failure
    if path.stat().st_size > limits.FILE_BYTES:
        note = say(
            "note: {path} is whole, but over the {limit:,} bytes that `diff` reads",
            path=path,
            limit=limits.FILE_BYTES,
        )
        show(remark(note))


def _cause_of_stop(failure: BaseException | None) -> str | None:
    if failure is None:
        return None
    # Ctrl-C has no message of its own.
    return str(failure) or say("interrupted")


@contextmanager
def writing_sheet(
    session: Session, listing: Listing, notes: Notes, path: Path, force: bool
) -> Iterator[None]:
    """Write the run's statements, with their numbers and results, to an HTML file.

    The file is written even after an error, unless the run was broken off before any statement.
    """
    _on_termination(signal.default_int_handler)
    sheet = Sheet(session.machine, notes)
    session.on_typed.append(sheet.follower.typed)

    def add(event: Executed) -> None:
        """Add the statement to the sheet.

        Anything that this returned would be shown on the screen.
        """
        sheet.add(event)

    session.on_executed.append(add)
    failure: BaseException | None = None
    try:
        yield
    except BaseException as error:
        failure = error
    # The sheet is written after a fault at the first statement, but not after Ctrl-C at the first
    # prompt.
    is_broken_off = failure is not None and not isinstance(failure, Fault)
    if session.machine.steps > 0 or not is_broken_off:
        put_file(path, sheet_page(sheet, Path(listing.name).name, failure), force)
    if failure:
        raise failure


@contextmanager
def tabulating(session: Session, listing: Listing, outputs: Outputs) -> Iterator[None]:
    """Collect the printed values, and write the CSV or draw the plot after the run.

    If the CSV goes to standard output, the run's usual printout is not shown.
    """
    names = plotted_names(outputs.plot, listing.program) if outputs.plot else None
    table = Tabulation(session.machine)
    if outputs.prints_csv:
        session.prints = False
        session.on_printed.clear()
    session.on_printed.append(table.add)
    try:
        yield
    finally:
        # Rows printed before a fault are results too. An empty table replaces no file.
        if outputs.csv and table.rows:
            outputs.put_csv(table.as_cells())
    if outputs.csv and not table.rows:
        show(remark(say("note: nothing was printed, so {path} is not written", path=outputs.csv)))
    if names:
        outputs.put_plot(table.plot(names, listing.notes))


@contextmanager
def spreading(session: Session, is_aside: bool) -> Iterator[None]:
    """Collect the typed numbers, and after the run show the spread for those same numbers."""
    check_spread_applies(session.machine.arithmetic)
    typed: list[Decimal] = []
    session.on_typed.append(lambda _request, number: typed.append(number))
    yield
    views = spread_views(spread_of(session.machine.program, typed))
    show(*(aside(views) if is_aside else views))
