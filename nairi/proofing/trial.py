"""Run a doubtful listing against its printout, to see which values come out."""

import math
from collections.abc import Iterator, Mapping
from contextlib import suppress
from decimal import Decimal
from typing import NamedTuple

from nairi.arithmetic.models import NAIRI
from nairi.arithmetic.word import MANTISSA_BITS
from nairi.language.syntax import Program
from nairi.machine.events import Printed, Value
from nairi.machine.machine import Machine
from nairi.machine.running import LongTask, events_of, typist_of
from nairi.proofing.dependence import MOST_STEPS
from nairi.proofing.lattice import decimals, prove
from nairi.proofing.spread import spreading
from nairi.text.alphabet import fold
from nairi.text.problems import NairiError
from nairi.transcripts.comparison import is_close
from nairi.transcripts.transcript import Transcript

# A wrong guess may loop for ever, so its steps are limited. It starts with _LEAST_STEPS and twice
# those of the unchanged listing. Each right value adds _REWARD times the steps taken so far.
_LEAST_STEPS = 1_000
_REWARD = 20
_WORK_OF_A_VALUE = 5
# A wrong value is nearly right if it misses by no more than this share.
_NEARLY = Decimal("0.01")
# The last bit of a number is worth at least this share of it.
_LAST_BIT = Decimal(2) ** -MANTISSA_BITS


class Outcome(NamedTuple):
    """How a run agrees with the printout."""

    right: frozenset[int]
    """The places, in the transcript, of the values that come out."""
    inexact: Mapping[int, float]
    """For those that are only close, how many digits agree."""
    near_misses: Mapping[int, Decimal]
    """For the wrong values that are nearly right, by how much they miss."""
    ends_well: bool
    """Whether the run ends with no fault, and prints neither more nor fewer values."""
    steps: int
    work: int
    """The lines set up, the statements and operations carried out, and the values compared."""


class Trial:
    """Runs a listing, or a candidate repair of it, and compares its values with one printout."""

    def __init__(self, transcript: Transcript) -> None:
        self.transcript = transcript
        self._names = [fold(entry.name) for entry in transcript.printed]
        self._misprints: dict[int, tuple[str, ...]] = {}
        """By place, what an impossible value may be a misprint of. Filled as needed."""
        self._margins: Mapping[int, Decimal] = {}
        """By place, how near a value must come, where being close is not enough."""
        self._patience = MOST_STEPS
        """The steps that a run may take before its first right value."""

    def measure(self, program: Program) -> LongTask[Outcome]:
        """Run the listing, and return how it agrees with the printout.

        This also sets the tolerances and the step limit for the runs of candidate repairs.
        """
        self._margins, self._patience = {}, MOST_STEPS
        yield from self._sharpen(program, self.run(program))
        outcome = self.run(program)
        is_endless = outcome.steps >= MOST_STEPS
        self._patience = _LEAST_STEPS if is_endless else _LEAST_STEPS + 2 * outcome.steps
        return outcome

    def _sharpen(self, program: Program, outcome: Outcome) -> LongTask[None]:
        """Narrow the tolerance of each value that is nearly right but outside its spread.

        The tolerance becomes the spread's width. Otherwise a change to almost any late digit of a
        constant would pass for a repair.
        """
        entries = self.transcript.printed
        near = {*outcome.inexact, *outcome.near_misses}
        if not near or self.transcript.arithmetic is not NAIRI:
            return
        with suppress(NairiError):
            spread = yield from spreading(program, self.transcript.typed, len(entries))
            self._margins = {
                place: bounds.high.as_printed - bounds.low.as_printed
                for place, bounds in enumerate(spread.ranges[: len(entries)])
                if place in near and not bounds.holds(entries[place].best_number)
            }

    def doubt_in(self, place: int) -> Decimal:
        """Return by how much a correct listing may miss the printout's value at this index."""
        number = self.transcript.printed[place].best_number
        last_digit, last_bit = Decimal(1).scaleb(-decimals(number)), abs(number) * _LAST_BIT
        return max(self._margins.get(place, Decimal(0)), last_bit) + last_digit

    def run(self, program: Program, needed: frozenset[int] = frozenset()) -> Outcome:
        """Run the program, and return which of its values match the printout.

        The run is abandoned at the first wrong value whose index is in `needed`.
        """
        total, is_unfinished = len(self._names), self.transcript.unfinished
        try:
            machine = Machine(program, self.transcript.arithmetic, self._patience)
        except NairiError:
            # «исполним» names a line that is not there, so nothing runs.
            return Outcome(frozenset(), {}, {}, is_unfinished and not total, 0, len(program.lines))
        right, inexact, near_misses = set(), {}, {}
        place, has_ended = 0, False
        with suppress(NairiError):
            for value in self._values(machine):
                if place == total:
                    break
                if self._comes_out(place, value):
                    right.add(place)
                    machine.max_steps = min(MOST_STEPS, self._patience + _REWARD * machine.steps)
                    if (digits := self._digits_if_only_close(place, value)) is not None:
                        inexact[place] = digits
                elif place in needed:
                    break
                elif miss := self._miss_if_near(place, value):
                    near_misses[place] = miss
                place += 1
            else:
                has_ended = True
        ends_well = place == total and (has_ended or is_unfinished)
        work = len(program.lines) + machine.steps + machine.operations + _WORK_OF_A_VALUE * place
        return Outcome(frozenset(right), inexact, near_misses, ends_well, machine.steps, work)

    def _values(self, machine: Machine) -> Iterator[Value]:
        for event in events_of(machine, typist_of(self.transcript.typed)):
            if isinstance(event, Printed):
                yield from event.values

    def _digits_if_only_close(self, place: int, value: Value) -> float | None:
        """Return how many leading digits of the value agree with the printout's.

        Return None if all do, or if the difference is a misprint.
        """
        number = self.transcript.printed[place].best_number
        if number == value.as_printed or self._is_misprint_of(place, value):
            return None
        return math.log10(abs(number / (number - value.as_printed))) if number else 0.0

    def _miss_if_near(self, place: int, value: Value) -> Decimal | None:
        """Return a wrong value's distance from the printout's if it is small, or else None."""
        number = self.transcript.printed[place].best_number
        miss = abs(number - value.as_printed)
        return miss if miss <= _NEARLY * abs(number) and self._has_the_form(place, value) else None

    def _has_the_form(self, place: int, value: Value) -> bool:
        """Check that the value has the printout's letter, and decimals enough."""
        entry = self.transcript.printed[place]
        if self._names[place] != fold(value.name) and not entry.is_scanned:
            return False
        # Printed with no decimals, 2 is close to 2,5, but it cannot have given that text.
        return decimals(value.as_printed) >= decimals(entry.best_number.normalize())

    def _comes_out(self, place: int, value: Value) -> bool:
        """Check whether the value matches the printout's at this index.

        It does if it is within the tolerance, or if the printout's is a misprint of it.
        """
        entry = self.transcript.printed[place]
        if not self._has_the_form(place, value):
            return False
        is_near = is_close(entry.best_number, value)
        if is_near and place in self._margins:
            is_near = abs(entry.best_number - value.as_printed) <= self._margins[place]
        return is_near or self._is_misprint_of(place, value)

    def _is_misprint_of(self, place: int, value: Value) -> bool:
        """Check that the printout has an impossible number, one digit away from this value."""
        if place not in self._misprints:
            is_testable = self.transcript.arithmetic is NAIRI
            number = self.transcript.printed[place].best_number
            self._misprints[place] = prove(number).repairs if is_testable else ()
        return value.text in self._misprints[place]
