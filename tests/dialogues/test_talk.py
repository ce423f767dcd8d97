import pytest

from nairi.dialogues.talk import Keys, Question
from tests.support.exchange import exchange


@pytest.mark.parametrize(
    ("answer", "default", "agreed"),
    [("", True, True), (" ", False, False), (" Да", False, True), ("what", True, False)],
)
def test_yes_or_no(answer, default, agreed):
    assert exchange(Keys().agrees("Sure?", "", default), [answer]).result is agreed


def test_a_question_mark_is_an_answer_where_there_is_nothing_to_explain():
    assert exchange(Keys().ask(Question("a: ")), ["?"]).result == "?"
