"""The zip that a course's site gives the teacher."""

from zipfile import ZIP_BZIP2, ZIP_STORED

import pytest

from nairi.text import limits
from tests.support.containers import found_in, zipped
from tests.support.students import handed_in

ANN = handed_in(2, "Ann", count=2)


def test_each_file_has_a_row_but_for_folders_and_litter():
    litter = dict.fromkeys(("Ann/", "__MACOSX/Ann/._work", "Ann/.DS_Store", "Thumbs.db"), b"")
    assert found_in(zipped(litter | {"./Ann/work": ANN, "Bo\\1.jpg": b"\xff\xd8\xff"})) == [
        ("a/./Ann/work", "Ann"),
        ("a/Bo/1.jpg", "this is no record of the desk, but a picture"),
    ]


@pytest.mark.parametrize(
    ("name", "encoding"), [("Иванов.txt", "cp866"), ("Иванов.txt", "utf-8"), ("Élève", "cp850")]
)
def test_a_name_whose_encoding_is_not_stated(name, encoding):
    stand_in = "_" * len(name.encode(encoding))
    archive = zipped({stand_in: ANN}).replace(stand_in.encode(), name.encode(encoding))
    assert found_in(archive) == [(f"a/{name}", "Ann")]


def with_entry_changed(archive, offset, value):
    """Change the first entry of the archive's directory."""
    start = archive.index(b"PK\x01\x02") + offset
    return archive[:start] + value + archive[start + len(value) :]


TWO = zipped({"1": ANN, "2": ANN}, ZIP_STORED)


@pytest.mark.parametrize(
    ("archive", "reason"),
    [
        (TWO.replace(b"Ann", b"Bob", 1), "the zip archive is damaged at this file"),
        (with_entry_changed(TWO, 8, b"\1"), "it is locked with a password"),
        (with_entry_changed(TWO, 10, bytes([ZIP_BZIP2])), "it is packed in an unusual way"),
        (with_entry_changed(TWO, 24, (9).to_bytes(4, "little")), "the zip archive is damaged at"),
        (with_entry_changed(TWO, 24, (2**26).to_bytes(4, "little")), "larger than the limit of 50"),
    ],
    ids=range(5),
)
def test_a_bad_file_does_not_spoil_the_next(archive, reason):
    (_, given), second = found_in(archive)
    assert given.startswith(reason)
    assert second == ("a/2", "Ann")


@pytest.mark.parametrize(
    ("archive", "reason"),
    [
        (TWO[:-30], "the zip archive is damaged, or cut short"),
        (zipped({}), "there is no file in it"),
        (zipped({"[Content_Types].xml": "", "word/document.xml": ANN}), "this is an office"),
        (with_entry_changed(TWO, 24, (2**31).to_bytes(4, "little")), "unpacking it would pass the"),
        (b"PK\3\4" + b"PK\1\2" * 20_001, "unpacking it would pass the limit of 2,000 files"),
    ],
    ids=range(5),
)
def test_an_archive_that_is_refused_whole_spoils_nothing_beside_it(archive, reason):
    [(file, given)] = found_in(archive)
    assert (file, given[: len(reason)]) == ("a", reason)
    if b"PK\1\2" * 2 not in archive:
        assert found_in(zipped({"1.zip": archive, "2": ANN})) == [
            ("a/1.zip", given),
            ("a/2", "Ann"),
        ]


def test_the_limit_of_files_counts_those_at_every_depth(monkeypatch):
    monkeypatch.setattr(limits, "CLASS_FILES", 5)
    assert [reason for _, reason in found_in(zipped({"1": TWO, "2": TWO, "3": ANN}))] == [
        *("Ann", "Ann", "unpacking it would pass the limit of 5 files", "Ann")
    ]
