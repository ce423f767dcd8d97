"""Read a whole listing: an optional title, «ап», a header, numbered lines and «исполним»."""

import re
from collections import Counter
from pathlib import Path
from typing import NamedTuple

from nairi.language import keywords
from nairi.language.parser import line_if_any, parse_line
from nairi.language.syntax import Line, OpeningLine, Program, Run, spellings_in
from nairi.text import limits
from nairi.text.alphabet import fold, plain
from nairi.text.decoding import read_text, split_lines
from nairi.text.problems import LineError, NairiError, Problem, TextError, quoted
from nairi.text.words import say

# Past this many, the file is not a damaged listing but something else.
_MOST_ERRORS = 200
# A number, and at least four letters that may be a keyword, perhaps spaced out.
_NUMBERED = re.compile(r"\s*([0-9]{1,20})[\s.]*(?:[^\W\d] ?){4}")
_MAY_HAVE_A_KEYWORD = re.compile(r"[0-9][0-9 .]*+(?:[^\W\d] *+){4}")
_STATEMENT = re.compile(
    f"[0-9]+[ .]*({'|'.join(fold(keyword.russian.lower()) for keyword in keywords.STATEMENTS)})"
)


class Draft(NamedTuple):
    """A listing that may have errors: the program of the lines that parse, and the errors."""

    program: Program
    errors: list[Problem]


def read_source(path: Path) -> str:
    return read_text(path, keywords.RUSSIAN_WORDS)


def parse_listing(text: str, name: str = "<listing>") -> Program:
    """Parse a listing into a Program. Raises TextError, with every error of the listing."""
    program, errors = read_listing(text, name)
    if errors:
        raise TextError(name, *errors)
    return program


def line_number_of(text: str) -> int | None:
    """Return the line number at the start of the text, or None. The rest need not parse."""
    return int(numbered[1]) if (numbered := _NUMBERED.match(text)) else None


def read_listing(text: str, name: str, first_row: int = 1) -> Draft:
    """Parse a listing, and return the lines that parse with the errors of the rest.

    `first_row` is the row of its file at which the text begins.
    """
    rows = split_lines(text)
    _check_size(rows, name)
    reader = _Reader(dict(enumerate(rows, first_row)))
    for row in range(first_row + title_length(rows), first_row + len(rows)):
        reader.read(row)
        if len(reader.errors) >= _MOST_ERRORS:
            reader.add_error(say("too many errors: the rest is not read"), row)
            break
    if not reader.lines and not reader.errors:
        reader.add_error(say("the listing has no numbered line"), first_row)
    program = Program(tuple(reader.lines[n] for n in sorted(reader.lines)), reader.run, name)
    return Draft(program, _with_misread_letters(reader.errors, program) if reader.errors else [])


class _Reader:
    """Gathers a listing's parts and errors, a row at a time. Rows count from 1."""

    def __init__(self, rows: dict[int, str]) -> None:
        self.lines: dict[int, Line] = {}
        self.run: Run | None = None
        self.errors: list[Problem] = []
        self._rows = rows
        self._first_row_of: dict[int, int] = {}
        """The first row of each line number, even of a line that does not parse."""
        self._last_numbered_row: int | None = None

    def read(self, row: int) -> None:
        text = self._rows[row]
        try:
            self._take(parse_line(text, row))
        except LineError as error:
            number = line_number_of(text)
            if number is None and self._reported_as_wrapped(row):
                return
            self.errors += [each.at(row, text) for each in (error, *error.others)]
            if number is not None:
                self._note_number(number, row)

    def add_error(self, message: str, row: int) -> None:
        self.errors.append(Problem(message, row, 1, self._rows[row]))

    def _take(self, parsed: Line | Run | OpeningLine | None) -> None:
        """Add a parsed row. Raises LineError if it is sound in itself, but out of place."""
        match parsed:
            case OpeningLine() if self._first_row_of:
                raise misplaced_heading(parsed)
            case Line():
                self.lines.setdefault(parsed.number, parsed)
                self._note_number(parsed.number, parsed.row)
            case Run() if self.run:
                message = say("«исполним» (run) is repeated: see row {row}", row=self.run.row)
                raise LineError(message)
            case Run():
                self.run = parsed

    def _note_number(self, number: int, row: int) -> None:
        self._last_numbered_row = row
        first = self._first_row_of.setdefault(number, row)
        if first != row:
            message = say("line number {line} is repeated: see row {row}", line=number, row=first)
            self.add_error(message, row)

    def _reported_as_wrapped(self, row: int) -> bool:
        """Return whether this row continues the line above it, and if so record that as an error.

        It replaces that line's other errors.
        """
        above = self._last_numbered_row
        if above is None:
            return False
        if not (error := _as_wrapped(self._rows[above], self._rows[row], row)):
            return False
        # Reported at the line's own row, where the rest of the checks can see what it sets.
        self.errors = [each for each in self.errors if each.row != above]
        self.errors.append(error.at(above, self._rows[above]))
        return True


def _with_misread_letters(errors: list[Problem], program: Program) -> list[Problem]:
    """Return the errors, with a better message where a digit may be a misread letter.

    In «Введем a 6» the 6 may be a δ, but only the rest of the listing can tell.
    """
    from nairi.language.diagnosis import digit_for_letter

    letters = spellings_in(program.lines)
    errors_in_row = Counter(error.row for error in errors)

    def explained(error: Problem) -> Problem:
        cause = digit_for_letter(plain(error.text.partition("#")[0]), letters)
        return cause.at(error.row, error.text) if cause and errors_in_row[error.row] == 1 else error

    return list(map(explained, errors))


def misplaced_heading(heading: OpeningLine) -> LineError:
    """Return the error for «ап» or a header that comes after a numbered line."""
    if heading.opens:
        return LineError(say("«ап» (begin) starts a second listing: keep one listing in a file"))
    return LineError(
        say("a header belongs above the numbered lines: delete it, or put # before it")
    )


def _as_wrapped(above: str, text: str, row: int) -> LineError | None:
    """Return an error if this row is the rest of the line above it."""
    from nairi.language.diagnosis import PAGE_NUMBER

    start, rest = above.partition("#")[0].rstrip(), text.strip()
    is_prose = re.search(r"[^\W\d]{6}", rest) and not re.search("[-+*/=(]|идти|знак", rest)
    if is_prose:
        return None
    joinings = [f"{start} {rest}"]
    if not line_if_any(start):
        # A broken word has a hyphen, and a sign at a break is often repeated after it.
        joinings += [start.removesuffix("-") + rest, start[:-1] + rest]
    elif PAGE_NUMBER.fullmatch(plain(rest)):
        # Under a whole line, «47» is a page number, though it would parse as one more factor.
        return None
    if not any(line_if_any(joined) for joined in joinings):
        return None
    message = say(
        "the line seems to be wrapped: join row {row}, {rest}, to its end",
        row=row,
        rest=quoted(rest),
    )
    return LineError(message, len(start) + 1)


def _check_size(rows: list[str], name: str) -> None:
    """Refuse a listing that is too large, before any time is spent on parsing it."""
    codes = (row.partition("#")[0] for row in rows)
    if sum(len(code) - code.count(" ") for code in codes) > limits.LISTING_CHARACTERS:
        raise NairiError(
            say(
                "{name}: larger than the limit of {limit:,} characters, spaces and comments apart",
                name=name,
                limit=limits.LISTING_CHARACTERS,
            )
        )


def title_length(rows: list[str]) -> int:
    """Count the rows of the title, which stands above «ап».

    Return 0 if there is no «ап», or if a statement comes first, so that no statement is skipped.
    """
    for index, row in enumerate(rows):
        if is_opening(row):
            return index
        if is_statement(row):
            break
    return 0


def is_opening(row: str) -> bool:
    """Return whether the row is «ап», which OCR may have read as Latin «an»."""
    return _folded_code(row).rstrip(".").replace(" ", "") in (fold("ап"), "an")


def is_statement(row: str) -> bool:
    """Return whether the row is a numbered line: one that parses, or at least has its keyword."""
    code = _folded_code(row)
    # A roll's typed values begin with a digit too, and are too many to be parsed one by one.
    may_parse = _MAY_HAVE_A_KEYWORD.match(code)
    return bool(_STATEMENT.match(code) or (may_parse and line_if_any(row)))


def _folded_code(row: str) -> str:
    return fold(plain(row.partition("#")[0])).strip()
