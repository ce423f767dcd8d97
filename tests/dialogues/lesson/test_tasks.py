import pytest

from nairi.dialogues.lesson.lesson import Lesson
from nairi.dialogues.lesson.script import text_of
from nairi.dialogues.talk import Keys
from tests.support.exchange import exchange
from tests.support.lesson import ANSWERS, STEPS, reply_to


@pytest.mark.parametrize("name", [name for name, step in STEPS.items() if "ask" in step])
def test_each_question_has_a_hint_and_replies_to_wrong_answers(name):
    wrong, right = ANSWERS[name]
    for answer, reply in wrong.items():
        assert reply in reply_to(name, answer)
        assert "Right." not in reply_to(name, answer)
    assert "Right." in reply_to(name, right)
    hinted = reply_to(name, "h")
    assert text_of(STEPS[name]["hint"]) in hinted
    assert "Not quite" not in hinted


def test_a_question_for_several_numbers_has_a_box_for_each_and_keeps_a_wrong_answer():
    answers = iter(["1; 2; 3; 4"])

    def answer(question):
        return next(answers, "") if question.boxes else ""

    questions = [
        q for q in exchange(Lesson(Keys(is_person=False)).run(), answer).questions if q.boxes
    ]
    assert [(len(q.boxes), q.draft[0]) for q in questions] == [(4, ""), (4, "1; 2; 3; 4"), (3, "")]
    assert questions[-1].boxes == ["n_a", "n_b", "n_δ"]


@pytest.mark.parametrize(
    ("name", "answer", "boxes"),
    [
        ("hertz", "9,92 0,27 0,326", "n_b."),
        ("hertz", "9 0,2527 0,4", "n_a; n_δ."),
        ("sorting", "0,0126 0,0244 0,0214 0,0692", "pinion, smaller."),
    ],
)
def test_the_reply_names_each_number_that_is_off(name, answer, boxes):
    assert f"Look again at: {boxes}" in reply_to(name, answer)
