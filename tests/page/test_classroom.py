"""What the teacher's room is given, with no browser."""

import json
from base64 import b64encode

import pytest

from nairi.gear.desk import marking
from nairi.page import classroom
from tests.support.markup import sections_of, words_in
from tests.support.page_calls import call
from tests.support.students import class_of_five, handed_in


@pytest.fixture(autouse=True)
def empty_table():
    classroom.clear()


def drop(name, content):
    return call("classroom.add", name, b64encode(content).decode())


def drop_the_class():
    for name, content in class_of_five().items():
        drop(name, content)


def marked_files():
    return json.loads(call("classroom.marks_json", "", language="ru"))["files"]


def test_an_empty_table_has_no_marks_and_no_papers():
    drop_the_class()
    call("classroom.clear")
    assert call("classroom.marks", "1-5") is None
    assert call("classroom.papers") is None
    assert call("classroom.paper", 1) is None


def test_each_dropped_file_has_one_row_in_each_language():
    drop_the_class()
    assert [len(each["slips"]) for each in marked_files()] == [0, 2, 1, 1, 1]
    assert "Variants with no marked record: 5." in words_in(call("classroom.marks", "1-6"))
    in_russian = call("classroom.marks_csv", "1-6", language="ru").splitlines()
    assert len(in_russian) == 1 + 5 + 1
    assert "Борис" in in_russian[2]


def test_a_row_opens_its_own_paper_and_an_unmarked_one_none():
    call("classroom.add", "folder", None)
    drop_the_class()
    assert "use «Choose a folder»" in marked_files()[0]["problem"]
    papers = [call("classroom.paper", row) for row in range(8)]
    assert [paper is not None for paper in papers] == [False, False, *[True] * 5, False]
    assert "Борис" in papers[3]
    assert len(sections_of(call("classroom.papers"))) == 5


def test_the_last_file_within_the_limit_is_marked_and_the_next_refused(monkeypatch):
    monkeypatch.setattr(marking, "MOST_FILES", 2)
    replies = [drop(f"{number}.txt", handed_in(number, count=1)) for number in (1, 2, 3)]
    assert replies == [None, None, "at most 2 files are marked at a time"]
    assert [each["variant"] for each in marked_files()] == [1, 2]


def test_files_past_the_limit_of_size_are_refused(monkeypatch):
    monkeypatch.setattr(classroom, "_MOST_MEGABYTES", 1)
    replies = [drop("photograph.jpg", b"\xff" * 500_000) for _ in range(4)]
    assert replies == [None, None, None, "at most 1 MB are marked at a time"]


def test_with_no_choice_the_key_has_every_variant():
    assert len(call("classroom.key_csv", "").splitlines()) == 1 + 40
    assert len(call("classroom.key_csv", "3, 7").splitlines()) == 1 + 2
    assert len(sections_of(call("classroom.sheets", "3, 7"))) == 1 + 2
