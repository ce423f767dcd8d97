"""The line editor. For a line of the language it has history, highlighting and completion."""

import re
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Any

from prompt_toolkit import PromptSession
from prompt_toolkit.completion import CompleteEvent, Completer, Completion
from prompt_toolkit.document import Document
from prompt_toolkit.formatted_text import StyleAndTextTuples
from prompt_toolkit.history import FileHistory, InMemoryHistory
from prompt_toolkit.input.typeahead import get_typeahead, store_typeahead
from prompt_toolkit.lexers import Lexer
from prompt_toolkit.output import ColorDepth, create_output
from prompt_toolkit.styles import Style

from nairi.dialogues.console.commands import COMMANDS
from nairi.dialogues.talk import Question
from nairi.language.completion import TOKEN, completions
from nairi.library import bundled_programs
from nairi.terminal.abilities import wants_colour
from nairi.text.folders import user_folder
from nairi.text.problems import visible
from nairi.text.words import say

_STYLE = {
    "comment": "ansibrightblack",
    "command": "ansimagenta",
    "keyword": "bold",
    "function": "ansicyan",
    "number": "ansigreen",
}


class _Highlighter(Lexer):
    def lex_document(self, document: Document) -> Callable[[int], StyleAndTextTuples]:
        return lambda row: [
            (f"class:{token.lastgroup}" if token.lastgroup else "", token[0])
            for token in TOKEN.finditer(document.lines[row])
        ]


class _Completer(Completer):
    """Completes a command after a colon, a listing's name after :load, or else a word."""

    def get_completions(self, document: Document, _event: CompleteEvent) -> Iterator[Completion]:
        text = document.current_line_before_cursor
        if command := re.fullmatch(r"\s*(:\w*)", text):
            for name, usage in COMMANDS.items():
                if name.startswith(command[1]):
                    yield Completion(name, -len(command[1]), display_meta=say(usage.does))
        elif name_so_far := re.fullmatch(r"\s*:lo\w* +(\S*)", text):
            for name in [*sorted(map(str, Path().glob("*.nairi"))), *bundled_programs()]:
                if name.startswith(name_so_far[1]):
                    yield Completion(name, -len(name_so_far[1]))
        else:
            for each in completions(text):
                yield Completion(each.text, -each.replaces, display_meta=each.hint)


class _History(FileHistory):
    """A history file that ignores errors, since they are no reason to stop the console."""

    def load_history_strings(self) -> Iterator[str]:
        with suppress(OSError):
            yield from super().load_history_strings()

    def store_string(self, string: str) -> None:
        with suppress(OSError, UnicodeError):
            super().store_string(string)


class Editor:
    def __init__(self) -> None:
        self._output = create_output(sys.stderr)
        # Nothing drawn here needs the cursor's position, and some terminals never report it.
        self._output.enable_cpr = False  # type: ignore[attr-defined]
        self._plain = self._session()

    def _session(self, **options: Any) -> PromptSession[str]:
        depth = None if wants_colour(sys.stderr) else ColorDepth.MONOCHROME
        return PromptSession(output=self._output, color_depth=depth, **options)

    @cached_property
    def _for_code(self) -> PromptSession[str]:
        folder = user_folder("XDG_STATE_HOME", ".local/state")
        return self._session(
            history=_History(folder / "history") if folder else InMemoryHistory(),
            lexer=_Highlighter(),
            style=Style.from_dict(_STYLE),
            completer=_Completer(),
            complete_while_typing=False,
        )

    def ask(self, question: Question) -> str:
        session = self._for_code if question.wants_code else self._plain
        # Taking the keys that wait is the only way to see them, so they are put back.
        waiting_keys = get_typeahead(session.input)
        store_typeahead(session.input, waiting_keys)
        # Keys wait when the terminal did not mark a paste. Its next line must not land in the
        # faulty line that is offered for mending.
        if question.wants_code and not waiting_keys:
            text, place = question.draft
            draft = Document(text, min(place, len(text)))
        else:
            draft = Document()
        session.app.erase_when_done = question.is_transient
        return session.prompt(visible(question.prompt), default=draft).strip()
