"""Send the results of --csv, --plot and --picture to their files or to the screen."""

import sys
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import click

from nairi.terminal.files import write_file
from nairi.terminal.screen import show
from nairi.text.words import say
from nairi.views.view import Plot, remark


def put_file(path: Path, content: str | bytes, force: bool) -> None:
    """Write the file, and tell the user its path."""
    write_file(path, content, force)
    show(remark(say("Wrote {path}", path=path)))


class Outputs(NamedTuple):
    """The options --csv, --excel, --plot, --picture and --force, as they were given."""

    csv: Path | None
    excel: bool
    plot: str | None
    picture: Path | None
    force: bool

    @property
    def prints_csv(self) -> bool:
        return str(self.csv) == "-"

    def check(self) -> None:
        """Refuse options that do not go together, and a picture that could not be drawn."""
        if self.excel and not self.csv:
            raise click.UsageError(say("--excel needs --csv, which names the file."))
        if self.picture and not self.plot:
            raise click.UsageError(say("--picture needs --plot, which says what to draw."))
        if self.picture:
            from nairi.terminal.picture import picture_format

            picture_format(self.picture)

    def put_csv(self, rows: Iterable[Sequence[object]]) -> None:
        from nairi.views.render.spreadsheet import csv_text

        if self.prints_csv:
            # As bytes, because a CSV is UTF-8 whatever the console's code page.
            sys.stdout.flush()
            sys.stdout.buffer.write(csv_text(rows, self.excel).encode())
        elif self.csv:
            put_file(self.csv, csv_text(rows, self.excel), self.force)

    def put_plot(self, plot: Plot) -> None:
        if self.picture:
            from nairi.terminal.picture import paint_plot

            self.put_picture(partial(paint_plot, plot))
        else:
            show(plot)

    def put_picture(self, paint: Callable[[Any], None]) -> None:
        from nairi.terminal.picture import draw, picture_format

        if self.picture:
            put_file(self.picture, draw(paint, picture_format(self.picture)), self.force)
