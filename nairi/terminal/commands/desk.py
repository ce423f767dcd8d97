"""`nairi desk` lets a person do the operator's job, one number at a time."""

from pathlib import Path

import click

from nairi.dialogues.desk.dialogue import Desk
from nairi.gear.design.gearfile import read_gear
from nairi.gear.desk.record_file import read_record, record_text
from nairi.gear.desk.sitting import Phase, Sitting, Task
from nairi.gear.desk.variants import tidy_name, variant_task
from nairi.gear.job.operators import calculate
from nairi.terminal.commands import options
from nairi.terminal.commands.speech import Command
from nairi.terminal.files import GuardedFile, check_targets
from nairi.terminal.front import Terminal
from nairi.terminal.screen import show
from nairi.text.problems import NairiError
from nairi.text.words import say
from nairi.views.desk.screen import progress_words
from nairi.views.view import remark


@click.command("desk", cls=Command)
@click.argument("file", type=options.FILE, required=False)
@options.settings
@options.variant
@click.option("--student", metavar="NAME", help="Put this name in the record.")
@click.option(
    "--record",
    type=options.FILE,
    metavar="FILE",
    help="Keep the work in FILE. If it holds a record, go on with that.",
)
@options.force
def command(
    file: Path | None,
    settings: tuple[str, ...],
    variant: int | None,
    student: str | None,
    record: Path | None,
    force: bool,
) -> int:
    """Be the operator: take a gear through the four listings.

    You look up the tables, copy the numbers and read the charts. FILE describes the gear, as for
    `nairi gear`; with none, it is the paper's. For a --variant no answer is offered.

    \b
    Examples:
      nairi desk
      nairi desk my-gear.toml --set oil=VG320 --record my-work.txt
      nairi desk --variant 7 --student "Ann Lee" --record ann.txt
      nairi desk --record ann.txt
    """
    if str(record) == "-":
        raise click.UsageError(say("--record needs a file's name."))
    task = _task_named(file, settings, variant)
    check_targets([record], force=True, inputs=[file])
    guarded = GuardedFile(record) if record else None
    reopened = _reopened(record, task, student, force) if record and record.exists() else None
    sitting = reopened or Sitting(task or Task(read_gear()))
    # A record that is only opened is not rewritten, so as not to disturb another desk that has it
    # open.
    is_saved = reopened is not None
    if student is not None and tidy_name(student) != sitting.task.student:
        sitting.task, is_saved = sitting.task._replace(student=tidy_name(student)), False
    # A gear that cannot be made is refused before any work is done on it.
    calculate(sitting.task.gear)
    if sitting.task.is_a_students and not record:
        show(remark(say("With no --record FILE, there will be nothing to hand in."), "warning"))
    if guarded and not is_saved:
        guarded.write(record_text(sitting))
    terminal = Terminal(guarded)
    desk = Desk(sitting, terminal.keys, str(record) if record else None)
    try:
        terminal.hold(desk.run())
    finally:
        if not desk.has_lost_its_record:
            _take_leave(sitting, guarded, desk.is_saved)
    if desk.has_lost_its_record:
        return 2
    if sitting.phase is Phase.STOPPED:
        return 1
    # A pipe that ends too early is a failure, unless there is a record to go on from.
    return 0 if sitting.is_finished or record or terminal.keys.is_person else 2


def _task_named(file: Path | None, settings: tuple[str, ...], variant: int | None) -> Task | None:
    if variant is None:
        return Task(read_gear(file, settings)) if file or settings else None
    if file or settings:
        raise click.UsageError(say("A --variant is fixed: it goes with no FILE and no --set."))
    return variant_task(variant)


def _reopened(record: Path, task: Task | None, student: str | None, force: bool) -> Sitting | None:
    """Read the record file and return its sitting, or None if `force` is to replace the file.

    A file that is unreadable, or is of another gear or student, is an error without `force`.
    """
    try:
        sitting = read_record(record)
        _check_same_work(record, sitting.task, task, student)
    except NairiError as error:
        if force:
            return None
        advice = say("give another name, or --force to replace it")
        raise NairiError(f"{error}; {advice}") from None
    return sitting


def _check_same_work(record: Path, kept: Task, task: Task | None, student: str | None) -> None:
    """Check that the gear and the student on the command line, if any, are the record's."""
    if task and (task.variant, task.gear) != (kept.variant, kept.gear):
        raise NairiError(say("{path}: this record is of another gear", path=record))
    if student is not None and kept.student not in ("", tidy_name(student)):
        raise NairiError(
            say("{path}: this record is the work of {student}", path=record, student=kept.student)
        )


def _take_leave(sitting: Sitting, record: GuardedFile | None, is_saved: bool) -> None:
    """Tell the user who leaves the desk how much is done, and where the record is saved.

    If the last answer was not saved, try once more to write the record.
    """
    if not sitting.is_finished:
        show(remark(progress_words(sitting)))
    if record is None:
        return
    if not is_saved:
        record.write(record_text(sitting), is_last_try=True)
    if sitting.is_finished:
        words = say("The record is in {path}.", path=record.path)
    else:
        words = say("The record is in {path}; give it to --record to go on.", path=record.path)
    show(remark(words))
