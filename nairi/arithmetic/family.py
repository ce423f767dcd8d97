"""Machines that the printouts cannot tell apart. docs/arithmetic.md gives the bounds' origin."""

import math
import struct
from functools import cache
from hashlib import blake2b

from nairi.arithmetic import word
from nairi.arithmetic.functions import Unary
from nairi.arithmetic.models import DOUBLE, NAIRI, Arithmetic

MACHINES = 64
SEED = 1967


def slack_of(function: str) -> int:
    """Return the largest error that we allow the machine's unknown routine for this function.

    It is in units of the last place. √ is taken to be exact, as division is.
    """
    return {"√": 0, "exp": 3}.get(function, 2)


@cache
def family(seed: int = SEED) -> list[Arithmetic]:
    """Return the arithmetics of the machines over which the spread is taken.

    The first is the emulator's own. The others differ in their functions' last bits and rounding.
    """
    return [NAIRI, *(_member(seed, number) for number in range(1, MACHINES))]


def _member(seed: int, number: int) -> Arithmetic:
    """Build the arithmetic of machine `number` of the family. Odd-numbered ones round ties up."""
    # Half start from the fitted routines and half from the true functions, as the real ones are
    # unknown.
    centres = DOUBLE.functions if number % 4 < 2 else NAIRI.functions
    functions = {
        name: _straying(name, centres[name], f"{seed} {number} {name}") if slack_of(name) else exact
        for name, exact in NAIRI.functions.items()
    }
    machine = NAIRI._replace(functions=functions)
    if number % 2 == 1:
        return machine._replace(add=_add_half_up, multiply=_multiply_half_up)
    return machine


def _straying(name: str, centre: Unary, key: str) -> Unary:
    """Wrap the function `centre` so that its results are off by a few units in the last place.

    The errors are pseudo-random, and `key` seeds them.
    """
    slack = slack_of(name)

    def routine(argument: float) -> float:
        if not (value := word.nearest(*centre(argument).as_integer_ratio())):
            return 0.0
        # Hashed, so that one machine always gives the same result for the same argument.
        digest = blake2b(
            struct.pack("<d", argument + 0.0), digest_size=8, key=key.encode()
        ).digest()
        places = int.from_bytes(digest) % (2 * slack + 1) - slack
        value = word.nearest(*(value + places * word.last_place(value)).as_integer_ratio())
        return math.copysign(1, value) if name in ("sin", "cos") and abs(value) > 1 else value

    return routine


# A quotient or a root of two words is never a tie, so those need no second rule.
def _add_half_up(left: float, right: float) -> float:
    return word.add(left, right, word.nearest_or_up)


def _multiply_half_up(left: float, right: float) -> float:
    return word.multiply(left, right, word.nearest_or_up)
