"""The paper's tables, as far as they are legible. They are looked up and shown from this copy."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, NamedTuple, TypeVar

from nairi.text.words import phrase

_Cell = TypeVar("_Cell")


class Band(NamedTuple):
    """A table heading that covers a range of numbers, starting where the previous band ends."""

    label: str
    below: float = -math.inf
    """The band's end, if that number belongs to the next band."""
    up_to: float = -math.inf
    """The band's end, if that number belongs to this band. Set only one of the two."""

    def covers(self, number: float) -> bool:
        return number < self.below or number <= self.up_to


class Scale(NamedTuple):
    """The headings along one side of a table."""

    key: str
    """The name of the value that picks a heading on this side: a key of the gear, or a result."""
    headings: Sequence[Band | str | float]

    def place_of(self, entry: Any) -> int | None:
        for place, heading in enumerate(self.headings):
            if heading.covers(entry) if isinstance(heading, Band) else heading == entry:
                return place
        return None


@dataclass(frozen=True)
class PaperTable(Generic[_Cell]):
    title: str
    across: Scale
    cells: Sequence[Sequence[_Cell | None]]
    """The values, row by row, with None where the paper has no entry."""
    down: Scale | None = None
    """The headings of the rows, or None for a table of one row."""
    upper_ends: Sequence[Sequence[float | None]] = ()
    """Where the paper gives a range in each cell, `cells` has its lower end and this its upper."""

    @property
    def keys(self) -> list[str]:
        return [self.down.key, self.across.key] if self.down else [self.across.key]

    def place_of(self, entries: Mapping[str, Any]) -> tuple[int, int] | None:
        """Return the indexes of the row and column that these values select, or None."""
        if any(key not in entries for key in self.keys):
            return None
        row = self.down.place_of(entries[self.down.key]) if self.down else 0
        column = self.across.place_of(entries[self.across.key])
        return None if row is None or column is None else (row, column)

    def look_up(self, entries: Mapping[str, Any]) -> _Cell | None:
        match self.place_of(entries):
            case (row, column):
                return self.cells[row][column]
        return None


class Rule(NamedTuple):
    """A table cell that holds a formula instead of a number."""

    text: str
    at: Callable[[float], float]


DRIVERS = ("uniform", "light shocks", "moderate shocks")
DRIVEN = ("uniform", "moderate shocks", "heavy shocks")
APPLICATIONS = ("general", "automotive", "aircraft")

# The heading for "ordinary" is legible. That the specially critical drive gets the lower stress is
# inferred. The heading for 0,8 is half illegible, so "noncritical" is assumed.
SAFETY_FACTORS = {"ordinary": 1.0, "critical": 1.25, "noncritical": 0.8}

OPERATORS_TABLES: dict[str, PaperTable[float]] = {
    "thickness_correction": PaperTable(
        phrase("Tooth thickness correction τ"),
        across=Scale(
            "gear_ratio",
            [
                Band(phrase("under 2"), below=2),
                Band(phrase("2 to under 2,5"), below=2.5),
                Band(phrase("2,5 to 3"), up_to=3),
                Band(phrase("over 3"), up_to=math.inf),
            ],
        ),
        cells=[[0, 0.16, 0.17, 0.18]],
    ),
    "pressure_angle_factor": PaperTable(
        phrase("Pressure angle factor k_α"),
        across=Scale("pressure_angle", [16, 20]),
        cells=[[0.69, 0.49]],
    ),
    "roughness": PaperTable(
        phrase("Roughness Ra of one flank, µm"),
        across=Scale("finish_class", [6, 7, 8, 9, 10, 11, 12]),
        cells=[[2.5, 1.25, 0.63, 0.32, 0.16, 0.08, 0.04]],
    ),
    "overload_factor": PaperTable(
        phrase("Overload factor k₀"),
        down=Scale("driver", DRIVERS),
        across=Scale("driven", DRIVEN),
        cells=[
            [1.0, 1.25, 1.75],
            [1.25, 1.5, 2.0],
            [1.5, 1.75, 2.25],
        ],
    ),
    # The paper does not say how to choose within a range. Its example has 1, which is a lower end.
    "distribution_factor": PaperTable(
        phrase("Load distribution factor k_m: take the lower end (our rule)"),
        down=Scale("application", APPLICATIONS),
        across=Scale("overhung_gears", [0, 1, 2]),
        cells=[
            [1.0, 1.1, 1.25],
            [1.0, 1.1, None],
            [1.0, 1.1, 1.25],
        ],
        upper_ends=[
            [1.1, 1.25, 1.4],
            [1.1, 1.25, None],
            [1.25, 1.4, 1.5],
        ],
    ),
}
"""The tables that give an input of the listings, by its name. Those below give the verdict."""

STRESS_LIMIT: PaperTable[float] = PaperTable(
    phrase("Stress limit, kgf/mm²"),
    across=Scale(
        "hardness",
        [
            Band(phrase("under 55"), below=55),
            Band(phrase("55 to 60"), up_to=60),
            Band(phrase("over 60"), up_to=math.inf),
        ],
    ),
    cells=[[None, 140, 175]],
)
SAFETY_FACTOR: PaperTable[float] = PaperTable(
    phrase("Safety factor (last two headings: our reading)"),
    across=Scale("duty", list(SAFETY_FACTORS)),
    cells=[list(SAFETY_FACTORS.values())],
)
TEMPERATURE_FACTOR: PaperTable[Rule] = PaperTable(
    phrase("Temperature factor k_t"),
    across=Scale(
        "oil_temperature",
        [Band(phrase("up to 71"), up_to=71), Band(phrase("71 to 149"), up_to=149)],
    ),
    cells=[[Rule("1", lambda _: 1), Rule("(273 + t)/344", lambda celsius: (273 + celsius) / 344)]],
)
REGIME: PaperTable[str] = PaperTable(
    phrase("Lubrication"),
    across=Scale(
        "film_ratio",
        [
            Band(phrase("under 1,5"), below=1.5),
            Band(phrase("1,5 to 3"), up_to=3),
            Band(phrase("3 to 4"), up_to=4),
            Band(phrase("over 4"), up_to=math.inf),
        ],
    ),
    cells=[[None, "near_fluid", "almost_fluid", "fluid"]],
)


def stress_limit(hardness: float) -> float | None:
    return STRESS_LIMIT.look_up({"hardness": hardness})


def temperature_factor(celsius: float) -> float | None:
    rule = TEMPERATURE_FACTOR.look_up({"oil_temperature": celsius})
    return rule.at(celsius) if rule else None


def regime(film_ratio: float) -> str:
    return REGIME.look_up({"film_ratio": film_ratio}) or "below_table"
