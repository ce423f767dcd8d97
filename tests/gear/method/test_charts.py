import json

import mpmath
import pytest

from nairi import NairiError
from nairi.gear.method import oil
from nairi.gear.method.hertz import read_hertz


@pytest.mark.parametrize("k", [1.000001, 1.0002, 1.01, 1.3, 2, 3.7, 10, 39.2, 111, 500, 1100, 1218])
def test_hertz_against_mpmath(k):
    with mpmath.workdps(40):
        k = mpmath.mpf(k)
        first, second = mpmath.ellipk(1 - k**-2), mpmath.ellipe(1 - k**-2)
        n = ((k**2 + 1) * second - 2 * first) / ((k**2 - 1) * second)
        expected = (
            mpmath.cbrt(2 * k**2 * second / mpmath.pi),
            mpmath.cbrt(2 * second / (mpmath.pi * k)),
            2 * first / mpmath.pi * mpmath.cbrt(mpmath.pi / (2 * k**2 * second)),
        )
    assert read_hertz(float(n)) == pytest.approx(
        [float(each) for each in expected], abs=1e-6, rel=0
    )


def test_hertz_at_its_ends():
    assert read_hertz(0) == (1, 1, 1)
    assert 90 < read_hertz(0.99999).n_a < 110
    for n in (-1e-9, 0.999991, 1, float("nan")):
        with pytest.raises(NairiError, match="outside"):
            read_hertz(n)


def test_chart_commands(nairi):
    reading = json.loads(nairi("chart", "hertz", "0,99472393", "--json").out)
    assert [reading[key] for key in ("n_a", "n_b", "n_delta")] == pytest.approx(
        [9.929, 0.2534, 0.3241], 2e-4
    )
    assert "outside" in nairi("chart", "hertz", "-0,5", status=2).err
    assert "not a number" in nairi("chart", "hertz", "x", status=2).err
    assert "outside" in nairi("chart", "oil", "--temperature", "121", status=2).err
    own = json.loads(nairi("chart", "oil", "--viscosities", "220", "19", "--json").out)
    assert own["parameter"] == oil.oil_named("ISO VG 220").parameter(50)
    assert own["reconstruction"]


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
