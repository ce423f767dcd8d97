"""The forty gears for a class: each is solved, and none sets a trap."""

import hashlib
import json
from collections import Counter
from decimal import Decimal
from functools import cache
from itertools import combinations, product

import pytest

from nairi import NairiError
from nairi.gear.analysis.cautions import cautions
from nairi.gear.analysis.results import figures, judge
from nairi.gear.analysis.slips import passing_range, slips_in
from nairi.gear.design.gearfile import check_complete
from nairi.gear.design.keys import KEYS
from nairi.gear.design.lookups import table_entries
from nairi.gear.desk.sitting import published_task
from nairi.gear.desk.variants import VARIANT_COUNT, hand_in_name, numbers_in, variant, variant_task
from nairi.gear.job.handover import By, Kind
from nairi.gear.job.job import Job
from nairi.gear.job.operators import calculate
from nairi.gear.method import oil, tables
from nairi.text.words import speaking

NUMBERS = range(1, VARIANT_COUNT + 1)
LOW, HIGH = 0, 1


@cache
def solved(number):
    return calculate(variant(number).gear)


def verdict(record):
    judgement = judge(record)
    return judgement.stress_met, judgement.film_met


def done_fairly(number, digits, hertz_end, oil_end):
    """With every copy and angle rounded, and each chart read at one end of what passes."""
    job = Job(variant(number).gear)
    while wanted := job.wanted:
        if wanted.kind is Kind.HERTZ:
            typed = passing_range(wanted)[hertz_end]
        elif wanted.kind is Kind.OIL:
            typed = passing_range(wanted)[oil_end]
        elif wanted.kind in (Kind.COPY, Kind.ORDER, Kind.RADIANS):
            typed = Decimal(f"{wanted.right:.{digits}g}")
        else:
            typed = wanted.right
        job.type(typed, By.PERSON)
    return job.record


def test_they_are_fixed_for_good():
    """Records name their variant by number. A changed gear would turn old work into slips."""
    gears = json.dumps([variant(number).gear for number in range(1, 41)], sort_keys=True)
    assert hashlib.sha256(gears.encode()).hexdigest()[:16] == "7e5b96c622e92965"


@pytest.mark.parametrize("number", NUMBERS)
def test_each_is_solved_with_no_caution_and_nothing_by_hand(number):
    record = solved(number)
    check_complete(record.gear, "a")
    assert (len(record.answers), cautions(record)) == (47, [])
    assert {key for key in record.gear if not KEYS[key].required} == {
        *("hardness", "finish_class", "duty", "driver", "driven"),
        *("application", "overhung_gears", "oil"),
    }


@pytest.mark.parametrize("number", NUMBERS)
def test_none_lies_near_a_boundary(number):
    record = solved(number)
    gear, celsius = record.gear, record.gear["oil_temperature"]
    assert all(abs(record["gear_ratio"] - edge) > 0.07 for edge in (2, 2.5, 3))
    assert gear["hardness"] > 55
    assert gear["hardness"] != 60
    assert abs(celsius - 71) >= 4
    assert oil.COLDEST + 10 < celsius < oil.HOTTEST - 10
    assert celsius % 10
    assert all(abs(record["film_ratio"] / edge - 1) > 0.09 for edge in (1.5, 3, 4))
    assert 0.95 < record["contact_shape"] < 0.993
    [sizes] = {each.handover.given for each in record.answers if each.handover.kind is Kind.ORDER}
    for smaller, larger in (sorted(map(abs, sizes[:2])), sorted(map(abs, sizes[2:]))):
        assert larger / smaller > 1.3


@pytest.mark.parametrize("number", NUMBERS)
def test_fair_work_cannot_turn_a_verdict(number):
    right = solved(number)
    for digits, hertz_end, oil_end in product((4, 5), (LOW, HIGH), (LOW, HIGH)):
        record = done_fairly(number, digits, hertz_end, oil_end)
        assert (record.stop, slips_in(record)) == (None, [])
        assert verdict(record) == verdict(right)
        assert tables.regime(record["film_ratio"]) == tables.regime(right["film_ratio"])
        assert 1 - record["contact_shape"] == pytest.approx(1 - right["contact_shape"], rel=0.15)


def test_the_verdicts_are_even_and_follow_no_rhythm():
    verdicts = [verdict(solved(number)) for number in NUMBERS]
    assert list(Counter(verdicts).values()) == [10] * 4
    for answers, step in product(zip(*verdicts, strict=True), range(1, 11)):
        repeats = [a == b for a, b in zip(answers, answers[step:], strict=False)]
        assert 1 / 3 < repeats.count(True) / len(repeats) < 2 / 3


def test_they_differ_in_every_table_and_chart():
    records = list(map(solved, NUMBERS))
    entries = [table_entries(each.gear) | {"film_ratio": each["film_ratio"]} for each in records]
    for_the_verdict = tables.STRESS_LIMIT, tables.SAFETY_FACTOR, tables.TEMPERATURE_FACTOR
    every_table = [*tables.OPERATORS_TABLES.values(), *for_the_verdict, tables.REGIME]
    cells_used = [len({table.place_of(each) for each in entries}) for table in every_table]
    assert cells_used == [4, 2, 7, 9, 8, 2, 3, 2, 4]
    assert {each.oil for each in records} == set(oil.OILS)
    assert len({(each.oil, each.gear["oil_temperature"]) for each in records}) == VARIANT_COUNT
    for one, other in combinations(records, 2):
        assert figures(one)["design_stress"] != figures(other)["design_stress"]
        assert one["n_a"] != other["n_a"]


@pytest.mark.parametrize(("language", "mark"), [("en", "our invention"), ("ru", "придуман нами")])
def test_each_has_a_story_of_its_own_that_is_marked_as_invented(language, mark):
    with speaking(language):
        stories = {variant(number).story for number in NUMBERS}
    assert len(stories) == VARIANT_COUNT
    assert all(mark in story and story.isascii() == (language == "en") for story in stories)


@pytest.mark.parametrize("number", [0, -1, 41])
def test_a_number_with_no_variant(number):
    with pytest.raises(NairiError, match=f"no variant {number}; they run from 1 to 40"):
        variant(number)


@pytest.mark.parametrize(
    ("typed", "name", "file"),
    [
        ("", "", "variant-07.txt"),
        ("  Анна \t\n Ли ", "Анна Ли", "variant-07-Анна-Ли.txt"),
        ("Jose\u0301 O'Neil, Jr.", "José O'Neil, Jr.", "variant-07-José-O-Neil-Jr.txt"),
        ('..\\a/b:*?"<>|', '..\\a/b:*?"<>|', "variant-07-a-b.txt"),
        ("\x1b\u202e 李\udcff明", "李明", "variant-07-李明.txt"),
        ("प्रिया", "प्रिया", "variant-07-प्रिया.txt"),
    ],
    ids=range(6),
)
def test_a_students_name_and_file(typed, name, file):
    task = variant_task(7, typed)
    assert (task.student, hand_in_name(task)) == (name, file)


def test_the_longest_name_makes_a_file_name_that_systems_take():
    assert len(hand_in_name(variant_task(40, "𠀀" * 60)).encode()) <= 255
    with pytest.raises(NairiError, match="at most 60 characters"):
        variant_task(1, "a" * 61)


def test_a_task_of_no_variant_has_a_file_name_too():
    assert hand_in_name(published_task()) == "record.txt"


@pytest.mark.parametrize(
    ("choice", "numbers"),
    [
        ("", []),
        ("7", [7]),
        ("3, 1;3", [1, 3]),
        ("38 – 40 2..3", [2, 3, 38, 39, 40]),
        ("5-4", [4, 5]),
    ],
)
def test_a_choice_of_variants(choice, numbers):
    assert numbers_in(choice) == numbers


@pytest.mark.parametrize("choice", ["0", "1-", "1-2-3", "1.5", "all", "1-999999999"])
def test_a_choice_that_names_no_variants(choice):
    with pytest.raises(NairiError, match="no variant"):
        numbers_in(choice)
