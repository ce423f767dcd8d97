"""The machines behind a spread are those that docs/arithmetic.md describes."""

import math

import pytest
from hypothesis import given

from nairi.arithmetic import word
from nairi.arithmetic.family import family
from nairi.arithmetic.models import DOUBLE, NAIRI
from nairi.library import bundled_listing
from nairi.proofing.spread import spread_of
from tests.support.strategies import words

ARGUMENTS = [n / 16 for n in range(1, 16)]


def test_there_are_64_and_the_first_is_our_own():
    assert len(family()) == 64
    assert family()[0] is NAIRI


@pytest.mark.parametrize(("name", "most"), [("√", 0), ("exp", 3), ("sin", 2), ("ln", 2)])
def test_half_stray_from_the_fitted_routine_and_half_from_the_true_one(name, most):
    def strays(machine, centre):
        wanted = (word.nearest(*centre.functions[name](x).as_integer_ratio()) for x in ARGUMENTS)
        found = map(machine.functions[name], ARGUMENTS)
        return {(a - b) / word.last_place(b) for a, b in zip(found, wanted, strict=True)}

    allowed = set(range(-most, most + 1))
    for centre in (NAIRI, DOUBLE):
        near = [each for machine in family() if (each := strays(machine, centre)) <= allowed]
        assert len(near) >= 31
        assert set().union(*near) == allowed


def test_half_round_a_tie_up():
    sums = [machine.add(2.0**27, 1.0) - 2**27 for machine in family()]
    products = [machine.multiply(5.0, 26843549.0) - 134217744 for machine in family()]
    assert sums == products
    assert sorted(sums) == [0] * 32 + [2] * 32


def test_no_machine_strays_from_zero_or_past_one():
    for machine in family():
        sine, cosine = machine.functions["sin"], machine.functions["cos"]
        assert sine(0.0) == 0
        assert 0.9999999 < cosine(0.0) == cosine(-0.0) <= 1
        assert -1 <= cosine(math.pi) < -0.9999999
    assert max(machine.functions["exp"](0.0) for machine in family()) > 1


def test_the_spread_that_the_manual_quotes():
    listing = bundled_listing("bevel-gear-3")
    spread = spread_of(listing.program, listing.own_transcript().typed)
    assert [end.text for end in spread.ranges[2]] == ["1,077216491", "1,077216595"]


@given(words)
def test_a_machine_strays_a_few_places_and_always_alike(argument):
    ours = NAIRI.functions["sin"](argument)
    for machine in family()[:8]:
        value = machine.functions["sin"](argument)
        assert value == machine.functions["sin"](argument)
        assert abs(value - ours) <= 6 * word.last_place(ours)
        assert abs(value) <= 1


def test_both_tie_rules_are_in_the_family():
    assert {machine.add(2.0**27, 1.0) for machine in family()} == {2**27, 2**27 + 2}
