"""One quantity, read alike from a file, a setting, a sweep and the form."""

import json
from base64 import b64encode

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nairi import NairiError
from nairi.gear.analysis.cautions import cautions, doubts_about
from nairi.gear.analysis.sweep import parse_axes, points
from nairi.gear.design.gearfile import RIVALS, example_text, parse_gear, read_gear
from nairi.gear.design.keys import KEYS, GearError
from nairi.gear.design.values import checked
from nairi.gear.units.units import units_like
from nairi.page import gear_form
from nairi.views.gear.calculation import calculation_views
from nairi.views.gear.report import report_views
from nairi.views.json_output.gear import gear_as_json
from nairi.views.view import Gap
from tests.support.exchange import text_of
from tests.support.gears import SPELLINGS, calculate
from tests.support.markup import Parsed

SETTINGS = [line.partition("#")[0] for line in example_text().splitlines() if line[:1].isalpha()]


def file_with(key, written):
    others = [each for each in SETTINGS if each.split()[0] not in (key, *RIVALS.get(key, ()))]
    return "\n".join([*others, f"{key} = {written}  # a remark"])


class GearWasRead(Exception):
    """The form has accepted this gear. Whether it can be made is not asked here."""


def stop_with_the_gear(gear):
    raise GearWasRead(gear)


def readings(key, written, monkeypatch):
    """By each road: the value and its doubts, or None for a refusal."""

    def from_the_form(boxes):
        monkeypatch.setattr(gear_form, "calculate_gear", stop_with_the_gear)
        try:
            answer = gear_form.calculate(gear_form.example() | {key: boxes}, True)
        except GearWasRead as read:
            return read.args[0][key]
        raise GearError(answer["faults"][key])

    def opened():
        return gear_form.opened("a", b64encode(file_with(key, written).encode()).decode())

    def swept():
        [axis] = parse_axes([f"{key}={written}:{written}:2"])
        assert list(axis.values) == [axis.ends[0]]
        return axis.ends[0]

    typed = [written, KEYS[key].unit]
    saved = gear_form.file_text({key: typed}).partition(" = ")[2].strip()
    roads = [
        lambda: parse_gear(file_with(key, written), "a")[key],
        lambda: parse_gear(file_with(key, f'"{written}"'), "a")[key],
        lambda: parse_gear(file_with(key, saved), "a")[key],
        lambda: read_gear(None, [f"{key}={written}"])[key],
        lambda: read_gear(None, [f"{key}='{written}'"])[key],
        swept,
        lambda: from_the_form(typed),
        lambda: from_the_form(opened()[key]),
    ]
    for road in roads:
        try:
            value = road()
        except NairiError:
            yield None
        else:
            yield value, [str(doubt.other) for doubt in getattr(value, "doubts", [])]


INCH_AND_A_QUARTER = (
    "1.25\"|1,25″|1.25''|1.25”|1.25»|1 1/4 in|1-1/4\"|1¼″|1 ¼ in|1 1⁄4-inch|3.175 cm"
)


@pytest.mark.parametrize(
    ("key", "spellings", "value", "doubts"),
    [
        ("face_width", INCH_AND_A_QUARTER, 31.75, []),
        ("face_width", '7/8"|⅞"|.875 in|7 / 8 in|14/16 in|28/32 in|56/64 in', 22.225, []),
        ("face_width", "1 1/4|1¼ mm", 1.25, ["1,25 in"]),
        ("face_width", "100 1/2", 100.5, []),
        ("module", "4.536|4,536|4,536 мм", 4.536, []),
        ("spiral_angle", "35°30′|35° 30'|35º30’|35°-30'|35 град. 30 мин.|35½°|35 1/2", 35.5, []),
        ("spiral_angle", "35°30′15″|35°30'15''|35 deg 30 min 15 sec|35°30,25'", 35.50416667, []),
        ("spiral_angle", "35°59′59,9″", 35.99997222, []),
        ("spiral_angle", '35°36"', 35.01, []),
        ("pinion_torque", "1000 кг·см|1 000 кГ·см|1_000_kgf_cm|1'000 kg-cm|1e3кгссм", 10_000, []),
        ("pinion_torque", "980,665e1 N·cm|9806.65 Н·см", 10_000, []),
        ("pinion_torque", "1800 кгсм|1800 кГсм", 1_800_000, ["1800 kgf·cm"]),
        ("pinion_torque", "1.800 кгсм", 1800, ["1,8 kgf·cm", "1800 kgf·m"]),
        ("pinion_speed", "1.450|1.450 rpm", 1.45, ["1450 rev/min"]),
        ("pinion_speed", "1.4500|1,4500|1.45|01.450", 1.45, []),
        ("pinion_speed", "1450|1 450 1/min|1450/min|1450. rpm|1,45·10³ min⁻¹", 1450, []),
        ("pinion_speed", "500.000", 500, ["500000 rev/min"]),
        ("pinion_speed", "500.001|500,001", 500.001, []),
        ("youngs_modulus", "210000 mPa|2,1e5 мПа", 21414.0405, ["210000 millipascals"]),
        ("power", "7 1/2 kW|7500 W", 7.5, []),
        ("oil_temperature", "-1 1/2|−1,5 °C|271,65 K", -1.5, []),
        ("poisson_ratio", "1/3", 0.3333333333, []),
        ("pinion_teeth", "14|14.000|1,4e1", 14, []),
        ("module", "4, 5|４，５ ｍｍ|45 e -1|45 x 10^-1 mm|45·10^(-1) mm|4,500 000", 4.5, []),
    ],
)
def test_what_stands_on_drawings_and_name_plates(key, spellings, value, doubts, monkeypatch):
    for written in spellings.split("|"):
        assert list(readings(key, written, monkeypatch)) == [(value, doubts)] * 8, written


HOW_TO_WRITE_AN_ANGLE = "write an angle as 35,5° or as 35°30′, with a mark after each part"
NUMBERS = "2|35|290|1.25|1,25|.5|1.450|1,450|1_000|1 000|1'000|2e5|2·10⁴|1 1/4|1-1/4|1¼|3/8|5/4|-5"
ODD_UNITS = ["", "", "″", "”", "'", "°30′", "°30'15\"", "кгсм", "mPa", "N/m", "x"]


@st.composite
def quantities(draw):
    key = draw(st.sampled_from([name for name, key in KEYS.items() if key.unit]))
    fitting = [SPELLINGS.get(unit, unit) for unit in units_like(KEYS[key].unit)]
    spellings = st.sampled_from("|".join(fitting).split("|"))
    unit = draw(spellings | st.sampled_from(ODD_UNITS) | st.sampled_from(list(SPELLINGS)))
    number, gap = (
        draw(st.sampled_from(NUMBERS.split("|"))),
        draw(st.sampled_from(["", " ", "\xa0"])),
    )
    return key, number + gap + unit


@settings(max_examples=200)
@given(quantities())
def test_the_file_a_setting_a_sweep_and_the_form_agree(quantity):
    with pytest.MonkeyPatch.context() as monkeypatch:
        first, *others = readings(*quantity, monkeypatch)
    assert others == [first] * 7


@pytest.mark.parametrize(
    ("key", "written", "message"),
    [
        ("face_width", "11/4 in", "face_width: «11/4» is no usual fraction, such as 1 1/4"),
        ("face_width", "1 4/4 in", "face_width: «1 4/4» is no usual fraction, such as 1 1/4"),
        ("power", "11/15 kW", "power: «11/15» is no usual fraction, such as 1 1/4"),
        ("module", "0/0", "module: «0/0» is no usual fraction, such as 1 1/4"),
        ("spiral_angle", "35°60′", "spiral_angle: an angle's minutes and seconds are less than 60"),
        ("spiral_angle", "35°75′", "spiral_angle: an angle's minutes and seconds are less than 60"),
        ("spiral_angle", '3°60"', "spiral_angle: an angle's minutes and seconds are less than 60"),
        *[
            ("spiral_angle", written, f"spiral_angle: {HOW_TO_WRITE_AN_ANGLE}")
            for written in ("35°5", "35°,5", "35,5°30′")
        ],
        ("hardness", "35°30′", "hardness cannot be in «°30'»; the units that fit are HRC"),
        ("module", "2'", "module cannot be in «'»; the units that fit are mm, µm, cm, m, in, µin"),
        ("module", '"2', 'module: «"2» is not a number'),
        ("module", "20-25 mm", "module: «20-25» is not a number"),
        ("n_a", "9 mm", "n_a is a plain number, with no «mm»"),
        ("power", "1,450", "power: «1,450» is ambiguous; write 1450 or 1,4500"),
        ("module", "4 in", "module must be a number from 0,00393701 to 3,937 in, not 4 in"),
        (
            "pinion_torque",
            "0 N·m",
            "pinion_torque must be a number from 0,00980665 to 98066500 N·m, not 0 N·m",
        ),
        ("module", "101", "module must be a number from 0,1 to 100 mm, not 101"),
        ("finish_class", "6.5", "finish_class must be a whole number from 6 to 12, not 6,5"),
        (
            "youngs_modulus",
            "210.000 MPa",
            "youngs_modulus must be a number from 980,665 to 980665 MPa, not 210 MPa; did you "
            "mean 210000 MPa?",
        ),
        (
            "stress_limit",
            "1400",
            "stress_limit must be a number from 1 to 1000 kgf/mm², not 1400; for another unit, "
            "write it: «1400 MPa»",
        ),
        (
            "stress_limit",
            "1 mPa",
            "stress_limit must be a number from 9,80665 to 9806,65 MPa, not 1 MPa",
        ),
    ],
)
def test_refusals(key, written, message):
    with pytest.raises(GearError) as refusal:
        checked(key, written)
    assert (str(refusal.value), refusal.value.key) == (message, key)


@pytest.mark.parametrize(
    ("key", "written", "text"),
    [
        (
            "pinion_speed",
            "1.450",
            "pinion_speed: «1.450» was taken as 1,45 rev/min, but may mean 1450 rev/min. For "
            "thousands, leave the point out; for a decimal, add a zero at the end.",
        ),
        (
            "pinion_torque",
            "18 кгсм",
            "pinion_torque: «18 кгсм» was taken as 18 kgf·m, but may mean 18 kgf·cm. Write the "
            "unit as it stands here.",
        ),
        (
            "face_width",
            "22 1/2",
            "face_width: «22 1/2» was taken as 22,5 mm, but may mean 22,5 in. For inches, write "
            "the unit; for millimetres, write a decimal.",
        ),
    ],
)
def test_a_doubt_is_the_first_caution_and_names_both_readings(key, written, text):
    assert cautions(calculate(f"{key}={written}"))[0] == ("doubtful_input", text)


@pytest.mark.parametrize("span", ["1.450:3000:3", "3000:1.450:3"])
def test_a_doubtful_end_makes_every_gear_of_a_sweep_doubtful(span):
    doubt = next(doubts_about("pinion_speed", checked("pinion_speed", "1.450")))
    swept = points(read_gear(), parse_axes([f"pinion_speed={span}"]))
    assert [point.cautions for point in swept] == [[doubt]] * 3


@pytest.mark.parametrize("text", ["1_000", "1 000", "1e3", "«1000»", "1000.", "1 kN·m"])
def test_the_form_never_loses_the_unit_beside_a_box(text):
    values = gear_form.example() | {"pinion_torque": [text, "N·m"]}
    assert "101971,621 kgf·mm" in Parsed(gear_form.calculate(values, False)["report"]).text


@pytest.mark.parametrize(
    ("key", "written", "boxes"),
    [
        ("module", "4.536", ["4.536", "mm"]),
        ("face_width", '1 1/4"', ["1 1/4", "in"]),
        ("pinion_torque", "1800 кг·см", ["1800", "kgf·cm"]),
        ("pinion_torque", "1800 кгсм", ["1800 кгсм", "kgf·mm"]),
        ("pinion_torque", "18 daN·m", ["18 daN·m", "kgf·mm"]),
        ("oil", "iso vg220", ["VG 220", ""]),
        ("oil", "butter", ["butter", ""]),
    ],
)
def test_the_form_keeps_what_a_file_wrote(key, written, boxes):
    assert gear_form.opened("a", b64encode(f"{key} = {written}".encode()).decode()) == {key: boxes}


@pytest.mark.parametrize("encoding", ["cp1251", "koi8-r", "cp866"])
@pytest.mark.parametrize("written", ["1800 кг*см", "1800 кГ.см", "1800 КГС СМ"])
def test_a_unit_is_all_that_shows_the_code_page(encoding, written):
    content = b64encode(f"pinion_torque = {written}".encode(encoding)).decode()
    assert gear_form.opened("a", content) == {"pinion_torque": ["1800", "kgf·cm"]}


CONVERTED = ['face_width=7/8"', "spiral_angle=35°30′", "module=4,5 мм", "power=10 hp"]


def test_conversions_stand_between_the_verdict_and_its_grounds():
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


def test_a_sweep_shows_its_conversions_and_keeps_them_out_of_its_csv(nairi):
    sweep = ("gear", "--set", "cutter_radius=1¾ in", "--sweep", 'face_width=3/4":25 mm:2')
    rows = 'face width 3/4" → 19,05 mm cutter radius 1¾ in → 44,45 mm'
    plain, csv, in_json = nairi(*sweep), nairi(*sweep, "--csv", "-"), nairi(*sweep, "--json")
    assert rows in " ".join(plain.out.split())
    assert rows in " ".join(csv.err.split())
    assert "→" not in plain.err + csv.out + in_json.err
    assert [each["value"] for each in json.loads(in_json.out)["converted"]] == [19.05, 44.45]
