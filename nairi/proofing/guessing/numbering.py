"""Give each row of a damaged listing the line number that it most likely had."""

import re
from collections import Counter
from itertools import pairwise
from typing import NamedTuple

from nairi.language import syntax
from nairi.language.listing import Draft
from nairi.language.parser import line_if_any
from nairi.language.syntax import Line
from nairi.proofing.guessing.edit_cost import signs_of
from nairi.proofing.guessing.readings import keyword_of

UNREAD = syntax.Feed(0)
"""The statement that stands in for a damaged line. It does nothing in a run."""


class _Candidate(NamedTuple):
    """A row that holds a statement."""

    number: int | None
    """The line number as it was read, or None if it has anything but digits."""
    statement: syntax.Statement
    text: str
    row: int


def numbered(draft: Draft) -> dict[int, Line]:
    """Return a damaged listing's lines by number, guessing the numbers that are misread.

    A line that is faulty or misnumbered has the statement UNREAD.
    """
    candidates = _candidates(draft)
    numbers = [candidate.number for candidate in candidates]
    step = _usual_step(numbers)
    lines: dict[int, Line] = {}
    above = 0
    for candidate, below in zip(candidates, [*numbers[1:], None], strict=False):
        own, expected = candidate.number, above + step
        # In 4, 9, 6 the neighbours leave room for just one line, and 9 is not between them.
        is_out_of_place = below == expected + step and own not in range(above + 1, below)
        if own is not None and own not in lines and not is_out_of_place:
            number, statement = own, candidate.statement
        elif expected not in lines and expected != below:
            number, statement = expected, UNREAD
        else:
            # No number is free for it, so the row is left out.
            continue
        lines[number] = Line(number, statement, candidate.text, candidate.row)
        above = number
    return lines


def _candidates(draft: Draft) -> list[_Candidate]:
    """Return the sound lines, and the faulty rows with something like a keyword, in order."""
    by_row = {
        line.row: _Candidate(line.number, line.statement, line.text, line.row)
        for line in draft.program.lines
    }
    for error in draft.errors:
        seen = signs_of(error.text.partition("#")[0])
        if keyword := keyword_of(seen):
            digits = re.fullmatch(r"([0-9]+)\.?", seen[: keyword.start])
            number = int(digits[1]) if digits else None
            # A row whose only fault is a repeated number does parse.
            line = line_if_any(error.text)
            statement = line.statement if line else UNREAD
            by_row[error.row] = _Candidate(number, statement, error.text, error.row)
    return [by_row[row] for row in sorted(by_row)]


def _usual_step(numbers: list[int | None]) -> int:
    """Return the commonest step between line numbers, such as 10 for 10, 20, 30."""
    steps = Counter(b - a for a, b in pairwise(filter(None, numbers)) if b > a)
    return steps.most_common(1)[0][0] if steps else 1
