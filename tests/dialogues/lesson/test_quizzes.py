import pytest

from nairi.dialogues.lesson.quizzes import QUIZZES


@pytest.mark.parametrize("name", QUIZZES)
def test_the_answer_that_is_shown_is_taken_as_right(name):
    quiz = QUIZZES[name]()
    assert quiz.mistake_in(quiz.right) is None
