"""Measure `nairi diff --suggest` on typos: python -m tools.repair_rates [TRIALS A LISTING]"""

import random
import re
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from decimal import Decimal
from itertools import islice, pairwise

from nairi.language.listing import read_listing
from nairi.library import PUBLISHED, Listing, bundled_listing, bundled_programs
from nairi.machine.running import completed
from nairi.proofing.repairs import RepairReport, search_for_repairs
from nairi.text.alphabet import fold
from nairi.transcripts.comparison import compare
from nairi.transcripts.transcript import Transcript

_SEED = 1967
_LOOK_ALIKES = {
    **{"δ": "38б", "β": "р3b", "√": "КV", "π": "яr", "l": "1i", "m": "шт", "з": "3", "н": "ип"},
    **{"и": "uн", "ч": "4r", "г": "r", "щ": "ш", "ш": "щm", "о": "0", "0": "О", "3": "з", "1": "l"},
    **{"g": "q", "t": "тf", "b": "6β", "u": "и", "k": "к", "s": "5", "z": "2", "6": "б"},
}
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
# For each kind of damage: the signs that it strikes, and what it may make of one.
KINDS: dict[str, tuple[str, Callable[[str], list[str]]]] = {
    "look-alike": ("".join(_LOOK_ALIKES), lambda sign: list(_LOOK_ALIKES[sign])),
    "superscript": (
        _RAISED,
        lambda sign: ["", str(_RAISED.index(sign)), "³" if sign == "²" else "²"],
    ),
    "digit": ("0123456789", lambda sign: [digit for digit in "0123456789" if digit != sign]),
    "sign": ("+-", lambda sign: ["-" if sign == "+" else "+"]),
    "bracket": ("()", lambda _sign: [""]),
}


def with_line(listing: Listing, number: int, statement: str, source: str | None = None) -> str:
    """Return the listing's text, or `source` in its place, with this line's statement replaced."""
    rows = (source or listing.source).split("\n")
    row = next(line.row for line in listing.program.lines if line.number == number)
    return "\n".join([*rows[: row - 1], f"{number} {statement}", *rows[row:]])


def damaged(listing: Listing, chance: random.Random) -> Iterator[str]:
    """Yield endless copies of the listing, each with one character of one statement mistyped."""
    while True:
        signs, results = KINDS[chance.choice(list(KINDS))]
        line = chance.choice(listing.program.lines)
        statement = line.code.partition(" ")[2]
        if places := _places_of(signs, statement):
            at = chance.choice(places)
            changed = statement[:at] + chance.choice(results(statement[at])) + statement[at + 1 :]
            yield with_line(listing, line.number, changed)


def _places_of(signs: str, statement: str) -> list[int]:
    """Return the places of these characters, outside keywords and the names of functions."""
    words = re.finditer(r"[А-Яа-я]{4,}(?=\s|$)|sin|cos|c?tg|exp|ln", statement)
    spared = {at for word in words for at in range(*word.span())}
    return [at for at, sign in enumerate(statement) if sign in signs and at not in spared]


def printout(source: str, transcript: Transcript) -> list[tuple[str, Decimal]] | None:
    """Return what `source` prints on the transcript's inputs, or None if it does not parse."""
    program, errors = read_listing(source, "listing")
    rows = [] if errors else compare(program, transcript, max_steps=100_000).rows
    values = [(fold(row.emulated.name), row.emulated.as_printed) for row in rows if row.emulated]
    return values[: len(transcript.printed)] or None


def search(source: str, transcript: Transcript) -> RepairReport:
    return completed(search_for_repairs(read_listing(source, "listing"), transcript))


def verdict(listing: Listing, source: str) -> str:
    """Judge the first suggestion.

    It is right if it gives back every digit that the sound listing prints.
    """
    transcript = listing.own_transcript()
    if not (repairs := search(source, transcript).repairs):
        return "none"
    repaired = with_line(listing, repairs[0].line, repairs[0].statement, source)
    is_right = printout(repaired, transcript) == printout(listing.source, transcript)
    return "right" if is_right else "wrong"


def slipped(listing: Listing, seed: str, count: int) -> Iterator[str]:
    """Yield the listing, each time with one slip that changes what it prints."""
    transcript = listing.own_transcript()
    sound = printout(listing.source, transcript)
    sources = damaged(listing, random.Random(seed))
    return islice((source for source in sources if printout(source, transcript) != sound), count)


def _seeded_faults(listings: list[Listing], trials: int) -> None:
    verdicts = Counter(
        verdict(listing, source)
        for listing in listings
        for source in slipped(listing, f"{_SEED} {listing.name}", trials)
    )
    print(f"seeded slips: {dict(verdicts)}")


def _unrelated(listings: list[Listing]) -> None:
    """Search for repairs against unrelated printouts, where each suggestion is a false one."""
    pairs = [(a, b.own_transcript()) for a, b in pairwise([*listings, listings[0]])]
    print(f"against another listing's printout: {_suggested(pairs)}")
    # A harder test: the right letters, but the numbers of another run.
    chance = random.Random(_SEED)
    pairs = [(each, _with_other_inputs(each.own_transcript(), chance)) for each in listings]
    print(f"against its own printout of other inputs: {_suggested(pairs)}")


def _with_other_inputs(transcript: Transcript, chance: random.Random) -> Transcript:
    """Return the transcript with each typed number made 3 to 30 % higher."""
    typed = (n + round(abs(n) * chance.randint(3, 30) / 100, 12) for n in transcript.typed)
    return transcript._replace(typed=tuple(typed))


def _suggested(pairs: list[tuple[Listing, Transcript]]) -> str:
    repaired = [listing for listing, other in pairs if search(listing.source, other).repairs]
    return f"{len(repaired)} of {len(pairs)} get a suggestion"


def _errata() -> None:
    verdicts = Counter(
        verdict(listing, with_line(listing, erratum.line, erratum.rival))
        for listing in map(bundled_listing, PUBLISHED)
        for erratum in listing.notes.errata
        if erratum.rival and erratum.confirmed
    )
    print(f"errata whose OCR reading can be run, and fails: {dict(verdicts)}")


def main() -> None:
    listings = list(map(bundled_listing, bundled_programs()))
    _seeded_faults(listings, int(sys.argv[1]) if len(sys.argv) > 1 else 5)
    _errata()
    _unrelated(listings)


if __name__ == "__main__":
    main()
