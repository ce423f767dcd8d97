"""Try another reading of some lines, and tell which values it brings nearer to the print."""

from collections.abc import Sequence
from decimal import Decimal
from difflib import get_close_matches
from enum import StrEnum
from typing import NamedTuple

from nairi.language.latin import in_russian
from nairi.language.listing import Draft, line_number_of
from nairi.language.parser import parse_line
from nairi.language.syntax import Line, Program
from nairi.text.decoding import split_lines
from nairi.text.problems import LineError, NairiError, TextError, quoted
from nairi.text.words import say
from nairi.transcripts.comparison import ComparedValue, Comparison


class Direction(StrEnum):
    NEARER = "nearer"
    FURTHER = "further"


class Shift(NamedTuple):
    """One published value, compared before and after the lines were replaced."""

    before: ComparedValue
    after: ComparedValue
    direction: Direction


class TriedReading(NamedTuple):
    replacements: list[tuple[str, str]]
    """Each line as the listing has it, and as it was tried."""
    shifts: list[Shift]


def with_lines(draft: Draft, readings: Sequence[str]) -> Draft:
    """Return the listing with some lines replaced. Each of `readings` is a whole numbered line.

    The line that is replaced need not parse. Raises NairiError for a reading that does not, or
    whose number the listing lacks.
    """
    program = draft.program
    rows = {line_number_of(error.text): error.row for error in draft.errors}
    rows |= {line.number: line.row for line in program.lines}
    tried: dict[int, Line] = {}
    for line in map(_parsed, readings):
        if line.number not in rows:
            message = say(
                "{name} has no line {line} to replace", name=program.name, line=line.number
            )
            raise NairiError(message)
        if line.number in tried:
            raise NairiError(
                say("line {line} has two readings: try one at a time", line=line.number)
            )
        tried[line.number] = Line(line.number, line.statement, line.text, rows[line.number])
    lines = {line.number: line for line in program.lines} | tried
    replaced_rows = {line.row for line in tried.values()}
    return Draft(
        Program(tuple(lines[number] for number in sorted(lines)), program.run, program.name),
        [error for error in draft.errors if error.row not in replaced_rows],
    )


def replacements(draft: Draft, readings: Sequence[str]) -> list[tuple[str, str]]:
    """Return the old and the new text of each line that `with_lines` would replace."""
    texts = _line_texts(draft)
    return [(texts[line.number], line.code) for line in map(_parsed, readings)]


def readings_of_each(drafts: Sequence[Draft], readings: Sequence[str]) -> list[list[str]]:
    """Decide which listing each replacement line is meant for, and return a list for each.

    Several listings may have a line of that number, so it goes to those whose line is most like it.
    If none has, it goes to the first, where `with_lines` refuses it.
    """
    shared: list[list[str]] = [[] for _ in drafts]
    texts = list(map(_line_texts, drafts))
    for reading in readings:
        line = _parsed(reading)
        rivals = [each.get(line.number) for each in texts]
        likest = get_close_matches(line.code, filter(None, rivals), n=1, cutoff=0)
        for place, rival in enumerate(rivals):
            if rival in likest or not (likest or place):
                shared[place].append(reading)
    return shared


def _line_texts(draft: Draft) -> dict[int | None, str]:
    """Return the text of each line by its number, whether it parses or not."""
    damaged = {line_number_of(error.text): error.text.strip() for error in draft.errors}
    return damaged | {line.number: line.code for line in draft.program.lines}


def _parsed(reading: str) -> Line:
    """Parse one replacement line. It may be typed on a Latin keyboard, as at the console."""
    text, *more_rows = split_lines(reading.strip())
    if text[:1].isdigit() and not more_rows:
        text = in_russian(text)
        try:
            line = parse_line(text)
        except LineError as error:
            raise TextError(say("the reading"), error.at(1, text)) from None
        if isinstance(line, Line):
            return line
    raise NairiError(
        say(
            "{reading} is no reading: give one whole line with its number, such as «2 Вычислим "
            "x = a²»",
            reading=quoted(reading),
        )
    )


def shifts(before: Comparison, after: Comparison) -> list[Shift]:
    """Return the values that are nearer to the print, or further, in the second comparison.

    Both are comparisons with the same transcript.
    """
    found = []
    # A comparison that passes its limit of missed values stops short.
    for old, new in zip(_published(before), _published(after), strict=False):
        if _distance(new) != _distance(old):
            is_nearer = _distance(new) < _distance(old)
            found.append(Shift(old, new, Direction.NEARER if is_nearer else Direction.FURTHER))
    return found


def _published(comparison: Comparison) -> list[ComparedValue]:
    return [row for row in comparison.rows if row.published]


def _distance(row: ComparedValue) -> Decimal:
    """Return the absolute difference between the published and the emulated value.

    It is infinite if either is missing, or if their letters differ.
    """
    if not (row.published and row.emulated) or row.difference == "misnamed":
        return Decimal("Infinity")
    return abs(row.published.best_number - row.emulated.as_printed)
