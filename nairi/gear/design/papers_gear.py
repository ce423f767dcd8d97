"""Recognise the gear of Lopato's paper, so that what we added to it can be marked as ours."""

from functools import cache
from math import isclose

from nairi.gear.design.gearfile import Gear, read_gear

# The paper gives a range of hardness, and k₀, k_m and a safety factor without the words that lead
# to them. example.toml fills these keys in so as to give the same numbers.
_NOT_IN_THE_PAPER = ("hardness", "duty", "driver", "driven", "application", "overhung_gears")
_SIZE = ("pinion_teeth", "wheel_teeth", "module", "face_width")
# These change how the calculation is carried out, and not the gear.
_OPERATORS_KEYS = ("n_a", "n_b", "n_delta", "oil_parameter", "elastic_constant_decimals")


def is_the_papers_gear(gear: Gear) -> bool:
    """Check that this is the paper's gear, under the paper's load and with its oil."""
    keys = {*gear, *_example()}.difference(_OPERATORS_KEYS)
    return all(_is_as_in_the_example(gear, key) for key in keys)


def keys_chosen_by_us(gear: Gear) -> list[str]:
    """Return the keys that still have an example value which the paper does not give.

    The list is empty unless the gear has the same size as the paper's.
    """
    if not all(_is_as_in_the_example(gear, key) for key in _SIZE):
        return []
    return [key for key in _NOT_IN_THE_PAPER if _is_as_in_the_example(gear, key)]


@cache
def _example() -> Gear:
    return read_gear()


def _is_as_in_the_example(gear: Gear, key: str) -> bool:
    """Return whether `key` has the example gear's value, allowing for rounding in conversions."""
    value, example = gear.get(key), _example().get(key)
    if isinstance(value, int | float) and isinstance(example, int | float):
        return isclose(value, example, rel_tol=1e-6)
    return value == example
