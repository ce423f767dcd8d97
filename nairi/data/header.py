"""Match a table's header with the letters that a listing asks for."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import cycle

from nairi.data.cells import cells_of, separator_of
from nairi.data.column_names import hints_at_another, holds, letters_mentioned, letters_named_by
from nairi.text.alphabet import fold
from nairi.text.problems import LineError, quoted
from nairi.text.words import say

_MOST_LETTERS_SHOWN = 40
# As in a,b and "a", "b". The comma of «Lengths, mm» is punctuation.
_SEPARATING_COMMA = re.compile(r',[^ ]|" *,')


@dataclass(frozen=True)
class Header:
    separator: str
    texts: list[str]
    """The text of each column's header, from left to right."""
    letters: list[str | None]
    """The listing's letter that each column names, folded."""

    @property
    def letter_count(self) -> int:
        """Count the columns that name a letter."""
        return len([letter for letter in self.letters if letter is not None])

    @cached_property
    def headed(self) -> list[int]:
        """Return the indexes of the columns whose header cell is not empty."""
        return [column for column, text in enumerate(self.texts) if text]

    @property
    def has_other_columns(self) -> bool:
        """Check whether some column names no letter, and so may hold labels."""
        return None in self.letters

    def names_each_once(self, wanted: Sequence[str]) -> bool:
        names = list(map(fold, wanted))
        named = [letter for letter in self.letters if letter is not None]
        return bool(names) and len(set(names)) == len(names) and sorted(named) == sorted(names)

    def doubtful_name(self, wanted: Sequence[str]) -> str | None:
        """Return the first column name that suggests another letter than its position gives it.

        This is for a table whose columns are read from left to right.
        """
        for column, given in zip(self.headed, cycle(wanted)):
            if self.letters[column] is None and hints_at_another(self.texts[column], given, wanted):
                return self.texts[column]
        return None

    def order(self, wanted: Sequence[str], row_sizes: Collection[int]) -> list[int] | None:
        """Return the columns' indexes in the order in which the listing asks for their letters.

        None means that they are read from left to right. Raises LineError if the header contradicts
        the listing.
        """
        names = list(map(fold, wanted))
        if self.names_each_once(wanted):
            return [self.letters.index(name) for name in names]
        if self._fits_as_it_stands(names, row_sizes):
            return None
        raise LineError(
            say(
                "the header does not fit the listing, which asks for {letters}: name each of them "
                "once, or put the columns in that order",
                letters=listed(wanted),
            )
        )

    def _fits_as_it_stands(self, names: list[str], row_sizes: Collection[int]) -> bool:
        if self.letter_count == 0:
            return True
        columns = [self.letters[column] for column in self.headed]
        # Under the header «a» alone, «Введем a b» would take every second row for b.
        if not any(len(columns) % size == 0 for size in row_sizes):
            return False
        # The table may be for a later «Введем», as «d;e» is for the letters a b c d e.
        last_start = max(0, len(names) - len(columns))
        return any(_in_turn(columns, names[start:]) for start in range(last_start + 1))


def _in_turn(letters: list[str | None], names: list[str]) -> bool:
    """Check whether the columns' letters follow the order of `names`, which may repeat.

    A column with no letter fits anywhere.
    """
    return all(letter in (None, name) for letter, name in zip(letters, cycle(names)))


def header_of(names: Sequence[str], wanted: Sequence[str], separator: str = "") -> Header:
    return Header(separator, list(names), letters_named_by(names, wanted))


def read_header(line: str, wanted: Sequence[str], separator: str = "") -> Header:
    """Parse a line as a header: split it into names, and match them to the `wanted` letters.

    `separator` is the one that the table declared, if any.
    """

    def cut_at(mark: str) -> Header:
        texts = line.split() if mark == " " else [cell.text for cell in cells_of(line, mark)]
        return header_of(texts, wanted, mark)

    comma = "," if _SEPARATING_COMMA.search(line) else ""
    separator = separator or separator_of(line, otherwise=comma)
    if separator:
        return cut_at(separator)
    # «a, b» and «a b» are headers, but «Lengths, mm» is a title: it stays whole unless
    # cutting it shows two letters or more, and more than it shows whole.
    whole = cut_at("")
    cut = max(cut_at(","), cut_at(" "), key=lambda header: header.letter_count)
    return cut if cut.letter_count > max(whole.letter_count, 1) else whole


def suggests_another_order(remark: str, wanted: Sequence[str]) -> bool:
    """Check whether a title or a comment reads like a header that is not in the listing's order."""
    in_order = list(dict.fromkeys(map(fold, wanted)))
    mentioned = letters_mentioned(remark, wanted)
    # «# b a», as numpy.savetxt writes a header
    if len(mentioned) == len(in_order) and mentioned != in_order:
        return True
    # «bmm amm»: all the letters are there, with a word for each, but not in their turn.
    if not all(holds(remark, letter) for letter in wanted):
        return False
    words = re.split(r"[\s,;]+", remark)
    # In «value bmm, value amm» a name is more than one word.
    names = re.split("[,;]", remark)
    return _is_out_of_turn(words, wanted) or _is_out_of_turn(names, wanted)


def _is_out_of_turn(pieces: list[str], wanted: Sequence[str]) -> bool:
    """Check whether as many pieces hold a wanted letter as there are letters, but out of order."""
    lettered = [piece for piece in pieces if any(holds(piece, letter) for letter in wanted)]
    return len(lettered) == len(wanted) and not all(map(holds, lettered, wanted))


def taken_in_order(name: str, wanted: Sequence[str]) -> str:
    return say(
        "{name} is not understood as a letter, so the columns are taken in the listing's order: "
        "{letters}. To be sure, name each column by its letter",
        name=quoted(name),
        letters=listed(wanted),
    )


def not_asked_for(names: Sequence[str]) -> str:
    return say("the listing does not ask for {names}: skipped", names=quoted(", ".join(names)))


def listed(letters: Sequence[str]) -> str:
    return " ".join(letters[:_MOST_LETTERS_SHOWN])
