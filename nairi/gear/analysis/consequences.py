"""What a slip did to the results, and which answer stopped the job."""

from decimal import Decimal
from typing import NamedTuple

from nairi.gear.analysis.slips import is_near_any
from nairi.gear.job.handover import Answer, Handover
from nairi.gear.job.operators import finished, redone
from nairi.gear.job.record import Record


class Cost(NamedTuple):
    """The job twice over, each time done right from the slip on. Either may end in a stop."""

    without: Record
    with_it: Record


def cost_of(slip: Answer, record: Record) -> Cost:
    place = slip.handover.place
    return Cost(_done_right_from(place, record), _done_right_from(place + 1, record))


def _done_right_from(place: int, record: Record) -> Record:
    def number_for(answer: Answer, handover: Handover) -> Decimal:
        # Someone who mistyped the face width once, and then went back to the design's, paid less
        # than someone who carried the slip on.
        went_back = is_near_any(answer.number, handover.also_right, handover.kind)
        return answer.number if handover.place < place or went_back else handover.right

    return finished(redone(record, number_for))


def answer_behind_the_stop(record: Record) -> Answer:
    """The first answer with which the job would stop even if the rest were done right."""
    for answer in record.answers:
        handover = answer.handover
        if answer.number != handover.right and _done_right_from(handover.place + 1, record).stop:
            return answer
    return record.answers[-1]
