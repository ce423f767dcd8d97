"""Decode a file that is dropped on the page, and tell what kind of file it is."""

import re
from base64 import b64decode

from nairi.gear.design.keys import KEYS
from nairi.language.keywords import OPENING, RUSSIAN_WORDS
from nairi.language.latin import in_russian
from nairi.language.listing import line_number_of, read_listing
from nairi.language.parser import line_if_any
from nairi.text import limits
from nairi.text.decoding import decode, split_lines
from nairi.text.problems import NairiError
from nairi.text.words import say
from nairi.transcripts.roll_parts import rolls_in

_TELLING_ROWS = 200


def opened(name: str, base64: str, listing: str) -> dict[str, str]:
    """Decode a file dropped on the page, and return its kind and its text.

    The letters used in `listing` help to guess the file's encoding.
    """
    letters = read_listing(listing, name).program.spellings.values()
    text = decode(b64decode(base64), name, [*RUSSIAN_WORDS, *letters])
    if "\0" in text:
        raise NairiError(say("{name}: this is no plain text", name=name))
    rows = split_lines(text)
    first_rows = [row[: limits.LINE_CHARACTERS].strip() for row in rows[:_TELLING_ROWS]]
    # A roll comes to the workbench as a listing, and is split there.
    kind = "listing" if rolls_in(text) else _kind(name.lower().rpartition(".")[2], first_rows)
    return {"part": kind, "text": "\n".join(rows)}


def _kind(suffix: str, rows: list[str]) -> str:
    """Classify a file as gear, notes, listing, data or transcript, by its suffix and first rows."""
    if suffix == "toml":
        return "gear" if any(map(_sets_a_gears_key, rows)) else "notes"
    if suffix == "nairi":
        return "listing"
    if suffix in ("csv", "tsv"):
        return "data"
    # Only a transcript has typed numbers, as in «> 31 14».
    if any(row.startswith(">") for row in rows):
        return "transcript"
    if any(map(_is_of_a_listing, rows)):
        return "listing"
    if any(map(_is_a_printed_value, rows)):
        return "transcript"
    return "data"


def _sets_a_gears_key(row: str) -> bool:
    return row.partition("=")[0].strip().lower() in KEYS


def _is_a_printed_value(row: str) -> bool:
    """Check for a row such as «a = 1», but not for a spreadsheet's «sep=;»."""
    return re.match(r"\\?(?!sep)\w+\s*=", row, re.IGNORECASE) is not None


def _is_of_a_listing(row: str) -> bool:
    words = row.lower().split()
    if line_number_of(row) is None:
        return words == [OPENING.russian]
    # A damaged line, such as «2 Вычислим (», is known by its keyword alone.
    has_a_keyword = len(words) > 1 and words[1] in map(str.lower, RUSSIAN_WORDS)
    return has_a_keyword or line_if_any(in_russian(row)) is not None
