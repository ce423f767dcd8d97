"""Count what OCR makes of each sign: python -m tools.confusions

It writes nairi/proofing/guessing/confusions.toml. No held-out collection is read.
"""

import json
import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator

from nairi.library import bundled_listing
from nairi.proofing.guessing.slips import CONFUSIONS, signs_of
from tools.corpus import TUNING, pages_of, sound
from tools.scan import specimen

Counts = dict[str, Counter[str]]
_HEADING = """\
# What OCR made of each sign, and the cost of supposing so: 1 - ln(share of that sign's readings).
# "" is a sign that was lost. Written by `python -m tools.confusions`; see docs/restoring.md.
"""
# Of aligning a sign with no sign, one or two, before anything is known of it.
_FIRST_COSTS = (8.0, 7.0, 12.0)


def _cost(counts: Counts, meant: str, seen: str) -> float:
    if meant == seen:
        return 0
    if not (count := counts[meant][seen]):
        return _FIRST_COSTS[len(seen)] - 4 * (meant in seen)
    # A reading that was met once is probably rarer than that suggests.
    return 1 - math.log((count - 0.5) / counts[meant].total())


def _aligned(meant: str, seen: str, counts: Counts) -> list[tuple[str, str]]:
    """Each sign that was meant, with what it most likely became."""
    best: dict[int, tuple[float, list[tuple[str, str]]]] = {0: (0, [])}
    for sign in meant:
        earlier, best = best, {}
        for start, (cost, pairs) in earlier.items():
            for end in range(start, min(start + 2, len(seen)) + 1):
                total = cost + _cost(counts, sign, seen[start:end])
                if end not in best or total < best[end][0]:
                    best[end] = total, [*pairs, (sign, seen[start:end])]
        least = min(cost for cost, _ in best.values())
        best = {end: each for end, each in best.items() if each[0] < least + 25}
    return best.get(len(seen), (0, []))[1]


def _counted(rows: Iterable[tuple[str, str]]) -> Counts:
    """The rows are aligned twice: the second time, with the counts of the first."""
    pairs = [(signs_of(meant), signs_of(seen)) for meant, seen in rows]
    counts: Counts = defaultdict(Counter)
    for _ in range(2):
        earlier, counts = counts, defaultdict(Counter)
        for meant, seen in pairs:
            for sign, reading in _aligned(meant, seen, earlier):
                counts[sign][reading] += 1
    return counts


def _by_tesseract() -> Iterator[tuple[str, str]]:
    for page in pages_of("specimens"):
        yield from zip(specimen(page.name), page.listing, strict=True)
    for page in (page for collection in TUNING for page in pages_of(collection)):
        yield from zip(sound(page.name)[0], page.listing, strict=True)


def _in_the_paper() -> Iterator[tuple[str, str]]:
    """The OCR text that parts I and II were restored from, which another engine made."""
    for listing in map(bundled_listing, ("bevel-gear-1", "bevel-gear-2")):
        yield from (
            (line.code, listing.notes.ocr.lines[line.number]) for line in listing.program.lines
        )


def main() -> None:
    costs: dict[str, dict[str, float]] = defaultdict(dict)
    for counts in (_counted(_by_tesseract()), _counted(_in_the_paper())):
        for meant, readings in counts.items():
            for seen in readings.keys() - {meant}:
                cost = round(_cost(counts, meant, seen), 1)
                if cost < costs[meant].get(seen, 8):
                    costs[meant][seen] = cost
    rows = []
    for meant, by_seen in sorted(costs.items()):
        cheapest_first = sorted(by_seen.items(), key=lambda each: each[::-1])
        table = ", ".join(
            f"{json.dumps(seen, ensure_ascii=False)} = {cost}" for seen, cost in cheapest_first
        )
        rows += [f'"{meant}" = {{ {table} }}\n'] * bool(table)
    CONFUSIONS.write_text(_HEADING + "".join(rows), "utf-8")


if __name__ == "__main__":
    main()
