"""The commands on pipes and files."""

import json
import shlex
import subprocess
from pathlib import Path

import pytest

from tests.support.listings import ENDLESS, INVERSE
from tests.support.project import NAIRI


def test_a_closed_pipe_ends_quietly(save):
    pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([*NAIRI, "run", save("a.nairi", ENDLESS)], **pipes) as process:
        assert process.stdout.readline() == b"k = 1\n"
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == 141


def test_another_program_can_feed_it_value_by_value(save):
    command = [*NAIRI, "run", save("a.nairi", INVERSE)]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0
    ) as process:
        for typed, answer in ((b"2\n", b"b = 0,50\n"), (b"4\n", b"b = 0,25\n")):
            process.stdin.write(typed)
            assert process.stdout.readline() == answer


@pytest.mark.parametrize("encoding", ["ascii", "cp1251", "cp866", "cp437"])
def test_output_in_a_legacy_code_page_loses_nothing(nairi, save, encoding):
    page = {"encoding": encoding, "PYTHONIOENCODING": encoding}
    paper = nairi("run", "bevel-gear-1", "--example", **page).out
    save("a.txt", f"> 31 14 0,34907 0,61087 22 44,45 0,16 0,49 4,5 50 18000 0,3 21000\n{paper}")
    nairi("diff", "bevel-gear-1", "a.txt", "--exact")
    for command in ("replay", "gear", "chart oil", "show bevel-gear-1"):
        assert "?" not in nairi(*command.split(), **page).out
    assert (
        json.loads(nairi("replay", "--json", **page).out)["listings"][0]["values"][0]["name"] == "δ"
    )


def test_help_in_a_legacy_code_page(nairi):
    assert "Nairi-" in nairi("--help", encoding="cp437", PYTHONIOENCODING="cp437").out


def test_the_c_locale(nairi):
    assert nairi("replay", LC_ALL="C", PYTHONUTF8="0").out == nairi("replay").out


def test_show_gives_the_errata(nairi):
    out = " ".join(nairi("show", "bevel-gear-patch").out.split())
    assert "model-made restoration" in out
    assert "reading (cos β)²" in out
    assert "reading щ = 79,020695686" in out
    assert "Line 27: no number confirms it" in nairi("show", "bevel-gear-1").out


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


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ("", "δ,a\n0.5,-1.0\n"),
        ("--lang ru", "δ,a\n0.5,-1.0\n"),
        ("--excel", "\ufeffδ,a\r\n0.5,-1.0\r\n"),
        ("--excel --lang ru", "\ufeffδ;a\r\n0,5;-1,0\r\n"),
    ],
)
def test_csv_is_utf_8_whatever_the_code_page(nairi, save, options, expected):
    save("a.nairi", "1 допустим δ=0,5 a=-1\n2 Печатаем с 1 знаком δ a")
    command = ("run", "a.nairi", "--csv", "-", *options.split())
    assert nairi(*command, PYTHONIOENCODING="cp866").out == expected
