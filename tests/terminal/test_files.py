"""Files that are locked, changed by another, or interrupted while they are written."""

import errno
import os
import shlex
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from nairi.terminal import files
from nairi.terminal.files import GuardedFile, check_targets, write_file
from nairi.text.problems import FileChanged, NairiError
from tests.support.listings import INVERSE
from tests.support.project import NAIRI

FILE = Path("a.txt")


def contents():
    return {path.name: path.read_text() for path in Path().iterdir()}


@pytest.fixture
def lock(monkeypatch):
    """Make `os.replace` fail so many times, as it does on Windows while a file is held."""
    replace = Path.replace
    monkeypatch.setattr(files.time, "sleep", lambda _seconds: None)

    def fail(times):
        failures = iter(range(times))

        def locked(path, target):
            if next(failures, None) is not None:
                raise PermissionError(errno.EACCES, "Access is denied")
            return replace(path, target)

        monkeypatch.setattr(Path, "replace", locked)

    return fail


@pytest.mark.parametrize(
    "write", [lambda text: write_file(FILE, text, True), lambda text: GuardedFile(FILE).write(text)]
)
def test_a_brief_lock_is_waited_out(lock, write):
    write("old")
    lock(2)
    write("new")
    assert contents() == {"a.txt": "new"}


def test_only_the_last_try_leaves_a_spare_file(lock):
    (guarded := GuardedFile(FILE)).write("old")
    lock(1000)
    with pytest.raises(NairiError, match="cannot write it"):
        guarded.write("new")
    assert contents() == {"a.txt": "old"}
    with pytest.raises(NairiError, match="The result is in"):
        guarded.write("newest", is_last_try=True)
    assert sorted(contents().values()) == ["newest", "old"]


@pytest.mark.parametrize("at_first", ["", "ours"])
def test_a_file_that_another_has_written_is_left_alone(save, at_first):
    guarded = GuardedFile(FILE)
    if at_first:
        guarded.write(at_first)
    save(FILE, "theirs")
    with pytest.raises(FileChanged):
        guarded.write("more of ours")
    assert contents() == {"a.txt": "theirs"}


def test_a_file_that_was_removed_is_written_anew():
    (guarded := GuardedFile(FILE)).write("one")
    FILE.unlink()
    guarded.write("two")
    assert contents() == {"a.txt": "two"}


def test_a_read_only_folder_is_refused_before_the_work(monkeypatch):
    def refuse(*_arguments, **_options):
        raise OSError(errno.EROFS, os.strerror(errno.EROFS))

    check_targets([FILE], force=False)
    assert contents() == {}
    # The modes of a folder would not hold back a test that is run as root.
    monkeypatch.setattr(Path, "touch", refuse)
    with pytest.raises(NairiError, match=r"^a\.txt: cannot write it"):
        check_targets([FILE], force=False)


@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
def test_a_signal_in_the_middle_of_a_write_leaves_no_draft(name):
    script = f"""
import os, pathlib, signal
from nairi.terminal.files import GuardedFile
signal.signal(signal.{name}, signal.SIG_DFL)
os.fsync = lambda _: signal.raise_signal(signal.{name})
GuardedFile(pathlib.Path("a.txt")).write("whole")
"""
    assert subprocess.run([sys.executable, "-c", script]).returncode == -getattr(signal, name)
    assert contents() == {"a.txt": "whole"}


def test_an_output_is_never_an_input_or_a_loop_of_links(nairi, save):
    assert (
        "already reads"
        in nairi("run", save("a.nairi", INVERSE), "--record", "a.nairi", "--force", status=2).err
    )
    assert Path("a.nairi").read_text("utf-8") == INVERSE
    Path("loop").symlink_to("loop")
    nairi("run", "a.nairi", "--record", "loop", status=2)


@pytest.mark.parametrize(
    "line",
    [
        "--example --csv /dev/stdout --force >> kept",
        "--example --record /dev/stderr --force 2>> kept",
        "--example --csv kept --force 3< kept",
        "--csv kept --force < kept",
        "--input link --csv kept --force",
    ],
)
def test_no_output_destroys_a_file_that_is_open(save, line):
    Path("link").hardlink_to(save("kept", "3\n"))
    done = subprocess.run(
        f"{shlex.join(NAIRI)} run squares {line}", shell=True, capture_output=True
    )
    assert done.returncode == 2
    assert Path("kept").read_text().startswith("3\n")


def test_a_replaced_file_keeps_its_mode(nairi, save):
    Path(save("a.csv", "old")).chmod(0o600)
    nairi("run", "squares", "--csv", "a.csv", "--force", stdin="1")
    assert (Path("a.csv").read_text(), Path("a.csv").stat().st_mode & 0o777) == (
        "k,s\n1,1\n",
        0o600,
    )
