"""What the page's form is told, and the file that it saves."""

from base64 import b64encode

import pytest

from nairi import NairiError
from nairi.gear.design.gearfile import example_text, parse_gear, read_gear
from nairi.gear.design.keys import KEYS
from nairi.gear.desk.record_file import parse_record
from nairi.page import gear_form
from nairi.text.words import speaking
from tests.support.markup import Parsed
from tests.support.page_calls import call


def fields():
    return {field["key"]: field for field in gear_form.fields()}


def test_a_field_of_each_kind():
    with speaking("ru"):
        angle, duty = fields()["spiral_angle"], fields()["duty"]
    assert angle == {
        "key": "spiral_angle",
        "label": "угол спирали",
        "hint": "",
        "units": [["degrees", "град"], ["rad", "рад"]],
        "unit": "degrees",
        "choices": [],
        "is_usual": True,
        "yields_to": [],
    }
    assert (duty["hint"], duty["units"], duty["choices"][0]) == ("", [], ["ordinary", "рядовая"])


def test_which_fields_come_first_and_which_yield():
    assert " ".join(key for key, field in fields().items() if field["is_usual"]) == (
        "pinion_teeth wheel_teeth module face_width pressure_angle spiral_angle cutter_radius "
        "patch_length pinion_torque power pinion_speed hardness finish_class duty oil "
        "oil_temperature wanted_film_ratio"
    )
    assert {key: field["yields_to"] for key, field in fields().items() if field["yields_to"]} == {
        "pinion_torque": ["power"],
        "duty": ["safety_factor"],
        "oil": ["oil_viscosity_40", "oil_viscosity_100"],
    }


def test_a_hint_says_more_than_the_label_and_the_unit():
    assert " ".join(key for key, field in fields().items() if field["hint"]) == (
        "module patch_length power hardness finish_class overhung_gears accuracy_factor "
        "wanted_film_ratio oil_parameter pressure_angle_factor roughness"
    )
    assert fields()["power"]["hint"] == "in place of the torque"


def test_the_menus_keep_every_unit_that_a_browser_may_have_stored():
    menus = {" | ".join(unit for unit, _ in field["units"]) for field in fields().values()}
    assert menus == {
        *("", "%", "HRC", "mm²/s", "degrees | rad", "°C | °F | K", "kW | W | hp | л. с."),
        "mm | µm | cm | m | in | µin",
        "kgf·mm | N·m | N·cm | N·mm | kN·m | kgf·m | kgf·cm | lbf·in | lbf·ft",
        "rev/min | rev/s | rad/s",
        "kgf/mm² | MPa | GPa | Pa | kgf/cm² | psi | ksi",
    }


def test_the_example_is_the_papers_gear_in_si_and_survives_saving():
    example = gear_form.example()
    assert (example["pinion_torque"], example["oil"]) == (["176,5197", "N·m"], ["МС-20", ""])
    text = gear_form.file_text(example | {"n_a": ["  ", ""]})
    assert 'pinion_torque = "176,5197 N·m"  # pinion torque\n' in text
    assert parse_gear(text, "a") == read_gear()
    assert gear_form.opened("a", b64encode(text.encode()).decode()) == example
    with speaking("ru"):
        assert parse_gear(gear_form.file_text(example), "a") == read_gear()


def test_a_faulty_value_is_saved_as_it_stands():
    assert gear_form.file_text({"module": ["big", "in"]}) == 'module = "big"  # outer module\n'


def test_the_report_has_the_units_that_were_asked_for():
    for in_si, stress in (True, "σ = 1436 MPa"), (False, "σ = 146,5 kgf/mm²"):
        answer = gear_form.calculate(gear_form.example(), in_si)
        assert answer["faults"] == {}
        assert stress in " ".join(Parsed(answer["report"]).text.split())


def test_an_empty_form_asks_for_each_required_value():
    answer = gear_form.calculate({"power": ["5", "kW"]}, True)
    required = {name for name, key in KEYS.items() if key.required}
    assert (answer["faults"].keys(), answer["report"]) == (required - {"pinion_torque"}, "")


def test_the_verdict_comes_first_and_the_rest_a_section_at_a_time():
    start = gear_form.calculate(gear_form.example(), False)["report"]
    rest = "".join(iter(gear_form.next_section, None))
    assert "Verdict" in start
    assert "<svg" not in start
    for part in ("What the verdict hangs on", "The charts, rebuilt", "Appendix: the worked sheet"):
        assert part in rest


def test_the_desk_gets_this_gear_with_nothing_typed():
    answer = gear_form.calculate(gear_form.example() | {"wheel_teeth": ["40", ""]}, True)
    sitting = parse_record(answer["blank_record"], "")
    assert (sitting.offer.number, sitting.record.answers) == (40, [])
    assert parse_record(answer["record"], "").is_finished


@pytest.mark.parametrize("more", ["power = 20", "oil_viscosity_40 = 220\noil_viscosity_100 = 19"])
def test_a_file_that_gives_one_thing_in_two_ways_is_refused_as_by_the_command(more):
    text = f"{example_text()}{more}\n"
    with pytest.raises(NairiError, match=r"^a.toml: give .*, but not both"):
        parse_gear(text, "a.toml")
    with pytest.raises(NairiError, match=r"^a.toml: give «.*», but not both"):
        gear_form.opened("a.toml", b64encode(text.encode()).decode())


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


def test_the_gear_form_names_its_own_fields():
    values = call("gear_form.example") | {"module": ["", "mm"], "wheel_teeth": ["x", ""]}
    faults = call("gear_form.calculate", values, True, language="ru")["faults"]
    assert faults.keys() == {"module", "wheel_teeth"}
    assert faults["wheel_teeth"].startswith("число зубьев колеса")
    assert "describes no gear" in call("gear_form.opened", "empty.toml", "")
