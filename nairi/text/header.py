"""A table's header, set against the letters that a listing asks for."""

import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

from nairi.text.alphabet import GREEK, LETTER_BY_NAME, fold, plain
from nairi.text.cells import cells_of, separator_of
from nairi.text.problems import LineError
from nairi.text.words import say


class Header(NamedTuple):
    separator: str
    texts: list[str]
    """One for each column, from the first of the row."""
    letters: list[str | None]
    """The listing's letter that each column names."""

    @property
    def named(self) -> int:
        return sum(letter is not None for letter in self.letters)

    @property
    def headed(self) -> list[int]:
        """The columns that have a name, or any other text."""
        return [column for column, text in enumerate(self.texts) if text]

    def order(self, wanted: Sequence[str], sizes: Collection[int]) -> list[int] | None:
        """The columns in the order of the listing's letters; None for all, as they stand."""
        names = list(map(fold, wanted))
        if (
            names
            and self.named == len(set(names)) == len(names)
            and set(names) <= set(self.letters)
        ):
            return [self.letters.index(name) for name in names]
        columns = [self.letters[column] for column in self.headed]
        # A column of a alone must not feed b too.
        is_whole = not self.named or any(len(columns) % size == 0 for size in sizes)
        for first in range(max(1, len(names) - len(columns) + 1) * is_whole):
            in_turn = (names[first:] + names * len(columns))[: len(columns)]
            if all(letter in (None, name) for letter, name in zip(columns, in_turn, strict=False)):
                return None
        raise LineError(
            say(
                "the header does not fit the listing, which asks for {letters}: name each of them "
                "once, or put the columns in that order",
                letters=" ".join(wanted[:40]),
            )
        )


def read_header(line: str, wanted: Sequence[str], separator: str = "") -> Header:
    names = set(map(fold, wanted))

    def cut_at(mark: str) -> Header:
        texts = line.split() if mark == " " else [cell.text for cell in cells_of(line, mark)]
        # The letter stands before the unit, as in «b, mm», or else in brackets: «width (b)».
        places = ([re.split(r"[,(\[/]", text)[0] for text in texts], texts)
        choices = ([_letter_in(text, names) for text in place] for place in places)
        return max(
            (Header(mark, texts, each) for each in choices), key=lambda h: names <= set(h.letters)
        )

    if separator := separator or separator_of(line, "," if re.search(r',[^ ]|" *,', line) else ""):
        return cut_at(separator)
    # «a, b» and «a b» are headers only if they name letters; «Lengths, mm» is a title.
    return max(cut_at(""), cut_at(","), cut_at(" "), key=lambda header: max(header.named, 1))


def _letter_in(text: str, names: set[str]) -> str | None:
    words = re.findall(r"\\?\w+", plain(text))
    spelled = (LETTER_BY_NAME.get(w[1:], w) if w[0] == "\\" else GREEK.get(w, w) for w in words)
    found = [letter for letter in map(fold, spelled) if letter in names]
    return found[0] if len(found) == 1 else None
