"""`nairi list` lists the bundled listings."""

import click

from nairi.terminal.commands.speech import Command
from nairi.terminal.screen import show
from nairi.views.run.glosses import catalogue_views


@click.command("list", cls=Command)
def command() -> None:
    """List the bundled programs."""
    show(*catalogue_views())
