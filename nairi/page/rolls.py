"""Split a roll into the workbench's three texts: the listing, the transcript and the data."""

from typing import TypedDict

from nairi.language.listing import read_listing
from nairi.proofing.review import review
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
    """Return the parts of each roll in the text. Raises TextError if a value is unclear."""
    return [_parts(roll, name) for roll in rolls_in(text)]


def _parts(roll: RollText, name: str) -> PartedRoll:
    values = read_values(roll, read_listing(roll.source, name, roll.first_row))
    data = "\n".join(map(write_number, values.transcript.typed))
    return PartedRoll(listing=roll.source, transcript=values.text.strip("\n"), data=data)


def problems_of(roll: RollText) -> list[Problem]:
    """Return the problems to mark in a roll, first those that prevent splitting it."""
    draft = read_listing(roll.source, "", roll.first_row)
    return [*problems_of_values(roll, draft), *review(draft)]
