"""The gear file, its settings and its example."""

import re
from pathlib import Path

import pytest

from nairi import NairiError
from nairi.gear.design.gearfile import EXAMPLE, example_text, parse_gear, read_gear
from nairi.gear.design.keys import KEYS, GearError
from nairi.gear.job import operators
from nairi.text.words import speaking
from tests.support.gears import calculate


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("modul = 3", ":1:1: .*did you mean module"),
        ("[gear]", "unknown key «gear»"),
        ("MODULE = 3", "once"),
        ("module = 3", "given twice\n    module = 4.5"),
    ],
)
def test_a_fault_in_the_file_has_its_place(line, message, save):
    with pytest.raises(NairiError, match=message):
        read_gear(Path(save("a.toml", f"{line}\n{EXAMPLE.read_text('utf-8')}")))


def test_the_example_shows_every_key():
    assert set(re.findall(r"^(?:# )?(\w+) = ", EXAMPLE.read_text("utf-8"), re.M)) == set(KEYS)


def test_an_oil_set_one_way_drops_the_other():
    own = ("oil_viscosity_40=220", "oil_viscosity_100=19")
    assert calculate(*own)["film_ratio"] == calculate("oil=VG220")["film_ratio"]
    assert calculate(*own, "oil=VG680").oil.name == "VG 680"


def test_an_oil_cannot_be_given_both_ways():
    text = f"oil_viscosity_40 = 220\noil_viscosity_100 = 19\n{EXAMPLE.read_text('utf-8')}"
    with pytest.raises(GearError, match=r"^a: give oil, or oil_viscosity_40 and oil_viscosity_100"):
        operators.calculate(parse_gear(text, "a"))


def test_the_keys_that_a_file_must_have():
    with pytest.raises(GearError) as refusal:
        parse_gear("", "a")
    assert str(refusal.value) == (
        "a: missing pinion_teeth, wheel_teeth, module, face_width, pressure_angle, spiral_angle, "
        "cutter_radius, patch_length, pinion_torque, pinion_speed, youngs_modulus, poisson_ratio, "
        "accuracy_factor, oil_temperature, wanted_film_ratio; see `nairi gear --example`"
    )


@pytest.mark.parametrize("language", ["en", "ru"])
def test_the_si_example_is_the_same_gear(language):
    with speaking(language):
        text = example_text(in_si=True)
    assert 'pinion_torque = "176.5197 N·m"' in text
    assert parse_gear(text, "a") == calculate().gear
    assert example_text() == EXAMPLE.read_text("utf-8")


def test_a_setting_wins_over_a_bad_value_in_the_file():
    text = example_text().replace("21000", "206000")
    assert parse_gear(text, "a", ["youngs_modulus=21000"]) == calculate().gear
    with pytest.raises(NairiError, match=r"a:\d+:1: .*youngs_modulus"):
        parse_gear(text, "a", ["module=4"])
