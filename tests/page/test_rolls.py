import pytest

from nairi.page import rolls, workbench
from nairi.text.problems import NairiError

LISTING = "ап\n1 Введем a b\n2 Вычислим x = ab\n3 Печатаем с 0 знаками x\n4 идти к 1\nисполним 1"
ROLL = f"{LISTING}\nL 21\n500\n\nF x = 10500 мм\n"


def test_each_roll_is_parted_and_keeps_the_editors_words():
    transcript = "> 21  # L\n> 500\n\n  x = 10500  # F x = 10500 мм"
    parts = {"listing": LISTING, "transcript": transcript, "data": "21\n500"}
    assert rolls.parted(ROLL * 2, "a") == [parts, parts]
    assert rolls.parted(LISTING, "a") == []


def test_an_unclear_row_is_marked_in_the_editor_and_stops_the_parting():
    text = f"{ROLL}{ROLL}47"
    checked = workbench.check(text, "")
    assert checked["is_a_roll"]
    assert [(each["row"], each["severity"]) for each in checked["findings"]] == [(21, "error")]
    with pytest.raises(NairiError, match=r"a:21:1: .* page number"):
        rolls.parted(text, "a")


def test_a_roll_may_be_typed_with_english_keywords():
    listing = "1 input \\delta\n2 print 0 \\delta\n3 go to 1\nrun 1"
    text = f"{listing}\nInput of the first set\n5\nδ = 5"
    checked = workbench.check(text, "")
    assert (checked["is_a_roll"], checked["findings"]) == (True, [])
    transcript = "# Input of the first set\n> 5\nδ = 5"
    assert rolls.parted(text, "a") == [{"listing": listing, "transcript": transcript, "data": "5"}]
    assert "page number" in workbench.check(f"{text}\n47", "")["findings"][0]["message"]
