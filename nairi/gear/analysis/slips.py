"""Find the mistakes in a job. One mistake is one slip, however many answers it touches.

An answer is wrong if it is near none of its hand-over's fair numbers. Those follow from what was
typed before, so nothing that comes of a mistake is wrong. Wrong answers that are only in each
other's places are one slip.
"""

from collections.abc import Iterable, Iterator
from decimal import Decimal

from nairi.gear.job.handover import Answer, Handover, Kind
from nairi.gear.job.record import Record
from nairi.library import PUBLISHED

# Four figures always pass, and so does the paper's 0,0000866 for 0,000086666.
_EXACT = Decimal("0.001")
TOLERANCES = dict.fromkeys(Kind, _EXACT) | {Kind.HERTZ: Decimal("0.03"), Kind.OIL: Decimal("0.05")}
"""The share of the right number by which an answer of each kind may miss it."""


def passing_range(handover: Handover) -> tuple[Decimal, Decimal]:
    slack = abs(handover.right) * TOLERANCES[handover.kind]
    return handover.right - slack, handover.right + slack


def passes(handover: Handover, number: Decimal) -> bool:
    return is_near_any(number, handover.fair_numbers, handover.kind)


def is_near(number: Decimal | float, right: Decimal | float, kind: Kind) -> bool:
    return abs(Decimal(number) - Decimal(right)) <= abs(Decimal(right)) * TOLERANCES[kind]


def is_near_any(number: Decimal | float, others: Iterable[Decimal | float], kind: Kind) -> bool:
    return any(is_near(number, other, kind) for other in others)


def slips_in(record: Record) -> list[Answer]:
    """Return the first wrong answer of each mistake, in the order of typing."""
    return [slip[0] for answers in _rounds(record) for slip in _slips_among(answers)]


def swapped_with(slip: Answer, record: Record) -> list[Answer]:
    """Return the other wrong answers of the same mistake. Only a swap has any."""
    answers = next((each for each in _rounds(record) if slip in each), [])
    together = next((each for each in _slips_among(answers) if slip in each), [])
    return [answer for answer in together if answer != slip]


def is_another_curvature(answer: Answer) -> bool:
    """Return whether the answer is near any of the four curvatures that had to be sorted."""
    handover = answer.handover
    return handover.kind is Kind.ORDER and is_near_any(answer.number, handover.given, Kind.ORDER)


def _rounds(record: Record) -> Iterator[list[Answer]]:
    """Yield the answers to the four listings, and then those of each further run of part III."""
    yield [answer for stage in record.stages[: len(PUBLISHED)] for answer in stage.answers]
    yield from (stage.answers for stage in record.stages[len(PUBLISHED) :])


def _slips_among(answers: list[Answer]) -> list[list[Answer]]:
    """Return the wrong answers, grouped by mistake."""
    wrong = [answer for answer in answers if not passes(answer.handover, answer.number)]
    slips: list[list[Answer]] = []
    while wrong:
        group = _exchanged(wrong[0], wrong[1:])
        wrong = [answer for answer in wrong if answer not in group]
        if slip := next((each for each in slips if _are_one_mistake(each, group)), None):
            slip += group
        else:
            slips.append(group)
    return [sorted(slip, key=lambda answer: answer.handover.place) for slip in slips]


def _exchanged(first: Answer, others: list[Answer]) -> list[Answer]:
    """Return the shortest cycle of misplaced answers that starts at `first`.

    Each number in the cycle is right for the next one's question, so a swap is a cycle of two. If
    there is no cycle, `first` is returned alone.
    """
    chains, unreached = [[first]], others
    # The list grows as it is read, so shorter chains come first.
    for chain in chains:
        if passes(first.handover, chain[-1].number):
            return chain
        homes = [other for other in unreached if passes(other.handover, chain[-1].number)]
        unreached = [other for other in unreached if other not in homes]
        chains += [[*chain, home] for home in homes]
    return [first]


def _are_one_mistake(earlier: list[Answer], later: list[Answer]) -> bool:
    """Return whether two groups of wrong answers come from a single mistake.

    They do if two pairs of numbers were swapped, or if all are curvatures in the wrong order.
    """
    if all(map(is_another_curvature, earlier + later)):
        return True
    places = {answer.handover.place for answer in earlier}
    return len(later) > 1 and all(answer.handover.place - 1 in places for answer in later)
