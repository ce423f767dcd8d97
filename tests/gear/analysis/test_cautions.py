"""The cautions, on both sides of each threshold."""

import pytest
from pytest import approx

from nairi.gear.analysis.cautions import cautions, copying_loss
from nairi.gear.method.hertz import read_hertz
from nairi.gear.method.oil import MS_20
from nairi.views.gear.calculation import calculation_views
from nairi.views.json_output.gear import gear_as_json
from tests.support.gears import calculate, with_results


@pytest.mark.parametrize(
    ("name", "sound", "doubtful", "kind", "words"),
    [
        ("contact_stress", 40.79, 40.78, "low_stress", "only 400 MPa|18000 kgf·mm, which is 177 N"),
        ("accuracy_factor", 1, 1.001, "accuracy_above_one", "k_v = 1,001 |_factor = 0,999."),
        ("cone_ratio", 1 / 0.35, 2.857, "wide_face", "is 35 % of"),
        ("cone_ratio", 3, 1.001, "wide_face", "is 100 % of"),
        ("cone_ratio", 3, 1.02, "wide_face", "is 98 % of"),
        ("mean_cone_distance", 88.9, 88.91, "unusual_cutter", "is 0,50 times|from 0,5 to 1,6."),
        ("mean_cone_distance", 27.78125, 27.78, "unusual_cutter", "is 1,6 times"),
        ("total_contact_ratio", 1.3, 1.299, "unusual_contact_ratio", "is 1,30, of which"),
        ("profile_contact_ratio", 1.999, 2, "unusual_contact_ratio", "of which 2,00 is"),
        ("patch_percent", 100, 100.01, "patch_overruns", "longer than the tooth"),
        ("patch_percent", 25, 24.99, "short_patch", "covers 25 % of the face, where 50 % is"),
    ],
)
def test_a_caution_begins_at_its_threshold(name, sound, doubtful, kind, words):
    assert cautions(with_results(**{name: sound})) == []
    [caution] = cautions(with_results(**{name: doubtful}))
    assert caution.kind == kind
    assert all(each in caution.text for each in words.split("|"))


def test_the_loss_in_copying_the_elastic_constant():
    assert copying_loss(calculate()) == approx(1 - 866 / 866.66)
    assert copying_loss(calculate("elastic_constant_decimals=")) == 0
    assert cautions(with_results(elastic_constant=0.0000866 / 0.998001)) == []
    [caution] = cautions(with_results(elastic_constant=0.0000866 / 0.99789))
    assert "loses 0,21 % in" in caution.text


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("key", ["n_a", "n_b", "n_delta", "oil_parameter"])
def test_a_reading_by_hand_is_stale_beyond_its_slack(key, sign):
    charted = read_hertz(calculate()["contact_shape"])._asdict().get(key) or MS_20.parameter(50)
    slack = 0.15 if key == "oil_parameter" else 0.03
    near, far = (f"{key}={charted * (1 + sign * slack * k)}" for k in (0.99, 1.01))
    assert cautions(calculate(near)) == []
    [caution] = cautions(calculate(far))
    assert caution.kind == "stale_reading"
    assert caution.text.startswith(f"These results use {key} = ")


def test_a_reading_is_not_stale_where_there_is_no_chart():
    assert cautions(calculate("oil_temperature=130", "oil_parameter=1e-5")) == []
    assert cautions(calculate("oil=", "oil_parameter=1e-5")) == []
    assert cautions(with_results("n_a=9,92", contact_shape=0.999991)) == []
    assert cautions(with_results("n_a=9,92", contact_shape=0.99999)) != []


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


SOUND = [
    *("pinion_teeth=17", "wheel_teeth=52", "module=5", "face_width=40", "cutter_radius=114.3"),
    *("pinion_torque=29570", "oil=VG220", "wanted_film_ratio=0,5", "elastic_constant_decimals="),
]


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
