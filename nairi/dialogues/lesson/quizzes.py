"""The lesson's questions: the right answer to each, and what is wrong with another."""

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from math import isclose
from typing import NamedTuple

from nairi.dialogues.lesson.reruns import doubled, published_answer, with_thicker_oil
from nairi.gear.analysis.slips import passes
from nairi.gear.job.handover import Answer, By, Handover, Kind
from nairi.gear.job.operators import published_record
from nairi.gear.job.record import Record
from nairi.gear.method.chart_readings import CURVATURES
from nairi.gear.method.hertz import HertzReading
from nairi.gear.method.tables import REGIME
from nairi.language.parser import parse_formula
from nairi.machine.evaluation import evaluate

# An exercise is worked by hand, from figures of three digits.
_BY_HAND = 0.03
_FEWEST_FIGURES = 3


class Mistake(NamedTuple):
    """What is wrong with an answer, as far as we can tell."""

    trap: str = ""
    """The name of the question's trap that the answer fell into, if any."""
    slip: Answer | None = None
    """The first wrong number, if there is no trap and the operator would type that number."""


class Quiz(NamedTuple):
    """The right answer to a lesson's question, and the means to judge a student's answer.

    The question asks either for numbers that the operator types, or for one worked out by hand.
    """

    right: Sequence[Decimal]
    traps: Mapping[str, float] = {}
    """Wrong answers that only this question invites, by name. The script has words for each."""
    handovers: Sequence[Handover] = ()
    tolerance: float = 1e-9
    """The tolerance for a number worked by hand. An operator's number has that of the desk."""

    def mistake_in(self, numbers: Sequence[Decimal]) -> Mistake | None:
        """Return the mistake in an answer, or None if it is right.

        The count of numbers must be right.
        """
        slip = next(iter(self.slips_in(numbers).values()), None)
        if not slip and (self.handovers or self._is_near(numbers[0])):
            return None
        for name, wrong in self.traps.items():
            if isclose(numbers[0], wrong, rel_tol=_BY_HAND):
                return Mistake(trap=name)
        return Mistake(slip=slip)

    def _is_near(self, number: Decimal) -> bool:
        return isclose(number, self.right[0], rel_tol=self.tolerance)

    def slips_in(self, numbers: Sequence[Decimal]) -> dict[int, Answer]:
        """Return the numbers that the desk would count as wrong, by their index in the answer."""
        slips = {}
        for place, (handover, typed) in enumerate(zip(self.handovers, numbers, strict=False)):
            number = _curvature_meant(typed, handover) if handover.kind is Kind.ORDER else typed
            if not passes(handover, number):
                slips[place] = Answer(handover, number, By.PERSON)
        return slips


def _curvature_meant(typed: Decimal, handover: Handover) -> Decimal:
    """Return the printed curvature that a typed number is short for, or else the number itself.

    The question is about their order, so 0,0126 may stand for 0,012552488.
    """
    _, digits, exponent = typed.as_tuple()
    if len(digits) < _FEWEST_FIGURES:
        return typed
    last_place = Decimal(1).scaleb(int(exponent))
    for printed in handover.given:
        if abs(abs(printed) - abs(typed)) < last_place:
            return printed.copy_sign(typed)
    return typed


def _typing(*names: str, **traps: float) -> Quiz:
    """Return a quiz that asks for the inputs of these names, as typed in the published run."""
    answers = list(map(published_answer, names))
    return Quiz([each.number for each in answers], traps, [each.handover for each in answers])


def _exercise(changed: Record, result: str, **traps: float) -> Quiz:
    """Return a quiz that asks for the value of `result` in the run `changed`."""
    return Quiz([Decimal(f"{changed[result]:.3g}")], traps, tolerance=_BY_HAND)


def _published(name: str) -> float:
    return published_record()[name]


def regimes() -> list[str]:
    """Return the regimes of lubrication in the paper's order. The lesson numbers them from 1."""
    return [cell for cell in REGIME.cells[0] if cell]


def _regime() -> Quiz:
    ours = REGIME.look_up({"film_ratio": _published("film_ratio")})
    return Quiz([Decimal(number) for number, each in enumerate(regimes(), 1) if each == ours])


QUIZZES: dict[str, Callable[[], Quiz]] = {
    "precedence": lambda: Quiz(
        [Decimal(evaluate(parse_formula("12/2b"), {"b": 3.0}))], {"modern": 12 / 2 * 3}
    ),
    "radians": lambda: _typing("pressure_angle"),
    "table": lambda: _typing("thickness_correction", ratio=_published("gear_ratio")),
    "copy": lambda: _typing("elastic_constant", load=_published("normal_load")),
    "curvatures": lambda: _typing(*CURVATURES),
    "hertz": lambda: _typing(*HertzReading._fields),
    "oil": lambda: _typing("oil_parameter"),
    "regime": _regime,
    "other_oil": lambda: _exercise(
        with_thicker_oil(), "film_ratio", unchanged=_published("film_ratio")
    ),
    "double_torque": lambda: _exercise(
        doubled("pinion_torque"), "contact_stress", doubled=2 * _published("contact_stress")
    ),
    "double_speed": lambda: _exercise(
        doubled("pinion_speed"), "film_ratio", doubled=2 * _published("film_ratio")
    ),
}
