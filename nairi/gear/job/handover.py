"""One number that passes from the operator to the machine."""

from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple

from nairi.gear.design.source import Source
from nairi.gear.method.oil import Oil
from nairi.language.notes import Quantity
from nairi.machine.events import NeedsValue


class Kind(StrEnum):
    """What the operator has to do to get the number."""

    DESIGN = "design"
    RADIANS = "radians"
    TABLE = "table"
    COPY = "copy"
    ORDER = "curvatures"
    HERTZ = "hertz"
    OIL = "oil"


KNOWN_BEFOREHAND = (Kind.DESIGN, Kind.RADIANS, Kind.TABLE)
"""The kinds of number that follow from the design alone, and need no printout."""
READ_OFF_A_CHART = (Kind.HERTZ, Kind.OIL)


class OilCurve(NamedTuple):
    """The oil and the temperature at which the oil chart is read in one run of part III."""

    oil: Oil
    celsius: float
    is_named: bool
    """False if no oil was named, and this one was picked for the parameter that is needed."""


class Handover(NamedTuple):
    """One number that the job asks the operator for, with its right value and its source."""

    place: int
    """How many numbers were typed before it."""
    listing: str
    request: NeedsValue
    quantity: Quantity
    kind: Kind
    right: Decimal
    """The right number, given all that was typed before."""
    source: Source
    """Where the right number comes from."""
    also_right: tuple[Decimal, ...] = ()
    """Other answers that pass: what the design gives, and what was typed for this name before."""
    given: tuple[Decimal, ...] = ()
    """The printed numbers with which a chart is entered, or which are to be put in order."""
    source_listing: str = ""
    """The name of the listing from whose printout the number is copied, if it is."""
    curve: OilCurve | None = None
    """The oil and its temperature, for a number that is read off the oil chart."""

    @property
    def fair_numbers(self) -> tuple[Decimal, ...]:
        return (self.right, *self.also_right)

    @property
    def name(self) -> str:
        return self.quantity.name

    @property
    def letter(self) -> str:
        return self.request.variable.spelling

    @property
    def line(self) -> int:
        return self.request.line.number


class By(StrEnum):
    """Who supplied a typed number."""

    PRODUCT = "product"
    PAPER = "paper"
    PERSON = "person"


class Answer(NamedTuple):
    """What was typed for a hand-over."""

    handover: Handover
    number: Decimal
    by: By


class OilChoice(NamedTuple):
    """The operator's choice of another oil from the chart, or of another oil temperature."""

    name: str
    celsius: float


Move = Answer | OilChoice
