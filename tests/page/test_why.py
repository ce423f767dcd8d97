import pytest

from nairi.page import why
from nairi.text.problems import NairiError
from tests.support.page_desk import after, words


def test_why_follows_the_record_that_it_is_given():
    assert "136,5 kgf/mm²" in words(why.opened(None, "II.40.l"))
    assert "−4,8 %140,0" in words(why.bars(None, "design_stress")).replace("\xa0", " ")
    halfway = after("35", "*")["record"]
    assert "gear ratio: 2,5" in words(why.opened(halfway, "gear_ratio"))
    assert "35" in words(why.level(halfway, "I.1.wheel_teeth"))
    assert "whole numbers: teeth on the wheel" in words(why.bars(halfway, "gear_ratio"))
    with pytest.raises(NairiError, match="not been computed"):
        why.opened(halfway, "film_ratio")


def test_why_draws_each_rounds_reading_on_that_rounds_oil(published):
    twice = after("VG 460 60", "*", "", record=published["record"])["record"]
    first, second = (why.opened(twice, address) for address in ("III.15", "III-2.15"))
    assert first == why.opened(published["record"], "III.15")
    assert "VG 460" in second
    assert "VG 460" not in first
