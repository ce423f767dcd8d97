"""The oil chart."""

import pytest

from nairi import NairiError
from nairi.gear.method import oil
from nairi.gear.method.oil import own_oil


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


def test_the_reconstruction_misses_the_surviving_point_by_3_percent():
    assert oil.reconstruction_miss() == pytest.approx(-0.032, abs=0.001)


def test_an_oil_keeps_its_two_viscosities():
    densities = [oil.MS_20.viscosity(t) / (nu * 1e-6) for t, nu in ((40, 294), (100, 20.5))]
    assert densities == pytest.approx([895.1, 853.1], abs=0.1)


def test_oils_are_in_order_and_thin_with_heat():
    for celsius in (20, 70, 119):
        parameters = [each.parameter(celsius) for each in oil.OILS]
        assert parameters == sorted(parameters)
        assert all(each.parameter(celsius + 1) < each.parameter(celsius) for each in oil.OILS)


@pytest.mark.parametrize("name", ["МС-20", "мс20", "MS 20", "MC-20"])
def test_the_papers_oil_on_any_keyboard(name):
    assert oil.oil_named(name) is oil.MS_20


@pytest.mark.parametrize("viscosities", [(10, 20), (100, 1), (5000, 50), (3000, 2)])
def test_an_impossible_oil(viscosities):
    with pytest.raises(NairiError, match="viscosities"):
        oil.own_oil(*viscosities)


def test_an_iso_grade_is_its_viscosity_at_40_degrees():
    grades = [each for each in oil.OILS if each is not oil.MS_20]
    assert [each.name for each in grades] == [f"VG {each.viscosity_40}" for each in grades]
    assert [each.viscosity_100 for each in grades] == [
        5.4,
        6.8,
        8.7,
        11.2,
        14.7,
        19,
        24.1,
        30.6,
        39.2,
    ]
