"""`nairi run` runs a listing.

Modules that a plain piped run does not need are imported late, for a quick start.
"""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import click

from nairi.arithmetic.models import ARITHMETICS
from nairi.dialogues.roll import run_as_a_roll
from nairi.dialogues.session import Session, from_data, nobody
from nairi.language.notes import Notes, notes_path
from nairi.library import Listing
from nairi.machine.machine import DEFAULT_MAX_STEPS, Machine
from nairi.proofing.review import review_before_a_run
from nairi.terminal.commands import options
from nairi.terminal.commands.outputs import Outputs
from nairi.terminal.commands.speech import Command
from nairi.terminal.files import check_targets
from nairi.terminal.front import Terminal
from nairi.terminal.screen import show
from nairi.terminal.streams import standard_input, use_utf8_when_redirected
from nairi.text.decoding import read_text, split_lines, stream_blocks
from nairi.text.numerals import write_number
from nairi.text.problems import NairiError
from nairi.text.words import say
from nairi.views.restoration.findings import gravest_findings
from nairi.views.view import remark

if TYPE_CHECKING:
    from nairi.data.reader import Data


class _RunOptions(NamedTuple):
    data: Path | None
    example: bool
    arithmetic: str | None
    max_steps: int | None
    trace: bool
    record: Path | None
    sheet: Path | None
    roll: bool
    pace: bool
    timed: bool
    spread: bool


@click.command("run", cls=Command)
@click.argument("program")
@click.option(
    "--input", "data", type=options.FILE, metavar="FILE", help="Read the numbers from FILE."
)
@click.option("--example", is_flag=True, help="Use a bundled program's example input.")
@options.arithmetic
@options.max_steps
@click.option("--trace", is_flag=True, help="Show each statement with its result.")
@click.option("--record", type=options.FILE, metavar="FILE", help="Write a transcript of the run.")
@click.option(
    "--sheet",
    type=options.FILE,
    metavar="FILE",
    help="Write the worked sheet, as HTML.",
)
@options.roll
@options.pace
@click.option("--time", "timed", is_flag=True, help="Estimate the real machine's time.")
@options.spread
@options.csv
@options.excel
@click.option("--plot", metavar="Y:X[:BY]", help="Plot printed Y against X, a curve for each BY.")
@options.picture
@options.force
def command(program: str, **given: Any) -> None:
    """Run one listing.

    On a terminal it asks for each value. Otherwise it reads numbers from standard input, and
    standard output is only what the machine prints. A roll that is given no numbers runs on its
    own.

    \b
    Examples:
      echo '21,8 0,61087 22 0,34907' | nairi run bevel-gear-patch
      nairi run my.nairi --input data.txt --record my.txt
      nairi run novikov-efficiency --example --plot eta:z:u
    """
    asked, outputs = options.taken(_RunOptions, given), options.taken(Outputs, given)
    options.refuse_together({"--input": asked.data, "--example": asked.example})
    options.refuse_together({"--roll": asked.roll, "--csv -": outputs.prints_csv})
    if asked.roll and outputs.plot and not outputs.picture:
        raise click.UsageError(say("--roll leaves no room for a plot: give it a --picture."))
    if str(asked.record) == "-":
        raise click.UsageError(say("--record needs a file's name."))
    if str(asked.sheet) == "-":
        raise click.UsageError(say("--sheet needs a file's name."))
    listing = Listing(program)
    outputs.check()
    written = [asked.record, asked.sheet, outputs.csv, outputs.picture]
    check_targets(
        written, outputs.force, inputs=[listing.path, notes_path(listing.path), asked.data]
    )
    if not listing.is_bundled:
        show(*gravest_findings(review_before_a_run(listing.program), listing.name))
    _run(listing, asked, outputs)


def _run(listing: Listing, asked: _RunOptions, outputs: Outputs) -> None:
    terminal = Terminal()
    if listing.roll and not (asked.data or asked.example or _has_piped_input(terminal)):
        asked = asked._replace(example=True)
    is_given_numbers = bool(asked.data or asked.example)
    # A person who types the numbers can also stop an endless loop, and needs no limit.
    is_attended = terminal.keys.is_person and not is_given_numbers
    limit = asked.max_steps or (None if is_attended else DEFAULT_MAX_STEPS)
    machine = Machine(listing.program, ARITHMETICS[asked.arithmetic or "nairi"], limit)
    data = None
    if is_attended:
        from nairi.dialogues.operator import Person

        person = Person(machine, listing.notes, terminal.keys, is_on_a_roll=asked.roll)
        session = Session(machine, person, asked.pace)
        if not asked.roll:
            session.explain_with(listing.notes)
    elif is_given_numbers or listing.program.inputs:
        data = _data(listing, asked, machine, terminal)
        notes = Notes() if asked.example else _notes_if_sound(listing)
        session = Session(machine, from_data(data, notes), asked.pace)
    else:
        session = Session(machine, nobody, asked.pace)
    # A worked sheet needs tracing too, although the trace is not shown on the screen.
    machine.tracing = asked.trace or bool(asked.sheet)
    if not asked.trace:
        session.on_executed.clear()
    if asked.roll:
        use_utf8_when_redirected()
    keys = terminal.keys if is_attended else None
    with _keeping_outputs(session, listing, asked, outputs):
        terminal.hold(
            run_as_a_roll(listing, session, keys) if asked.roll else session.go_to_the_end(keys)
        )
    if data and machine.next_line is None:
        _remark_on_unread(data)
    if asked.timed:
        show(session.real_time())


@contextmanager
def _keeping_outputs(
    session: Session, listing: Listing, asked: _RunOptions, outputs: Outputs
) -> Iterator[None]:
    """Collect the run's extra outputs, such as a table, and write them at the end."""
    wants_table = bool(outputs.csv or outputs.plot)
    if not (asked.spread or wants_table or asked.record or asked.sheet):
        yield
        return
    from nairi.terminal.commands.run_outputs import recording, spreading, tabulating, writing_sheet

    with ExitStack() as kept:
        if asked.spread:
            kept.enter_context(spreading(session, is_aside=outputs.prints_csv or asked.roll))
        if wants_table:
            kept.enter_context(tabulating(session, listing, outputs))
        if asked.record:
            kept.enter_context(recording(session, asked.record, outputs.force))
        if asked.sheet:
            notes = _notes_if_sound(listing)
            kept.enter_context(writing_sheet(session, listing, notes, asked.sheet, outputs.force))
        yield


def _has_piped_input(terminal: Terminal) -> bool:
    return not terminal.keys.is_person and bool(standard_input().peek(1).strip())


def _remark_on_unread(data: "Data") -> None:
    """Show a note if the program ended with input left unread.

    Leftover input that is not a number is ignored.
    """
    with suppress(NairiError):
        if (unread := data.take()) is not None:
            number = write_number(unread)
            show(remark(say("note: the input from {number} on was not read", number=number)))


def _data(listing: Listing, asked: _RunOptions, machine: Machine, terminal: Terminal) -> "Data":
    """Return the source of the numbers to type: a roll, an example, --input or standard input."""
    from nairi.data.reader import Data

    inputs = listing.program.inputs
    letters = [letter for each in inputs for letter in each]
    if asked.example:
        transcript = listing.printout() if listing.roll or listing.is_bundled else None
        if not transcript:
            name = listing.name
            raise NairiError(say("{name}: only the bundled programs have an --example", name=name))
        show(*gravest_findings(transcript.warnings, transcript.name))
        return Data([list(map(str, transcript.typed))], listing.name)
    if asked.data and str(asked.data) != "-":
        return Data([split_lines(read_text(asked.data, letters))], str(asked.data), inputs)
    blocks = stream_blocks(standard_input(), "<stdin>", letters)

    def next_block() -> list[str] | None:
        # The program has ended, and another line may never come, so Ctrl-C must end the wait at
        # once.
        with terminal.waiting():
            return next(blocks, None) if machine.next_line else None

    return Data(iter(next_block, None), "<stdin>", inputs)


def _notes_if_sound(listing: Listing) -> Notes:
    """Return the listing's notes, or empty notes if their file is faulty.

    A run needs no notes, so a fault in them must not stop it.
    """
    try:
        return listing.notes
    except NairiError:
        return Notes()
