from decimal import Decimal

import pytest

from nairi.dialogues.operator import Person
from nairi.dialogues.replay import ReplayOptions, replay
from nairi.dialogues.session import Session
from nairi.dialogues.talk import Keys
from nairi.language.notes import Notes
from nairi.library import Listing, bundled_listing
from nairi.machine.machine import Machine
from tests.support.exchange import exchange
from tests.support.sessions import ECHO, played


@pytest.mark.parametrize(
    ("typed", "is_doubted"),
    [("1,000", False), ("40,000", False), ("40,001", True), ("40.001", True), ("4,000; 1", True)],
)
def test_no_thousands_are_suspected_near_the_offered_value(typed, is_doubted):
    machine = Machine(ECHO)
    session = Session(machine, Person(machine, Notes(), Keys(), [Decimal(4)]))
    assert ("if you mean" in played(session, None, typed)) == is_doubted


def test_a_reading_that_a_change_leaves_alone_is_still_offered():
    answers = [*[""] * 8, "0,00009", *[""] * 7]
    dialogue = replay([bundled_listing("bevel-gear-2")], Keys(), ReplayOptions())
    assert exchange(dialogue, answers).questions[9].prompt.endswith("1/mm [0,012552488]: ")


@pytest.mark.parametrize(
    ("chart", "given", "cause"),
    [
        ("hertz.n_c", "a", "unknown chart reading, «hertz.n_c»"),
        ("hertz.n_a", "a a", "must name 1 known"),
        ("oil.parameter", "z", "must name 1 known"),
        ("curvatures.wheel_larger", "a", "must name 4 known"),
    ],
)
def test_faulty_notes_offer_no_reading_but_the_run_goes_on(save, chart, given, cause):
    save("a.notes.toml", f'[line]\n2.b = {{ chart = "{chart}", given = "{given}" }}')
    listing = Listing(save("a.nairi", "1 допустим a=0,5\n2 Введем b\n3 Печатаем с 0 знаками b"))
    machine = Machine(listing.program)
    person = Person(machine, listing.notes, Keys())
    text = played(Session(machine, person), None, "", "7")
    assert cause in text
    assert text.endswith("b: ◂ b: ◂ 7 b = 7")
