"""The operations of word.py at the speed of floats. Property tests hold the two equal.

Veltkamp's split rounds a double to fewer bits, ties to even. Rounding twice, first to a double
and then to 27 bits, differs from rounding once only if the first rounding lands on a tie. So
whatever may be such a case, or is out of range, goes to the exact definition.

A call costs more than the arithmetic, so each operation is written once, as source that takes
{a} and {b} and leaves {result}. The functions below and a compiled loop are both made of it.
"""

import math
from collections.abc import Callable
from typing import Any

from nairi.arithmetic import word
from nairi.arithmetic.word import MANTISSA_BITS, SMALLEST, TOO_LARGE

_SPARE = 2.0 ** (53 - MANTISSA_BITS)
_ROUND = f"split = raw * {_SPARE + 1}; {{result}} = split - (split - raw)"
# A tie is a number that 28 bits hold and 27 do not.
_MAY_BE_A_TIE = f"(split := raw * {_SPARE / 2 + 1}) - (split - raw) == raw and raw != {{result}}"
# Plain comparisons are quicker than chained ones, or abs().
_LOW, _HIGH = 2 * SMALLEST, TOO_LARGE / 2
_NEAR_THE_EDGE = f"not (raw > {_LOW} and raw < {_HIGH} or raw < {-_LOW} and raw > {-_HIGH})"

# Sums often are ties, but nearly always exact ones, which the split rounds rightly.
ADD = f"""raw = {{a}} + {{b}}; {_ROUND}
if {{result}} != raw and (raw - {{a}} != {{b}} or raw - {{b}} != {{a}}) or {_NEAR_THE_EDGE}:
    {{result}} = word.add({{a}}, {{b}}) if raw else 0.0"""
# A sum of whole numbers needs no rounding while the mantissa holds it.
ADD_WHOLES = f"""{{result}} = {{a}} + {{b}}
if {{result}} > {2.0**MANTISSA_BITS} or {{result}} < {-(2.0**MANTISSA_BITS)}:
    {{result}} = word.add({{a}}, {{b}})"""
MULTIPLY, DIVIDE = (
    f"""raw = {{a}} {sign} {{b}}; {_ROUND}
if {_MAY_BE_A_TIE} or {_NEAR_THE_EDGE}:
    {{result}} = word.{name}({{a}}, {{b}}) if raw else 0.0"""
    for sign, name in (("*", "multiply"), ("/", "divide"))
)
SQUARE_ROOT = f"""raw = sqrt({{a}}); {_ROUND}
if {_MAY_BE_A_TIE}:
    {{result}} = word.square_root({{a}})"""
_CUT_IN_RANGE = f"""raw = {{a}}; {_ROUND}
if {{result}} > raw:
    {{result}} -= ulp(raw) * {_SPARE}"""
CUT = f"""{_CUT_IN_RANGE}
if {_NEAR_THE_EDGE}:
    {{result}} = word.cut(*raw.as_integer_ratio())"""
# No word but 0 lies near enough to a multiple of π/2 for these to leave the range.
SINE, COSINE = (_CUT_IN_RANGE.replace("{a}", f"{name}({{a}})") for name in ("sin", "cos"))

NAMES = vars(math) | {"word": word}
"""The global names that the operations' source code uses."""


def function_of(source: str) -> Callable[..., float]:
    """Compile an operation's Python source template into a function.

    The template is kept as the function's `source`, so that compiled loops can inline it.
    """
    body = source.format(a="a", b="b", result="result").replace("\n", "\n ")
    made: dict[str, Any] = {}
    exec(f"def operation(a, b=None):\n {body}\n return result", NAMES, made)
    operation: Callable[..., float] = made["operation"]
    vars(operation)["source"] = source
    return operation


def source_of(operation: Callable[..., float]) -> str | None:
    return getattr(operation, "source", None)


add, add_wholes, multiply, divide, square_root, cut = map(
    function_of, (ADD, ADD_WHOLES, MULTIPLY, DIVIDE, SQUARE_ROOT, CUT)
)
