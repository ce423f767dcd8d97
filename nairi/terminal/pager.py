"""Stop long output at each full screen, until the person has read it."""

import os
import sys
from collections.abc import Callable

from nairi.terminal.abilities import takes_escapes
from nairi.terminal.output import write
from nairi.text.words import say
from nairi.views.view import Span

# й is on the Q key of a Russian keyboard.
_SKIP_KEYS = ("q", "й")
_ERASE_THE_ROW_ABOVE = "\x1b[A\x1b[2K"


class Pager:
    """Pauses long output at each full screen, until the person presses Enter."""

    def __init__(self, read_line: Callable[[], str]) -> None:
        self._read_line = read_line
        self._is_on = os.environ.get("PAGER") not in ("", "cat")
        self._unread_rows = 0
        # Both of these last until the next question.
        self._is_rolling = False
        self._is_skipping = False

    def admit(self, rows: int, screen_rows: int) -> bool:
        """Return whether to show the next `rows` rows, or False if the person is skipping.

        If they would scroll unread rows off the screen, wait for Enter first.
        """
        if self._is_on and not self._is_rolling and self._unread_rows + rows >= screen_rows:
            self._turn_page()
        if self._is_skipping:
            return False
        self._unread_rows += rows
        return True

    def let_roll(self) -> None:
        """Stop paging until the next question, since a program's output does not wait."""
        self._is_rolling = True

    def let_roll_if_half_full(self, screen_rows: int) -> None:
        if self._unread_rows > screen_rows // 2:
            self.let_roll()

    def before_question(self) -> None:
        self._is_rolling = self._is_skipping = False

    def make_room(self, rows: int, room: int) -> None:
        """Wait for Enter now if the next `rows` rows will not fit in `room` with the unread.

        This keeps them on one screen. They are shown even if the person was skipping.
        """
        if self._is_on and self._unread_rows > 1 and self._unread_rows + rows > room:
            self._turn_page()
        self._is_skipping = False

    def after_answer(self) -> None:
        self._unread_rows = 0

    def _turn_page(self) -> None:
        """Wait for Enter or q. Refuse other text, which may be meant for a question yet to come."""
        # Reset first, so that what a dialogue says after Ctrl-C does not wait for another Enter.
        self._unread_rows = 0
        typed = self._ask(say("-- more: Enter; q skips --"))
        while typed not in ("", *_SKIP_KEYS):
            typed = self._ask(say("-- more: your text is not taken. Enter first; q skips --"))
        self._is_skipping = typed in _SKIP_KEYS

    def _ask(self, prompt: str) -> str:
        """Show a prompt until a line is typed, and return that line stripped and in lower case."""
        write([Span(prompt, "quiet")], aside=True, end="")
        try:
            line = self._read_line()
        except KeyboardInterrupt:
            write([], aside=True)  # The terminal has echoed ^C.
            raise
        if not line:
            # The input has ended, so nobody will turn another page.
            self._is_on = False
        elif takes_escapes(sys.stderr):
            sys.stderr.write(_ERASE_THE_ROW_ABOVE)
            sys.stderr.flush()
        return line.strip().lower()
