"""What is wrong with a user's text, and where."""

from enum import StrEnum
from typing import Any, NamedTuple

from nairi.text.words import command_hint, phrase, say, translated


class NairiError(Exception):
    """Unusable input, or a run that stopped on a fault. The message names place and cause."""

    exit_status = 2

    def __reduce__(self) -> tuple[Any, ...]:
        """Let the error be pickled without a call of `__init__`.

        By default pickle calls the class with the finished message, which a subclass with other
        arguments refuses, and a process pool then hangs.
        """
        return _unpickled, (type(self), self.args), vars(self)


def _unpickled(kind: type[NairiError], args: tuple[object, ...]) -> NairiError:
    return kind.__new__(kind, *args)


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    NOTE = "note"


_SEVERITIES = {
    Severity.ERROR: phrase("error"),
    Severity.WARNING: phrase("warning"),
    Severity.NOTE: phrase("note"),
}
# A long line is shown in part, so that it fits a terminal with the caret in view.
_SHOWN_OF_A_LINE = 76
_SHOWN_BEFORE_THE_CARET = 60
_LONGEST_QUOTATION = 40


class Problem(NamedTuple):
    """An error, warning or note about one place in a text.

    `row` and `column` count from 1, and `text` is the whole of that row.
    """

    message: str
    row: int
    column: int
    text: str
    severity: Severity = Severity.ERROR

    def render(self, file: str) -> str:
        """Format the problem as file:row:column and the message, over the line and a caret."""
        is_long = len(self.text) > _SHOWN_OF_A_LINE
        start = max(0, self.column - _SHOWN_BEFORE_THE_CARET) if is_long else 0
        before = visible(self.text[start : self.column - 1])
        after = visible(self.text[self.column - 1 : start + _SHOWN_OF_A_LINE])
        return (
            f"{file}:{self.row}:{self.column}: {say(_SEVERITIES[self.severity])}: {self.message}\n"
            f"    {before}{after}\n    {' ' * len(before)}^"
        )


class TextError(NairiError):
    """An error that reports one or more problems in a named text, each with its place."""

    _SHOWN = 20

    def __init__(self, file: str, *problems: Problem) -> None:
        reports = [problem.render(file) for problem in problems[: self._SHOWN]]
        if len(problems) > self._SHOWN:
            more = say("{file}: more errors follow", file=file)
            reports.append(more + command_hint("; `nairi check` lists them"))
        super().__init__("\n".join(reports))
        self.problems = problems


class FileChanged(NairiError):
    """A file was not written, because someone else has changed it since it was read."""


class LineError(NairiError):
    """A fault within one line, raised by code that does not know which line it is."""

    def __init__(self, message: str, column: int = 1) -> None:
        super().__init__(message)
        self.column = column
        self.others: list[LineError] = []
        """Further faults of the same line."""

    def at(self, row: int, text: str, severity: Severity = Severity.ERROR) -> Problem:
        return Problem(str(self), row, self.column, text, severity)


def cause_of(error: OSError) -> str:
    """Return the OSError's message, translated if the catalogue has it."""
    return translated(str(error.strerror))


def visible(text: str) -> str:
    """Spell out the text's control characters, so that none can act on a terminal."""
    if text.isprintable():
        return text
    return "".join(map(_visible_character, text))


def _visible_character(char: str) -> str:
    if char.isprintable():
        return char
    if char in "\t\xa0\u202f":
        return " "
    return f"<U+{ord(char):04X}>"


def quoted(text: str) -> str:
    """Return a user's text in quotes, cut short enough for a message."""
    ellipsis = "…" if len(text) > _LONGEST_QUOTATION else ""
    return f"«{visible(text[:_LONGEST_QUOTATION])}{ellipsis}»"


def nearest(word: str, known: list[str]) -> str | None:
    """Return the known word that `word` is most like, if any is near."""
    from difflib import get_close_matches

    return next(iter(get_close_matches(word[:40], known, n=1)), None)


def did_you_mean(word: str, known: list[str]) -> str:
    """Return "; did you mean X?" for the known word most like `word`, or "" if none is near."""
    match = nearest(word, known)
    return say("; did you mean {match}?", match=match) if match else ""
