"""Part II against the geometry of the generated flanks. The edition cites this file."""

import random
from decimal import Decimal
from math import atan, pi

import numpy as np
import pytest

import nairi
from nairi.gear.desk.variants import VARIANT_COUNT, variant
from nairi.gear.job.operators import calculate
from nairi.gear.method.hertz import read_hertz
from nairi.library import bundled_listing
from tests.support.flanks import Mesh, curvature, hertz_contact, main_direction

PART_TWO = bundled_listing("bevel-gear-2")
PUBLISHED_INPUT = PART_TWO.own_transcript().typed[:9]


def input_of_variant(number):
    answers = calculate(variant(number).gear).stages[1].answers
    return [answer.number for answer in answers[:9]]


def random_input(seed):
    """Draw a pair from far wider ranges than the variants cover."""
    between = random.Random(seed).uniform
    face, cone_ratio = between(8, 120), between(2.5, 6)
    blade_radius = face * cone_ratio * between(0.5, 1.5)
    numbers = [
        *(between(0.24, 0.45), between(0.1, 0.8), face, cone_ratio, blade_radius),
        *(between(1, 8), blade_radius * between(1.005, 1.1), between(50, 20000), 0.0000866),
    ]
    return [Decimal(f"{number:.7f}") for number in numbers]


def flanks(typed):
    """Return the wheel's and the pinion's curvature tensor for the first input of part II."""
    pressure, spiral, face, cone_ratio, wheel_blade, ratio, pinion_blade = map(float, typed[:7])
    mesh = Mesh(pressure, spiral, cone_distance=face * cone_ratio - face / 2)
    wheel_cone = atan(ratio)
    return (
        curvature(mesh, wheel_blade, wheel_cone, side=1),
        curvature(mesh, pinion_blade, pi / 2 - wheel_cone, side=-1),
    )


def printed_by(program, typed):
    """Run part II as its operator would, and return what it prints, by line and letter."""

    def run(*more):
        values = nairi.run(program, [*typed, *more], arithmetic="double")
        return {f"{value.line} {value.name}": value.number for value in values}

    # What is printed before an input does not depend on it, so any numbers will do there at first.
    printed = run(0, 0, 0, 0, 1, 1, 1)
    pairs = [printed["12 m"], printed["12 г"]], [printed["21 ш"], printed["21 щ"]]
    in_order = [each for pair in pairs for each in sorted(pair, key=abs)]
    return run(*in_order, *read_hertz(run(*in_order, 1, 1, 1)["33 и"]))


def check_part_two(typed, program=PART_TWO.program):
    printed = printed_by(program, typed)
    wheel, pinion = flanks(typed)
    curvatures = [*np.linalg.eigvalsh(wheel), *np.linalg.eigvalsh(pinion)]
    letters = ("12 г", "12 m", "21 щ", "21 ш")
    assert [printed[each] for each in letters] == pytest.approx(curvatures, rel=1e-7)
    directions = [main_direction(wheel), main_direction(pinion)]
    assert [printed["28 о"], printed["28 й"]] == pytest.approx(directions, abs=1e-7)
    flat, steep = np.linalg.eigvalsh(wheel + pinion)
    assert printed["33 и"] == pytest.approx((steep - flat) / (steep + flat), abs=1e-8)
    # The listing rounds its constants to four or five digits, and writes 1/3 as 0,33333.
    contact = hertz_contact(wheel + pinion, *map(float, typed[7:]))
    letters = ("40 b", "40 ы", "40 l", "43 е")
    assert [printed[each] for each in letters] == pytest.approx(contact, rel=1e-4)


def test_lopatos_gear():
    check_part_two(PUBLISHED_INPUT)


@pytest.mark.parametrize("number", range(1, VARIANT_COUNT + 1))
def test_the_class_variants(number):
    check_part_two(input_of_variant(number))


@pytest.mark.parametrize("seed", range(30))
def test_random_gears(seed):
    check_part_two(random_input(seed))


def test_the_published_directions_have_the_signs_of_the_geometry():
    published = PART_TWO.own_transcript().printed[6:8]
    assert [entry.name for entry in published] == ["о", "й"]
    directions = [main_direction(tensor) for tensor in flanks(PUBLISHED_INPUT)]
    assert [float(entry.number) for entry in published] == pytest.approx(directions, abs=1e-6)


@pytest.mark.parametrize(
    "changes",
    [
        {"-фxщ-cos a": "фxщ+cos a", "-й+о": "й+о"},
        {"+2зле": "+3зле"},
        {"√(b+з)": "√(b-з)"},
        {"0,3644": "0,3641"},
    ],
    ids=["the second reading of line 26", "line 32", "line 17", "line 36"],
)
def test_the_geometry_refuses_a_changed_listing(changes):
    source = PART_TWO.source
    for old, new in changes.items():
        source = source.replace(old, new)
    with pytest.raises(AssertionError):
        check_part_two(PUBLISHED_INPUT, nairi.parse(source))
