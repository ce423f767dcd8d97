"""Measure the marker on seeded mistakes: python -m tools.marking_rates [SEED [REPEATS]]

docs/teaching.md gives the rates and the method.
"""

import random
import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from nairi.gear.analysis.causes import Cause, likely_cause
from nairi.gear.analysis.slips import slips_in
from nairi.gear.desk.variants import VARIANT_COUNT
from nairi.gear.job.operators import published_record
from nairi.gear.method import oil
from nairi.gear.method.tables import OPERATORS_TABLES
from tools.students import (
    ANGLES,
    CURVATURES,
    HERTZ,
    OIL,
    READING_TOLERANCES,
    Question,
    Student,
    WrongAnswers,
    to_figures,
)

REPORTED_SEED = 1967
"""The marker was tuned on seed 1, and never on this one."""
# Some mistakes cannot be made in some variants, or always stop the job before the next is made.
_MOST_ATTEMPTS = 20


@cache
def _questions() -> list[Question]:
    """Return what the job asks, which is the same for every gear."""
    handovers = (answer.handover for answer in published_record().answers)
    return [Question(each.place, each.name, (each.listing, each.line)) for each in handovers]


def _one_of(names: Iterable[str], chance: random.Random) -> Question:
    return chance.choice([each for each in _questions() if each.name in names])


def _not_read_off_a_chart() -> set[str]:
    return {each.name for each in _questions()} - set(READING_TOLERANCES)


def _degrees(chance: random.Random) -> WrongAnswers:
    question = _one_of(ANGLES, chance)
    return {question: lambda student: Decimal(student.gear[question.name])}


def _lost_minus(chance: random.Random) -> WrongAnswers:
    question = _one_of(CURVATURES, chance)
    return {question: lambda student: abs(student.honest(question.name))}


def _in_each_others_places(*pairs: tuple[Question, Question]) -> WrongAnswers:
    def number_of(other: Question) -> Callable[[Student], Decimal]:
        return lambda student: student.honest(other.name)

    return {one: number_of(other) for pair in pairs for one, other in (pair, pair[::-1])}


def _swap(chance: random.Random) -> WrongAnswers:
    """Swap any two numbers that one «Введем» asks for, but for the curvatures."""
    one = _one_of({each.name for each in _questions()} - {OIL, *CURVATURES}, chance)
    others = [each for each in _questions() if each.statement == one.statement and each != one]
    return _in_each_others_places((one, chance.choice(others)))


def _swap_of_pairs(chance: random.Random) -> WrongAnswers:
    asked = _questions()
    rows = (asked[start : start + 4] for start in range(len(asked) - 3))
    a, b, c, d = chance.choice(
        [
            row
            for row in rows
            if row[0].statement == row[3].statement and row[0].name != CURVATURES[0]
        ]
    )
    return _in_each_others_places((a, c), (b, d))


def _missorted(chance: random.Random) -> WrongAnswers:
    """Reverse one pair of curvatures, or both, or put the pinion's pair first."""
    a, b, c, d = (each for each in _questions() if each.name in CURVATURES)
    ways = [[(a, b)], [(c, d)], [(a, b), (c, d)], [(a, c), (b, d)]]
    return _in_each_others_places(*chance.choice(ways))


def _wrong_cell(chance: random.Random) -> WrongAnswers:
    question = _one_of(OPERATORS_TABLES, chance)
    cells = [cell for row in OPERATORS_TABLES[question.name].cells for cell in row]
    cell = chance.choice([cell for cell in cells if cell is not None])
    return {question: lambda _: Decimal(str(cell))}


def _wrong_curve(chance: random.Random) -> WrongAnswers:
    """Read another curve of figure 1, or the curve of the next oil up or down."""
    question = _one_of(READING_TOLERANCES, chance)
    if question.name in HERTZ:
        other = chance.choice([name for name in HERTZ if name != question.name])
        return {question: lambda student: student.honest(other)}

    def next_oil(student: Student) -> Decimal:
        own = oil.OILS.index(oil.oil_named(student.gear["oil"]))
        other = chance.choice([each for at, each in enumerate(oil.OILS) if abs(at - own) == 1])
        point = other.parameter(student.gear["oil_temperature"])
        return student.read_off(point, READING_TOLERANCES[OIL])

    return {question: next_oil}


def _misread(chance: random.Random) -> WrongAnswers:
    """Miss the right curve by up to three times the tolerance."""
    question = _one_of(READING_TOLERANCES, chance)
    miss = chance.choice((-1, 1)) * chance.uniform(1, 3) * READING_TOLERANCES[question.name]
    factor = Decimal(1 + miss)
    return {question: lambda student: to_figures(student.exact(question.name) * factor, 3)}


def _needed_for_read(chance: random.Random) -> WrongAnswers:
    question = _one_of([OIL], chance)
    return {question: lambda student: student.copied(student.printed("wanted_oil_parameter"))}


def _power_of_ten(chance: random.Random) -> WrongAnswers:
    question, power = chance.choice(_questions()), chance.choice((-2, -1, -1, 1, 1, 2))
    return {question: lambda student: student.honest(question.name).scaleb(power)}


def _no_millionths(chance: random.Random) -> WrongAnswers:
    question, figures = _one_of([OIL], chance), chance.randint(1, 3)
    return {question: lambda student: to_figures(student.honest(OIL).scaleb(6), figures)}


def _another_number(chance: random.Random) -> WrongAnswers:
    """Take another box of the design, or another value of the same printout."""
    question = _one_of(_not_read_off_a_chart() - {*CURVATURES, *OPERATORS_TABLES}, chance)

    def another(student: Student) -> Decimal:
        if result := student.record.computed.get(question.name):
            rows = student.record.stage_of(result.source_listing).printout
            numbers = [value.as_printed for row in rows for value in row.values]
            return student.copied(chance.choice(numbers))
        names = [each.name for each in _questions() if each.name in student.gear]
        return student.honest(chance.choice(names))

    return {question: another}


def _too_few_figures(chance: random.Random) -> WrongAnswers:
    question = _one_of(_not_read_off_a_chart(), chance)
    figures, is_cut = chance.choice((2, 2, 3)), chance.random() < 0.3
    return {question: lambda student: to_figures(student.exact(question.name), figures, is_cut)}


def _typing_error(chance: random.Random) -> WrongAnswers:
    """Strike a wrong key for one of the first three digits, or two digits in the wrong order."""
    question = chance.choice(_questions())

    def mistyped(student: Student) -> Decimal:
        sign, all_digits, exponent = student.honest(question.name).normalize().as_tuple()
        digits = list(all_digits)
        at = chance.randrange(min(3, len(digits)))
        if at and chance.random() < 0.5:
            digits[at - 1], digits[at] = digits[at], digits[at - 1]
        else:
            digits[at] = chance.randrange(10)
        return Decimal((sign, tuple(digits), int(exponent)))

    return {question: mistyped}


class MistakeKind(NamedTuple):
    make: Callable[[random.Random], WrongAnswers]
    cause: Cause | None
    """None if the marker has no name for it. Any cause that it states is then false."""


KINDS = {
    "degrees": MistakeKind(_degrees, Cause.DEGREES),
    "a lost minus": MistakeKind(_lost_minus, Cause.SIGN),
    "a swap": MistakeKind(_swap, Cause.SWAP),
    "a swap of pairs": MistakeKind(_swap_of_pairs, Cause.SWAP),
    "missorted curvatures": MistakeKind(_missorted, Cause.WRONG_ORDER),
    "a wrong cell": MistakeKind(_wrong_cell, Cause.WRONG_CELL),
    "a wrong curve": MistakeKind(_wrong_curve, Cause.WRONG_CURVE),
    "a misread chart": MistakeKind(_misread, Cause.MISREAD),
    "the needed oil parameter": MistakeKind(_needed_for_read, Cause.NEEDED_FOR_READ),
    "a power of ten": MistakeKind(_power_of_ten, Cause.POWER_OF_TEN),
    "no millionths": MistakeKind(_no_millionths, Cause.POWER_OF_TEN),
    "another number": MistakeKind(_another_number, Cause.ANOTHER_NUMBER),
    "too few figures": MistakeKind(_too_few_figures, Cause.TOO_FEW_FIGURES),
    "a typing error": MistakeKind(_typing_error, None),
}


class Trial(NamedTuple):
    """A student's finished or stopped job, and the mistakes that are in it."""

    student: Student
    mistakes: list[tuple[str, WrongAnswers]]

    @property
    def is_counted_right(self) -> bool:
        """Check that each mistake has one slip, at its first answer, and that there is no other."""
        charged = [slip.handover.place for slip in slips_in(self.student.record)]
        return charged == sorted(min(mistake).place for _, mistake in self.mistakes)

    def causes(self) -> Iterator[tuple[str, str]]:
        """Yield each mistake's kind, and whether the stated cause is "true", "false" or "none"."""
        record = self.student.record
        stated = {slip.handover.place: likely_cause(slip, record) for slip in slips_in(record)}
        for kind, mistake in self.mistakes:
            cause = stated.get(min(mistake).place)
            yield kind, "none" if not cause else "true" if cause is KINDS[kind].cause else "false"


def _trial(number: int, kinds: list[str], rounds: bool, chance: random.Random) -> Trial | None:
    """Draw until the mistakes are in different quantities, and all are made and matter."""
    for _ in range(_MOST_ATTEMPTS):
        mistakes = [KINDS[kind].make(chance) for kind in kinds]
        touched = [question for mistake in mistakes for question in mistake]
        if len({question.name for question in touched}) == len(touched):
            student = Student(number, chance, rounds)
            student.work(mistakes)
            if student.wrong_places == {question.place for question in touched}:
                return Trial(student, list(zip(kinds, mistakes, strict=True)))
    return None


def trials(mistake_count: int, rounds: bool, seed: int, numbers: Iterable[int]) -> Iterator[Trial]:
    """Yield a trial for each of these variants and each kind. A second mistake is of any kind."""
    chance = random.Random(f"{seed} {mistake_count} {rounds}")
    for number in numbers:
        for kind in KINDS:
            kinds = [kind, chance.choice(list(KINDS))][:mistake_count]
            if trial := _trial(number, kinds, rounds, chance):
                yield trial


def _shares(outcomes: Counter[str]) -> str:
    total = outcomes.total()
    shares = (f"{name} {outcomes[name] / total:6.1%}" for name in ("true", "none", "false"))
    return f"{total:5} causes: {', '.join(shares)}"


def main() -> None:
    seed = int(sys.argv[1]) if len(sys.argv) > 1 else REPORTED_SEED
    repeats = int(sys.argv[2]) if len(sys.argv) > 2 else 2
    numbers = repeats * list(range(1, VARIANT_COUNT + 1))
    by_kind: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for mistake_count, title in enumerate(("right work", "one mistake", "two mistakes")):
        for rounds in (False, True):
            counts: Counter[bool] = Counter()
            causes: Counter[str] = Counter()
            for trial in trials(mistake_count, rounds, seed, numbers):
                counts[trial.is_counted_right] += 1
                for kind, outcome in trial.causes():
                    by_kind[kind][outcome] += 1
                    causes[outcome] += 1
            label = f"{title}, {'rounded' if rounds else 'exact'}"
            counted = f"{counts[True]} of {counts.total()} counted right"
            print(f"{label:26}{counted:28}{_shares(causes) if causes else ''}")
    print()
    for kind in KINDS:
        print(f"{kind:54}{_shares(by_kind[kind])}")


if __name__ == "__main__":
    main()
