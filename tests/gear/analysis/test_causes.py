"""Why a wrong number may have been typed."""

import math

import pytest

from nairi.gear.analysis.causes import Cause, likely_cause
from nairi.gear.analysis.slips import slips_in
from tests.support.gears import job_with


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
        ({"wheel_teeth": 14, "pinion_teeth": 31}, Cause.SWAP),
        ({"n_a": 9.3}, Cause.MISREAD),
        ({"pinion_smaller": 0.021}, Cause.SIGN),
        ({"cutter_radius": 44}, Cause.TOO_FEW_FIGURES),
        ({"wheel_teeth": 40}, None),
    ],
)
def test_a_slip_is_charged_once_and_has_its_likely_cause(typed, cause):
    record = job_with(**typed).record
    [slip] = slips_in(record)
    assert (slip.handover.name, likely_cause(slip, record)) == (next(iter(typed)), cause)


def test_only_an_angle_can_be_in_degrees():
    record = job_with(module=math.degrees(4.5)).record
    assert likely_cause(slips_in(record)[0], record) is None
