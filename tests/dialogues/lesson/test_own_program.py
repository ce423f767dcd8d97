import pytest

from nairi.dialogues.lesson.lesson import Lesson
from nairi.dialogues.lesson.script import script
from nairi.dialogues.talk import Keys
from tests.support.exchange import exchange


def last_chapter(*answers):
    return exchange(Lesson(Keys(is_person=False)).run(len(script()["chapter"])), answers).prose


def test_a_student_writes_a_program_in_either_language_and_is_told_of_slips():
    wrong = ("1 Введем m z", "2 compute d = m+z", "3 print d", "4", "10")
    right = ("1 input a b", "2 compute (", "2 print a", "2 Вычислим d = b×a", "3 print d", "", "")
    text = last_chapter(*wrong, *right, "")
    assert "d = 14,000000000 It runs, but for 4,5 and 14 it should print 63" in text
    assert "your program:2:" in text
    assert "Not quite. 2, compute, a new letter" in text
    assert "d = 63,000000000 Your program works." in text


def drafts(*answers):
    """What each question for a line offers to mend."""
    record = exchange(Lesson(Keys(is_person=False)).run(len(script()["chapter"])), answers)
    assert "Your program works." in record.prose
    return [(q.prompt[5], *q.draft) for q in record.questions if q.wants_code][3:]


@pytest.mark.parametrize(
    ("second", "third", "mended", "offered"),
    [
        ("2 compute d = m/0", "", "2 compute d = zm", ("2", "2 Вычислим d = m/0", 18)),
        ("2 compute d = m+z", "", "2 compute d = zm", ("2", "2 Вычислим d = m+z", 18)),
        ("2 compute e = mz", "3 print 0 m", "3 print e", ("3", "3 Печатаем с 0 знаками m", 24)),
        (
            "2 compute e = mz",
            "3 print 0 d",
            "2 let d = mz",
            ("3", "3 Печатаем с 0 знаками d", 24),
        ),
        ("2 compute e = mz", "3 print 0 d", "", ("3", "3 Печатаем с 0 знаками d", 24)),
        ("2 compute e = m", "", "3 Печатаем с 9 знаками d", ("3", "3 Печатаем с 9 знаками d", 24)),
    ],
)
def test_a_failed_line_is_mended_in_place(second, third, mended, offered):
    later = [("3", offered[1], 24)] if mended[:1] == "2" != offered[0] else []
    assert drafts("", second, third, "", "", mended, *[""] * 4) == [offered, *later]


def test_a_line_that_does_not_parse_comes_back_with_the_cursor_at_its_fault():
    assert drafts("", "", "3 print 1 d+1", "3 print 1 d", "", "", "") == [
        ("3", "3 Печатаем с 1 знаками d+1", 24)
    ]


def test_words_for_variables_and_a_missing_line_number_are_explained():
    text = last_chapter("input m z", "1 input module teeth", *[""] * 6)
    assert text.index("begins with its number") < text.index("each of one letter")
    assert "Your program works." in text


def test_enter_on_a_line_that_does_not_parse_gives_the_answer():
    text = last_chapter("", "2 Вычислим d = (", "2 Вычислим d = (", "", "", "", "")
    assert text.count("never closed") == 1
    assert "Your program works." in text
