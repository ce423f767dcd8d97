"""A place in the lesson is found again, whichever release kept it."""

import json

import pytest

from nairi.page import lesson, places
from tests.support.project import ROOT

STEPS_OF_1_1 = """pair size cutter contact film machine turns words precedence first-lines radians
table run-1 copy curvatures sorting shape ellipse hertz stress wanted-oil oil-parameter oil regime
patch summary verdict bits proof other-oil double-torque double-speed sliders program""".split()  # noqa: SIM905


def saved(name):
    return json.loads((ROOT / "tests/saved/1.1" / name).read_text("utf-8"))


def all_steps():
    return [step for chapter in lesson.contents() for step in chapter["steps"]]


def task_at(place, step):
    return lesson.task(step, place["answers"].get(step, []), place["granted"].get(step, ""))


def asks(item):
    return item.get("label") or next((each["label"] for each in item.get("choices", ())), None)


def test_each_step_has_its_own_name_and_the_released_ones_stay():
    assert len(set(all_steps())) == len(all_steps())
    assert set(STEPS_OF_1_1) <= set(all_steps())


@pytest.mark.parametrize("then", saved("lesson-places.json"), ids=lambda then: then["step_number"])
def test_a_place_in_the_lesson_of_release_1_1(then):
    place = lesson.place(then["kept"])
    last = task_at(place, place["step"])["question"] or {"label": "Next"}
    assert place["step"] == STEPS_OF_1_1[then["step_number"] - 1]
    # After a failure 1.1 asked for the whole program again; now the failed line is mended.
    has_failed = then["asks"].startswith("Line 1 asks") and last["draft"][0]
    assert asks(last) == ("Line 2 computes the diameter:" if has_failed else then["asks"])
    answers = [answer for step in place["answers"].values() for answer in step]
    assert answers == json.loads(then["kept"])[1:]
    assert all(task_at(place, step)["question"] is None for step in place["passed"])
    assert lesson.place(json.dumps(place)) == place


def test_a_place_in_the_lesson_of_release_1_2():
    [piece] = json.loads((ROOT / "tests/saved/1.2/nairi-work.json").read_text("utf-8"))["lesson"]
    place = lesson.place(piece["place"])
    assert (place["step"], place["passed"]) == ("sorting", ["copy", "curvatures"])
    assert place["answers"] == json.loads(piece["place"])["answers"]
    task = task_at(place, "sorting")
    assert "in the wrong order" in task["said"]
    assert task["question"]["draft"][0] == "0,0244; 0,0126; -0,0214; 0,0692"


@pytest.mark.parametrize(
    ("step", "answer"),
    [("radians", "0,35"), ("copy", "0,000087"), ("sorting", "0,0125 0,024 -0,0214 0,07"),
     ("oil", "4,4e-6"), ("double-torque", "166")],
)  # fmt: skip
def test_what_an_earlier_release_took_as_right_stays_right(step, answer):
    assert lesson.task(step, [answer], "")["question"]
    place = lesson.place(json.dumps({"step": step, "answers": {step: ["7", answer]}}))
    for reopened_place in (place, lesson.place(json.dumps(place))):
        task = task_at(reopened_place, step)
        assert (task["question"], "Right." in task["said"]) == (None, True)


@pytest.mark.parametrize(
    "kept",
    ["", "{", "7", "[]", '["10", ""]', '{"step": "gone", "answers": {}}', "[" * 10**5],
    ids=len,
)
def test_what_is_no_place_is_the_start(kept):
    assert places.in_the_lesson(kept, ["pair", "size"]) == {
        "step": "pair",
        "answers": {},
        "passed": [],
        "granted": {},
    }


def test_damaged_answers_leave_the_step():
    kept = '{"step": "b", "answers": {"a": 5, "b": [1]}, "passed": [[], "a"], "granted": {}}'
    assert places.in_the_lesson(kept, ["a", "b"]) == {
        "step": "b",
        "answers": {"b": ["1"]},
        "passed": ["a"],
        "granted": {},
    }
