"""Our reconstruction of the oil chart: an oil's parameter μ₀^0,75·n^0,6 by temperature.

The paper's own chart is missing from our copy. docs/charts.md gives the source of each law.
"""

import math
import re
from typing import NamedTuple

from nairi.gear.units.units import NEWTONS_PER_KGF
from nairi.text.numerals import as_typed
from nairi.text.problems import NairiError, quoted
from nairi.text.typed_numbers import read_single
from nairi.text.words import say

COLDEST, HOTTEST = 20, 120
THINNEST, THICKEST = 2, 3000
# The chart's own oils have slopes from 3,3 to 3,8.
_FLATTEST, _STEEPEST = 2.5, 4.6
CHOICE = re.compile(
    r"""\s* (?P<name> (?:iso\W*)? (?:vg|[mм][sсc]) \W* [0-9]+ )
        (?: [,;]? \s+ (?:(?:at|при)\s+)? (?P<celsius> [^\s°]+ (?:[ ][0-9]+)? )
            (?:\s*°\s*[cс]?)?
        )? \s*""",
    re.IGNORECASE | re.VERBOSE,
)
"""How an operator names an oil: «VG 320», «ms-20 60» or «ISO VG 320 at 60 °C»."""


def chart_covers(celsius: float) -> bool:
    return COLDEST <= celsius <= HOTTEST


def _check_on_the_chart(celsius: float) -> None:
    if not chart_covers(celsius):
        raise NairiError(
            say(
                "{celsius} °C is outside the oil chart, which runs from {low} to {high} °C",
                celsius=as_typed(celsius),
                low=COLDEST,
                high=HOTTEST,
            )
        )


def _walther(kinematic: float) -> float:
    return math.log10(math.log10(kinematic + 0.7))


class Oil(NamedTuple):
    """A mineral oil, by its kinematic viscosities in mm²/s."""

    name: str
    viscosity_40: float
    viscosity_100: float

    @property
    def slope(self) -> float:
        """Return the slope B of Walther's viscosity equation: how fast the oil thins with heat."""
        fall = _walther(self.viscosity_40) - _walther(self.viscosity_100)
        return fall / math.log10(373.15 / 313.15)

    def viscosity(self, celsius: float) -> float:
        """Return the dynamic viscosity in Pa·s, which is Walther's law times the density."""
        walther = _walther(self.viscosity_40) - self.slope * math.log10((celsius + 273.15) / 313.15)
        kinematic = math.pow(10, math.pow(10, walther)) - 0.7
        density = 43.37 * math.log10(self.viscosity_40) + 805.5 - 0.7 * (celsius - 15)
        return kinematic * 1e-6 * density

    def pressure_coefficient(self, celsius: float) -> float:
        """Return how fast the viscosity grows with pressure, in 1/Pa, after ISO/TR 15144-1."""
        at_38 = 2.657e-8 * math.pow(self.viscosity(38), 0.1348)
        return at_38 * (1 + 516 * (1 / (celsius + 273) - 1 / 311))

    def parameter(self, celsius: float) -> float:
        """Return the chart's reading, μ₀^0,75·n^0,6, in the paper's units: kgf, m and s."""
        _check_on_the_chart(celsius)
        viscosity = self.viscosity(celsius) / NEWTONS_PER_KGF
        coefficient = self.pressure_coefficient(celsius) * NEWTONS_PER_KGF
        return math.pow(viscosity, 0.75) * math.pow(coefficient, 0.6)


MS_20 = Oil("МС-20", 294, 20.5)
OILS = (
    Oil("VG 32", 32, 5.4),
    Oil("VG 46", 46, 6.8),
    Oil("VG 68", 68, 8.7),
    Oil("VG 100", 100, 11.2),
    Oil("VG 150", 150, 14.7),
    Oil("VG 220", 220, 19.0),
    MS_20,
    Oil("VG 320", 320, 24.1),
    Oil("VG 460", 460, 30.6),
    Oil("VG 680", 680, 39.2),
)

# The one point of the original figure that the paper quotes, for МС-20.
SURVIVING_CELSIUS = 50
SURVIVING_PARAMETER = 4.243e-6


def reconstruction_miss() -> float:
    """Return the relative error of our oil chart at the one point that the paper quotes."""
    return MS_20.parameter(SURVIVING_CELSIUS) / SURVIVING_PARAMETER - 1


def _key(name: str) -> str:
    """Reduce an oil's name to Latin letters and digits, so that its spellings compare equal."""
    return re.sub(r"^iso|[\W_]", "", name.lower().translate(str.maketrans("мсc", "mss")))


def oil_named(name: str) -> Oil:
    for oil in OILS:
        if _key(oil.name) == _key(name):
            return oil
    names = ", ".join(oil.name for oil in OILS).replace(MS_20.name, f"{MS_20.name} (MS-20)")
    raise NairiError(
        say("the chart has no oil {name}; it has {names}", name=quoted(name), names=names)
    )


def read_choice(typed: str, usual_celsius: float) -> tuple[Oil, float]:
    """Parse an oil's name and optional temperature, such as «VG 320 60». Raises NairiError."""
    parts = CHOICE.fullmatch(typed)
    chosen = oil_named(parts["name"] if parts else typed.strip())
    celsius = float(read_single(parts["celsius"])) if parts and parts["celsius"] else usual_celsius
    _check_on_the_chart(celsius)
    return chosen, celsius


def own_oil(viscosity_40: float, viscosity_100: float) -> Oil:
    """Make an oil from its viscosities at 40 and 100 °C, in mm²/s.

    Raises NairiError if they are out of range, or implausible for a mineral oil.
    """
    if not THINNEST <= viscosity_100 < viscosity_40 <= THICKEST:
        raise NairiError(
            say(
                "the oil chart takes viscosities from {thinnest} to {thickest} mm²/s, lower "
                "at 100 °C than at 40 °C",
                thinnest=THINNEST,
                thickest=THICKEST,
            )
        )
    name = f"{as_typed(viscosity_40)}/{as_typed(viscosity_100)} mm²/s"
    oil = Oil(name, viscosity_40, viscosity_100)
    if not _FLATTEST <= oil.slope <= _STEEPEST:
        raise NairiError(
            say("viscosities of {name} at 40/100 °C are unlike the chart's mineral oils", name=name)
        )
    return oil


def thinnest_reaching(parameter: float, celsius: float) -> Oil | None:
    """Return the thinnest oil of the chart that has at least this parameter, if any does."""
    enough = [oil for oil in OILS if oil.parameter(celsius) >= parameter]
    return min(enough, key=lambda oil: oil.parameter(celsius), default=None)
