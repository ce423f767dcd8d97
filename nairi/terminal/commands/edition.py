"""`nairi edition` writes the edition as one HTML file."""

import sys
from pathlib import Path

import click

from nairi.terminal.commands import options
from nairi.terminal.commands.outputs import put_file
from nairi.terminal.commands.speech import Command
from nairi.terminal.files import check_targets
from nairi.views.edition.document import edition_file


@click.command("edition", cls=Command)
@click.option(
    "--output",
    "-o",
    type=options.FILE,
    metavar="FILE",
    required=True,
    help="Write a printable HTML page.",
)
@options.force
def command(output: Path, force: bool) -> None:
    """Write the edition of Lopato's listings, to read, print and cite.

    It has the method, each roll beside its OCR text, the rival readings and the open questions.

    \b
    Examples:
      nairi edition --output edition.html
      nairi edition --output edition-ru.html --lang ru
    """
    check_targets([output], force)
    if str(output) == "-":
        # As bytes, because the file declares UTF-8 whatever the console's code page.
        sys.stdout.buffer.write(edition_file().encode())
    else:
        put_file(output, edition_file(), force)
