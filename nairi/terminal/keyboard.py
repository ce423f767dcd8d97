"""Read lines from the person: with editing on a terminal, and plain anywhere else."""

import sys
from collections.abc import Iterator
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING

from nairi.dialogues.talk import Question
from nairi.language.keywords import RUSSIAN_WORDS
from nairi.terminal import windows
from nairi.terminal.abilities import is_capable, is_terminal
from nairi.terminal.output import write
from nairi.terminal.streams import standard_input
from nairi.text import limits
from nairi.text.decoding import stream_blocks
from nairi.text.problems import NairiError
from nairi.text.words import say
from nairi.views.view import Span

if TYPE_CHECKING:
    from nairi.terminal.editing import Editor


class Keyboard:
    def __init__(self) -> None:
        self._is_person = is_terminal(sys.stdin)

    @cached_property
    def _editor(self) -> "Editor | None":
        """Return the line editor, or None where a line cannot be edited.

        It is imported late, for a quick start.
        """
        if not (is_capable(sys.stdin) and is_capable(sys.stderr)):
            return None
        # On Windows prompt_toolkit draws on standard output whatever it is told, even if that is
        # a file.
        if windows.IS_WINDOWS and not is_terminal(sys.stdout):
            return None
        from nairi.terminal.editing import Editor

        return Editor()

    def ask(self, question: Question) -> str:
        """Show a question and return its answer. Raises EOFError at the end of input."""
        if self._editor:
            return self._editor.ask(question)
        if self._is_person:
            return _ask_a_person(question)
        return self._ask_a_script(question)

    def _ask_a_script(self, question: Question) -> str:
        """Take the next piped line, and write it after its prompt, since no terminal echoes it."""
        if question.is_shown_to_scripts:
            write([Span(question.prompt)], aside=True, end="")
        line = next(self._piped_lines, None)
        if question.is_shown_to_scripts:
            write([Span(line or "")], aside=True)
        if line is None:
            raise EOFError
        return line

    @cached_property
    def _piped_lines(self) -> Iterator[str]:
        return _unless_endlessly_idle(_input_lines())


def _unless_endlessly_idle(lines: Iterator[str]) -> Iterator[str]:
    """Yield piped lines, but raise NairiError after too many in a row with no digit.

    Input such as that of `yes ''` would otherwise never end.
    """
    most, idle = limits.SCRIPT_LINES_WITHOUT_A_DIGIT, 0
    for line in lines:
        idle = 0 if any(map(str.isdigit, line.partition("#")[0])) else idle + 1
        if idle > most:
            raise NairiError(
                say("{name}: {most:,} lines in a row hold no number", name="<stdin>", most=most)
            )
        yield line


def _ask_a_person(question: Question) -> str:
    write([Span(question.prompt)], aside=True, end="")
    # Ctrl-C or Ctrl-D ends a reader for good, but the terminal goes on. So each line gets its own.
    line = next(_input_lines(), None)
    if line is None:
        write([], aside=True)
        raise EOFError
    return line


def _input_lines() -> Iterator[str]:
    return chain.from_iterable(stream_blocks(standard_input(), "<stdin>", RUSSIAN_WORDS))
