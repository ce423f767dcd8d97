"""The companion papers' programs against those papers' figures."""

import math

import pytest
from pytest import approx

import nairi
from nairi.language.syntax import Input, Print
from nairi.library import PUBLISHED, bundled_listing, bundled_programs
from tests.support import oracle

MODERN = [name for name in bundled_programs() if name not in PUBLISHED]


def results(name, *inputs):
    return {value.name: value.number for value in nairi.run(nairi.load(name), inputs)}


@pytest.mark.parametrize("name", MODERN)
def test_it_is_labelled_modern_and_prints_its_expected_output(name):
    listing = bundled_listing(name)
    assert "not a historical listing" in listing.source.splitlines()[0]
    assert not listing.notes.historical
    assert nairi.compare(listing.program, name).agrees(exact=True)


@pytest.mark.parametrize("name", bundled_programs())
def test_every_input_and_printed_value_has_a_meaning(name):
    listing = bundled_listing(name)
    for line in listing.program.lines:
        if isinstance(line.statement, Input | Print):
            for variable in line.statement.variables:
                assert listing.notes.quantity(line.number, variable.spelling).meaning


@pytest.mark.parametrize(
    ("radius", "stress", "a", "b", "stress_holds"),
    [
        (61740, 560.7, 0.551, 32.38, True),
        (14060, 747.3, 0.692, 19.37, True),
        (7411, 1453, 0.760, 15.44, False),
        (3705, 2201, 0.836, 12.04, False),
        (17.92, 5592, 1.338, 1.338, True),
    ],
)
def test_popovs_table_2(radius, stress, a, b, stress_holds):
    got = results("point-contact", 17.916, radius, 0.3, 21000, 210000)
    assert (got["a"], got["b"]) == approx((a, b), rel=2e-3)
    assert (got["σ"] == approx(stress, rel=3e-3)) is stress_holds
    assert got["σ"] == approx(1.5 * 21000 / (math.pi * a * b), rel=4e-3)


def test_popovs_novikov_example():
    assert round(results("point-contact", 67.5, 1830, 0.3, 21000, 210000)["σ"]) == 698


def test_plyasulya():
    got = results("novikov-efficiency", 20, 20, 1, 3)
    assert (got["c"], got["d"], got["e"]) == approx((2.2540, 0.1173, 0.1208), abs=6e-5)
    teeth = 1 / 20 + 1 / 60
    assert (got["η"], got["θ"]) == approx((1 / (1 + 2.20317 * teeth), 1 / (1 + 0.2792 * teeth)))


def test_belyaev():
    full, short = (results("pressure-angle", 28, 2, 19.188056, 20, 27, h) for h in (1, 0.9))
    assert (full["e"], full["ε"], short["ε"]) == approx((1.573, 1.338, 1.211), abs=5e-4)
    assert (full["χ"], short["χ"], full["v"]) == approx((1.070, 0.969, 1.057), abs=5e-4)
    assert (full["c"], full["g"]) == approx((0.65, 1.070 * 1.057), abs=3e-3)


STEEL = (45, 3.6, 45, 3.6)


def test_kazartsev_without_skew_is_bloks_flash_temperature():
    got = results("hyperboloid-film", 12, 15, 0, 0, 60, 0.04, 300, 0.2, *STEEL, 1, 15, 15, 12, 1)
    contact = math.sqrt(45 * 3.6e6) * (math.sqrt(12) + math.sqrt(15))
    assert got["s"] == 3
    assert got["θ"] == approx(60 + 0.83 * 0.04 * 300e3 * 3 / (contact * math.sqrt(0.2e-3)))


def test_kazartsev_slides_by_the_difference_of_the_two_velocities():
    got = results("hyperboloid-film", 12, 15, 10, 8, 60, 0.04, 300, 0.2, *STEEL, 1, 15, 15, 12, 1)
    assert got["s"] == approx(math.sqrt(12**2 + 15**2 - 360 * math.cos(math.radians(18))))


def test_kazartsevs_film_is_that_of_part_three():
    viscosity, coefficient, stress, width, radius, angle = 140, 21, 147, 0.556, 11.8, 0.418
    parameter = (viscosity / 9806.65) ** 0.75 * (coefficient * 9.80665e-9) ** 0.6
    gear = (14, angle, stress, 0.32, 1, 1, 1, 3, width, 1 / radius, 3.5, 4.5, 1500, parameter)
    film = oracle.part_three(*gear)[3]
    assert nairi.run(nairi.load("bevel-gear-3"), gear)[3].number == approx(film, 1e-5)
    speed = math.sin(angle) * math.pi * 4.5 * (3 / 3.5) * 14 * 1500 / 60000
    # A line contact of this peak stress and width carries this load, in N/mm.
    load = math.pi / 4 * stress * 9.80665 * width
    k = (math.pi / 2) ** 0.15 / 0.3377
    contact = (speed, speed, 0, 0, 50, 0.04, load, width / 2, *STEEL, 1)
    got = results("hyperboloid-film", *contact, viscosity, coefficient, radius, k)
    assert got["h"] == approx(film * 1e6, 1e-5)
