"""Compare a listing with a printout, with the spread, repairs or other readings if asked."""

from collections.abc import Sequence
from typing import NamedTuple, TypeVar

from nairi.arithmetic.models import NAIRI, Arithmetic
from nairi.dialogues.talk import Dialogue, Working
from nairi.library import Listing
from nairi.machine.machine import DEFAULT_MAX_STEPS
from nairi.machine.running import LongTask
from nairi.proofing.repairs import WORK, search_for_repairs
from nairi.proofing.rivals import TriedReading, replacements, shifts, with_lines
from nairi.proofing.spread import Spread, spreading
from nairi.text.problems import NairiError, TextError
from nairi.text.words import say
from nairi.transcripts.comparison import Comparison, compare_value, comparing
from nairi.transcripts.transcript import Transcript
from nairi.views.restoration.side_by_side import Examination

_Result = TypeVar("_Result")


class Depth(NamedTuple):
    """The options of `examine`: how to run the listing, and which further analyses to make."""

    arithmetic: Arithmetic | None = None
    """The arithmetic to use in place of the transcript's own."""
    max_steps: int = DEFAULT_MAX_STEPS
    spread: bool = False
    suggest: bool = False
    readings: Sequence[str] = ()
    """Lines to be tried in place of the listing's own."""


def check_spread_applies(arithmetic: Arithmetic) -> None:
    if arithmetic is not NAIRI:
        raise NairiError(say("the spread is of the machine's own arithmetic, not of doubles"))


def examine(listing: Listing, transcript: Transcript, depth: Depth) -> Dialogue[Examination]:
    """Run the listing, compare its output with the transcript, and add what `depth` asks for.

    Raises TextError if the listing does not parse, unless repairs are wanted or `depth.readings`
    replaces its faulty lines.
    """
    transcript = transcript._replace(arithmetic=depth.arithmetic or transcript.arithmetic)
    if depth.readings:
        return (yield from _examine_with_readings(listing, transcript, depth))
    draft, spread = listing.draft, None
    if depth.spread:
        check_spread_applies(transcript.arithmetic)
    if draft.errors and depth.suggest and draft.program.lines:
        # A listing with unreadable lines cannot be run, but repairs may still be found for it.
        comparison = _with_no_run(listing, transcript)
    else:
        comparison = yield from _compare(listing, transcript, depth)
        if depth.spread:
            spread = yield from spread_beside(listing, transcript, comparison)
    result = Examination(listing, comparison, spread, arithmetic=transcript.arithmetic)
    if not depth.suggest:
        return result
    repair_report = yield from _with_progress(search_for_repairs(draft, transcript), WORK + 1)
    # The search's total was WORK + 1, so that the bar is not full until this point.
    yield Working(WORK, WORK)
    return result._replace(repair_report=repair_report)


def _examine_with_readings(
    listing: Listing, transcript: Transcript, depth: Depth
) -> Dialogue[Examination]:
    """Examine the listing with `depth.readings` substituted, and note which values change."""
    changed = listing.with_draft(with_lines(listing.draft, depth.readings))
    result = yield from examine(changed, transcript, depth._replace(readings=()))
    if listing.draft.errors:
        before = _with_no_run(listing, transcript)
    else:
        before = yield from _compare(listing, transcript, depth)
    moved = shifts(before, result.comparison)
    return result._replace(tried=TriedReading(replacements(listing.draft, depth.readings), moved))


def _compare(listing: Listing, transcript: Transcript, depth: Depth) -> Dialogue[Comparison]:
    return _with_progress(comparing(listing.program, transcript, depth.max_steps))


def _with_no_run(listing: Listing, transcript: Transcript) -> Comparison:
    """Return the comparison for a listing that does not parse: every value is missing."""
    rows = tuple(compare_value(entry, None) for entry in transcript.printed)
    return Comparison(rows, str(TextError(listing.name, *listing.draft.errors)))


def spread_beside(
    listing: Listing, transcript: Transcript, comparison: Comparison
) -> Dialogue[Spread]:
    """Compute each printed value's spread, stopping where a cut-short comparison stopped."""
    most = None
    if transcript.unfinished or comparison.problem:
        most = len([row for row in comparison.rows if row.emulated])
    return _with_progress(spreading(listing.program, transcript.typed, most))


def _with_progress(task: LongTask[_Result], total: int = 0) -> Dialogue[_Result]:
    """Run a long task and return its result, yielding progress so a front can show or cancel it."""
    done = 0
    while True:
        try:
            done = next(task) or done
        except StopIteration as end:
            result: _Result = end.value
            return result
        yield Working(done, total)
