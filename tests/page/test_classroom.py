"""What the teacher's room is given, with no browser."""

import json
from base64 import b64encode

import pytest

from nairi.page import classroom
from nairi.text import limits
from tests.support.containers import zipped
from tests.support.markup import sections_of, words_in
from tests.support.page_calls import call
from tests.support.students import class_of_five, handed_in

BLOCK = 5_000
PHOTOGRAPH = b"\xff\xd8\xff" * BLOCK


def drop(files, kept=""):
    """Send the files as the page does. Return the class and the report, or else the refusal."""
    wanted = call("classroom.begin_upload", list(files))
    if isinstance(wanted, str):
        return wanted
    for path in (list(files)[place] for place in wanted):
        content = files[path] or b""
        for start in range(0, len(content), BLOCK):
            block = b64encode(content[start : start + BLOCK]).decode()
            if not call("classroom.receive_block", block, len(content)):
                break
        size = None if files[path] is None else len(content)
        if refusal := call("classroom.read_received", path, size):
            return refusal
    return call("classroom.end_upload", kept)


def rows_of(kept):
    """Return the rows as they are after a reload."""
    classroom._last_used.clear()
    return json.loads(call("classroom.marks_json", kept, "", language="ru"))["files"]


def students_in(kept):
    return [row["student"] for row in rows_of(kept)]


@pytest.fixture(scope="module")
def five():
    return drop(class_of_five())["kept"]


def test_an_empty_class_has_no_marks_and_no_papers():
    assert call("classroom.marks", "", "1-5") is None
    assert call("classroom.papers", "") is None
    assert call("classroom.paper", "", 1) is None


def test_a_kept_class_is_marked_again_in_either_language(five):
    assert students_in(five) == ["=Dora <b>", "Emil", "Борис", "Անի Հակոբյան", "陈伟"]
    assert [len(each["slips"]) for each in rows_of(five)] == [1, 1, 2, 0, 1]
    assert "Variants with no marked record: 5." in words_in(call("classroom.marks", five, "1-6"))
    in_russian = call("classroom.marks_csv", five, "1-6", language="ru").splitlines()
    assert len(in_russian) == 1 + 5 + 1
    assert "Борис" in in_russian[3]


def test_a_typo_in_the_variants_does_not_hide_the_marks(five):
    shown = words_in(call("classroom.marks", five, "1-6x"))
    assert "«1-6x» names no variants" in shown
    assert "Борис" in shown


def test_a_row_opens_its_own_paper_and_an_unmarked_one_none(five):
    kept = drop({"gone": None}, five)["kept"]
    assert rows_of(kept)[-1]["problem"].startswith("the browser could not read it")
    papers = [call("classroom.paper", kept, row) for row in range(8)]
    assert [paper is not None for paper in papers] == [False, *[True] * 5, False, False]
    assert "Борис" in papers[3]
    assert len(sections_of(call("classroom.papers", kept))) == 5


def test_only_the_late_work_is_added_when_all_comes_again():
    files = class_of_five() | {"again.txt": class_of_five()["emil.txt"], "1.jpg": PHOTOGRAPH}
    first = drop({"class.zip": zipped(files)})
    assert first["report"] == "Rows added: 7."
    files |= {"late.txt": handed_in(9, "Dan"), ".DS_Store": b""}
    second = drop({f"class/{name}": content for name, content in files.items()}, first["kept"])
    assert second["report"] == "Rows added: 1. In this class already: 7."
    assert students_in(second["kept"])[:2] == ["Dan", "=Dora <b>"]


@pytest.mark.parametrize(("row", "is_finished"), [(1, True), (2, False)])
def test_either_version_can_be_removed_and_put_back(five, row, is_finished):
    early, late = ({"ann.txt": handed_in(9, "Ann", count=count)} for count in (9, 47))
    both = drop(late, drop(early, five)["kept"])["kept"]
    assert "Ann (ann.txt) 9 no, 9/47 0 – Remove Ann (ann.txt, 2) 9 yes" in words_in(
        call("classroom.marks", both, "")
    )
    one = call("classroom.remove_row", both, row)
    assert [each["finished"] for each in rows_of(one) if each["student"] == "Ann"] == [is_finished]
    assert drop(late, drop(early, one)["kept"])["kept"] == one
    assert f'data-put-back="{4 + row}"' in call("classroom.marks", one, "")
    assert call("classroom.put_back", one, 4 + row) == both


def test_a_removed_record_takes_its_duplicates_with_it():
    kept = drop(dict.fromkeys("ab", handed_in(1, count=1)))["kept"]
    assert students_in(call("classroom.remove_row", kept, 2)) == ["Ann"]
    assert students_in(call("classroom.remove_row", kept, 1)) == []


def test_a_class_is_held_to_its_limits(monkeypatch, five):
    monkeypatch.setattr(limits, "CLASS_FILES", 6)
    files = {f"{number}.txt": handed_in(number, count=1) for number in range(1, 8)}
    assert drop(files) == "at most 6 files are marked at a time"
    assert drop({"1.txt": files["1.txt"]}, five)["report"] == "Rows added: 1."
    assert drop({"a": files["1.txt"], "b": files["2.txt"]}, five).startswith("at most 6 files")
    monkeypatch.setattr(limits, "CLASS_ANSWERS", 50)
    assert drop(class_of_five()) == "at most 50 answers are marked at a time"


def test_a_file_that_is_too_large_is_refused_by_its_first_block():
    call("classroom.begin_upload", ["a.zip"])
    size = limits.ARCHIVE_BYTES + 1
    assert call("classroom.receive_block", b64encode(b"PK\3\4").decode(), size) is False
    call("classroom.read_received", "a.zip", size)
    [row] = rows_of(call("classroom.end_upload", "")["kept"])
    assert row["problem"] == "larger than the limit of 500 MB"


def test_a_folder_that_is_too_deep_has_one_row():
    [row] = rows_of(drop({"d/" * 25 + name: handed_in(1, count=1) for name in "ab"})["kept"])
    assert row["problem"] == "it is nested deeper than the limit of 20 levels"


@pytest.mark.parametrize("kept", ["[", "7", '[{"file": 1}]', '{"file": "a"}'])
def test_a_damaged_class(kept):
    assert call("classroom.marks", kept, "") == "this class is damaged, and cannot be opened"


def test_with_no_choice_the_key_has_every_variant():
    assert len(call("classroom.key_csv", "").splitlines()) == 1 + 40
    assert len(call("classroom.key_csv", "3, 7").splitlines()) == 1 + 2
    assert len(sections_of(call("classroom.sheets", "3, 7"))) == 1 + 2
