"""Read a person's place in the lesson, as this release or an earlier one stored it."""

import json
import tomllib
from collections import deque
from functools import cache
from math import isclose
from pathlib import Path
from typing import Any, TypedDict

from nairi.data.reader import numbers_of_line
from nairi.text.problems import LineError


class _StepAndAnswers(TypedDict):
    """Progress in the lesson, as release 1.2 stored it."""

    step: str
    answers: dict[str, list[str]]


class LessonPlace(TypedDict):
    step: str
    """The step on the screen."""
    answers: dict[str, list[str]]
    """The answers, by step. They are played again whenever that step is shown."""
    passed: list[str]
    """The steps that have been gone through."""
    granted: dict[str, str]
    """The answers, by step, that an earlier release took as right. They stay right."""


def in_the_lesson(kept: str, steps: list[str]) -> LessonPlace:
    """Parse the lesson progress that any release has stored. Invalid text gives the first step."""
    match _parsed(kept):
        case [str(chapter), *answers]:
            as_1_2_kept_it = _from_release_1_1(chapter, deque(map(str, answers)))
            return _from_release_1_2(_checked(as_1_2_kept_it, steps))
        case {"passed": list(passed), "granted": dict(granted)} as place:
            return LessonPlace(
                **_checked(place, steps),
                passed=[step for step in steps if step in passed],
                granted={step: str(answer) for step, answer in granted.items()},
            )
        case place:
            return _from_release_1_2(_checked(place, steps))


def _from_release_1_2(place: _StepAndAnswers) -> LessonPlace:
    """Convert lesson progress from the format of release 1.2 to the current one.

    That release stored one chapter's answers, up to the current step. Answers that were right by
    the rules of 1.1 and 1.2 stay accepted.
    """
    granted = {}
    for step, quiz in _lesson_1_1()["quizzes"].items():
        if right := [each for each in place["answers"].get(step, []) if _is_right(each, quiz)]:
            granted[step] = right[0].strip()
    passed = [step for step in place["answers"] if step != place["step"]]
    return LessonPlace(**place, passed=passed, granted=granted)


@cache
def _lesson_1_1() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("lesson-1.1.toml").read_text("utf-8"))


def _parsed(kept: str) -> object:
    try:
        return json.loads(kept)
    except (ValueError, RecursionError):
        return None


def _checked(place: object, steps: list[str]) -> _StepAndAnswers:
    """Validate stored progress, and return its step and answers, or the first step if invalid."""
    match place:
        case {"step": step, "answers": dict(answers)} if step in steps:
            lists = {k: list(map(str, v)) for k, v in answers.items() if isinstance(v, list)}
            return _StepAndAnswers(step=step, answers=lists)
    return _StepAndAnswers(step=steps[0], answers={})


def _from_release_1_1(chapter: str, answers: deque[str]) -> _StepAndAnswers:
    """Split a chapter's answers among its steps. Release 1.1 kept them in one list."""
    place = _StepAndAnswers(step="", answers={})
    for step in _lesson_1_1()["chapters"].get(chapter, []):
        taken, was_left = _taken_by(step, answers)
        place["step"], place["answers"][step] = step, taken
        if not was_left:
            break
    return place


def _taken_by(step: str, answers: deque[str]) -> tuple[list[str], bool]:
    """Pop one step's answers from the queue. Return them, and whether the student then moved on."""
    open_quiz = _lesson_1_1()["quizzes"].get(step)
    taken = []
    while answers:
        answer = answers.popleft()
        taken.append(answer)
        is_enter = not answer.strip()
        if open_quiz:
            if is_enter or _is_right(answer, open_quiz):
                open_quiz = None
        elif is_enter and step != "program":
            return taken, True
    return taken, False


def _is_right(answer: str, quiz: dict[str, Any]) -> bool:
    try:
        typed = numbers_of_line(answer, len(quiz["right"]))
    except LineError:
        return False
    return len(typed) == len(quiz["right"]) and all(
        isclose(a, b, rel_tol=quiz["within"]) for a, b in zip(typed, quiz["right"], strict=True)
    )
