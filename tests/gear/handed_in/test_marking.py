"""A class's files, marked."""

import json
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nairi.gear.design.gearfile import read_gear
from nairi.gear.desk.record_file import record_text
from nairi.gear.desk.sitting import Sitting, Task
from nairi.gear.desk.variants import tidy_name
from nairi.gear.job.operators import published_numbers
from nairi.views.json_output.classroom import marks_as_json
from tests.support.students import handed_in, marked, sat, times

ANN = handed_in(2, "Анна")


def gradebook_of(*contents):
    return marked(*((f"{count}.txt", content) for count, content in enumerate(contents, 1)))


def rows_of(*contents):
    """Return the rows in the order of the files."""
    return sorted(marks_as_json(gradebook_of(*contents), [])["files"], key=lambda row: row["file"])


def test_right_work():
    assert rows_of(ANN) == [
        {"file": "1.txt", "student": "Анна", "variant": 2, "finished": True}
        | {"slips": [], "verdict_right": True, "problem": None}
    ]


def test_every_slip_is_listed_once_and_what_follows_from_it_is_right():
    slips = {"face_width": "55", "roughness": "0.32", "oil_parameter": "0.0000276"}
    [row] = rows_of(handed_in(2, slips=slips))
    assert [tuple(slip.values()) for slip in row["slips"]] == [
        ("bevel-gear-1", "face_width", 55, 50),
        ("bevel-gear-3", "roughness", 0.32, 0.16),
        ("bevel-gear-3", "oil_parameter", 0.0000276, 0.00000276066),
    ]
    assert list(row["slips"][0]) == ["listing", "name", "typed", "right"]


@pytest.mark.parametrize(
    ("name", "passing", "failing"),
    [
        ("n_a", "1.029", "1.031"),
        ("n_delta", "0.971", "0.969"),
        ("oil_parameter", "1.049", "1.051"),
        ("oil_parameter", "0.951", "0.949"),
        ("normal_load", "1.0009", "1.0011"),
    ],
)
def test_the_tolerances(name, passing, failing):
    rows = rows_of(*(handed_in(2, slips={name: times(each)}) for each in (passing, failing)))
    assert [[slip["name"] for slip in row["slips"]] for row in rows] == [[], [name]]


@pytest.mark.parametrize("is_published", [True, False])
def test_lopatos_numbers_pass_without_a_slip(is_published):
    sitting = Sitting(Task(read_gear(), is_published))
    for number in published_numbers():
        sitting.type(number)
    [row] = rows_of(record_text(sitting).encode())
    assert (row["finished"], row["slips"], row["problem"]) == (True, [], None)
    assert (row["variant"], row["verdict_right"]) == (None, None)


@pytest.mark.parametrize(
    ("slips", "judgements", "is_right"),
    [
        ({}, [False, True], True),
        ({}, [True, True], False),
        ({}, [False, False], False),
        # With these the stress is within the limit, and the film is short.
        ({"overload_factor": "0.5", "roughness": "2.5"}, [True, False], True),
        ({"overload_factor": "0.5", "roughness": "2.5"}, [False, True], False),
    ],
)
def test_the_verdict_is_judged_by_the_students_own_numbers(slips, judgements, is_right):
    [row] = rows_of(handed_in(2, slips=slips, judgements=judgements))
    assert row["verdict_right"] is is_right


@pytest.mark.parametrize("how", [{"count": 0}, {"count": 46}, {"judgements": [False]}])
def test_unfinished_work_is_marked_as_far_as_it_goes(how):
    [row] = rows_of(handed_in(2, slips={"wheel_teeth": "44"}, **how))
    assert (row["finished"], row["verdict_right"], row["problem"]) == (False, None, None)
    assert len(row["slips"]) == (0 if how == {"count": 0} else 1)


def test_nothing_but_the_typed_numbers_is_trusted():
    honest = handed_in(2, slips={"n_a": "9"}, count=40)
    forged = honest.replace(b"variant = 2", b"variant = 2\nfinished = true\nslips = []")
    forged = forged.replace(b"typed = [", b"stress_met = false\nfilm_met = true\ntyped = [")
    assert rows_of(forged) == rows_of(honest)


def test_a_number_beyond_the_machine_is_a_slip_that_json_can_hold():
    [row] = rows_of(handed_in(2, slips={"module": "1e999"}))
    assert json.dumps(row["slips"][0]["typed"]) == "1e+308"
    assert row["finished"] is False


@pytest.mark.parametrize(
    ("content", "problem"),
    [
        (b"", "this is no record of the desk"),
        (b"\xff\xd8\xff\xe0" + bytes(range(256)), "this is no record of the desk"),
        (b"Dear teacher, nairi would not start.", "this is no record of the desk"),
        (b"PK\x03\x04", "the zip archive is damaged"),
        (b"{\\rtf1 " + ANN, "this is RTF, not plain text"),
        (ANN[:900], "the record is damaged: it is cut short"),
        (ANN.replace(b'"43" }', b'"43"'), "the record is damaged: line 11: not valid TOML"),
        (ANN.replace(b'"43"', b'"many"'), "the record is damaged: answer 1: «many» is not a"),
        (ANN.replace(b"version = 1", b"version = 9"), "this record needs a later release"),
        (ANN + b" " * 2_000_000, "larger than the limit"),
        (ANN.decode().replace("\n", "\r\n").encode("utf-16"), "a duplicate of 1.txt"),
        (ANN.replace(b'"43"', b'"43,0"'), "a duplicate of 1.txt"),
        (
            record_text(Sitting(Task(read_gear(None, ["module=5"])))).encode(),
            "a record of one's own gear",
        ),
    ],
    ids=range(13),
)
def test_a_file_that_cannot_be_marked_has_its_reason_and_stops_nothing(content, problem):
    first, bad, last = rows_of(ANN, content, handed_in(5))
    assert bad["problem"].startswith(problem)
    assert "\n" not in bad["problem"]
    assert (bad["finished"], bad["slips"], bad["verdict_right"]) == (None, [], None)
    assert bad.keys() == first.keys()
    assert (first["problem"], last["problem"]) == (None, None)


def test_a_second_try_and_a_classmates_work_are_no_duplicates():
    rows = rows_of(ANN, handed_in(2, "Анна", count=30), handed_in(2, "Борис"))
    assert [row["problem"] for row in rows] == [None, None, None]


def test_students_are_in_alphabetical_order_with_their_versions_together():
    names = ["Zeta", "", "ábaco", "beta", "Abaco", "Ábaco"]
    records = (handed_in(1, name, count=count) for count, name in enumerate(names))
    assert [(row.file, row.student) for row in gradebook_of(b"", *records).rows] == [
        *(("6.txt", "Abaco"), ("4.txt", "ábaco"), ("7.txt", "Ábaco"), ("5.txt", "beta")),
        *(("2.txt", "Zeta"), ("1.txt", None), ("3.txt", "")),
    ]


@settings(max_examples=60)
@given(st.text(st.characters() | st.sampled_from('"\\＂＼#]>\u200c\u2028'), max_size=18))
def test_any_name_comes_back_as_the_desk_showed_it(name):
    [row] = rows_of(handed_in(1, name, count=0))
    assert (row["student"], row["problem"]) == (tidy_name(name), None)


def test_missing_variants():
    gradebook = gradebook_of(ANN, handed_in(3)[:900], handed_in(4, count=1))
    assert gradebook.missing(range(1, 6)) == [1, 3, 5]


def test_the_commonest_slips_come_first_with_their_cause():
    in_degrees = sat(3, slips={"spiral_angle": "32"}, count=14)
    # Typed once more, and otherwise: a second slip on the same number.
    in_degrees.type(Decimal("0.7"))
    gradebook = gradebook_of(
        record_text(in_degrees).encode(),
        *(handed_in(number, slips={"oil_parameter": times(1000)}) for number in (1, 2, 4)),
        *(handed_in(number, slips={"n_b": times("1.06")}) for number in (5, 6)),
    )
    assert [tuple(each.values()) for each in marks_as_json(gradebook, [])["commonest_slips"]] == [
        ("oil_parameter", "power_of_ten", 3),
        ("n_b", "misread", 2),
        ("spiral_angle", "degrees", 1),
        ("spiral_angle", None, 1),
    ]
