"""Measure `nairi diff --suggest` on damaged constants: python -m tools.digit_rates [SEED]

Each digit of each constant of the four published listings is replaced in turn by one other digit.
"""

import random
import re
import sys
from collections import Counter
from collections.abc import Iterator

from nairi.language.parser import line_if_any
from nairi.language.syntax import Line
from nairi.library import PUBLISHED, Listing, bundled_listing
from tools.repair_rates import search, with_line

REPORTED_SEED = 1967
"""The search was tuned on seeds 1 and 2."""


def damaged_constants(seed: str) -> Iterator[tuple[Listing, Line, str]]:
    """Yield a listing, one of its lines, and that line's statement with one digit changed."""
    chance = random.Random(seed)
    for listing in map(bundled_listing, PUBLISHED):
        for line in (each for each in listing.program.lines if each.formulas):
            statement = line.code.partition(" ")[2]
            # The number after «идти к» is that of a line, and no constant.
            for digit in re.finditer("[0-9]", statement.partition("идти")[0]):
                other = chance.choice([each for each in "0123456789" if each != digit[0]])
                yield listing, line, statement[: digit.start()] + other + statement[digit.end() :]


def verdict(listing: Listing, line: Line, damaged: str) -> str:
    """Say what came of the search. A suggestion is right only if it is the line as it was."""
    found = search(with_line(listing, line.number, damaged), listing.own_transcript())
    if found.repairs:
        suggested = [line_if_any(f"{each.line} {each.statement}") for each in found.repairs]
        return "right" if suggested == [line] else "wrong"
    if not found.still_wrong:
        return "no printed value shows it"
    return "undecided" if found.undecided else "silent"


def main() -> None:
    seed = sys.argv[1] if len(sys.argv) > 1 else str(REPORTED_SEED)
    print(dict(Counter(verdict(*case) for case in damaged_constants(seed))))


if __name__ == "__main__":
    main()
