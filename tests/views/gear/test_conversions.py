"""The table of converted inputs."""

import math

import pytest
from pytest import approx

from nairi import NairiError
from nairi.gear.design.gearfile import example_text, parse_gear
from nairi.views.gear.calculation import calculation_views
from nairi.views.gear.report import report_views
from nairi.views.json_output.gear import gear_as_json
from nairi.views.view import Gap
from tests.support.exchange import text_of
from tests.support.gears import calculate


def test_power_stands_in_place_of_the_torque_and_conversions_are_shown():
    calculation = calculate("power=45 kW", "pinion_speed=1480", "pressure_angle=0,34907 rad")
    assert calculation["pinion_torque"] == approx(45e3 / (1480 * math.pi / 30) / 9.80665e-3)
    text = " ".join(text_of(*calculation_views(calculation, False)).split())
    assert "45 kW at 1480 rev/min → 29607,4" in text
    assert "0,34907 rad → 20,0002" in text
    with pytest.raises(NairiError, match="not both"):
        parse_gear(f"power = 45\n{example_text()}", "a")


CONVERTED = ['face_width=7/8"', "spiral_angle=35°30′", "module=4,5 мм", "power=10 hp"]


def test_conversions_stand_between_the_verdict_and_its_reasons():
    calculation = calculate(*CONVERTED)
    for views, torque in (
        (calculation_views(calculation, False), "4840,87107 kgf·mm"),
        (report_views(calculation, True), "47,473\xa0N·m (4840,87107 kgf·mm)"),
    ):
        verdict, table, stress = [each for each in views if each != Gap()][:3]
        assert (verdict.text[:7], stress.text[:7], table.head) == ("Verdict", "Stress:", 1)
        assert table.rows == [
            ("converted", "as typed", "", "as taken"),
            ("face width", '7/8"', "→", "22,225 mm"),
            ("spiral angle", "35°30′", "→", "35,5 degrees"),
            ("power", "10 hp", "→", "7,45699872 kW"),
            ("pinion torque", "7,45699872 kW at 1500 rev/min", "→", torque),
        ]
    assert gear_as_json(calculation)["converted"] == [
        {"key": "face_width", "typed": '7/8"', "value": 22.225, "unit": "mm"},
        {"key": "spiral_angle", "typed": "35°30′", "value": 35.5, "unit": "degrees"},
        {"key": "power", "typed": "10 hp", "value": 7.45699872, "unit": "kW"},
    ]
    assert "as typed" not in text_of(*calculation_views(calculate(), True))
