"""The menu of mechanisms. The first option of each choice is the plain one."""

from collections.abc import Iterator
from dataclasses import dataclass, fields, replace
from typing import Any, Literal, get_args

Rounding = Literal["half even", "half up", "half away", "floor", "toward zero", "jam"]
Cut = Literal["half even", "floor", "toward zero"]
Order = Literal["left to right", "right to left", "rounded once"]
Conversion = Literal[
    "exact",
    "34 bits rounded",
    "34 bits cut",
    "35 bits rounded",
    "35 bits cut",
    "34 bits by digits",
    "floating tenths",
]


@dataclass(frozen=True)
class Hypothesis:
    """A whole machine. "N bits" is a fixed-point fraction; a "series" runs in one of 34."""

    addition: Rounding = "half even"
    subtraction: Literal["a+(-b)", "-(b-a)"] = "a+(-b)"
    guard_bits: Literal["all", 7, 1, 0] = "all"
    multiplication: Rounding = "half even"
    division: Rounding = "half even"
    quotient: Literal["direct", "by reciprocal", "factor by factor"] = "direct"
    root: Literal[Cut, "Newton"] = "half even"
    sums: Order = "left to right"
    products: Order = "left to right"
    powers: Literal["multiplied", "rounded once", "exp ln", "exp ln above 2"] = "multiplied"
    typed: Conversion = "exact"
    constants: Literal["as typed", Conversion] = "as typed"
    decimal_rounding: Cut = "half even"
    pi: Literal["full", "3.1415926", "3.1415927", "3.14159"] = "full"
    function_rounding: Cut = "half even"
    sin: Literal["exact", "series", "in quarter turns"] = "exact"
    cos: Literal["exact", "series", "sin(π/2-x)", "sin(π/2+x)"] = "exact"
    tg: Literal["exact", "sin/cos"] = "exact"
    arcsin: Literal["exact", "through arctg"] = "exact"
    arctg: Literal["exact", "34 bits", "31 bits", "30 bits", "28 bits", "27 bits", "about π/4"] = (
        "exact"
    )
    exp: Literal["exact", "series", "power of 2", "whole part apart"] = "exact"
    ln: Literal["exact", "series", "through log2", "exponent apart"] = "exact"

    def departures(self) -> dict[str, Any]:
        """Return the choices that are not the plain ones.

        Their count measures a model's complexity.
        """
        return {name: option for name, option in vars(self).items() if option != MENU[name][0]}

    def alternatives(self, choice: str) -> Iterator["Hypothesis"]:
        for option in MENU[choice]:
            if option != getattr(self, choice):
                yield replace(self, **{choice: option})


MENU: dict[str, tuple[Any, ...]] = {f.name: get_args(f.type) for f in fields(Hypothesis)}
PLAIN = Hypothesis()
ADOPTED = Hypothesis(
    typed="34 bits rounded",
    decimal_rounding="floor",
    function_rounding="floor",
    tg="sin/cos",
    arctg="30 bits",
    exp="whole part apart",
)
"""The simplest best model whose every operation rounds the exact result once."""
BEST_FIT = replace(ADOPTED, guard_bits=1, sums="right to left", cos="sin(π/2-x)", arctg="28 bits")
"""Three values better, by choices that pay only together. Its cos 0 is not 1."""
