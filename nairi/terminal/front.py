"""Run a dialogue at the terminal."""

import os.path
import signal
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

from nairi.dialogues.talk import (
    Dialogue,
    Echo,
    Entered,
    Keys,
    Open,
    Question,
    Request,
    Save,
    Working,
)
from nairi.library import Listing
from nairi.terminal.abilities import is_capable, is_terminal
from nairi.terminal.files import GuardedFile, write_file
from nairi.terminal.keyboard import Keyboard
from nairi.terminal.layout import rows_of
from nairi.terminal.output import write
from nairi.terminal.screen import Screen
from nairi.text.problems import NairiError
from nairi.views.run.commentary import CHARACTERS_PER_SECOND
from nairi.views.view import Paper, RollRow, Span, Verbatim, View

_Result = TypeVar("_Result")
_BAR_COLUMNS = 30


class Terminal:
    """Shows a dialogue's views, and serves its requests from the keyboard and the disk."""

    def __init__(self, guarded: GuardedFile | None = None) -> None:
        """Set up the keyboard and the screen.

        `guarded` is the desk's record file, which is never saved over someone else's change.
        """
        self._guarded = guarded
        self.keys = Keys(is_terminal(sys.stdin))
        self._keyboard = Keyboard()
        self._screen = Screen(self._line_for_a_page)
        self._is_waiting = False
        self._interrupted = False

    def hold(self, dialogue: Dialogue[_Result]) -> _Result:
        """Run the dialogue to its end, and return its result.

        Ctrl-C, the end of input or a NairiError during a step is thrown into the generator.
        """
        previous = signal.signal(signal.SIGINT, self._on_ctrl_c)
        try:
            step = next(dialogue)
            while True:
                try:
                    answer = self._serve(step)
                    if self._interrupted:
                        raise KeyboardInterrupt
                except (KeyboardInterrupt, EOFError, NairiError) as error:
                    if self._interrupted and is_terminal(sys.stderr):
                        write([], aside=True)  # The terminal has echoed ^C.
                    self._interrupted = False
                    step = dialogue.throw(error)
                else:
                    step = dialogue.send(answer)
        except StopIteration as end:
            result: _Result = end.value
            return result
        finally:
            signal.signal(signal.SIGINT, previous)

    @contextmanager
    def waiting(self) -> Iterator[None]:
        """Let Ctrl-C interrupt at once within the block, which waits for input."""
        sys.stdout.flush()
        self._is_waiting = True
        try:
            if self._interrupted:
                raise KeyboardInterrupt
            yield
        finally:
            self._is_waiting = False

    def _on_ctrl_c(self, *_signal: object) -> None:
        # During a wait, or at a second Ctrl-C while the output is stuck, the dialogue will not
        # reach another yield, so raise at once.
        if self._is_waiting or self._interrupted:
            raise KeyboardInterrupt
        # Otherwise the dialogue is told at that yield, where the machine stands between statements
        # and can go on.
        self._interrupted = True

    def _line_for_a_page(self) -> str:
        with self.waiting():
            return sys.stdin.readline()

    def _serve(self, step: View | Request) -> object:
        """Carry out one step of the dialogue, and return the answer to send back, if any."""
        match step:
            case Paper(paced=True) | RollRow(paced=True):
                self._type_out(step)
            case Working(done, total):
                _show_progress(done, total)
            case Entered():
                pass  # Only the page shows this. A terminal has echoed the number.
            case Question():
                return self._ask(step)
            case Echo(question, answer):
                is_shown_to_people = self.keys.is_person and not question.is_transient
                if is_shown_to_people or (question.is_shown_to_scripts and not self.keys.is_person):
                    self._screen.before_question(question.context)
                    write([Span(question.prompt + answer)], aside=True)
                    self._screen.after_answer()
            case Open(name):
                return Listing(_with_home(name))
            case Save(name, text, True) if self._guarded and Path(name) == self._guarded.path:
                self._guarded.write(text)
            case Save(name, text, replace):
                return _save(name, text, replace)
            case _:
                self._screen.show([step])
        return None

    def _ask(self, question: Question) -> str:
        self._screen.before_question(question.context)
        try:
            with self.waiting():
                return self._keyboard.ask(question)
        finally:
            self._screen.after_answer()

    def _type_out(self, view: Paper | RollRow) -> None:
        """Print the row one character at a time, at a typewriter's speed.

        The notes in its margin are printed with no delay, and so is the rest after Ctrl-C.
        """
        self._screen.let_roll()
        (text, *margin), *more_margin = rows_of(view, fold=False)
        for char in text.text:
            write([Span(char)], end="")
            sys.stdout.flush()
            if not self._interrupted:
                time.sleep(1 / CHARACTERS_PER_SECOND)
        # Even an empty margin ends the row, and has the screen count it.
        self._screen.show(Verbatim(tuple(row)) for row in (margin, *more_margin))


def _save(name: str, text: str, replace: bool) -> bool:
    """Write a file. Return False if it exists and may not be replaced."""
    path = Path(_with_home(name))
    if not replace and os.path.exists(path):  # noqa: PTH110 - Path's raises for too long a name
        return False
    write_file(path, text, force=True)
    return True


def _with_home(name: str) -> str:
    """Expand the ~ in a name that was typed at a prompt, which no shell has seen."""
    return os.path.expanduser(name)  # noqa: PTH111 - Path's raises for ~nobody


def _show_progress(done: int, total: int) -> None:
    """Draw a progress bar over the last one, and erase it when it is full."""
    if total == 0 or not is_capable(sys.stderr):
        return
    filled = "#" * (_BAR_COLUMNS * done // total)
    bar = f"[{filled.ljust(_BAR_COLUMNS, '-')}] {100 * done // total:3}%"
    sys.stderr.write(f"\r{bar}")
    if done == total:
        sys.stderr.write(f"\r{' ' * len(bar)}\r")
    sys.stderr.flush()
