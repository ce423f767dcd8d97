"""The 31 published values, and what a hypothesis prints in their place."""

from decimal import Decimal
from functools import cache
from typing import NamedTuple

from nairi.language.syntax import Print, Program
from nairi.library import PUBLISHED, bundled_listing
from nairi.transcripts.transcript import Transcript
from study.arithmetic import ONE
from study.choices import Hypothesis
from study.evaluator import Evaluator

PARTS = ("I", "II", "III", "IV")
LAST_DIGIT = Decimal("1e-9")
TOLERANCE = Decimal("1e-7")


class Value(NamedTuple):
    part: str
    label: str
    """The part, the line that prints it and the letter: II prints two values as е."""
    published: Decimal
    printed: Decimal

    @property
    def identical(self) -> bool:
        return self.printed == self.published

    @property
    def close(self) -> bool:
        allowed = max(LAST_DIGIT, TOLERANCE * abs(self.published))
        return abs(self.printed - self.published) <= allowed


@cache
def _publication(part: str) -> tuple[Program, Transcript, list[tuple[str, Decimal]]]:
    """Return a part's listing, its transcript, and each published number with its label."""
    listing = bundled_listing(PUBLISHED[PARTS.index(part)])
    transcript = listing.own_transcript()
    labels = [
        f"{part}.{line.number}{variable.spelling}"
        for line in listing.program.lines
        if isinstance(line.statement, Print)
        for variable in line.statement.variables
    ]
    numbers = [(entry.correction or entry).number for entry in transcript.printed]
    return listing.program, transcript, list(zip(labels, numbers, strict=True))


def _printed(value: int) -> Decimal:
    """Cut to nine decimals, as the machine prints."""
    units = abs(value) * 10**9 // ONE
    return (-units if value < 0 else units) * LAST_DIGIT


@cache
def _part_values(hypothesis: Hypothesis, part: str) -> list[Value]:
    program, transcript, published = _publication(part)
    results = Evaluator(hypothesis).run(program, transcript.typed)
    return [
        Value(part, label, number, _printed(result))
        for (label, number), result in zip(published, results, strict=True)
    ]


def values(hypothesis: Hypothesis, parts: tuple[str, ...] = PARTS) -> list[Value]:
    return [value for part in parts for value in _part_values(hypothesis, part)]


def score(hypothesis: Hypothesis, parts: tuple[str, ...] = PARTS) -> int:
    """Count the values that the hypothesis prints digit for digit."""
    return len([value for value in values(hypothesis, parts) if value.identical])


def printed_strings(hypothesis: Hypothesis) -> list[str]:
    """Return all 31 values in the order of printing, as text such as «-0,021447789»."""
    return [f"{value.printed:f}".replace(".", ",") for value in values(hypothesis)]
