import pytest

from nairi.dialogues.talk import Keys, Question
from tests.support.exchange import exchange


@pytest.mark.parametrize(
    ("answer", "default", "agreed"),
    [("", True, True), (" ", False, False), (" Да", False, True), ("N", True, False)],
)
def test_yes_or_no(answer, default, agreed):
    assert exchange(Keys().agrees("Sure?", "", default), [answer]).result is agreed


def test_a_person_is_asked_again_after_a_word_that_is_neither_yes_nor_no():
    keys = Keys()
    record = exchange(keys.agrees("Sure?", "", default=True), ["back\n1 end", "20", ""])
    assert record.result is True
    assert record.text.count("Answer y or n.") == 2
    assert list(keys.pending) == ["1 end"]


def test_a_scripts_stray_word_means_no():
    assert exchange(Keys(is_person=False).agrees("Sure?", "", True), ["what"]).result is False


def test_a_question_mark_is_an_answer_where_there_is_nothing_to_explain():
    assert exchange(Keys().ask(Question("a: ")), ["?"]).result == "?"
