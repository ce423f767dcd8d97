"""Put views on the screen: a page at a time, and a question's context in sight of it."""

import math
import os
import sys
from collections.abc import Callable, Iterable, Sequence

from nairi.terminal.abilities import is_capable
from nairi.terminal.folding import length
from nairi.terminal.layout import PLOT_ROWS, rows_of
from nairi.terminal.output import ScreenLine, write
from nairi.terminal.pager import Pager
from nairi.views.view import Aside, Drawing, Paper, Plot, View

_USUAL_SIZE = os.terminal_size((80, 24))
_FEWEST_PLOT_ROWS = 12
# After a slip the question comes again, and must not push the top of its context away.
_ROWS_FOR_ANSWERS = 3


class Screen:
    def __init__(self, read_line: Callable[[], str] | None = None) -> None:
        """Make a screen. `read_line` waits for the Enter that turns a page."""
        # Only with no stream redirected is a person reading along, on a screen of known size.
        self._is_watched = all(map(is_capable, (sys.stdin, sys.stdout, sys.stderr)))
        self._pager = Pager(read_line or sys.stdin.readline)
        self._context: Sequence[View] = ()
        self._rows_since_context = 0

    def show(self, views: Iterable[View], plot_rows: int = PLOT_ROWS) -> None:
        for view in views:
            if self._is_watched and isinstance(view, Paper):
                self._pager.let_roll_if_half_full(_size().lines)
            for row in _laid_out(view, plot_rows):
                self._put(row, aside=isinstance(view, Aside))

    def let_roll(self) -> None:
        """Stop paging until the next question."""
        self._pager.let_roll()

    def before_question(self, context: Sequence[View]) -> None:
        """Show the views that a question refers to, unless they are still on the screen."""
        self._pager.before_question()
        if not context or self._is_in_sight(context):
            return
        plot_rows = PLOT_ROWS
        if self._is_watched:
            plot_rows = _plot_rows_to_fit(context, _room())
            self._pager.make_room(_row_count(context, plot_rows), _room())
        self._context, self._rows_since_context = context, 0
        self.show(context, plot_rows)

    def after_answer(self) -> None:
        self._pager.after_answer()
        self._rows_since_context += 1

    def _is_in_sight(self, context: Sequence[View]) -> bool:
        has_scrolled_off = self._is_watched and self._rows_since_context > _room()
        return context == self._context and not has_scrolled_off

    def _put(self, row: ScreenLine, aside: bool) -> None:
        if self._is_watched:
            columns, lines = _size()
            height = max(1, math.ceil(length(row) / columns))
            if not self._pager.admit(height, lines):
                return
            self._rows_since_context += height
        write(row, aside)


def _size() -> os.terminal_size:
    """Return the terminal's size, or 80×24 for one that reports zeros, such as a serial line."""
    size = os.get_terminal_size(sys.stdout.fileno())
    return size if size.lines > 2 and size.columns > 0 else _USUAL_SIZE


def _room() -> int:
    """Return how many rows there are above a prompt."""
    return _size().lines - 1


def _laid_out(view: View, plot_rows: int) -> list[ScreenLine]:
    stream = sys.stderr if isinstance(view, Aside) else sys.stdout
    return rows_of(view, is_capable(stream), plot_rows)


def _row_count(views: Iterable[View], plot_rows: int) -> int:
    return sum(len(_laid_out(view, plot_rows)) for view in views)


def _plot_rows_to_fit(context: Sequence[View], room: int) -> int:
    """Return the height for each plot or drawing.

    They share the rows that the other views leave.
    """
    fixed = [view for view in context if not _takes_any_height(view)]
    rows_left = room - _row_count(fixed, PLOT_ROWS) - _ROWS_FOR_ANSWERS
    sharers = max(1, len(context) - len(fixed))
    return min(PLOT_ROWS, max(_FEWEST_PLOT_ROWS, rows_left) // sharers)


def _takes_any_height(view: View) -> bool:
    if isinstance(view, Aside):
        return _takes_any_height(view.view)
    return isinstance(view, Plot | Drawing)


def show(*views: View) -> None:
    """Show views, for a command that asks no questions."""
    Screen().show(views)
