"""One quantity, read alike from a file, a setting, a sweep and the form."""

from base64 import b64encode

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from nairi import NairiError
from nairi.gear.analysis.sweep import parse_axes
from nairi.gear.design.gearfile import RIVALS, example_text, parse_gear, read_gear
from nairi.gear.design.keys import KEYS, GearError
from nairi.gear.design.values import checked
from nairi.gear.units.units import units_like
from nairi.page import gear_form
from tests.support.gears import SPELLINGS, calculate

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
