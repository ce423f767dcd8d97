"""Count what OCR makes of each sign: python -m tools.confusions

It writes nairi/proofing/guessing/confusions.toml. No held-out collection is read.
"""

import json
import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from nairi.library import bundled_listing
from nairi.proofing.guessing.edit_cost import CONFUSIONS, signs_of
from tools.corpus import TUNING, pages_of, sound
from tools.scan import specimen

Counts = dict[str, Counter[str]]
_HEADING = """\
# What OCR made of each sign, and the cost of supposing so: 1 - ln(share of that sign's readings).
# "" is a sign that was lost. Written by `python -m tools.confusions`; see docs/restoring.md.
"""
# The costs of aligning a sign with none, one or two, before any such reading has been counted.
_FIRST_COST_BY_LENGTH = {0: 8.0, 1: 7.0, 2: 12.0}
# A sign that was read rightly, beside a speck.
_FIRST_COST_WITH_A_SPECK = 8.0
# An alignment that costs so much more than the best so far is given up.
_BEAM = 25
# A slip that costs this much is too rare to be kept.
_TOO_COSTLY = 8


def _cost(counts: Counts, meant: str, seen: str) -> float:
    """Return the cost of reading the character `meant` as `seen`, which has none, one or two."""
    if meant == seen:
        return 0
    if count := counts[meant][seen]:
        # A reading that was met once is probably rarer than that suggests.
        return 1 - math.log((count - 0.5) / counts[meant].total())
    return _FIRST_COST_WITH_A_SPECK if meant in seen else _FIRST_COST_BY_LENGTH[len(seen)]


def _aligned(meant: str, seen: str, counts: Counts) -> list[tuple[str, str]]:
    """Return each sign that was meant, with what it most likely became."""
    # By the place in `seen` at which they end, the cheapest pairs for the signs so far.
    best: dict[int, tuple[float, list[tuple[str, str]]]] = {0: (0, [])}
    for sign in meant:
        earlier, best = best, {}
        for start, (cost, pairs) in earlier.items():
            for end in range(start, min(start + 2, len(seen)) + 1):
                total = cost + _cost(counts, sign, seen[start:end])
                if end not in best or total < best[end][0]:
                    best[end] = total, [*pairs, (sign, seen[start:end])]
        least = min(cost for cost, _ in best.values())
        best = {end: (cost, pairs) for end, (cost, pairs) in best.items() if cost < least + _BEAM}
    _, pairs = best.get(len(seen), (0, []))
    return pairs


def _counted(rows: Iterable[tuple[str, str]]) -> Counts:
    """Count what each character was read as.

    The rows are aligned twice, the second time with the counts of the first.
    """
    pairs = [(signs_of(meant), signs_of(seen)) for meant, seen in rows]
    counts: Counts = defaultdict(Counter)
    for _ in range(2):
        earlier, counts = counts, defaultdict(Counter)
        for meant, seen in pairs:
            for sign, reading in _aligned(meant, seen, earlier):
                counts[sign][reading] += 1
    return counts


def _by_tesseract() -> Iterator[tuple[str, str]]:
    """Yield each row as it was set, and as Tesseract read it."""
    for page in pages_of("specimens"):
        yield from zip(specimen(page.name), page.listing, strict=True)
    for page in (page for collection in TUNING for page in pages_of(collection)):
        yield from zip(sound(page.name)[0], page.listing, strict=True)


def _in_the_paper() -> Iterator[tuple[str, str]]:
    """Yield the OCR text that parts I and II were restored from, which another engine made."""
    for listing in map(bundled_listing, ("bevel-gear-1", "bevel-gear-2")):
        yield from (
            (line.code, listing.notes.ocr.lines[line.number]) for line in listing.program.lines
        )


def _costs() -> dict[str, dict[str, float]]:
    """Return the cost of each misreading of each character: the lower of the two engines'."""
    costs: dict[str, dict[str, float]] = defaultdict(dict)
    for counts in (_counted(_by_tesseract()), _counted(_in_the_paper())):
        for meant, readings in counts.items():
            for seen in readings.keys() - {meant}:
                cost = round(_cost(counts, meant, seen), 1)
                if cost < costs[meant].get(seen, _TOO_COSTLY):
                    costs[meant][seen] = cost
    return costs


def _toml_row(meant: str, costs: dict[str, float]) -> str:
    cheapest_first = sorted((cost, seen) for seen, cost in costs.items())
    pairs = (f"{json.dumps(seen, ensure_ascii=False)} = {cost}" for cost, seen in cheapest_first)
    return f'"{meant}" = {{ {", ".join(pairs)} }}\n'


def main() -> None:
    rows = [_toml_row(meant, costs) for meant, costs in sorted(_costs().items()) if costs]
    CONFUSIONS.write_text(_HEADING + "".join(rows), "utf-8")


if __name__ == "__main__":
    main()
