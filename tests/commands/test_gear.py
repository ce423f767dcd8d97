import csv
import json
import re
from pathlib import Path

import pytest
from pytest import approx

from nairi.gear.design.keys import KEYS
from tests.support.gears import calculate
from tests.support.markup import Parsed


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


def test_a_sweep_shows_its_conversions_and_keeps_them_out_of_its_csv(nairi):
    sweep = ("gear", "--set", "cutter_radius=1¾ in", "--sweep", 'face_width=3/4":25 mm:2')
    rows = 'face width 3/4" → 19,05 mm cutter radius 1¾ in → 44,45 mm'
    plain, csv, in_json = nairi(*sweep), nairi(*sweep, "--csv", "-"), nairi(*sweep, "--json")
    assert rows in " ".join(plain.out.split())
    assert rows in " ".join(csv.err.split())
    assert "→" not in plain.err + csv.out + in_json.err
    assert [each["value"] for each in json.loads(in_json.out)["converted"]] == [19.05, 44.45]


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


def test_the_report_opens_with_the_verdict_and_names_everything(nairi):
    nairi("gear", "--set", "face_width=30", "--units", "si", "--report", "a.html")
    text = Parsed(Path("a.html").read_text("utf-8").partition("<body")[2]).text
    order = ["Verdict for", "Caution.", "Summary", "The pair", "Inputs", "The four printouts"]
    assert sorted(order, key=text.index) == order
    assert all(KEYS[name].label.replace("_", "") in text for name in calculate().gear)
    assert "176,5197N·m" in text
    assert "approach of the teeth" in text


def test_why_in_the_terminal(nairi):
    told = " ".join(nairi("gear", "--why", "design_stress").out.split())
    assert "design stress σ = [contact stress σ₀] × [stress factor" in told
    assert re.search(r"n_a \(read off a chart\) +#+\| −4,8 % 139,5", told)
    assert re.search("These do not matter to it: .*n_δ", told)


def test_why_in_json(nairi):
    why = json.loads(nairi("gear", "--why", "Design_Stress", "--json").out)["why"]
    inputs = {each["name"]: each for each in why["inputs"]}
    assert inputs["n_a"].keys() == {"name", "value", "source", "effect"}
    assert inputs["n_a"]["effect"] == pytest.approx(1 / 1.05 - 1, abs=1e-5)
    assert (inputs["n_a"]["source"], inputs["wheel_teeth"]["effect"]) == ("hertz", None)
    assert not {"n_delta", "pinion_speed", "roughness"} & inputs.keys()
    assert "why" not in json.loads(nairi("gear", "--json").out)


@pytest.mark.parametrize(
    ("asked", "said"),
    [
        (["--why", "design_stres"], "design_stress"),
        (["--why", "IX.1"], "a line such as II.36"),
        (["--why", "film_ratio", "--sweep", "oil=all"], "not for a --sweep"),
        (["--save", "my.toml"], "--save needs --example"),
    ],
)
def test_refusals(nairi, asked, said):
    assert said in nairi("gear", *asked, status=2).err


def test_the_example_is_written_in_utf8_and_over_no_file(nairi, tmp_path):
    nairi("gear", "--example", "--save", "my.toml", encoding="cp866", PYTHONIOENCODING="cp866")
    assert (tmp_path / "my.toml").read_text("utf-8") == nairi("gear", "--example").out
    assert "the file exists" in nairi("gear", "--example", "--save", "my.toml", status=2).err


def test_the_report_ranks_the_numbers_for_stress_and_film(nairi, tmp_path):
    nairi("gear", "--report", "r.html")
    page = (tmp_path / "r.html").read_text("utf-8")
    assert "The limit is 140,0 kgf/mm²." in page
    assert "The aim is 3." in page
