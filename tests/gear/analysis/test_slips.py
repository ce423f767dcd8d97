"""Typed against right."""

from decimal import Decimal

import pytest

from nairi.gear.analysis.slips import passes, passing_range, slips_in, swapped_with
from nairi.gear.job.operators import published_record
from tests.support.gears import job_with
from tests.support.students import sat, swapped, typed_into


def names_of(slips):
    return [slip.handover.name for slip in slips]


def test_the_published_session_has_no_slip():
    assert slips_in(published_record()) == []


@pytest.mark.parametrize(
    ("name", "share"),
    [
        *[(name, "0.001") for name in ("module", "spiral_angle", "roughness", "normal_load")],
        ("pinion_smaller", "0.001"),
        ("n_b", "0.03"),
        ("oil_parameter", "0.05"),
    ],
)
def test_each_kind_has_one_tolerance_on_both_sides(name, share):
    handover, share = job_with(until=name).wanted, Decimal(share)
    edges = [handover.right * (1 + side * share) for side in (-1, 1)]
    assert list(passing_range(handover)) == sorted(edges)
    assert all(passes(handover, edge) for edge in edges)
    beyond = [handover.right * (1 + side * share * Decimal("1.01")) for side in (-1, 1)]
    assert not any(passes(handover, number) for number in beyond)


def test_a_full_copy_passes_where_the_gear_asks_for_a_short_one():
    handover = job_with("youngs_modulus=65100", until="elastic_constant").wanted
    assert passes(handover, Decimal("0.000027956"))


def test_all_slips_are_listed():
    record = job_with(module=4, n_a=5, roughness=0.63).record
    assert names_of(slips_in(record)) == ["module", "n_a", "roughness"]


def test_the_same_curvature_twice_is_one_slip_and_a_stray_number_after_it_another():
    assert names_of(slips_in(job_with(wheel_smaller=0.024356218).record)) == ["wheel_smaller"]
    record = job_with(wheel_smaller=0.0243, wheel_larger=0.012552465).record
    assert names_of(slips_in(record)) == ["wheel_smaller", "wheel_larger"]


TEETH = ("wheel_teeth", "pinion_teeth")
BLADE_RADII = ("wheel_blade_radius", "pinion_blade_radius")
WHEEL, PINION = ("wheel_smaller", "wheel_larger"), ("pinion_smaller", "pinion_larger")


@pytest.mark.parametrize(
    "pairs",
    [
        [TEETH],
        [BLADE_RADII],
        [("n_b", "n_delta")],
        [("pressure_angle", "spiral_angle")],
        [("ellipse_width", "ellipse_length")],
        [WHEEL],
        [WHEEL, PINION],
        list(zip(WHEEL, PINION, strict=True)),
        [("roughness", "distribution_factor"), ("overload_factor", "accuracy_factor")],
    ],
    ids=str,
)
def test_a_swap_is_one_slip_wherever_it_is(pairs):
    slips = swapped(7, *pairs)
    record = sat(7, slips=slips).record
    [slip] = slips_in(record)
    assert sorted(names_of([slip, *swapped_with(slip, record)])) == sorted(slips)


def test_three_readings_that_are_each_one_place_out_are_one_slip():
    record = sat(1, slips={"n_a": "0.28", "n_b": "0.37", "n_delta": "8.2"}).record
    assert names_of(slips_in(record)) == ["n_a"]


@pytest.mark.parametrize(
    "slips",
    [
        swapped(7, ("n_b", "n_delta"), ("roughness", "pinion_speed")),
        swapped(7, ("roughness", "overload_factor"), ("distribution_factor", "accuracy_factor")),
        {"n_b": "0.36", "n_delta": "0.5"},
        {"n_b": "0.36", "n_delta": "0.273", "roughness": "0.63"},
    ],
)
def test_two_separate_mistakes_are_two_slips(slips):
    assert len(slips_in(sat(7, slips=slips).record)) == 2


@pytest.mark.parametrize(("again", "count"), [("3.4", 1), ("3.361547291", 1), ("3.3", 2)])
def test_ones_own_copy_used_again_is_no_new_slip(again, count):
    record = typed_into(
        1,
        "31 13 0.34907 0.48869 25 76.2 0.16 0.49 5 45 6100 0.3 20500 0.34907 0.48869 25 3.4 72.94 "
        "2.385 75.39 265.7 0.00008878 0.01085 0.01565 -0.01212 0.07711 8.142 0.28 0.372 13 0.391 "
        f"104.85 0.32 1 1.25 1 3.5 0.408 0.09149 {again}",
    )
    assert names_of(slips_in(record)) == count * ["cone_ratio"]
