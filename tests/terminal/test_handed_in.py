"""Finding a class's files on the disk."""

import os
from pathlib import Path

import pytest

from nairi import NairiError
from nairi.terminal.handed_in import files_under, read_files


def test_subfolders_and_patterns_that_no_shell_has_opened(save):
    for name in ("a/Ann/work", "a/Bo/work.txt", "a/.DS_Store", "a/.git/HEAD", "b.txt"):
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        save(name, "")
    found = files_under([Path("a"), Path("*.txt")], outputs=[])
    assert sorted(each.as_posix() for each in found) == ["a/Ann/work", "a/Bo/work.txt", "b.txt"]
    with pytest.raises(NairiError, match="at most 2,000 files"):
        files_under([Path("b.txt")] * 2001, outputs=[])


def test_what_cannot_be_read_in_a_folder_has_a_row(save):
    Path(*["d"] * 30).mkdir(parents=True)
    Path("d/link").symlink_to("nowhere")
    Path("d/loop").symlink_to(".")
    os.mkfifo("d/pipe")
    found = read_files(files_under([Path("d")], outputs=[]))
    assert {each.file: each.reason["en"] for each in found} == {
        "/".join("d" * 21): "it is nested deeper than the limit of 20 levels",
        "d/link": "cannot read it: No such file or directory",
    }
