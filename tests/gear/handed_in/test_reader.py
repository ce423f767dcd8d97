"""Whatever holds records is opened, and no part of it spoils another."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nairi import NairiError
from nairi.gear.handed_in.reader import only_record, read_bytes
from nairi.text import limits
from tests.support.containers import found_in, message, zipped
from tests.support.students import handed_in

ANN, BORIS = handed_in(2, "Анна", count=2), handed_in(3, "Boris", count=2)


def test_containers_within_containers():
    files = {"ann.eml": message(attached={"work.zip": zipped({"1.txt": ANN})}), "b.txt": BORIS}
    assert found_in(zipped({"late.zip": zipped(files)})) == [
        ("a/late.zip/ann.eml", "Анна"),
        ("a/late.zip/b.txt", "Boris"),
    ]


def test_each_record_of_one_text_is_read_by_itself():
    assert found_in(ANN + BORIS[:-5] + b"\n" + BORIS) == [
        ("a", "Анна"),
        ("a", "the record is damaged: it is cut short"),
        ("a", "Boris"),
    ]


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (b"", "this is no record of the desk"),
        (b"\x89PNG nairi", "this is no record of the desk, but a picture"),
        (b"%PDF-1.4 " + ANN, "this is PDF, not plain text"),
        (b"\xd0\xcf\x11\xe0" + ANN, "this is a file of Word, Excel or Outlook"),
        (b"Rar!\x1a\x07\x00", "an archive of another kind than zip"),
        (b"\xef\xbb\xbf" + ANN + b"\xff", "its text is damaged"),
        (ANN + b" " * limits.FILE_BYTES, "larger than the limit of 2 MB"),
        (ANN * (limits.CLASS_FILES + 2), "unpacking it would pass the limit of 2,000 files"),
    ],
    ids=range(8),
)
def test_the_true_reason(content, reason):
    [(_, given_reason)] = found_in(content)
    assert given_reason.startswith(reason)


def test_a_reason_is_kept_in_both_languages():
    [damaged] = read_bytes("a", ANN[:-5])
    assert damaged.reason == {
        "en": "the record is damaged: it is cut short",
        "ru": "протокол повреждён: он оборван",
    }


def test_the_desk_takes_a_file_with_just_one_record():
    with_a_note = zipped({"note": b"Hello", "work.eml": message(ANN.decode()), "work.txt": ANN})
    assert only_record("a", with_a_note).task.student == "Анна"
    with pytest.raises(NairiError, match=r"^a: it holds several records"):
        only_record("a", zipped({"1": ANN, "2": BORIS}))
    with pytest.raises(NairiError, match=r"^a/2: the record is damaged"):
        only_record("a", zipped({"1": b"Hello", "2": BORIS[:-5]}))


def test_the_limit_of_depth():
    content = ANN
    for _ in range(limits.ARCHIVE_DEPTH):
        content = zipped({"z": content})
    assert found_in(content) == [("a/z/z/z/z/z", "Анна")]
    assert found_in(zipped({"z": content, "b": BORIS})) == [
        ("a/z/z/z/z/z", "it is nested deeper than the limit of 5 levels"),
        ("a/b", "Boris"),
    ]


@settings(max_examples=150)
@given(
    st.sampled_from(
        [
            zipped({"Анна/1.txt": ANN, "2.html": b"<pre>" + BORIS}),
            message(ANN.decode(), {"Борис.txt": BORIS}),
        ]
    ),
    st.lists(st.tuples(st.integers(0, 2000), st.integers(0, 255)), max_size=4),
)
def test_damaged_bytes_give_rows_and_never_an_error(sound, changes):
    damaged = bytearray(sound)
    for place, byte in changes:
        damaged[place % len(damaged)] = byte
    assert found_in(bytes(damaged))
