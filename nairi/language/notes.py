"""What a listing's letters mean: the data in NAME.notes.toml, beside NAME.nairi."""

import math
from bisect import bisect_right
from collections.abc import Mapping
from decimal import Decimal
from operator import itemgetter
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from nairi.text import limits
from nairi.text.alphabet import fold, variable_name
from nairi.text.decoding import read_text
from nairi.text.numerals import as_typed, write_number
from nairi.text.problems import LineError, NairiError, did_you_mean, quoted, visible
from nairi.text.toml_text import parse_toml
from nairi.text.words import either, say, translated


class Quantity(NamedTuple):
    """The meaning and unit of a letter, from one line of a listing onward."""

    meaning: str = ""
    ru: str = ""
    unit: str = ""
    name: str = ""
    """A plain name, by which one listing's result becomes another's input."""
    chart: str = ""
    """Which chart or rule of the operator gives this input."""
    given: str = ""
    """The variables with which the operator enters the chart."""
    today: str = ""
    """Today's Russian term, where `ru` is an older one."""
    usual: tuple[float, ...] = ()
    """The lowest and the highest value that draw no question."""
    whole: bool = False
    """Whether it is a count, such as of teeth, so that a fraction draws a caution."""
    symbol: str = ""
    """The source's own symbol for it. A subscript follows _."""

    @property
    def words(self) -> str:
        """Return the quantity's meaning, in the user's language."""
        return either(self.meaning, self.ru)

    @property
    def label(self) -> str:
        return f"{self.words}, {translated(self.unit)}" if self.unit else self.words

    @property
    def term_of_today(self) -> str:
        """Return a sentence with the modern Russian term, if the paper's is out of use.

        It is empty unless Russian is in use.
        """
        if not self.today:
            return ""
        return either("", f"«{self.ru.capitalize()}» теперь называют «{self.today}».")

    def doubt_about(self, number: Decimal) -> str | None:
        """Return a warning if an angle seems to be typed in degrees where radians are wanted."""
        if self.unit != "rad" or not self.usual:
            return None
        low, high = self.usual
        if low <= number <= high or not low <= math.radians(number) <= high:
            return None
        return say(
            "{number} looks like degrees, but radians are wanted: usually {low} to {high}.",
            number=write_number(number),
            low=as_typed(low),
            high=as_typed(high),
        )

    def caution_about(self, number: Decimal) -> str | None:
        """Return a caution if this is a count, and the number is not whole."""
        if not self.whole or number == number.to_integral_value():
            return None
        return say(
            "{number} is not a whole number, but this is a count.", number=write_number(number)
        )


class Erratum(NamedTuple):
    """A place where our reading of a line departs from the OCR text in meaning."""

    line: int = 0
    ocr: str = ""
    reading: str = ""
    reason: str = ""
    confirmed: bool = False
    """Whether a printed number confirms the reading."""
    rival: str = ""
    """The statement that the OCR text suggests, where it can be run."""
    ru: str = ""
    """The reason in Russian."""


class Scan(NamedTuple):
    """The OCR text from which a listing and its printout were restored, verbatim."""

    heading: str = ""
    run: str = ""
    lines: Mapping[int, str] = {}
    printed: tuple[str, ...] = ()
    """One for each printed row of the transcript."""
    typed: tuple[str, ...] = ()
    """One for each typed value of the transcript."""
    table: str = ""
    """The source's table of inputs, if it has one. Its last row has the first typed values."""


class Notes(NamedTuple):
    """The contents of a NAME.notes.toml file. A listing without one gets empty notes."""

    title: str = ""
    ru: str = ""
    credit: str = ""
    remark: str = ""
    """A sentence that follows the credit."""
    remark_ru: str = ""
    historical: bool = False
    values: Mapping[str, list[tuple[int, Quantity]]] = {}
    """For each variable, its entries in the order of their lines."""
    errata: tuple[Erratum, ...] = ()
    ocr: Scan = Scan()

    @property
    def heading(self) -> str:
        return either(self.title, self.ru)

    def quantity(self, line: int, letter: str) -> Quantity:
        """Return what the letter means at this line: its entry there, or the last one above."""
        entries = self.values.get(letter) or self.values.get(fold(letter), [])
        place = bisect_right(entries, line, key=itemgetter(0))
        return entries[place - 1][1] if place else Quantity()

    @property
    def quantities(self) -> list[Quantity]:
        return [quantity for entries in self.values.values() for _, quantity in entries]


_Tuple = TypeVar("_Tuple", Quantity, Erratum, Notes)


def notes_path(listing: Path) -> Path:
    return listing.parent / f"{listing.stem}.notes.toml"


def read_notes(listing: Path) -> Notes:
    """Read the notes beside this listing. Raises NairiError, with the key at fault."""
    path = notes_path(listing)
    return parse_notes(read_text(path), str(path)) if path.is_file() else Notes()


def parse_notes(text: str, name: str) -> Notes:
    """Parse the TOML text of a notes file. Raises NairiError, which begins with `name`."""
    data = parse_toml(text, name)
    try:
        values = _quantities(_table(data.pop("line", {}), "line"))
        ocr = _scan(_table(data.pop("ocr", {}), "ocr"))
        errata = data.pop("errata", [])
        if not isinstance(errata, list):
            raise LineError(say("errata must be written as [[errata]] tables"))
        return _filled(Notes, data, say("the top level"))._replace(
            values=values,
            ocr=ocr,
            errata=tuple(_filled(Erratum, entry, "errata") for entry in errata),
        )
    except LineError as error:
        raise NairiError(f"{name}: {error}") from None


def _quantities(by_line: dict[str, Any]) -> dict[str, list[tuple[int, Quantity]]]:
    """Read the [line] table, and regroup its entries by letter for `Notes.values`."""
    found = {}
    for line, entries in by_line.items():
        for letter, entry in _table(entries, f"line.{line}").items():
            key = _line_number(line), _letter(letter)
            found[key] = _filled(Quantity, entry, f"line.{line}.{letter}")
    by_letter: dict[str, list[tuple[int, Quantity]]] = {}
    for (number, name), quantity in sorted(found.items()):
        by_letter.setdefault(name, []).append((number, quantity))
    return by_letter


def _line_number(key: str) -> int:
    if not (key.isascii() and key.isdigit() and len(key) < 10):
        raise LineError(say("{key} under [line] or [ocr] is not a line number", key=quoted(key)))
    return int(key)


def _letter(key: str) -> str:
    if len(name := variable_name(key)) != 1:
        raise LineError(say("{key} is not one letter", key=quoted(key)))
    return name


def _table(value: Any, place: str) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise LineError(say("{place} must be a table", place=place))
    return value


def _scan(table: dict[str, Any]) -> Scan:
    """Read the [ocr] table. Any key that is not a field of Scan is a line number."""

    def verbatim(value: Any, place: str) -> str:
        if not isinstance(value, str) or len(value) > 2 * limits.LINE_CHARACTERS:
            raise LineError(say("{place} must be a line or two of text", place=place))
        return "\n".join(map(visible, value.split("\n")))

    def rows(key: str) -> tuple[str, ...]:
        value = table.pop(key, [])
        listed = value if isinstance(value, list) else [value]
        return tuple(verbatim(row, f"ocr.{key}") for row in listed)

    printed, typed = rows("printed"), rows("typed")
    texts = {key: verbatim(value, f"ocr.{key}") for key, value in table.items()}
    return Scan(
        heading=texts.pop("heading", ""),
        run=texts.pop("run", ""),
        table=texts.pop("table", ""),
        lines={_line_number(key): text for key, text in texts.items()},
        printed=printed,
        typed=typed,
    )


def _range(value: Any, place: str) -> tuple[float, float]:
    match value:
        case [int() | float() as low, int() | float() as high] if -1e300 < low < high < 1e300:
            return low, high
    raise LineError(say("{place} must be two numbers, such as [0.1, 0.8]", place=place))


def _filled(kind: type[_Tuple], entry: Any, place: str) -> _Tuple:
    """Build the named tuple `kind` from a TOML table.

    Raises LineError unless each key is a field, and each value has the type of its default.
    """
    fields: dict[str, Any] = {}
    for key, value in _table(entry, place).items():
        if key not in kind._fields or key == "values":
            hint = did_you_mean(key, list(kind._fields))
            raise LineError(
                say("unknown key {key} in {place}{hint}", key=quoted(key), place=place, hint=hint)
            )
        wanted = type(kind._field_defaults[key])
        if wanted is tuple:
            value = _range(value, f"{place}.{key}")
        if type(value) is not wanted:
            raise LineError(
                say(
                    "{key} in {place} must be of type {kind}",
                    key=key,
                    place=place,
                    kind=wanted.__name__,
                )
            )
        if wanted is str:
            value = visible(" ".join(value.split()))
        fields[key] = value
    return kind(**fields)
