"""A whole gear calculated with no person at the desk."""

from decimal import Decimal

import pytest

from nairi import NairiError
from nairi.gear.design.gearfile import read_gear
from nairi.gear.job import operators
from nairi.gear.job.job import Job
from nairi.views.json_output.gear import gear_as_json
from tests.support.gears import PAPER_READINGS, calculate


def test_the_papers_readings_give_its_summary():
    results = gear_as_json(operators.calculate(read_gear() | PAPER_READINGS))
    summary = {"contact_stress": (136.5, 1), "design_stress": (147, 0), "patch_percent": (79, 0)}
    summary |= {"total_roughness": (0.45, 2), "film_thickness": (1.09, 2), "film_ratio": (2.42, 2)}
    for name, (value, digits) in summary.items():
        assert round(results[name], digits) == value
    assert (results["regime"], results["stress_limit"]) == ("near_fluid", 140)
    assert [case["met"] for case in results["allowed_stress"]] == [True, False, False]
    assert results["si"]["contact_stress"] == pytest.approx(1338.4, abs=0.1)


def test_the_computed_chart_and_a_full_copy():
    assert round(calculate()["contact_stress"], 1) == 136.0
    assert round(calculate("elastic_constant_decimals=")["contact_stress"], 1) == 135.9


def test_scaling_laws():
    base = calculate()
    heavier, faster = calculate("pinion_torque=36000"), calculate("pinion_speed=3000")
    assert heavier["contact_stress"] / base["contact_stress"] == pytest.approx(2 ** (1 / 3), 1e-5)
    assert faster["film_ratio"] / base["film_ratio"] == pytest.approx(2**0.75, 1e-5)


def test_with_no_oil_named_the_thinnest_that_will_do_is_chosen():
    chosen = calculate("oil=")
    assert chosen.oil.name == "VG 460"
    assert chosen["film_ratio"] >= 3 > calculate("oil=VG320")["film_ratio"]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (["pinion_torqe=1"], "did you mean pinion_torque"),
        (["module="], "missing module"),
        (["module"], "KEY=VALUE"),
        (["module=big"], "module: «big» is not a number"),
        (["pinion_torque=-5"], "pinion_torque must be a number from 1"),
        (["pinion_torque=18,000"], "pinion_torque: «18,000» is ambiguous"),
        (["pinion_teeth=14.5"], "pinion_teeth must be a whole number"),
        (["pressure_angle=0.349"], "pressure_angle .* degrees"),
        (["pressure_angle=22.5"], "give pressure_angle_factor by hand"),
        (["finish_class="], "missing finish_class, or else roughness"),
        (["application=automotive", "overhung_gears=2"], "give distribution_factor"),
        (["pinion_teeth=40"], "pinion_teeth exceeds wheel_teeth"),
        (["face_width=80"], "face_width must be less than the cone distance, here 76,53 mm"),
        (["cutter_radius=5"], "cutter_radius"),
        (["oil=butter"], "oil: the chart has no oil"),
        (["oil_temperature=140"], "oil_temperature: .*give oil_parameter"),
        (["oil_viscosity_40=100"], "go together"),
        (["driver=bumpy"], "driver is one of uniform"),
    ],
)
def test_a_refusal_names_the_key(changes, message):
    with pytest.raises(NairiError, match=message):
        calculate(*changes)


def test_a_slip_goes_unchecked():
    slipped = operators.finished(Job(read_gear()), {"pinion_teeth": Decimal(32)})
    assert (slipped.typed["pinion_teeth"], slipped.stop) == ([32, 32], None)


def test_the_thickest_oil_is_taken_where_none_will_do():
    assert calculate("oil=", "wanted_film_ratio=50").oil.name == "VG 680"
