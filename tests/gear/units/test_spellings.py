import pytest

from nairi.gear.units.spellings import _units_by_spelling, units_spelled
from nairi.gear.units.units import dimension_of, units_like
from nairi.text.words import speaking, translated
from tests.support.gears import BASES, SPELLINGS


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
