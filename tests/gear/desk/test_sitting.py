"""Answers that are given, changed and taken back."""

import random
from decimal import Decimal

import pytest

from nairi.gear.analysis.consequences import answer_behind_the_stop
from nairi.gear.design.gearfile import read_gear
from nairi.gear.desk.record_file import parse_record, record_text
from nairi.gear.desk.sitting import Phase, Sitting, Task, published_task
from nairi.gear.desk.variants import variant_task
from nairi.gear.job.handover import By, OilChoice
from tests.support.desk import take_offers
from tests.support.students import sat


def numbers_of(sitting):
    return [answer.number for answer in sitting.record.answers]


def two_rounds():
    sitting = take_offers(Sitting(Task(read_gear())))
    sitting.choose_oil(OilChoice("VG 460", 55))
    return take_offers(sitting)


def test_lopatos_numbers_are_offered_until_one_is_changed():
    sitting = take_offers(Sitting(published_task()), 16)
    assert sitting.offer == (Decimal("3.47877"), By.PAPER)
    sitting.type(Decimal("3.478776425"))
    assert sitting.offer == (Decimal("41.554831981"), By.PRODUCT)
    sitting.take_back()
    assert sitting.offer == (Decimal("3.47877"), By.PAPER)


def test_each_answer_that_is_taken_back_is_asked_again_with_its_number():
    sitting = sat(7, judgements=[True, False])
    before = record_text(sitting)
    for _ in range(50):
        sitting.take_back()
    assert not sitting.record.moves
    for _ in range(49):
        assert sitting.earlier.is_taken_back
        sitting.keep()
    assert record_text(sitting) == before


def test_a_change_to_the_same_number_changes_nothing():
    for sitting in (sat(7), two_rounds(), take_offers(Sitting(published_task()))):
        before = record_text(sitting)
        sitting.change(2)
        assert (len(sitting.record.answers), sitting.is_finished) == (2, False)
        sitting.keep()
        assert record_text(sitting) == before


def test_a_second_change_can_undo_the_first_before_anything_is_retyped():
    sitting = sat(7)
    before, [teeth, *_] = record_text(sitting), numbers_of(sitting)
    for number in (teeth + 1, teeth):
        sitting.change(0)
        sitting.type(number)
    assert record_text(sitting) == before


def test_a_row_of_numbers_replaces_answers_that_follow_each_other():
    sitting = sat(7, count=13)
    before = numbers_of(sitting)
    sitting.change(4)
    sitting.type(Decimal(50), Decimal(200))
    assert numbers_of(sitting) == [*before[:4], 50, 200, *before[6:]]


def test_a_stop_loses_no_answer():
    sitting = sat(7)
    before, radius = record_text(sitting), numbers_of(sitting)[5]
    sitting.change(5)
    sitting.type(Decimal(0))
    sitting = parse_record(record_text(sitting), "a")
    assert sitting.phase is Phase.STOPPED
    sitting.change(5)
    sitting.type(radius)
    assert record_text(sitting) == before


def test_a_round_whose_oil_is_taken_back_returns_with_the_next_oil():
    sitting = two_rounds()
    sitting.change(47)
    sitting.take_back()
    assert sitting.is_finished
    sitting.choose_oil(OilChoice("VG 680", 55))
    sitting.keep()
    assert (sitting.earlier.name, len(sitting.record.answers)) == ("oil_parameter", 60)


def test_a_round_that_is_taken_back_number_by_number_is_gone():
    sitting = two_rounds()
    for _ in range(15):
        sitting.take_back()
    assert record_text(sitting) == record_text(take_offers(Sitting(Task(read_gear()))))


class Person:
    """Acts on a sitting at random, and notes the last answer given to each question."""

    def __init__(self, task, seed):
        self.sitting, self.random, self.given = Sitting(task), random.Random(seed), {}

    def answer(self, is_careless):
        sitting, wanted = self.sitting, self.sitting.job.wanted
        if sitting.phase is Phase.STOPPED:
            sitting.change(answer_behind_the_stop(sitting.record).handover.place)
        elif sitting.earlier and is_careless and self.random.random() < 0.3:
            sitting.keep()
        elif sitting.phase is Phase.JUDGING:
            self.given[sitting.verdict_question] = is_met = self.random.random() < 0.5
            sitting.judge(is_met)
        elif wanted:
            factor = self.random.choice(["1", "1", "1.02", "0.9", "10"]) if is_careless else "1"
            self.given[wanted.place] = number = wanted.right * Decimal(factor)
            sitting.type(number)

    def act(self):
        sitting, draw = self.sitting, self.random.random()
        if draw < 0.4:
            for _ in range(self.random.randrange(25)):
                self.answer(is_careless=self.random.random() < 0.1)
        elif draw < 0.65 and sitting.record.answers:
            sitting.change(self.random.randrange(len(sitting.record.answers)))
            if self.random.random() < 0.8:
                self.answer(is_careless=True)
        elif draw < 0.85:
            for _ in range(self.random.randint(1, 3)):
                sitting.take_back()
        elif sitting.may_change_the_oil:
            sitting.choose_oil(OilChoice(self.random.choice(["VG 220", "VG 680"]), 60))
        else:
            self.sitting = parse_record(record_text(sitting), "a")

    def finish(self):
        for _ in range(500):
            if self.sitting.is_finished and self.sitting.waiting:
                self.sitting.choose_oil(OilChoice("VG 460", 60))
            self.answer(is_careless=False)
        assert self.sitting.is_finished


@pytest.mark.parametrize("seed", range(30))
def test_any_order_of_answers_changes_and_take_backs_is_the_same_as_typing_straight_through(seed):
    task = [variant_task(seed + 1), Task(read_gear()), published_task()][seed % 3]
    person = Person(task, seed)
    for _ in range(30):
        person.act()
    person.finish()
    straight = Sitting(task)
    for move in person.sitting.record.moves:
        if isinstance(move, OilChoice):
            straight.choose_oil(move)
        else:
            straight.type(person.given[straight.job.wanted.place])
    while straight.phase is Phase.JUDGING:
        straight.judge(person.given[straight.verdict_question])
    assert record_text(person.sitting) == record_text(straight)
    assert person.sitting.record.moves == straight.record.moves
