"""The judgement that the paper's tables allow."""

import pytest

from nairi.gear.analysis.results import judge
from tests.support.gears import calculate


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
