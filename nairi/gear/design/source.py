"""Where a number of the job comes from."""

from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple


class Source(StrEnum):
    """A number's origin. The values appear in JSON, so they must not change."""

    GEAR_FILE = "gear_file"
    BY_HAND = "by_hand"
    RADIANS = "radians"
    POWER = "power"
    TABLE = "table"
    ORDER = "curvatures"
    HERTZ = "hertz"
    OIL = "oil"
    CARRIED = "carried"
    """It follows from what the operator typed before, and not from the design."""
    LISTING = "listing"
    """A listing computed it. JSON gives that listing's name instead."""


class Sourced(NamedTuple):
    """A number with its origin."""

    number: Decimal
    source: Source
    source_listing: str = ""
    """The name of the listing that computed it, if one did."""
