"""`nairi lesson` runs the guided lesson."""

import click

from nairi.dialogues.lesson.lesson import Lesson
from nairi.terminal.commands.speech import Command
from nairi.terminal.front import Terminal


@click.command("lesson", cls=Command)
@click.option("--chapter", type=int, default=1, metavar="N", help="Start at chapter N.")
def command(chapter: int) -> None:
    """Learn how the calculation was done, by doing it.

    It takes about half an hour, and needs no knowledge of gears or Russian.
    """
    terminal = Terminal()
    terminal.hold(Lesson(terminal.keys).run(chapter))
