"""Every unit beside pint's, and the spellings of units."""

import re

import pint
import pytest
from pytest import approx

from nairi.gear.design.keys import KEYS
from nairi.gear.units.spellings import _units_by_spelling, units_spelled
from nairi.gear.units.units import SI, convert, dimension_of, torque_of, units_like
from nairi.text.words import speaking, translated
from tests.support.gears import SPELLINGS

PINT = pint.UnitRegistry()
IN_PINT = {"л. с.": "metric_horsepower", "rev": "revolution", "in": "inch", "µin": "microinch"}
IN_PINT |= {"%": "percent", "°C": "degC", "°F": "degF"}
BASES = sorted({units_like(key.unit)[0] for key in KEYS.values() if key.unit} | set(SI))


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


@pytest.mark.parametrize("unit", SPELLINGS)
def test_spellings(unit):
    for spelling in SPELLINGS[unit].split("|"):
        assert units_spelled(spelling, unit) == [unit], spelling


@pytest.mark.parametrize(
    ("like", "spellings"),
    [
        ("mm", "m·m|с·м|mm2|mm-1|'|N|Nm|°|/mm"),
        ("N·m", "N|mN|kg|N/m|кг/см|N·m·m|N·m²|N·m-1|Н·с·м|mnm|Hm|MPa"),
        ("kW", 'mW|mw|мВт|kW·h|kVA|"'),
        ("rev/min", "1/s|с⁻¹|Hz|min|rev·min|m/s|rev/min-1"),
        ("MPa", "N/mm|N·mm2|N/mm-2|Pa·s"),
        ("", "mm"),
    ],
)
def test_no_spelling_turns_into_another_unit(like, spellings):
    for spelling in spellings.split("|"):
        assert units_spelled(spelling, like) == [], spelling


def test_only_these_spellings_have_two_readings():
    known = {form: units for base in BASES for form, units in _units_by_spelling(base).items()}
    assert {form: units for form, units in known.items() if units[1:]} == {
        "кгсм": ["kgf·m", "kgf·cm"],
        "гсм": ["gf·m", "gf·cm"],
        "millipa": ["MPa", "millipascals"],
        "milliпа": ["MPa", "millipascals"],
    }


def test_a_very_long_spelling_is_not_searched():
    assert units_spelled("mm".ljust(40, "."), "mm") == ["mm"]
    assert units_spelled("mm".ljust(41, "."), "mm") == []


@pytest.mark.parametrize("base", BASES)
def test_every_unit_is_read_as_it_is_shown_in_both_languages(base):
    for unit in {unit.name for unit in dimension_of(base).units} | {*units_like(base)}:
        with speaking("ru"):
            shown = {unit, translated(unit)} - {"миллипаскалей"}
        assert all(units_spelled(each, base) == [unit] for each in shown)
