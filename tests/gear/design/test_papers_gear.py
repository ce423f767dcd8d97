import pytest

from nairi.gear.design.gearfile import example_text, parse_gear, read_gear
from nairi.gear.design.papers_gear import is_the_papers_gear, keys_chosen_by_us
from nairi.gear.desk.variants import variant

OURS = ["hardness", "duty", "driver", "driven", "application", "overhung_gears"]


def test_the_papers_gear_is_known_in_si_units_and_with_the_papers_readings():
    assert is_the_papers_gear(parse_gear(example_text(in_si=True), "si.toml"))
    assert is_the_papers_gear(read_gear(None, ["n_a=9,92", "elastic_constant_decimals="]))


@pytest.mark.parametrize("setting", ["oil=VG460", "oil=", "module=5", "stress_limit=150"])
def test_a_changed_gear_is_not_the_papers(setting):
    assert not is_the_papers_gear(read_gear(None, [setting]))


def test_a_value_is_ours_until_the_user_changes_it_or_the_pair():
    assert keys_chosen_by_us(read_gear(None, ["oil=VG460"])) == OURS
    assert keys_chosen_by_us(read_gear(None, ["hardness=62"])) == OURS[1:]
    assert keys_chosen_by_us(read_gear(None, ["wheel_teeth=40"])) == []
    assert not any(keys_chosen_by_us(variant(number).gear) for number in range(1, 41))
