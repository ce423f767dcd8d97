"""A gear's results as JSON."""

import pytest

from nairi.views.json_output.gear import gear_as_json
from tests.support.gears import calculate, with_results


def test_the_json_has_one_allowed_stress_for_a_safety_factor_by_hand():
    results = gear_as_json(with_results("safety_factor=2", design_stress=70e6))
    assert results["allowed_stress"] == [{"safety_factor": 2, "stress": 70, "met": True}]
    assert (results["verdict"]["duty"], results["oil"]) == (None, "МС-20")
    assert results["si"].keys() == {"normal_load", "contact_stress", "design_stress"}
    assert gear_as_json(calculate("hardness="))["allowed_stress"] == []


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
