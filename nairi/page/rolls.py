"""Split a roll into the workbench's three texts: the listing, the transcript and the data."""

from typing import TypedDict

from nairi.language.latin import in_russian
from nairi.language.listing import Draft, read_listing
from nairi.page.english import translated_listing
from nairi.proofing.review import review
from nairi.text import limits
from nairi.text.decoding import split_lines
from nairi.text.numerals import write_number
from nairi.text.problems import Problem
from nairi.transcripts.roll_parts import RollText, rolls_in
from nairi.transcripts.roll_reader import problems_of_values, read_values


class PartedRoll(TypedDict):
    listing: str
    transcript: str
    data: str
    """The typed values, so that Run repeats the roll."""


def parted(text: str, name: str) -> list[PartedRoll]:
    """Split each roll in the text into its listing and its transcript.

    Raises TextError if a value cannot be parsed.
    """
    return [_parts(roll, name) for roll in typed_rolls_in(text)]


def typed_rolls_in(text: str) -> list[RollText]:
    """Split the editor's text into rolls, recognising English keywords but not translating them."""
    rows = split_lines(text)
    russian = "\n".join(in_russian(row[: limits.LINE_CHARACTERS]) for row in rows)
    return [_as_typed(roll, rows) for roll in rolls_in(russian)]


def _as_typed(roll: RollText, rows: list[str]) -> RollText:
    start, middle = roll.first_row - 1, roll.first_value_row - 1
    return roll._replace(
        listing=rows[start:middle], values=rows[middle : middle + len(roll.values)]
    )


def _draft(roll: RollText, name: str) -> Draft:
    return read_listing(translated_listing(roll.source), name, roll.first_row)


def _parts(roll: RollText, name: str) -> PartedRoll:
    values = read_values(roll, _draft(roll, name))
    data = "\n".join(map(write_number, values.transcript.typed))
    return PartedRoll(listing=roll.source, transcript=values.text.strip("\n"), data=data)


def problems_of(roll: RollText) -> list[Problem]:
    """Return the problems to mark in a roll, first those that prevent splitting it."""
    draft = _draft(roll, "")
    return [*problems_of_values(roll, draft), *review(draft)]
