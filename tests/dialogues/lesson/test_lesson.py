import re

import pytest

import nairi as api
from nairi.dialogues.lesson.exhibits import folds_of
from nairi.dialogues.lesson.lesson import Lesson
from nairi.dialogues.lesson.script import words
from nairi.dialogues.talk import Keys
from nairi.text.words import speaking
from tests.support.exchange import exchange
from tests.support.lesson import ANSWERS, STEPS


@pytest.mark.parametrize("language", ["en", "ru"])
def test_to_its_end_with_wrong_answers_and_every_fold_opened(language):
    answers = []
    for name, step in STEPS.items():
        if "ask" in step:
            wrong, right = ANSWERS[name]
            answers += ["h", *wrong, right]
        if "program" in step:
            answers += ["h", *[""] * 5]
        answers += [*(fold.key for fold in folds_of(step)), ""]
    with speaking(language):
        record = exchange(Lesson(Keys(is_person=False)).run(), answers)
        assert record.prose.count(words("right")) == len(ANSWERS)
        assert record.prose.endswith(words("onward"))
    assert len(record.questions) == len(answers)
    assert all(question.explanation for question in record.questions)
    assert max(len(row.partition("◂")[0]) for row in record.text.splitlines()) < 80
    for computed in (
        "σ₀ = 99,90",
        "σ₀ = 29,40",
        "σ₀ = 301,",
        "136,5",
        "2,2142857015132904",
        "(ы² - 4)³",
        "δ н и ф ж→ч s→t",
        "= 0,5·4,5·√(31² + 14²)/22 ≈ 3,4788",
    ):
        assert computed in record.prose
    # The stress by exact readings of the chart, which is not the paper's.
    assert not re.search("136,0|135,98|146,5", record.prose)


def test_back_goes_to_the_step_before_even_from_a_question_or_another_chapter():
    record = exchange(Lesson(Keys(is_person=False)).run(3), ["b", "B", "назад", "", "", "", "q"])
    openings = ["pinion has 14", "Now you can read", "two habits", "Four words", "Now you can read"]
    assert re.findall("|".join(openings), record.prose) == openings
    assert "--chapter 2" in record.prose
    assert (
        exchange(Lesson(Keys(is_person=False)).run(), ["b", "q"]).prose.count("Two toothed cones")
        == 2
    )


def test_in_a_terminal_a_slider_is_moved_by_typing_its_value():
    moves = ["9000 1000", "9000", "1 1", "q"]

    def answer(question):
        return moves.pop(0) if question.prompt.startswith("pinion torque") else ""

    text = exchange(Lesson(Keys(is_person=False)).run(8), answer).prose
    rest, moved = (float(x.replace(",", ".")) for x in re.findall(r"σ₀ = (\d+,\d) kgf", text))
    # Hertz's stress grows about as the cube root of the load.
    assert rest / moved == pytest.approx(2 ** (1 / 3), rel=0.02)
    assert text.count("2000 to 34000") == 2


def test_a_person_gets_the_answer_only_by_a_second_enter():
    def chapter(number, *answers):
        return exchange(Lesson(Keys()).run(number), answers).prose

    assert "Enter once more shows the answer" in chapter(3, "")
    assert "0,34907" not in chapter(3, "")
    assert "The answer: 0,34907" in chapter(3, "", "")
    assert "Right." in chapter(3, "", "0,349")
    assert "The answer:" not in chapter(3, "", "20", "")
    faulty = ["1 input m z", "2 Вычислим d = (", "2 Вычислим d = ("]
    assert "d = mz" not in chapter(9, *faulty)
    assert "d = mz" in chapter(9, *faulty, faulty[-1])


@pytest.mark.parametrize("chapter", [0, 10])
def test_a_chapter_that_the_lesson_lacks(chapter):
    with pytest.raises(api.NairiError, match="9"):
        next(Lesson(Keys()).run(chapter))


def test_leaving_the_lesson_says_how_to_come_back():
    for answer in ("Q", "^D"):
        assert "--chapter 7" in exchange(Lesson(Keys()).run(7), [answer]).prose
    with pytest.raises(KeyboardInterrupt):
        exchange(Lesson(Keys()).run(7), ["^C"])
