"""Measure `nairi diff --suggest` on real OCR: python -m tools.ocr_rates COLLECTION [--each]

A trial is one damaged row of a scanned page, put into the sound listing.
"""

import sys
import time
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from nairi.language.listing import read_listing
from nairi.language.parser import line_if_any
from nairi.language.syntax import Line
from nairi.language.unparse import modern, written_statement
from nairi.machine.running import completed
from nairi.proofing.repairs import RepairReport, search_for_repairs
from nairi.text.alphabet import fold
from nairi.text.problems import NairiError
from nairi.transcripts.transcript import parse_transcript
from tools.corpus import Page, pages_of, sound


class DamagedRow(NamedTuple):
    page: Page
    sound: Line
    seen: str
    listing: str
    """The sound listing, with this one row as it was seen."""


def _meaning(line: Line | None) -> tuple[int, str] | None:
    """Return a form of the line that ignores spaces, needless brackets and the spelling of a
    sign."""
    return (line.number, fold(written_statement(line.statement, modern))) if line else None


def trials(pages: list[Page]) -> Iterator[DamagedRow]:
    """Yield each statement of the pages that was not read as it was set."""
    for page in pages:
        rows = sound(page.name)[0]
        for index, (row, seen) in enumerate(zip(rows, page.listing, strict=True)):
            if (line := line_if_any(row)) and _meaning(line_if_any(seen)) != _meaning(line):
                yield DamagedRow(
                    page, line, seen, "\n".join([*rows[:index], seen, *rows[index + 1 :]])
                )


def search(trial: DamagedRow) -> RepairReport:
    printout = parse_transcript("\n".join(sound(trial.page.name)[1]))
    return completed(search_for_repairs(read_listing(trial.listing, trial.page.name), printout))


def verdict(trial: DamagedRow, found: RepairReport) -> str:
    """Return what came of the search, in the words of the report."""
    if found.repairs:
        first = found.repairs[0]
        is_right = _meaning(line_if_any(f"{first.line} {first.statement}")) == _meaning(trial.sound)
        return "mended" if is_right else "wrong"
    if not found.still_wrong or trial.sound.number in found.untested:
        return "no printed value shows it"
    return "undecided" if found.undecided else "silent"


def _report_repairs(pages: list[Page], shows_each: bool) -> None:
    verdicts, seconds, named = Counter[str](), [], 0
    for trial in trials(pages):
        start = time.process_time()
        found = search(trial)
        seconds.append(time.process_time() - start)
        outcome = verdict(trial, found)
        verdicts[outcome] += 1
        if outcome in ("silent", "undecided") and trial.sound.number in found.suspects:
            named += 1
        if shows_each and outcome != "mended":
            offered = [
                f"{each.line} {each.statement}" for each in (*found.repairs, *found.undecided)
            ]
            print(
                f"{outcome}, {trial.page.name}:", trial.sound.code, trial.seen, *offered, sep="\n  "
            )
    print(f"{len(seconds)} damaged lines:", *(f"{n} {word};" for word, n in verdicts.most_common()))
    print(f"of the silent and undecided, {named} have the damaged line among the suspects")
    median = sorted(seconds)[len(seconds) // 2]
    print(f"CPU time of a search: median {median:.2f} s, longest {max(seconds):.1f} s")


def _report_printouts(pages: list[Page]) -> None:
    loaded = typed = values = right = 0
    for page in pages:
        true = parse_transcript("\n".join(sound(page.name)[1]))
        try:
            read = parse_transcript("\n".join(page.printout))
        except NairiError:
            continue
        loaded += 1
        if read.typed == true.typed:
            typed += 1
        values += len(true.printed)
        pairs = zip(read.printed, true.printed, strict=False)
        right += len([seen for seen, meant in pairs if seen.number == meant.number])
    print(f"{len(pages)} printouts: {loaded} load, {typed} of them with every typed number right")
    print(f"in those, {right} of {values} printed values have the right digits in the right place")


if __name__ == "__main__":
    _report_repairs(pages_of(sys.argv[1]), "--each" in sys.argv)
    _report_printouts(pages_of(sys.argv[1]))
