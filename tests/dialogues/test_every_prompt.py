"""One number is one answer, at each kind of prompt. Both fronts hold these same dialogues."""

import pytest
from hypothesis import given, settings

from nairi.dialogues.console.console import Console
from nairi.dialogues.desk.answers import take_line
from nairi.dialogues.lesson.script import all_steps
from nairi.dialogues.lesson.tasks import task_of
from nairi.dialogues.replay import ReplayOptions, replay
from nairi.dialogues.talk import Keys
from nairi.gear.desk.sitting import Sitting
from nairi.gear.desk.variants import variant_task
from nairi.library import bundled_listing
from nairi.terminal.commands import options
from nairi.text.problems import NairiError
from tests.support.exchange import exchange, text_of
from tests.support.strategies import written_numbers
from tests.support.students import sat

BOTH_READINGS = "may be one number or several"


@settings(max_examples=40)
@given(written_numbers())
def test_at_the_console(written):
    said = exchange(Console(Keys()).run(), ["1 input a b c", "run", written[1]])
    following = "  a: " if BOTH_READINGS in said.prose else "  b: "
    assert said.questions[3].prompt == following


@settings(max_examples=40)
@given(written_numbers())
def test_in_the_replay(written):
    dialogue = replay([bundled_listing("bevel-gear-patch")], Keys(), ReplayOptions())
    next(step for step in dialogue if hasattr(step, "prompt"))
    step, told = dialogue.send(written[1]), []
    while not hasattr(step, "prompt"):
        told.append(step)
        step = next(dialogue)
    assert step.label[0] == ("b" if BOTH_READINGS in repr(told) else "β")


@settings(max_examples=40)
@given(written_numbers())
def test_at_the_desk(written):
    number, text = written
    sitting = Sitting(variant_task(3))
    try:
        take_line(sitting, text)
    except NairiError as error:
        assert BOTH_READINGS in str(error)
        assert not sitting.record.answers
    else:
        assert [answer.number for answer in sitting.record.answers] == [number]


@pytest.mark.parametrize("line", ["0 27925", "0,27 925", "0,000002 54", "2,54 -6"])
def test_the_desk_says_when_a_stray_space_has_answered_two_questions(line):
    assert "has answered numbers 3 to 4" in text_of(*take_line(sat(7, count=2), line))
    assert not take_line(sat(7, count=2), "0, 27925")


@settings(max_examples=40)
@given(written_numbers())
def test_in_an_option(written):
    assert options.number(written[1]) == float(written[0])


@pytest.mark.parametrize(
    ("quiz", "answer"),
    [
        ("radians", "0, 349 07"),
        ("oil", "4,1 x 10^-6"),
        ("hertz", "9, 92; 0, 253; ０，３２４"),
        ("hertz", "9, 92 0, 253 0, 324"),
    ],
)
def test_in_the_lesson(quiz, answer):
    [step] = (step for step in all_steps().values() if step.get("ask") == quiz)
    keys = Keys()
    said = exchange(task_of(step, keys.ask, keys), [answer])
    assert (len(said.questions), said.views[-1 - ("after" in step)].tone) == (1, "good")


def test_a_script_keeps_its_two_numbers_and_is_warned():
    script = ["1 input a b", "2 print 0 a b", "run", "21 500"]
    said = exchange(Console(Keys(is_person=False)).run(), script).prose
    assert "«21 500» is read as separate numbers" in said
    assert "a = 21 b = 500" in said


@pytest.mark.parametrize(
    ("teeth", "is_cautioned"), [("31,5", True), ("32", False), ("32,0", False)]
)
def test_a_fraction_of_a_tooth_draws_a_caution(teeth, is_cautioned):
    said = exchange(Console(Keys()).run(), [":load bevel-gear-1", "run", teeth]).prose
    assert ("is not a whole number" in said) == is_cautioned
