"""Give each row of a damaged listing the line number that it most likely had."""

import re
from collections import Counter
from itertools import pairwise

from nairi.language import syntax
from nairi.language.listing import Draft
from nairi.language.parser import line_if_any
from nairi.language.syntax import Line
from nairi.proofing.guessing.readings import keyword_of
from nairi.proofing.guessing.slips import signs_of

UNREAD = syntax.Feed(0)
"""What a damaged line does in a run: nothing."""


def numbered(draft: Draft) -> dict[int, Line]:
    """A line that does not parse, or has another's number, has UNREAD for its statement."""
    rows: dict[int, tuple[int | None, Line]] = {
        line.row: (line.number, line) for line in draft.program.lines
    }
    for error in draft.errors:
        seen = signs_of(error.text.partition("#")[0])
        if keyword := keyword_of(seen):
            number = re.fullmatch(r"([0-9]+)\.?", seen[: keyword.start])
            statement = line.statement if (line := line_if_any(error.text)) else UNREAD
            rows[error.row] = number and int(number[1]), Line(0, statement, error.text, error.row)
    numbers = [rows[row][0] for row in sorted(rows)]
    steps = Counter(b - a for a, b in pairwise(filter(None, numbers)) if b > a)
    step = max(steps, key=steps.__getitem__, default=1)
    lines: dict[int, Line] = {}
    above = 0
    for row, below in zip(sorted(rows), [*numbers[1:], None], strict=False):
        own, line = rows[row]
        is_out_of_place = below == above + 2 * step and own not in range(above + 1, below)
        if own is not None and own not in lines and not is_out_of_place:
            above = own
            lines[own] = Line(own, line.statement, line.text, row)
        elif above + step not in lines and above + step != below:
            above += step
            lines[above] = Line(above, UNREAD, line.text, row)
    return lines
