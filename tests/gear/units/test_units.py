"""Every unit beside pint's."""

import re

import pint
import pytest
from pytest import approx

from nairi.gear.units.units import convert, dimension_of, torque_of
from tests.support.gears import BASES

PINT = pint.UnitRegistry()
IN_PINT = {"л. с.": "metric_horsepower", "rev": "revolution", "in": "inch", "µin": "microinch"}
IN_PINT |= {"%": "percent", "°C": "degC", "°F": "degF"}


def in_pint(name):
    return "".join(IN_PINT.get(part, part) for part in re.split("([·/²])", name))


@pytest.mark.parametrize("base", [each for each in BASES if each != "HRC"])
def test_every_factor_is_pints(base):
    for unit in dimension_of(base).units:
        for given, wanted in (unit.name, base), (base, unit.name):
            theirs = PINT.Quantity(1234.5, in_pint(given)).m_as(in_pint(wanted))
            assert convert(1234.5, given, wanted) == approx(theirs, rel=6e-9, abs=0), unit.name


def test_a_conversion_keeps_nine_digits_and_no_noise():
    assert convert(290, "N·m", "kgf·mm") == 29571.7702
    assert convert(1.25, "in", "mm") == 31.75
    assert convert(1.23456789012, "mm", "mm") == 1.23456789012


def test_the_torque_of_a_power_is_pints():
    theirs = PINT.Quantity(45, "kW") / PINT.Quantity(1480, "rpm")
    assert torque_of(45, 1480) == approx(theirs.m_as("kgf·mm"), rel=6e-9)
