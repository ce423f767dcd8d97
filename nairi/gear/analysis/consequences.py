"""Run a job again with some of its answers mended, to see what each slip did."""

from collections.abc import Collection
from decimal import Decimal
from typing import NamedTuple

from nairi.gear.analysis.slips import is_near_any, passes, slips_in, swapped_with
from nairi.gear.job.handover import Answer, Handover
from nairi.gear.job.operators import finished, redone
from nairi.gear.job.record import Record


class Cost(NamedTuple):
    """Two runs of a job that show what a slip costs: one without the slip and one with it.

    All later answers are right in both. Either run may stop before the end.
    """

    without: Record
    with_it: Record


def cost_of(slip: Answer, record: Record) -> Cost:
    earlier = set(range(slip.handover.place))
    return Cost(
        _done_right_but_for(earlier, record),
        _done_right_but_for(earlier | _places_of(slip, record), record),
    )


def _places_of(slip: Answer, record: Record) -> set[int]:
    return {answer.handover.place for answer in (slip, *swapped_with(slip, record))}


def _done_right_but_for(places: Collection[int], record: Record) -> Record:
    def number_for(answer: Answer, handover: Handover) -> Decimal:
        # After a slip there is a choice between one's own number and the true one. The slip costs
        # less to someone who went back to the true one, so that choice is kept.
        was_a_choice = is_near_any(answer.number, handover.also_right, handover.kind)
        return answer.number if handover.place in places or was_a_choice else handover.right

    return finished(redone(record, number_for))


def answer_behind_the_stop(record: Record) -> Answer:
    """Return the operator's answer that made the job stop before its end.

    Usually it is a slip. It is an accepted answer if rounding errors alone stop the job. A slip is
    also blamed if it brings a value so near a chart's edge that a later rounding takes it over.
    """
    passing = {each.handover.place for each in record.answers if passes(each.handover, each.number)}
    if _stops_with(passing, record):
        kept: set[int] = set()
        suspects = [each for each in record.answers if each.number != each.handover.right]
    else:
        kept, suspects = passing, slips_in(record)
    for suspect in suspects:
        if _stops_with(kept | _places_of(suspect, record), record):
            return suspect
    # No suspect stops the job alone, so add them in turn, and blame the one that makes it stop.
    for suspect in suspects:
        kept |= _places_of(suspect, record)
        if _stops_with(kept, record):
            return suspect
    return record.answers[-1]


def _stops_with(places: Collection[int], record: Record) -> bool:
    """Rerun the job with errors only in the answers at `places`, and return whether it stops."""

    def number_for(answer: Answer, handover: Handover) -> Decimal:
        return (
            _with_the_same_error(answer, handover) if handover.place in places else handover.right
        )

    return redone(record, number_for).record.stop is not None


def _with_the_same_error(answer: Answer, handover: Handover) -> Decimal:
    """Return a number for `handover` that has the same relative error as `answer` had.

    When an earlier slip is mended, the printouts change, and what was copied from them must follow.
    """
    old, new = (
        min(each.fair_numbers, key=lambda fair: abs(fair - answer.number))
        for each in (answer.handover, handover)
    )
    return answer.number * new / old if old and new != old else answer.number
