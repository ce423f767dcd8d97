"""Units, cautions, the verdict, grids and drawings."""

import cmath
import csv
import json
import math
from pathlib import Path

import pytest
from pytest import approx

from nairi import NairiError
from nairi.gear.design.gearfile import EXAMPLE, example_text, parse_gear
from nairi.gear.design.keys import KEYS
from nairi.gear.design.values import checked
from nairi.text.words import speaking
from nairi.views.gear import drawings
from nairi.views.gear.calculation import calculation_views
from nairi.views.json_output.gear import gear_as_json
from tests.support.exchange import text_of
from tests.support.gears import calculate
from tests.support.markup import Parsed

SOUND = [
    *("pinion_teeth=17", "wheel_teeth=52", "module=5", "face_width=40", "cutter_radius=114.3"),
    *("pinion_torque=29570", "oil=VG220", "wanted_film_ratio=0,5", "elastic_constant_decimals="),
]


@pytest.mark.parametrize(
    ("key", "written", "value"),
    [
        *[
            ("pinion_torque", f"290{u}", 29571.77)
            for u in (" N·m", "Nm", " N*m", " Н·м", " н.м", " N-m")
        ],
        ("pinion_torque", "18 000 kgf·mm", 18000),
        ("pinion_torque", "1,8e4 кГ мм", 18000),
        ("pinion_torque", "1440 lbf·in", 16590.59),
        ("pinion_torque", "100 ft-lb", 13825.5),
        ("youngs_modulus", "206 GPa", 21006.15),
        ("youngs_modulus", "2,06·10⁵ МПа", 21006.15),
        ("youngs_modulus", "30e6 psi", 21092.09),
        ("stress_limit", "1500 N/mm^2", 152.9574),
        ("face_width", "1.5 in", 38.1),
        ("spiral_angle", "0,61087 rad", 35.00027),
        ("spiral_angle", "35°", 35),
        *[("pinion_speed", f"1500 {unit}", 1500) for unit in ("rpm", "1/min", "об/мин", "min⁻¹")],
        ("power", "10 hp", 7.456999),
        ("power", "10 л. с.", 7.354988),
        ("oil_temperature", "122 °F", 50),
        ("roughness", "16 µin", 0.4064),
        ("patch_length", "50%", 50),
    ],
)
def test_a_quantity_with_its_unit(key, written, value):
    assert checked(key, written) == approx(value, 1e-6)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (["pinion_torque=290 MPa"], "cannot be in «MPa»; the units that fit are kgf·mm, N·m"),
        (["pinion_teeth=14 mm"], "a plain number"),
        (["youngs_modulus=206000"], "write it: «206000 MPa»"),
        (["pinion_torque=1,500 N·m"], "ambiguous"),
        (["face_width=3 m"], "not 3 m"),
        (["duty=heavy"], "one of ordinary, critical, noncritical"),
    ],
)
def test_a_wrong_unit_is_refused(changes, message):
    with pytest.raises(NairiError, match=message):
        calculate(*changes)


def test_power_stands_in_place_of_the_torque_and_conversions_are_shown():
    calculation = calculate("power=45 kW", "pinion_speed=1480", "pressure_angle=0,34907 rad")
    assert calculation["pinion_torque"] == approx(45e3 / (1480 * math.pi / 30) / 9.80665e-3)
    text = " ".join(text_of(*calculation_views(calculation, False)).split())
    assert "45 kW at 1480 rev/min → 29607,4" in text
    assert "0,34907 rad → 20,0002" in text
    with pytest.raises(NairiError, match="not both"):
        parse_gear(f"power = 45\n{example_text()}", "a")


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


@pytest.mark.parametrize(
    ("changes", "kinds"),
    [
        ([], []),
        (["pinion_torque=290"], ["low_stress", "short_patch"]),
        (["pinion_torque=18.000"], ["doubtful_input", "low_stress", "short_patch"]),
        (["pinion_torque=290 N·m"], []),
        (["face_width=108"], ["wide_face"]),
        (["accuracy_factor=1,3"], ["accuracy_above_one"]),
        (["cutter_radius=228,6"], ["unusual_cutter"]),
        (
            ["spiral_angle=2", "pressure_angle=30", "pressure_angle_factor=0"],
            ["unusual_contact_ratio"],
        ),
    ],
)
def test_a_caution_keeps_the_verdict_from_saying_met(changes, kinds):
    calculation = calculate(*SOUND, "duty=noncritical", *changes)
    assert gear_as_json(calculation)["cautions"] == kinds
    assert ("are met" in next(calculation_views(calculation, False)).text) is (not kinds)


@pytest.mark.parametrize(
    ("changes", "allowed", "met"),
    [
        (["duty="], 140, False),
        (["duty=Особо ответственная"], 112, False),
        (["duty=noncritical"], 175, True),
    ],
)
def test_one_verdict_for_the_duty_and_all_three_in_the_json(changes, allowed, met):
    results = gear_as_json(calculate(*changes))
    assert (results["verdict"]["allowed_stress"], results["verdict"]["stress_met"]) == (
        allowed,
        met,
    )
    assert [each["stress"] for each in results["allowed_stress"]] == [175, 140, 112]


GRID = ("gear", "--sweep", "pinion_torque=100 N·m:200 N·m:3", "--sweep", "oil=VG220,VG460")


def test_a_grid(nairi):
    gears = json.loads(nairi(*GRID, "--json").out)["gears"]
    assert [(each["si"]["pinion_torque"], each["oil"]) for each in gears] == [
        (approx(torque), oil) for torque in (100, 150, 200) for oil in ("VG 220", "VG 460")
    ]
    assert gears[3]["film_ratio"] == calculate("pinion_torque=150 Nm", "oil=VG460")["film_ratio"]
    rows = list(csv.DictReader(nairi(*GRID, "--csv", "-", "--units", "si").out.splitlines()))
    assert list(rows[0])[:2] == ["pinion_torque_Nm", "normal_load_N"]
    both = [row["stress_met"] == row["film_met"] == "True" for row in rows]
    assert both == [False, True, False, True, False, False]
    out = nairi(*GRID).out
    thick, thin = (next(r for r in out.splitlines() if f"{o} │" in r) for o in ("VG 460", "VG 220"))
    assert (thick.partition("│")[2][0], thick[-2], "#" in thin) == ("#", "'", False)
    assert max(map(len, out.splitlines())) < 80
    nairi(*GRID, "--plot", "design_stress", "--picture", "a.svg")
    assert "#9fd0a8" in Path("a.svg").read_text("utf-8")


def test_the_drawings_agree_with_the_listings_and_with_geometry():
    gear = calculate()
    inner, outer = drawings.cone_distances(gear)
    assert outer == approx(4.5 * math.hypot(14, 31) / 2)

    def lean(distance):
        here, there = (drawings.tooth_line(gear, distance + step) for step in (0, 1e-4))
        return cmath.phase((there - here) / here)

    assert lean(outer - 11) == approx(math.radians(35), 1e-4)
    # Line 3 of part I gives the spiral angle at the inner end.
    assert math.sin(lean(inner)) == approx(
        ((inner + 11) * math.sin(0.61087) + (inner**2 - (inner + 11) ** 2) / 88.9) / inner, 1e-4
    )
    tip = drawings.flank_and_contact(gear).shapes[2].points[0]
    assert 2 * abs(tip) == approx(gear["ellipse_length"])
    assert math.tan(cmath.phase(tip)) == approx(math.tan(0.61087) * math.sin(0.34907), 1e-4)
    upper, lower = (s.points[:-2] for s in drawings.film_and_roughness(gear).shapes[1:3])
    assert sum(p.imag for p in upper) / 151 - sum(p.imag for p in lower) / 151 == approx(1.06, 0.1)


def test_the_report_opens_with_the_verdict_and_names_everything(nairi):
    nairi("gear", "--set", "face_width=30", "--units", "si", "--report", "a.html")
    text = Parsed(Path("a.html").read_text("utf-8").partition("<body")[2]).text
    order = ["Verdict for", "Caution.", "Summary", "The pair", "Inputs", "The four printouts"]
    assert sorted(order, key=text.index) == order
    assert all(KEYS[name].label.replace("_", "") in text for name in calculate().gear)
    assert "176,5197N·m" in text
    assert "approach of the teeth" in text
