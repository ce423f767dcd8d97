"""The numbered gears that a teacher gives out, one to each student. They are our invention."""

import re
import unicodedata
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from nairi.gear.design.gearfile import Gear
from nairi.gear.design.values import checked
from nairi.gear.desk.sitting import Task
from nairi.text.decoding import split_lines
from nairi.text.problems import NairiError, quoted
from nairi.text.toml_text import parse_toml
from nairi.text.words import either, phrase, say

VARIANT_COUNT = 40
LONGEST_NAME = 60
"""The most characters in a student's name. With more, mail would fold its line of the record."""

_ALL_NUMBERS = range(1, VARIANT_COUNT + 1)
_FILE = Path(__file__).with_name("variants.toml")
_RANGE = re.compile(r"([0-9]{1,9})(?:-([0-9]{1,9}))?")


class Variant(NamedTuple):
    number: int
    story: str
    """One line in the language in use, which says that the drive is invented."""
    gear: Gear


@cache
def _written() -> dict[str, Any]:
    return parse_toml(_FILE.read_text("utf-8"), _FILE.name)


def _check_number(number: int) -> None:
    if number not in _ALL_NUMBERS:
        raise NairiError(
            say(
                "there is no variant {number}; they run from 1 to {last}",
                number=number,
                last=VARIANT_COUNT,
            )
        )


def variant(number: int) -> Variant:
    _check_number(number)
    written = dict(_written()[str(number)])
    story = written.pop("story")
    return Variant(
        number,
        say("{story} (This drive is our invention.)", story=either(story["en"], story["ru"])),
        {key: checked(key, str(value)) for key, value in written.items()},
    )


def numbers_in(choice: str) -> list[int]:
    """Return the variant numbers in a text such as «1-25» or «3, 7, 30–35».

    Each comes once, in order. An empty text gives an empty list.
    """
    with_plain_dashes = re.sub(r"\s*([-–—−…:]|\.\.)\s*", "-", choice)
    numbers: set[int] = set()
    for word in re.findall(r"[^\s,;]+", with_plain_dashes):
        if not (found := _RANGE.fullmatch(word)):
            message = phrase("{word} names no variants; write the like of 7, or 1-25")
            raise NairiError(say(message, word=quoted(word)))
        first, last = sorted([int(found[1]), int(found[2] or found[1])])
        _check_number(first)
        _check_number(last)
        numbers.update(range(first, last + 1))
    return sorted(numbers)


def numbers_or_all(choice: str) -> list[int]:
    return numbers_in(choice) or list(_ALL_NUMBERS)


def variant_task(number: int, student: str = "") -> Task:
    return Task(variant(number).gear, variant=number, student=tidy_name(student))


def tidy_name(typed: str) -> str:
    """Return the name on one line, with single spaces and no control characters.

    Raises NairiError if it is too long.
    """
    # Normalise it as the record's reader will. There a full-width ＂ becomes a plain one, which
    # would end the name.
    as_read = " ".join(split_lines(typed))
    words = ("".join(filter(_belongs_in_a_name, word)) for word in as_read.split())
    name = unicodedata.normalize("NFC", " ".join(filter(None, words)))
    if len(name) > LONGEST_NAME:
        raise NairiError(say("a student's name has at most {most} characters", most=LONGEST_NAME))
    return name


def _belongs_in_a_name(character: str) -> bool:
    return unicodedata.category(character) not in ("Cc", "Cf", "Cs")


def hand_in_name(task: Task, gear_name: str = "") -> str:
    """Return a record's file name: variant-07-Анна-Ли.txt, or record-pump.txt for one's own gear.

    A name keeps only its letters, accents and digits, so that any file system accepts it. The
    suffix is .txt because mail filters let that through.
    """
    start = "record" if task.variant is None else f"variant-{task.variant:02}"
    is_ones_own = task.variant is None and not task.is_published
    name = (gear_name[:LONGEST_NAME] if is_ones_own else "") or task.student
    words = "".join(
        each if unicodedata.category(each)[0] in "LMN" else " " for each in name
    ).split()
    # A gear that was opened from such a file has the prefix in its name already.
    return "-".join(words if words[:1] == [start] else [start, *words]) + ".txt"
