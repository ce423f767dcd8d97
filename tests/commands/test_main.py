import subprocess

import pytest

from tests.support.listings import ENDLESS
from tests.support.project import NAIRI


def test_a_closed_pipe_ends_quietly(save):
    pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*NAIRI, "run", save("a.nairi", ENDLESS)], **pipes) as process:
        assert process.stdout.readline() == b"k = 1\n"
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == 141


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        ("run nowhere.nairi", "no such file"),
        ("run bevel-gear-4", "did you mean bevel-gear-"),
        ("run .", "cannot read it"),
        ("run squares --input nowhere", "cannot read it"),
        ("run squares --record no/folder.txt", "no such folder"),
        ("run squares --plot q:k", "the program prints k s"),
        ("run squares --plot s:k --picture a.gif", ".png, .svg or .pdf"),
        ("run squares --max-steps 0", "--max-steps"),
        ("show .", "cannot read it"),
        ("run", "PROGRAM"),
        ("frobnicate", "No such command"),
        ("lesson --chapter 99", "1 to 9"),
    ],
)
def test_unusable_input(nairi, command, cause):
    assert cause in nairi(*command.split(), status=2).err


def test_version_and_help(nairi):
    assert nairi("--version").out.startswith("nairi 1.")
    assert "nairi replay --interactive" in nairi("--help").out
