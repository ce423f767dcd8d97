"""Made-up students, who work a variant from its sheet and make the mistakes that they are given.

They find each number for themselves, in the design, the tables, the printouts and the charts.
They use nothing of the marker's, not even the right number of a hand-over.
"""

import math
import random
from collections.abc import Callable, Iterable, Mapping
from decimal import ROUND_DOWN, ROUND_HALF_UP, Context, Decimal
from typing import NamedTuple

from nairi.gear.desk.variants import variant
from nairi.gear.job.handover import By
from nairi.gear.job.job import Job
from nairi.gear.method import oil
from nairi.gear.method.hertz import read_hertz
from nairi.gear.method.tables import OPERATORS_TABLES

ANGLES = ("pressure_angle", "spiral_angle")
CURVATURES = ("wheel_smaller", "wheel_larger", "pinion_smaller", "pinion_larger")
HERTZ = ("n_a", "n_b", "n_delta")
OIL = "oil_parameter"
# The student's sheet gives these tolerances, and 0,1 % for every other number.
READING_TOLERANCES = dict.fromkeys(HERTZ, 0.03) | {OIL: 0.05}
_OTHER_TOLERANCE = 0.001


class Question(NamedTuple):
    place: int
    name: str
    statement: tuple[str, int]
    """The listing and the line that ask."""


WrongAnswers = Mapping[Question, Callable[["Student"], Decimal]]
"""One mistake: how the student arrives at each answer that it touches."""


def to_figures(number: Decimal | float, figures: int, is_cut: bool = False) -> Decimal:
    return Context(figures, ROUND_DOWN if is_cut else ROUND_HALF_UP).plus(Decimal(str(number)))


class Student:
    """A simulated student.

    With `rounds`, they type four or five figures, and read charts by eye.
    """

    def __init__(self, number: int, chance: random.Random, rounds: bool) -> None:
        self.gear = variant(number).gear
        self.chance = chance
        self._job = Job(self.gear)
        self.record = self._job.record
        self._rounds = rounds
        self._uses_own_numbers_again = chance.random() < 0.5
        self.wrong_places: set[int] = set()
        """Where a mistake has given a number that is outside the sheet's tolerance."""

    def work(self, mistakes: Iterable[WrongAnswers] = ()) -> None:
        """Answer until the job ends or stops."""
        planted = {each.place: how for mistake in mistakes for each, how in mistake.items()}
        while wanted := self._job.wanted:
            name = wanted.name
            if wanted.place in planted:
                number = planted[wanted.place](self)
                tolerance = READING_TOLERANCES.get(name, _OTHER_TOLERANCE)
                if abs(number - self.exact(name)) > abs(self.exact(name)) * Decimal(tolerance):
                    self.wrong_places.add(wanted.place)
            elif self._uses_own_numbers_again and name in self.record.typed:
                number = self.record.typed[name][-1]
            else:
                number = self.honest(name)
            self._job.type(number, By.PERSON)

    def honest(self, name: str) -> Decimal:
        """Return the number as this student types it when making no mistake."""
        if name in READING_TOLERANCES:
            return self.read_off(self.exact(name), READING_TOLERANCES[name])
        return self.copied(self.exact(name))

    def copied(self, number: Decimal) -> Decimal:
        return to_figures(number, self.chance.choice((4, 5))) if self._rounds else number

    def read_off(self, point: Decimal | float, tolerance: float) -> Decimal:
        """Read a curve that passes through this point, to within two thirds of the tolerance."""
        if not self._rounds:
            return to_figures(point, 6)
        return to_figures(float(point) * (1 + self.chance.uniform(-2, 2) * tolerance / 3), 3)

    def exact(self, name: str) -> Decimal:
        gear = self.gear
        if name in self.record.computed:
            return self.printed(name)
        if name in CURVATURES:
            printed = self.printed_curvatures()
            in_order = sorted(printed[:2], key=abs) + sorted(printed[2:], key=abs)
            return in_order[CURVATURES.index(name)]
        if name in HERTZ:
            value = getattr(read_hertz(float(self.printed("contact_shape"))), name)
        elif name == OIL:
            value = oil.oil_named(gear["oil"]).parameter(gear["oil_temperature"])
        elif name in OPERATORS_TABLES:
            ratio = gear["wheel_teeth"] / gear["pinion_teeth"]
            value = OPERATORS_TABLES[name].look_up(gear | {"gear_ratio": ratio})
        else:
            value = math.radians(gear[name]) if name in ANGLES else gear[name]
        return to_figures(value, 9)

    def printed(self, name: str) -> Decimal:
        return self.record.computed[name].number

    def printed_curvatures(self) -> list[Decimal]:
        """Return the wheel's pair and the pinion's, in the order in which part II prints them."""
        wheel, pinion = self.record.stages[1].printout[:2]
        return [value.as_printed for value in (*wheel.values[1:], *pinion.values[:2])]
