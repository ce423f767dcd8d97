"""Both sides of every threshold: cautions, the verdict, tables, refusals and ranges."""

from decimal import Decimal
from types import SimpleNamespace

import pytest
from pytest import approx

from nairi import NairiError
from nairi.gear.analysis.cautions import cautions, copying_loss
from nairi.gear.analysis.results import judge
from nairi.gear.design.gearfile import EXAMPLE, parse_gear, read_gear
from nairi.gear.design.keys import KEYS, GearError
from nairi.gear.design.lookups import prepare, table_entries
from nairi.gear.design.source import Source, Sourced
from nairi.gear.design.values import checked
from nairi.gear.job import operators
from nairi.gear.job.impossible import check_results, explain_fault
from nairi.gear.job.job import Job
from nairi.gear.method import tables
from nairi.gear.method.hertz import read_hertz
from nairi.gear.method.oil import MS_20, own_oil
from nairi.views.gear.verdict import verdict_views
from nairi.views.json_output.gear import gear_as_json
from nairi.views.view import Paragraph
from tests.support.gears import calculate


def with_results(*settings, **results):
    """The paper's gear, as if the listings had printed these."""
    calculation = calculate(*settings)
    calculation.computed |= {
        name: Sourced(Decimal(each), Source.LISTING) for name, each in results.items()
    }
    return calculation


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
    ("settings", "stress", "film", "outcome", "tone"),
    [
        ([], 140, 3, "both the stress and the film are met", "good"),
        ([], 140.001, 3, "the stress is too high", "bad"),
        ([], 140, 2.999, "the stress is allowed, but the film is thinner than aimed at", "warning"),
        ([], 141, 2, "the stress is too high, and the film is thinner than aimed at", "bad"),
        (["hardness="], 1, 3, "none, since the stress cannot be judged", "warning"),
        (["n_a=11"], 1, 3, "none can be trusted until the cautions below are cleared", "warning"),
        (["n_a=11"], 141, 3, "the stress is too high", "bad"),
    ],
)
def test_the_verdict(settings, stress, film, outcome, tone):
    calculation = with_results(*settings, design_stress=stress * 1e6, film_ratio=film)
    verdict = Paragraph(f"Verdict for an ordinary drive: {outcome}.", tone)
    assert next(verdict_views(calculation)) == verdict


@pytest.mark.parametrize(
    ("settings", "allowed"),
    [
        (["hardness=60.1"], 175),
        (["hardness=54.9"], None),
        (["hardness=40", "stress_limit=90"], 90),
        (["safety_factor=2"], 70),
        (["safety_factor=2", "duty=critical"], 112),
        (["oil_temperature=114"], 140 / 1.125),
        (["oil_temperature=114", "temperature_factor=2"], 70),
        (["oil_temperature=150", "oil_parameter=1e-6"], None),
    ],
)
def test_the_allowed_stress(settings, allowed):
    assert judge(calculate(*settings)).allowed_stress == allowed


def test_the_json_has_one_allowed_stress_for_a_safety_factor_by_hand():
    results = gear_as_json(with_results("safety_factor=2", design_stress=70e6))
    assert results["allowed_stress"] == [{"safety_factor": 2, "stress": 70, "met": True}]
    assert (results["verdict"]["duty"], results["oil"]) == (None, "МС-20")
    assert results["si"].keys() == {"normal_load", "contact_stress", "design_stress"}
    assert gear_as_json(calculate("hardness="))["allowed_stress"] == []


def looked_up(name, **changes):
    return tables.OPERATORS_TABLES[name].look_up(table_entries(read_gear() | changes))


@pytest.mark.parametrize(
    ("table", "entries"),
    [
        (
            lambda teeth: looked_up("thickness_correction", wheel_teeth=teeth, pinion_teeth=100),
            {199: 0, 200: 0.16, 249: 0.16, 250: 0.17, 300: 0.17, 301: 0.18},
        ),
        (
            lambda angle: looked_up("pressure_angle_factor", pressure_angle=angle),
            {16: 0.69, 19.94: None, 19.96: 0.49, 20.06: None},
        ),
        (
            lambda finish: looked_up("roughness", finish_class=finish),
            {6: 2.5, 7: 1.25, 8: 0.63, 9: 0.32, 10: 0.16, 11: 0.08, 12: 0.04},
        ),
        (tables.stress_limit, {54.99: None, 55: 140, 60: 140, 60.01: 175}),
        (tables.temperature_factor, {70.5: 1, 71.5: 344.5 / 344, 149: 422 / 344, 149.01: None}),
        (tables.regime, {1.499: "below_table", 1.5: "near_fluid", 3: "near_fluid"}),
        (tables.regime, {3.001: "almost_fluid", 4: "almost_fluid", 4.001: "fluid"}),
    ],
)
def test_the_edges_of_a_table(table, entries):
    assert {entry: table(entry) for entry in entries} == entries


def test_the_tables_of_load_factors():
    overloads = [
        [looked_up("overload_factor", driver=a, driven=b) for b in tables.DRIVEN]
        for a in tables.DRIVERS
    ]
    assert overloads == [[1, 1.25, 1.75], [1.25, 1.5, 2], [1.5, 1.75, 2.25]]
    spreads = [
        [looked_up("distribution_factor", application=a, overhung_gears=n) for n in range(3)]
        for a in tables.APPLICATIONS
    ]
    assert spreads == [[1, 1.1, 1.25], [1, 1.1, None], [1, 1.1, 1.25]]


def test_each_prepared_number_has_its_source():
    known = prepare(read_gear(None, ["power=10", "roughness=0,123456789012345"]))
    names = ("module", "roughness", "pinion_torque", "spiral_angle", "overload_factor")
    assert [(str(known[name].number), known[name].source) for name in names] == [
        ("4.5", "gear_file"),
        ("0.123456789012", "by_hand"),
        ("6491.71503", "power"),
        ("0.61087", "radians"),
        ("1.25", "table"),
    ]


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


def test_a_slip_goes_unchecked():
    slipped = operators.finished(Job(read_gear()), {"pinion_teeth": Decimal(32)})
    assert (slipped.typed["pinion_teeth"], slipped.stop) == ([32, 32], None)


def test_the_thickest_oil_is_taken_where_none_will_do():
    assert calculate("oil=", "wanted_film_ratio=50").oil.name == "VG 680"


def test_an_oil_cannot_be_given_both_ways():
    text = f"oil_viscosity_40 = 220\noil_viscosity_100 = 19\n{EXAMPLE.read_text('utf-8')}"
    with pytest.raises(GearError, match=r"^a: give oil, or oil_viscosity_40 and oil_viscosity_100"):
        operators.calculate(parse_gear(text, "a"))


# Narrowing one of these would shut out a file that someone has saved.
RANGES = {
    "pinion_teeth wheel_teeth": (5, 500),
    "module wanted_film_ratio": (0.1, 100),
    "face_width": (0.5, 2000),
    "pressure_angle": (5, 45),
    "spiral_angle": (2, 60),
    "cutter_radius": (1, 5000),
    "patch_length": (5, 100),
    "pinion_torque": (1, 1e10),
    "power": (1e-4, 1e6),
    "pinion_speed": (0.1, 5e5),
    "youngs_modulus": (100, 1e5),
    "poisson_ratio": (0, 0.5),
    "hardness": (0, 80),
    "finish_class": (6, 12),
    "overhung_gears pressure_angle_factor": (0, 2),
    "accuracy_factor": (0.05, 10),
    "oil_temperature": (-60, 300),
    "elastic_constant_decimals": (7, 9),
    "oil_viscosity_40 oil_viscosity_100": (2, 3000),
    "n_a": (1, 200),
    "n_b n_delta": (0.01, 1),
    "oil_parameter": (1e-8, 1e-3),
    "thickness_correction": (-1, 1),
    "roughness": (0.001, 100),
    "overload_factor distribution_factor": (0.1, 20),
    "stress_limit": (1, 1000),
    "temperature_factor safety_factor": (0.1, 10),
}
WHOLE = "pinion_teeth wheel_teeth finish_class overhung_gears elastic_constant_decimals"


@pytest.mark.parametrize("key", [name for name, key in KEYS.items() if not key.choices])
def test_a_key_takes_its_whole_range_and_no_more(key):
    [(low, high)] = [span for keys, span in RANGES.items() if key in keys.split()]
    assert [checked(key, str(each)) for each in (low, high)] == [low, high]
    is_whole = key in WHOLE.split()
    assert isinstance(checked(key, str(low)), int) is is_whole
    step = 1 if is_whole else (abs(low) or 1) / 10_000
    for outside in (low - step, high + step):
        with pytest.raises(GearError, match="must be a"):
            checked(key, str(outside))


def test_the_keys_that_a_file_must_have():
    with pytest.raises(GearError) as refusal:
        parse_gear("", "a")
    assert str(refusal.value) == (
        "a: missing pinion_teeth, wheel_teeth, module, face_width, pressure_angle, spiral_angle, "
        "cutter_radius, patch_length, pinion_torque, pinion_speed, youngs_modulus, poisson_ratio, "
        "accuracy_factor, oil_temperature, wanted_film_ratio; see `nairi gear --example`"
    )


@pytest.mark.parametrize(
    ("sound", "refused", "cause"),
    [
        ((6, 2), (6, 1.99), "from 2 to 3000"),
        ((3000, 100), (3001, 100), "from 2 to 3000"),
        ((100, 18), (100, 19), "unlike the chart's mineral oils"),
        ((100, 7.2), (100, 7), "unlike the chart's mineral oils"),
    ],
)
def test_the_viscosities_that_the_oil_chart_takes(sound, refused, cause):
    assert own_oil(*sound)[1:] == sound
    with pytest.raises(NairiError, match=cause):
        own_oil(*refused)
