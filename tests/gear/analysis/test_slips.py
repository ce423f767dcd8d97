"""Typed against right."""

import math
from decimal import Decimal

import pytest
from pytest import approx

from nairi.gear.analysis.slips import (
    Cause,
    answer_behind_the_stop,
    cost_of,
    likely_cause,
    passes,
    passing_range,
    slips_in,
)
from nairi.gear.design.gearfile import read_gear
from nairi.gear.job.handover import By
from nairi.gear.job.operators import calculate, finished, published_record
from tests.support.gears import job_with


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


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ({"pressure_angle": 20}, Cause.DEGREES),
        ({"pinion_smaller": 0.021447811}, Cause.SIGN),
        ({"wheel_smaller": 0.024356218, "wheel_larger": 0.012552465}, Cause.WRONG_ORDER),
        ({"thickness_correction": 0.17}, Cause.WRONG_CELL),
        ({"thickness_correction": 0}, Cause.WRONG_CELL),
        ({"n_b": 0.324}, Cause.WRONG_CURVE),
        ({"oil_parameter": 0.0000034}, Cause.WRONG_CURVE),
        ({"oil_parameter": 0.000005266}, Cause.NEEDED_FOR_READ),
        ({"oil_parameter": 4.1}, Cause.POWER_OF_TEN),
        ({"elastic_constant": 0.000866}, Cause.POWER_OF_TEN),
        ({"wheel_blade_radius": 41.9932}, Cause.ANOTHER_NUMBER),
        ({"pinion_teeth": 31}, Cause.ANOTHER_NUMBER),
        ({"pinion_torque": 18500}, None),
    ],
)
def test_a_slip_is_charged_once_and_has_its_likely_cause(typed, cause):
    record = job_with(**typed).record
    [slip] = slips_in(record)
    assert (slip.handover.name, likely_cause(slip, record)) == (next(iter(typed)), cause)


def test_only_an_angle_can_be_in_degrees():
    record = job_with(module=math.degrees(4.5)).record
    assert likely_cause(slips_in(record)[0], record) is None


def test_all_slips_are_listed():
    record = job_with(module=4, n_a=5, roughness=0.63).record
    assert names_of(slips_in(record)) == ["module", "n_a", "roughness"]


def test_the_same_curvature_twice_is_one_slip_and_a_stray_number_after_it_another():
    assert names_of(slips_in(job_with(wheel_smaller=0.024356218).record)) == ["wheel_smaller"]
    record = job_with(wheel_smaller=0.0243, wheel_larger=0.012552465).record
    assert names_of(slips_in(record)) == ["wheel_smaller", "wheel_larger"]


def test_each_slip_has_its_own_cost():
    record = job_with(pinion_torque=36000, roughness=0.64).record
    torque, roughness = (cost_of(slip, record) for slip in slips_in(record))
    assert torque.without.computed == calculate(read_gear()).computed
    assert torque.with_it["design_stress"] / torque.without["design_stress"] == approx(1.26, 1e-3)
    assert roughness.with_it["design_stress"] == roughness.without["design_stress"]
    assert roughness.with_it["film_ratio"] / roughness.without["film_ratio"] == approx(0.5)


def test_a_slip_that_is_not_carried_on_is_no_second_slip_and_costs_what_it_did():
    job = job_with(until="face_width", face_width=23)
    job.type(Decimal(22), By.PERSON)
    record = finished(job)
    [slip] = slips_in(record)
    assert cost_of(slip, record).with_it.computed == record.computed


@pytest.mark.parametrize(
    ("typed", "culprit"),
    [
        ({"wheel_teeth": 32, "cutter_radius": 0, "module": 4.6}, "cutter_radius"),
        ({"pinion_torque": -18000, "gear_ratio": 2.2}, "pinion_torque"),
        ({"wheel_smaller": 0.0125, "pinion_smaller": -1}, "pinion_smaller"),
    ],
)
def test_the_answer_behind_a_stop(typed, culprit):
    record = job_with(**typed).record
    assert record.stop
    assert answer_behind_the_stop(record).handover.name == culprit
