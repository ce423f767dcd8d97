"""What a slip did, and which answer stopped a job."""

from decimal import Decimal

import pytest
from pytest import approx

from nairi.gear.analysis.consequences import answer_behind_the_stop, cost_of
from nairi.gear.analysis.slips import slips_in
from nairi.gear.design.gearfile import read_gear
from nairi.gear.job.handover import By
from nairi.gear.job.operators import calculate, finished
from tests.support.gears import job_with
from tests.support.students import sat, swapped, typed_into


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


def test_a_swap_costs_what_both_of_its_numbers_did():
    record = sat(1, slips=swapped(1, ("n_a", "n_b"))).record
    [slip] = slips_in(record)
    without, with_it = cost_of(slip, record)
    assert (without.computed, with_it.computed) == (sat(1).record.computed, record.computed)


@pytest.mark.parametrize(("torque", "load"), [("7800", "138.9"), ("78000", "1389")])
def test_a_stop_is_blamed_on_the_slip_and_not_on_a_rounding_that_came_after_it(torque, load):
    record = typed_into(
        38,
        f"38 23 0.2793 0.6981 19 44.45 0 0.69 2.75 350 {torque} 0.29 20500 0.2793 0.6981 19 3.214 "
        f"43.03 1.652 43.04 {load} 0.00008936 0.01852 0.03015 -0.02146 0.07097",
    )
    assert record.stop
    assert answer_behind_the_stop(record).number == 350


def test_a_stop_is_not_blamed_on_an_earlier_slip_that_would_have_stopped_the_job_later():
    record = job_with(pinion_torque=-18000, wheel_blade_radius=0).record
    assert answer_behind_the_stop(record).handover.name == "wheel_blade_radius"
