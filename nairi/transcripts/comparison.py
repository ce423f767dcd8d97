"""Replay a transcript, and say of each value how the run compares with it."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Context, Decimal
from enum import StrEnum
from fractions import Fraction
from typing import NamedTuple

from nairi.arithmetic.models import Arithmetic
from nairi.arithmetic.word import last_place
from nairi.language.syntax import Program
from nairi.machine.events import NeedsValue, Printed, Spent, Value
from nairi.machine.machine import DEFAULT_MAX_STEPS, Machine
from nairi.machine.running import LongTask, completed, events_of, short_budget, typist_of
from nairi.text import limits
from nairi.text.alphabet import fold
from nairi.text.problems import NairiError
from nairi.text.words import say
from nairi.transcripts.transcript import Entry, Transcript

TOLERANCE = Decimal("2e-6")
_NINTH_DECIMAL = Decimal(10) ** -limits.PRINTED_DIGITS
_EXACT = Context(prec=1_000)

# How far to look for a value that brings the two sequences back into step.
_LOOKAHEAD = 20
# A run that prints this many values past the transcript's end is not followed further.
_MOST_EXTRA = 100


class Status(StrEnum):
    IDENTICAL = "identical"
    CLOSE = "close"
    IDENTICAL_AFTER_CORRECTION = "identical_after_correction"
    CLOSE_AFTER_CORRECTION = "close_after_correction"
    DIFFERENT = "different"


class ComparedValue(NamedTuple):
    """A transcript's value paired with the emulator's. One is None if it is missing or extra."""

    published: Entry | None
    emulated: Value | None
    status: Status
    ulps: int | None = None
    """Distance in units of the last binary place."""
    difference: str | None = None
    """For a different value: value, missing, extra or misnamed."""

    @property
    def is_misread(self) -> bool:
        """Check whether the printout's letter differs from the run's, probably through OCR."""
        entry, value = self.published, self.emulated
        if entry is None or value is None:
            return False
        return entry.is_scanned and not _named_alike(entry, value)


class Comparison(NamedTuple):
    rows: tuple[ComparedValue, ...]
    problem: str | None
    """Why the run did not end as the transcript does, if it did not."""

    @property
    def counts(self) -> dict[str, int]:
        counted = Counter(row.status for row in self.rows)
        return {status.value: counted[status] for status in Status}

    def agrees(self, exact: bool = False) -> bool:
        if self.problem is not None:
            return False
        if exact:
            return all(row.status is Status.IDENTICAL for row in self.rows)
        return all(row.status is not Status.DIFFERENT for row in self.rows)


def compare(
    program: Program,
    transcript: Transcript,
    arithmetic: Arithmetic | None = None,
    max_steps: int = DEFAULT_MAX_STEPS,
) -> Comparison:
    """Run the program on the transcript's typed values, and compare what it prints.

    The run is in the transcript's own arithmetic, unless another is given.
    """
    in_use = transcript._replace(arithmetic=arithmetic or transcript.arithmetic)
    return completed(comparing(program, in_use, max_steps))


def comparing(program: Program, transcript: Transcript, max_steps: int) -> LongTask[Comparison]:
    """Do what `compare` does, but yield now and then so that the caller can cancel it."""
    values, problem = yield from _replay(program, transcript, max_steps)
    rows, missed = [], 0
    for pair in _pairs(transcript.printed, values):
        rows.append(row := compare_value(*pair))
        if row.status is not Status.IDENTICAL:
            missed += 1
        if missed > limits.MISSED_VALUES:
            problem = say(
                "more than {most:,} values are not identical, so the rest is not compared",
                most=limits.MISSED_VALUES,
            )
            break
    return Comparison(tuple(rows), problem)


def _replay(
    program: Program, transcript: Transcript, max_steps: int
) -> LongTask[tuple[list[Value], str | None]]:
    """Run the program on the transcript's inputs, and return the printed values and any problem.

    The problem is a message that says why the run did not end where the transcript does.
    """
    values: list[Value] = []
    unread = len(transcript.typed)

    def has_reached_the_cut() -> bool:
        """Return whether the run has come as far as an unfinished transcript goes."""
        return transcript.unfinished and unread == 0 and len(values) >= len(transcript.printed)

    try:
        machine = Machine(program, transcript.arithmetic, max_steps)
        events = events_of(machine, typist_of(transcript.typed), short_budget(program))
        while not has_reached_the_cut():
            if (event := next(events, None)) is None:
                break
            if isinstance(event, NeedsValue):
                unread -= 1
            elif isinstance(event, Printed):
                values += event.values
            elif isinstance(event, Spent):
                yield None
            if len(values) > len(transcript.printed) + _MOST_EXTRA:
                return values, say("the program goes on printing after the transcript's end")
    except NairiError as error:
        return values, str(error)
    if transcript.unfinished:
        del values[len(transcript.printed) :]
    if unread == 0:
        return values, None
    return values, say("the program ended with {unread} of the typed numbers unread", unread=unread)


def _pairs(
    published: Sequence[Entry], emulated: Sequence[Value]
) -> Iterator[tuple[Entry | None, Value | None]]:
    """Align the transcript's values with the run's, as a diff does, and yield the pairs.

    A missing or extra value is paired with None, so that later values still line up.
    """
    left = right = 0
    while left < len(published) and right < len(emulated):
        if _agree(published[left], emulated[right]):
            yield published[left], emulated[right]
            left, right = left + 1, right + 1
            continue
        entries = published[left : left + _LOOKAHEAD]
        values = emulated[right : right + _LOOKAHEAD]
        surplus = (len(published) - left) - (len(emulated) - right)
        missing, extra = _skips(entries, values, surplus)
        yield from ((entry, None) for entry in entries[:missing])
        yield from ((None, value) for value in values[:extra])
        yield entries[missing], values[extra]
        left, right = left + missing + 1, right + extra + 1
    yield from ((entry, None) for entry in published[left:])
    yield from ((None, value) for value in emulated[right:])


def _skips(entries: Sequence[Entry], values: Sequence[Value], surplus: int) -> tuple[int, int]:
    """Return how many entries and how many values to skip to align the two sequences again.

    The first entry and value disagree. `surplus` is how many more entries are left than values.
    """
    # One wrong value: as many are left on each side, and the next two agree.
    if surplus == 0 and len(entries) > 1 and len(values) > 1 and _agree(entries[1], values[1]):
        return 0, 0
    skips_of_entries = [(count, 0) for count in range(1, len(entries))]
    skips_of_values = [(0, count) for count in range(1, len(values))]
    # A value was lost or added: the shortest skip that brings two equal numbers together.
    for missing, extra in sorted(skips_of_entries + skips_of_values, key=sum):
        if _agree(entries[missing], values[extra]):
            return missing, extra
    # No numbers agree. Then the letters decide, and only the longer side may give up its surplus.
    skips_of_the_longer = skips_of_entries if surplus > 0 else skips_of_values
    for missing, extra in [(0, 0), *skips_of_the_longer[: abs(surplus)]]:
        if _named_alike(entries[missing], values[extra]):
            return missing, extra
    return 0, 0


def _named_alike(entry: Entry, value: Value) -> bool:
    return entry.name == value.name or fold(entry.name) == fold(value.name)


def _agree(entry: Entry, value: Value) -> bool:
    return (entry.is_scanned or _named_alike(entry, value)) and is_close(entry.number, value)


def compare_value(entry: Entry | None, value: Value | None) -> ComparedValue:
    if entry is None or value is None:
        difference = "extra" if entry is None else "missing"
        return ComparedValue(entry, value, Status.DIFFERENT, difference=difference)
    if not (entry.is_scanned or _named_alike(entry, value)):
        return ComparedValue(entry, value, Status.DIFFERENT, difference="misnamed")
    emulated = value.as_printed
    if entry.number == emulated:
        return ComparedValue(entry, value, Status.IDENTICAL, 0)
    number = entry.best_number
    if number == emulated:
        return ComparedValue(entry, value, Status.IDENTICAL_AFTER_CORRECTION, 0)
    # A zero has no last place of its own, so it takes that of the smallest printed number.
    unit = last_place(value.number if value.number != 0 else float(_NINTH_DECIMAL))
    ulps = math.ceil(_gap(number, value) / Fraction(unit))
    if not is_close(number, value):
        return ComparedValue(entry, value, Status.DIFFERENT, ulps, "value")
    status = Status.CLOSE_AFTER_CORRECTION if entry.correction else Status.CLOSE
    return ComparedValue(entry, value, status, max(ulps, 1))


def _gap(number: Decimal, value: Value) -> Fraction:
    """Return how far the stored value is from the stored values that would print as `number`."""
    unit = Fraction(1, 10 ** len(value.text.partition(",")[2]))
    # Printing cuts towards zero: 1,5 stands for 1,5 to 1,6, and 0,0 for -0,1 to 0,1.
    low = Fraction(number) - (unit if number <= 0 else 0)
    high = Fraction(number) + (unit if number >= 0 else 0)
    stored = Fraction(value.number)
    return max(low - stored, stored - high, Fraction(0))


def is_close(number: Decimal, value: Value) -> bool:
    """Return whether the two differ by at most the relative TOLERANCE, or by at most 10⁻⁹."""
    # In decimals with room to spare, which are exact and much quicker than fractions.
    distance = _EXACT.subtract(number, value.as_printed).copy_abs()
    return distance <= max(_EXACT.multiply(TOLERANCE, number.copy_abs()), _NINTH_DECIMAL)
