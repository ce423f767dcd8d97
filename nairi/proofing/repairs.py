"""Repair a listing from its printout: run the likeliest guesses, and keep those that fit."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from nairi.language.listing import Draft
from nairi.language.syntax import Line, Program
from nairi.language.unparse import modern, written, written_statement
from nairi.machine.running import LongTask
from nairi.proofing.dependence import Role, dependence_of
from nairi.proofing.evidence import Evidence, evidence_for
from nairi.proofing.guessing.edit_cost import WITHIN_A_KIND, signs_of
from nairi.proofing.guessing.guesses import Guess, Guesser
from nairi.proofing.guessing.numbering import UNREAD, numbered
from nairi.proofing.trial import Outcome, Trial
from nairi.text.alphabet import respell
from nairi.transcripts.transcript import Transcript

# The search's bound. One unit is about an operation of a run.
WORK = 800_000
# At most this many faults are mended, because each adopted repair is charged that part of WORK.
_MOST_FAULTS = 50
# Once a repair fits, its rivals are sought for only this part of WORK.
_PART_FOR_RIVALS = 6
# To follow where a run's values come from takes as long as this many runs.
_FOLLOWING = 2
# A repair is offered only if every other that fits costs so much more: odds of twenty to one
# for a formula that the digits bear out, and of 250 to one for anything else.
_MARGIN = 3.0
_WIDE_MARGIN = 5.5
_MOST_RIVALS = 5
# Costs that differ by less than this are equal but for rounding.
_TIE = 1e-6
# A repair of values that missed by less than this many times their doubt may fit by chance.
_TELLING_MISS = 100


class Suggestion(NamedTuple):
    """A suggested repair: the statement that should replace that of one line."""

    line: int
    statement: str
    row: int
    was: str
    """The whole row, with its number."""
    mends: int
    """How many more published values come out with it."""


class RepairReport(NamedTuple):
    """The result of the search for repairs of a listing."""

    repairs: list[Suggestion]
    """The suggested repairs, the earliest fault first."""
    suspects: list[int]
    """The lines that can be at fault for the first wrong value."""
    damaged: list[int]
    """The lines that still cannot be read."""
    untested: list[int]
    """The lines on which no printed value depends. Known only when all values come out."""
    stray_rows: list[int]
    """Rows with an error that are no statement, and were left out."""
    still_wrong: int
    """How many values do not come out after the repairs."""
    undecided: Sequence[Suggestion] = ()
    """Rival repairs of the next fault, between which the printout cannot choose."""
    is_cut_short: bool = False
    """The search came to its bound with values still wrong."""
    may_be_chance: Sequence[int] = ()
    """The repaired lines whose values were so nearly right that the repair may fit by chance."""


class _Merit(NamedTuple):
    """How much a repair achieves. Merits compare field by field, and the greater is better."""

    values_right: int
    ends_well: bool
    is_exact: bool
    """Every value that comes out is identical. If any is only close, one fewer is mere luck."""
    near_misses_made_exact: int
    """Changes to late digits give different numbers, so between them exactness is evidence."""


class _Fit(NamedTuple):
    """A candidate repair that makes the first wrong value right, and makes no right one wrong."""

    guess: Guess
    outcome: Outcome
    evidence: Evidence
    lacks_a_letter: bool
    """Further on, the run stops at a letter with no value."""
    merit: _Merit

    @property
    def is_borne_out(self) -> bool:
        """Check that the evidence is strong, and that each changed line is one assignment.

        A printed value confirms the whole of one formula, but only a part of any other line.
        """
        lines = self.guess.lines
        are_formulas = all(len(line.targets) == len(line.formulas) == 1 for line in lines)
        return are_formulas and self.evidence is Evidence.STRONG


def search_for_repairs(draft: Draft, transcript: Transcript) -> LongTask[RepairReport]:
    """Search for changes that make the listing reproduce its printout, and return a report.

    Faults are repaired one at a time. The generator yields its progress, out of WORK.
    """
    search = _Search(draft, transcript)
    yield from search.adopt(())
    suspects = list(search.guesser.suspects) or search.damaged
    repairs: list[Suggestion] = []
    report = search.report(repairs, suspects)
    # After a repair that the digits do not bear out, the search goes on, but the report takes in
    # nothing more unless the whole printout comes out in the end.
    are_all_borne_out = True
    may_be_chance: tuple[int, ...] = ()
    while search.still_wrong and (fits := (yield from search.best_fits())):
        best = fits[0]
        if best.evidence is Evidence.UNTESTED:
            return report._replace(untested=[line.number for line in best.guess.lines])
        if len(fits) > 1:
            rivals = search.rivals_worth_showing(fits, repairs)
            return report._replace(undecided=rivals) if rivals and are_all_borne_out else report
        repairs = _one_a_line([*repairs, *search.suggestions(best)])
        if search.may_fit_by_chance(best):
            may_be_chance += tuple(line.number for line in best.guess.lines)
        yield from search.adopt(best.guess.lines)
        are_all_borne_out = are_all_borne_out and best.is_borne_out
        if are_all_borne_out or not search.still_wrong:
            report = search.report(repairs, suspects)._replace(may_be_chance=may_be_chance)
    return report._replace(is_cut_short=search.work >= WORK and report.still_wrong > 0)


def _one_a_line(repairs: list[Suggestion]) -> list[Suggestion]:
    """Merge the repairs of each line into its last, since a line may be repaired twice."""
    by_line: dict[int, Suggestion] = {}
    for repair in repairs:
        if earlier := by_line.get(repair.line):
            repair = repair._replace(was=earlier.was, mends=earlier.mends + repair.mends)
        by_line[repair.line] = repair
    return list(by_line.values())


class _Search:
    """The state of the search: the listing as repaired so far, and the result of running it."""

    def __init__(self, draft: Draft, transcript: Transcript) -> None:
        self.work = 0
        self._draft = draft
        self._transcript = transcript
        self._trial = Trial(transcript)
        self._lines = numbered(draft)
        self._value_count = len(transcript.printed)

    def _program(self, changed: tuple[Line, ...] = ()) -> Program:
        lines = self._lines | {line.number: line for line in changed}
        return replace(self._draft.program, lines=tuple(lines[n] for n in sorted(lines)))

    def adopt(self, changed: tuple[Line, ...]) -> LongTask[None]:
        """Take these lines into the listing, and run it. The search begins by adopting none."""
        self._lines |= {line.number: line for line in changed}
        program = self._program()
        self._now = yield from self._trial.measure(program)
        self._dependence = dependence_of(program, self._transcript.typed, self._value_count)
        self.guesser = Guesser(self._lines, self._transcript, self._dependence, self._now.right)
        self.work += WORK // _MOST_FAULTS

    @property
    def still_wrong(self) -> int:
        return self._value_count - len(self._now.right)

    @property
    def damaged(self) -> list[int]:
        """Return the numbers of the lines that still do not parse, or are misnumbered."""
        return [number for number, line in self._lines.items() if line.statement is UNREAD]

    def report(self, repairs: list[Suggestion], suspects: list[int]) -> RepairReport:
        faulty_rows = {error.row for error in self._draft.errors}
        return RepairReport(
            repairs=repairs,
            suspects=suspects,
            damaged=self.damaged,
            untested=[] if self.still_wrong else self._untested(),
            stray_rows=sorted(faulty_rows - {line.row for line in self._lines.values()}),
            still_wrong=self.still_wrong,
        )

    def _untested(self) -> list[int]:
        """Return the numbers of the formula or damaged lines that affect no printed value."""
        roles = self._dependence.roles(self._program())
        idle = [self._lines[n] for n, role in roles.items() if role in (Role.IDLE, Role.NOT_RUN)]
        return [line.number for line in idle if line.formulas or line.statement is UNREAD]

    def suggestions(self, fit: _Fit) -> list[Suggestion]:
        """Return a suggestion for each line that the fit changes."""
        # The search skips a line that cannot be read, but the user's run stops there. So for the
        # user no value after it has come out so far.
        arrivals = self._dependence.arrivals
        stops = [arrivals[number].printed for number in self.damaged if number in arrivals]
        first_stop = min(stops, default=self._value_count)
        right_before = {place for place in self._now.right if place < first_stop}
        return [
            Suggestion(
                line=new.number,
                statement=_shown(new),
                row=new.row,
                was=respell(self._lines[new.number].code),
                mends=len(fit.outcome.right - right_before),
            )
            for new in fit.guess.lines
        ]

    def rivals_worth_showing(self, fits: list[_Fit], repairs: list[Suggestion]) -> list[Suggestion]:
        """Return equally good repairs as suggestions, to be shown side by side.

        The list is empty if they may all fit by chance, or if one changes a line that is already in
        `repairs`.
        """
        best = fits[0]
        if not best.is_borne_out and len(best.outcome.right) < self._value_count:
            return []
        rivals = [rival for fit in fits for rival in self.suggestions(fit)]
        repaired = {repair.line for repair in repairs}
        return [] if any(rival.line in repaired for rival in rivals) else rivals

    def may_fit_by_chance(self, fit: _Fit) -> bool:
        """Check whether the values that this repair corrects were very nearly right already.

        Many changes to late digits move a value that little, so one of them is likely to fit even
        if the damage is elsewhere.
        """
        misses, mended = self._now.near_misses, fit.outcome.right - self._now.right
        if not mended <= misses.keys():
            return False
        return sum(misses[place] / self._trial.doubt_in(place) for place in mended) < _TELLING_MISS

    def best_fits(self) -> LongTask[list[_Fit]]:
        """Try guesses at the first wrong value, and return the best repair and its close rivals.

        The list is empty if none is found, or if the search was cut too short to trust one.
        """
        first_wrong = min(set(range(self._value_count)) - self._now.right)
        needed = self._now.right | {first_wrong}
        # By their meaning, so that a reading with needless brackets is no rival of itself.
        fits: dict[tuple[tuple[int, str], ...], _Fit] = {}
        least_cost, most_cost, cost_reached = math.inf, math.inf, 0.0
        most_work, tried = WORK, 0
        for guess in self.guesser.guesses():
            self.work += guess.work
            cost_reached = guess.cost
            if guess.cost <= least_cost + _TIE and self.work >= WORK:
                # The first fit is no likelier than the untried guesses of the same cost.
                return []
            # A digit for a digit is the smallest of changes, so the search for rivals includes it.
            must_be_tried = guess.cost <= max(least_cost, WITHIN_A_KIND) + _TIE
            if guess.cost > most_cost or self.work >= (WORK if must_be_tried else most_work):
                break
            yield self.work
            if not guess.lines:
                continue
            tried += 1
            if fit := self._fit(guess, needed, tried):
                fits.setdefault(tuple(map(_meaning, guess.lines)), fit)
                least_cost = min(least_cost, guess.cost)
                most_cost = min(most_cost, guess.cost + self._reach_after(fit))
                if fit.evidence is not Evidence.WEAK:
                    most_work = min(most_work, self.work + WORK // _PART_FOR_RIVALS)
        best = _of_most_merit(list(fits.values()))
        was_cut_early = self.work >= most_work and cost_reached < least_cost + _MARGIN
        if best and best[0].evidence is Evidence.WEAK and was_cut_early:
            # Only the lack of a rival could support this fit, and the search for one was cut short.
            return []
        return [fit for fit in best if _is_rival(fit, best[0])][:_MOST_RIVALS]

    def _reach_after(self, fit: _Fit) -> float:
        """Return how much more than this fit a guess may cost, and still be worth trying."""
        if fit.lacks_a_letter:
            # Of «Введем a Ь з», the reading «a b з» gives the first value, and the run then stops
            # for want of c. The reading «a b c» costs more, and may yet come.
            return math.inf
        if self._dependence.lacking:
            # A letter with no value may be misread where it is set, or where it is used.
            return _WIDE_MARGIN
        merit = fit.merit
        is_perfect = merit.values_right == self._value_count and merit.ends_well and merit.is_exact
        return _MARGIN if is_perfect and fit.is_borne_out else _WIDE_MARGIN

    def _fit(self, guess: Guess, needed: frozenset[int], tried: int) -> _Fit | None:
        """Run the listing with the guessed lines, and return the result as a _Fit.

        Return None unless the values at the `needed` indexes match the printout, beyond chance.
        """
        program = self._program(guess.lines)
        changed = {line.number for line in guess.lines}
        outcome = self._trial.run(program, needed)
        self.work += outcome.work
        if not needed <= outcome.right:
            return None
        is_all_mended = len(outcome.right) == self._value_count and set(self.damaged) <= changed
        if is_all_mended and not outcome.ends_well:
            # No fault is left that could explain the bad end, so this guess has caused it.
            return None
        dependence = dependence_of(program, self._transcript.typed, self._value_count)
        self.work += _FOLLOWING * outcome.work
        evidence = evidence_for(changed, self._now, outcome, self._transcript, dependence, tried)
        if evidence is Evidence.CHANCE:
            return None
        made_exact = (outcome.right & self._now.near_misses.keys()) - outcome.inexact.keys()
        merit = _Merit(len(outcome.right), outcome.ends_well, not outcome.inexact, len(made_exact))
        return _Fit(guess, outcome, evidence, bool(dependence.lacking), merit)


def _of_most_merit(fits: list[_Fit]) -> list[_Fit]:
    """Return the repairs of the highest merit, sorted by cost and then by length."""
    most = max((fit.merit for fit in fits), default=None)
    best = (fit for fit in fits if fit.merit == most)
    return sorted(best, key=lambda fit: (round(fit.guess.cost / _TIE), _length(fit)))


def _is_rival(fit: _Fit, best: _Fit) -> bool:
    """Check whether a repair is nearly as likely as the best one. It is true of `best` too."""
    is_same_line = fit.guess.lines[0].number == best.guess.lines[0].number
    if is_same_line and best.is_borne_out and _length(fit) > _length(best):
        # Where a/4b should be a/2b, 2a/4b fits as well, but nobody would have written it.
        return False
    margin = _MARGIN if is_same_line and best.is_borne_out else _WIDE_MARGIN
    return fit.guess.cost <= best.guess.cost + margin


def _length(fit: _Fit) -> int:
    """Count the characters of the changed lines, without their spaces."""
    return sum(len(signs_of(line.code)) for line in fit.guess.lines)


def _meaning(line: Line) -> tuple[int, str]:
    """Return a key that is equal for lines that differ only in spaces and needless brackets."""
    return line.number, written_statement(line.statement, modern)


def _shown(line: Line) -> str:
    """Return the line's statement as text, spaced as tightly as the published listings are."""
    return written_statement(line.statement, partial(written, is_tight=True), between="  ")
