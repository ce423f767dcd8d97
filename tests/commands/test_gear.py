import csv
import json
import re
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nairi import NairiError
from nairi.gear.analysis.results import figures
from nairi.gear.design.gearfile import EXAMPLE, read_gear
from nairi.gear.design.keys import KEYS
from nairi.gear.job import operators
from nairi.terminal.layout import rows_of
from nairi.views.gear.report import report_views
from nairi.views.json_output.gear import gear_as_json
from nairi.views.render.html import as_html
from nairi.views.render.markup import Html
from nairi.views.view import Drawing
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


numeric_keys = [name for name, key in KEYS.items() if not key.choices]


@settings(max_examples=200)
@given(st.dictionaries(st.sampled_from(numeric_keys), st.floats(0, 1), max_size=5))
def test_any_gear_gives_results_or_a_refusal(shares):
    values = {
        n: KEYS[n].low + (KEYS[n].high - KEYS[n].low) * share**4 for n, share in shares.items()
    }
    with suppress(NairiError):
        gear = calculate(*(f"{n}={round(v) if KEYS[n].whole else v}" for n, v in values.items()))
        assert figures(gear)["contact_stress"] > 0
        views = list(report_views(gear, in_si=True))
        assert "nan" not in as_html(views, lambda _plot: Html())
        assert all(rows_of(view, True) for view in views if isinstance(view, Drawing))


def test_the_example_file_runs_as_the_default(nairi, save):
    save("a.toml", nairi("gear", "--example").out)
    assert json.loads(nairi("gear", "a.toml", "--json").out) == json.loads(
        nairi("gear", "--json").out
    )
    text = " ".join(nairi("gear", "a.toml").out.split())
    assert text.count("no substitute") == 1
    assert "our oil chart" in text


def test_sweep(nairi):
    done = nairi("gear", "--sweep", "face_width=20:80:3", "--csv", "-")
    rows = list(csv.DictReader(done.out.splitlines()))
    assert float(rows[0]["film_ratio"]) == calculate("face_width=20")["film_ratio"]
    assert rows[2]["film_ratio"] == ""
    assert "cone distance" in rows[2]["problem"]
    assert "have no result" in done.err
    sweep = ("gear", "--sweep", "pinion_speed=500:3000:6", "--plot", "film_ratio")
    assert "pinion_speed, rev/min" in nairi(*sweep).out
    nairi(*sweep, "--picture", "a.png")
    assert Path("a.png").read_bytes().startswith(b"\x89PNG")
    assert "from 2 to 10,000" in nairi("gear", "--sweep", "module=1:2:99999", status=2).err


@pytest.mark.parametrize(
    ("language", "heading"), [("en", "The four printouts"), ("ru", "Четыре распечатки")]
)
def test_report(nairi, language, heading):
    nairi("gear", "--report", "a.html", "--lang", language)
    page = Path("a.html").read_text("utf-8")
    assert heading in page
    assert "ж = 866,966522216" in page
    assert page.count('src="data:image/svg+xml') == page.count("src=") == 2
    assert not re.search('https?:|href="[^#]|<script', page)
    assert "exists" in nairi("gear", "--report", "a.html", status=2).err
    assert Path("a.html").read_text("utf-8") == page


def test_an_oil_set_one_way_drops_the_other():
    own = ("oil_viscosity_40=220", "oil_viscosity_100=19")
    assert calculate(*own)["film_ratio"] == calculate("oil=VG220")["film_ratio"]
    assert calculate(*own, "oil=VG680").oil.name == "VG 680"


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        (["n_a=9,92", "oil_parameter=4,243e-6"], []),
        (["n_a=9,92", "cutter_radius=76,2"], ["stale_reading"]),
        (["oil_parameter=4,243e-6", "oil=VG32"], ["stale_reading"]),
        (["pinion_torque=90000"], ["patch_overruns"]),
        (["youngs_modulus=65100"], ["coarse_constant"]),
    ],
)
def test_cautions(changes, expected):
    calculation = calculate(*changes)
    assert gear_as_json(calculation)["cautions"] == expected


def test_a_sweep_keeps_its_cautions(nairi):
    assert (
        "2 of 3 results are doubtful"
        in nairi("gear", "--sweep", "pinion_torque=20000:200000:3").err
    )


def test_a_report_has_the_gears_name_and_the_date(nairi, save):
    gear = save("pump & fan.toml", nairi("gear", "--example").out)
    nairi("gear", gear, "--set", "oil=VG320", "--report", "a.html")
    assert re.search(
        r"pump &amp; fan; oil=VG320 · \d{4}-\d\d-\d\d<", Path("a.html").read_text("utf-8")
    )
