"""Parse a transcript. docs/files.md describes the format."""

import re
from collections.abc import Iterator
from decimal import Decimal
from itertools import takewhile
from typing import Any, NamedTuple

from nairi.arithmetic.models import ARITHMETICS, NAIRI, Arithmetic
from nairi.data.cells import without_comment
from nairi.data.reader import numbers_of_lines
from nairi.text.alphabet import fold, plain
from nairi.text.decoding import split_lines
from nairi.text.numerals import write_number
from nairi.text.problems import LineError, Problem, Severity, TextError, quoted, visible
from nairi.text.words import say
from nairi.transcripts.printed import NamedNumber, clean_values, scanned_values

MOST_ERRORS = 200
# What OCR does to a typed row: «0, 615» for 0,615; «2-7» for 2 -7; «018» for 0 1 8.
_SPACE_AFTER_COMMA = re.compile(r"(?<![0-9.,])(?<![0-9], )([0-9]++,) (?=[0-9]++(?![.,]))")
_LOST_SPACE = re.compile(r"(?<=[0-9])(?=-[0-9])")
_LEADING_ZERO = re.compile(r"(?<![^ ])0[0-9]+")
_DIRECTIVE = re.compile(r" *#! *(\w+) *")


class Correction(NamedTuple):
    number: Decimal
    reason: str


class Entry(NamedTuple):
    """One value that the machine printed."""

    name: str
    number: Decimal
    row: int
    correction: Correction | None = None
    arithmetic: Arithmetic = NAIRI
    """The arithmetic that the transcript says it was computed in."""
    is_scanned: bool = False
    """Its printout shows signs of OCR, so its letter may be misread."""

    @property
    def text(self) -> str:
        return write_number(self.number)

    @property
    def best_number(self) -> Decimal:
        return self.correction.number if self.correction else self.number

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle the arithmetic by its name, because its functions cannot be pickled."""
        return _unpickled_entry, (self._asdict() | {"arithmetic": self.arithmetic.name},)


def _unpickled_entry(fields: dict[str, Any]) -> Entry:
    return Entry(**fields)._replace(arithmetic=ARITHMETICS[fields["arithmetic"]])


class Transcript(NamedTuple):
    name: str
    typed: tuple[Decimal, ...]
    printed: tuple[Entry, ...]
    arithmetic: Arithmetic = NAIRI
    unfinished: bool = False
    """The run was cut short, so the transcript says nothing about what would have followed."""
    warnings: tuple[Problem, ...] = ()
    typed_rows: tuple[int, ...] = ()
    """The row in which each typed number stands."""


def parse_transcript(text: str, name: str = "<transcript>", first_row: int = 1) -> Transcript:
    """Parse the text of a transcript, which begins at `first_row` of its file.

    Raises TextError, with every row that cannot be read.
    """
    reader = _Reader(dict(enumerate(split_lines(text), first_row)))
    reader.read_printed()
    reader.read_typed()
    if reader.errors:
        raise BadRows(name, *sorted(reader.errors, key=lambda error: error.row))
    if not (reader.typed or reader.printed or reader.unfinished):
        raise TextError(
            name, LineError(say("the transcript has no typed or printed value")).at(first_row, "")
        )
    printed = tuple(
        entry._replace(arithmetic=reader.arithmetic, is_scanned=bool(reader.signs_of_ocr))
        for entry in reader.printed
    )
    warnings = (*reader.signs_of_ocr.values(), *reader.warnings)
    return Transcript(
        name,
        tuple(reader.typed),
        printed,
        reader.arithmetic,
        reader.unfinished,
        warnings,
        tuple(reader.typed_rows),
    )


class BadRows(TextError):
    """An error that shows every bad row of a transcript.

    A listing's error shows only the first few.
    """

    _SHOWN = MOST_ERRORS + 1


class _Reader:
    """Parses a transcript in two passes: printed rows and directives first, then typed rows."""

    def __init__(self, lines: dict[int, str]) -> None:
        self.typed: list[Decimal] = []
        self.typed_rows: list[int] = []
        self.printed: list[Entry] = []
        self.arithmetic, self.unfinished = NAIRI, False
        self.errors: list[Problem] = []
        self.warnings: list[Problem] = []
        self.signs_of_ocr: dict[str, Problem] = {}
        """The first warning of each kind."""
        self._lines = lines
        self._last_row: dict[str, int] | None = {}
        """The place in `printed` of each value of the last printed row; None if it was bad."""

    def _refuse(self, error: LineError, row: int) -> None:
        if len(self.errors) == MOST_ERRORS:
            error = LineError(say("too many errors: the rest is not read"))
        self.errors.append(error.at(row, self._lines[row]))

    def _rows(self) -> Iterator[tuple[int, str]]:
        """Yield each line with its number, until there are too many errors."""
        return takewhile(lambda _: len(self.errors) <= MOST_ERRORS, self._lines.items())

    def read_printed(self) -> None:
        has_seen_a_typed_row = False
        for row, line in self._rows():
            code = plain(line)
            try:
                if directive := _DIRECTIVE.match(code):
                    # The directive is blanked and not cut off, so that errors keep their columns.
                    rest = " " * directive.end() + line[directive.end() :]
                    self._obey(directive[1], rest)
                elif _is_typed(line):
                    has_seen_a_typed_row = True
                # Words are a title only above the first value, typed or printed.
                elif has_seen_a_typed_row or self.printed or not _is_title(code):
                    self._take_values(row, line)
            except LineError as error:
                self._refuse(error, row)

    def _obey(self, directive: str, rest: str) -> None:
        if directive == "corrected":
            self._correct(rest)
        elif directive == "arithmetic":
            self.arithmetic = arithmetic_named(rest.strip().lower())
        elif directive == "unfinished":
            self.unfinished = True
        else:
            raise LineError(say("after #! comes corrected, arithmetic or unfinished"))

    def _take_values(self, row: int, line: str) -> None:
        try:
            values = clean_values(without_comment(line))
        except LineError as refusal:
            self._last_row = None
            values = scanned_values(without_comment(line), refusal)
            self._warn_of_ocr(values, row, line)
        if values:
            places = enumerate(values, len(self.printed))
            self._last_row = {fold(value.name): place for place, value in places}
        self.printed += [Entry(value.name, value.number, row) for value in values]

    def _warn_of_ocr(self, values: list[NamedNumber], row: int, line: str) -> None:
        for value in values:
            if value.is_split:
                message = say(
                    "a space in a number is passed over, here and wherever else it stands"
                )
            elif not (len(value.name) == 1 and value.name.isalpha()):
                message = say("a letter is misread: such values are compared by their places")
            else:
                continue
            warning = Problem(message, row, value.column, line, Severity.WARNING)
            self.signs_of_ocr.setdefault(message, warning)

    def _correct(self, text: str) -> None:
        value, _, reason = text.partition(":")
        values = clean_values(value)
        if len(values) != 1 or not reason.strip():
            raise LineError(say("a correction reads «#! corrected a = 1,5: the reason»"))
        if self._last_row is None:
            # The row above is refused already, and its correction needs no second error.
            return
        if (index := self._last_row.get(fold(values[0].name))) is None:
            raise LineError(
                say("the printed line above has no {name} to correct", name=values[0].name)
            )
        correction = Correction(values[0].number, visible(reason.strip()))
        self.printed[index] = self.printed[index]._replace(correction=correction)

    def read_typed(self) -> None:
        """Parse the typed rows. Call `read_printed` first: it detects whether the text is OCR."""
        texts = {row: self._typed_text(row, line) for row, line in self._rows() if _is_typed(line)}
        together = numbers_of_lines(list(texts.values()))
        for row, line in self._rows():
            if row not in texts:
                continue
            try:
                # A bad line ends the reading of all together. The rest are then read one by one.
                numbers, doubts = next(together, None) or next(numbers_of_lines([texts[row]]))
            except LineError as error:
                self._refuse(error, row)
            else:
                self.typed += numbers
                self.typed_rows += [row] * len(numbers)
                self.warnings += [doubt.at(row, line, Severity.WARNING) for doubt in doubts]

    def _typed_text(self, row: int, line: str) -> str:
        """Return a typed row without its >. In OCR text, also fix its spacing, with a warning."""
        text = line.replace(">", " ", 1)
        if not self.signs_of_ocr:
            return text
        text = without_comment(text)
        mended = _LOST_SPACE.sub(" ", _SPACE_AFTER_COMMA.sub(r"\1", text))
        if joined := _LEADING_ZERO.search(mended):
            message = say("{number} has a leading zero: is a space lost?", number=joined[0])
            self.warnings.append(Problem(message, row, joined.start() + 1, line, Severity.WARNING))
        if mended != text:
            message = say("this row is read as «{row}»", row=visible(f"> {mended.strip()}"))
            self.warnings.append(Problem(message, row, 1, line, Severity.WARNING))
        return mended


def _is_typed(line: str) -> bool:
    return line.lstrip().startswith(">")


def _is_title(code: str) -> bool:
    return "=" not in code and re.search(r"[^\W\d]{3}", code) is not None


def arithmetic_named(name: str) -> Arithmetic:
    if name not in ARITHMETICS:
        raise LineError(
            say(
                "the arithmetic is {arithmetics}, not {name}",
                arithmetics=say(" or ").join(ARITHMETICS),
                name=quoted(name),
            )
        )
    return ARITHMETICS[name]
