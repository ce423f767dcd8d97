"""Each refusal and caution names its keys as the terminal has them, or as the form does."""

import re
from base64 import b64encode
from types import SimpleNamespace

import pytest

from nairi import NairiError
from nairi.gear.design.keys import KEYS, GearError
from nairi.gear.job.impossible import check_results, explain_fault
from nairi.page import gear_form
from nairi.text.words import LANGUAGES, speaking
from tests.support.gears import calculate
from tests.support.markup import Parsed

FILE_KEY = re.compile("|".join(k for k in KEYS if "_" in k and k not in ("n_a", "n_b")) + "|[{`]")


def in_the_form(settings):
    pairs = (setting.split("=") for setting in settings.split())
    values = gear_form.example() | {key: [text, KEYS[key].unit] for key, text in pairs}
    return gear_form.calculate(values, True)


REFUSALS = [
    ("module=big", "module", "module: «big» is not a number"),
    ("pinion_teeth=32", "pinion_teeth", "pinion_teeth exceeds wheel_teeth: the pinion is the"),
    ("face_width=76.6", "face_width", "face_width must be less than the cone distance, here 76,53"),
    ("spiral_angle=60 wheel_teeth=14", "face_width", "the tooth space closes at the inner end, so"),
    ("module=50", "cutter_radius", "cutter_radius is too small for a tooth of this module"),
    ("oil_temperature=121", "oil_temperature", "oil_temperature: 121 °C is outside the oil chart"),
    ("oil_temperature=19", "oil_temperature", "oil_temperature: 19 °C is outside the oil chart"),
    ("driver= driven=", "driver", "missing driver and driven, or else overload_factor"),
    ("driver=bumpy", "driver", "driver is one of uniform, light shocks, moderate shocks; not «b"),
    ("oil=butter", "oil", "oil: the chart has no oil «butter»; it has VG 32, VG 46, VG 68, VG 1"),
    ("oil_viscosity_40=99", "oil_viscosity_100", "oil_viscosity_40 and oil_viscosity_100 go toge"),
    ("oil_viscosity_100=9", "oil_viscosity_40", "oil_viscosity_40 and oil_viscosity_100 go toget"),
    (
        "oil= oil_viscosity_40=99 oil_viscosity_100=99",
        "oil_viscosity_100",
        "oil_viscosity_40, oil_viscosity_100: the oil chart takes viscosities from 2 to 3000",
    ),
    (
        "application=automotive overhung_gears=2",
        "overhung_gears",
        "the paper's table has no entry for application = automotive, overhung_gears = 2: give "
        "distribution_factor by hand",
    ),
    ("pinion_torque= power=0,0015", "power", "power and pinion_speed give a torque that is out"),
    ("pinion_torque= power=1e6 pinion_speed=97", "power", "power and pinion_speed give a torque"),
]


@pytest.mark.parametrize(("settings", "key", "start"), REFUSALS)
def test_a_refusal_carries_its_key_and_marks_that_field(settings, key, start):
    with pytest.raises(GearError) as refusal:
        calculate(*settings.split())
    assert refusal.value.key == key
    assert str(refusal.value).startswith(start)
    for language in LANGUAGES:
        with speaking(language):
            answer = in_the_form(settings)
        assert (list(answer["faults"]), answer["report"]) == ([key], "")
        assert not FILE_KEY.search(answer["faults"][key])


def test_the_form_sets_a_label_off_and_leaves_the_users_words_alone():
    assert in_the_form("pinion_teeth=32")["faults"] == {
        "pinion_teeth": "«teeth on the pinion» exceeds «teeth on the wheel»: the pinion is the "
        "smaller gear"
    }
    assert in_the_form("module=face_width hardness= poisson_ratio=")["faults"] == {
        "module": "outer module: «face_width» is not a number",
        "poisson_ratio": "Poisson's ratio: a value is needed",
    }


def test_a_fault_of_a_listing_is_told_with_labels_and_marks_no_field():
    with pytest.raises(GearError, match=r"^no cutter of this «cutter radius» gives .*gear-1"):
        in_the_form("cutter_radius=5")
    with pytest.raises(GearError, match=r"^no cutter of this cutter_radius gives this spiral_an"):
        calculate("cutter_radius=5")


@pytest.mark.parametrize("language", LANGUAGES)
def test_cautions_in_the_form_have_labels(language):
    settings = "accuracy_factor=2 cutter_radius=200 youngs_modulus=65100 n_delta=0,9 hardness=40"
    with speaking(language):
        text = Parsed(in_the_form(settings)["report"]).text
    assert text.count("Caution." if language == "en" else "Внимание.") >= 4
    assert not FILE_KEY.search(text)


def test_only_the_terminal_is_pointed_to_a_command():
    with pytest.raises(NairiError, match="unknown key «zzz»\n"):
        gear_form.opened("a.toml", b64encode(b"zzz = 1").decode())
    with pytest.raises(NairiError, match="unknown key «zzz»; `nairi gear --example` shows"):
        calculate("zzz=1")


@pytest.mark.parametrize(
    ("name", "sound", "impossible", "key"),
    [
        ("pinion_teeth", 31, 32, "pinion_teeth"),
        ("cone_ratio", 1.001, 1, "face_width"),
        ("point_width", 0.001, 0, "face_width"),
        ("wheel_blade_radius", 0.001, 0, "cutter_radius"),
        ("contact_shape", 0.999999, 1, "cutter_radius"),
    ],
)
def test_where_a_gear_becomes_impossible(name, sound, impossible, key):
    known = {"pinion_teeth": 14, "wheel_teeth": 31, "face_width": 22}
    check_results(known | {name: sound})
    with pytest.raises(GearError) as refusal:
        check_results(known | {name: impossible})
    assert refusal.value.key == key


@pytest.mark.parametrize(
    ("part", "lines", "start"),
    [
        (1, [3], "no cutter of this"),
        (1, [19, 20], "teeth of this"),
        (2, [36, 38], "the flanks make no"),
        (2, [3, 37], "the listing cannot"),
    ],
)
def test_a_listings_fault_is_told_by_its_line(part, lines, start):
    for line in lines:
        fault = SimpleNamespace(program=f"bevel-gear-{part}", line=line)
        assert str(explain_fault(fault)).startswith(start)


def test_a_contact_beyond_the_hertz_chart():
    settings = (
        "pinion_teeth=5 wheel_teeth=40 face_width=81.6 cutter_radius=27.2 spiral_angle=60 "
        "pressure_angle_factor=0.5 patch_length=100 thickness_correction=1"
    )
    with pytest.raises(GearError, match=r"0 to 0,99999: lower patch_length, or give n_a, n_b and"):
        calculate(*settings.split())
