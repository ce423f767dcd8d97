"""Mark the language's words for an editor, and complete them from English."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from nairi.language import keywords
from nairi.text.alphabet import LETTER_BY_NAME

SYMBOLS = {"sqrt": "√", "squared": "²", "cubed": "³", "le": "≤", "ge": "≥", "ne": "≠"}

_KEYWORDS = "|".join(word for k in keywords.KEYWORDS for word in (k.russian, *k.latin))
TOKEN = re.compile(
    rf"(?P<comment>#.*)|(?P<command>^\s*:\w*)|(?P<keyword>\b(?:{_KEYWORDS})\b)"
    rf"|(?P<function>{keywords.ANY_FUNCTION})|(?P<number>[0-9]+(?:[.,][0-9]+)?)|.",
    re.IGNORECASE,
)
"""Each match's `lastgroup` says what kind of word it is."""


class Completion(NamedTuple):
    text: str
    replaces: int
    """How many characters before the cursor the completion replaces."""
    hint: str = ""


def completions(before_cursor: str) -> Iterator[Completion]:
    """Yield the keywords, functions or letters that can complete the word before the cursor."""
    # In «2inp» the 2 is a line number, and no part of the word.
    word = re.split(r"\W", before_cursor)[-1].lstrip("0123456789").lower()
    if before_cursor.lower().endswith(f"\\{word}"):
        yield from _letters(word)
    else:
        yield from _keywords(word)
        yield from _functions(word)


def _letters(typed: str) -> Iterator[Completion]:
    r"""Yield the completions of a letter's escape, such as δ for \del.

    An exact name gives only its own letter: \sh is ш, though \shch begins alike.
    """
    letters = LETTER_BY_NAME | SYMBOLS
    names = [typed] if typed in letters else [name for name in letters if name.startswith(typed)]
    for name in names:
        yield Completion(letters[name], len(f"\\{typed}"), f"\\{name}")


def _keywords(typed: str) -> Iterator[Completion]:
    for keyword in keywords.KEYWORDS:
        if any(each.lower().startswith(typed) for each in (keyword.russian, *keyword.latin)):
            whole = keyword.russian.replace("Печатаем", "Печатаем с 9 знаками")
            yield Completion(f"{whole} ", len(typed), keyword.latin[0])


def _functions(typed: str) -> Iterator[Completion]:
    for function in keywords.FUNCTIONS:
        if typed and function.replace("√", "sqrt").startswith(typed):
            yield Completion(function, len(typed))
