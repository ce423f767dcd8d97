"""The commands on pipes and files."""

import json
import shlex
import signal
import subprocess
from pathlib import Path

import pytest

from tests.support.project import NAIRI

INVERSE = "1 Введем a\n2 Вычислим b = 1/a\n3 Печатаем с 2 знаками b\n4 идти к 1\n"
ENDLESS = "1 допустим k=0\n2 вставим k=k+1\n3 Печатаем с 0 знаками k\n4 идти к 2\n"


def test_replay(nairi):
    out = nairi("replay").out
    assert "31 values: 25 identical, 5 close, 1 identical after correction" in out
    assert max(map(len, out.splitlines())) < 80
    assert "\x1b" not in out
    assert "Not exact" in nairi("replay", "--exact", status=1).out
    assert "not a published listing" in nairi("replay", "squares", status=2).err


def test_json_keys_are_a_promise(nairi):
    result = json.loads(nairi("replay", "bevel-gear-patch", "--json").out)
    assert set(result) == {"agrees", "exact", "tolerance", "counts", "listings"}
    [listing] = result["listings"]
    [value] = listing.pop("values")
    assert listing == {"program": "bevel-gear-patch", "problem": None}
    assert value.pop("correction").keys() == {"value", "reason"}
    assert value.pop("proof").keys() == {"verdict", "chance", "repairs"}
    assert value == {
        **{"name": "щ", "published_name": "щ", "meaning": "patch ÷ face width", "unit": "%"},
        **{"line": 3, "row": 4, "published": "79,020895686", "emulated": "79,020695686"},
        **{"status": "identical_after_correction", "ulps": 0, "difference": None},
    }


def test_doubles_do_worse(nairi):
    counts = json.loads(nairi("replay", "--arithmetic", "double", "--json", status=1).out)["counts"]
    assert (counts["identical"], counts["different"]) == (10, 1)


def test_run_prints_only_the_paper(nairi, save):
    done = nairi("run", save("a.nairi", INVERSE), "--trace", "--time", stdin="4\n8")
    assert done.out == "b = 0,25\nb = 0,12\n"
    assert "2 Вычислим b = 1/a  → b = 0,250000000" in done.err
    assert "2 operations" in done.err
    assert nairi("run", "a.nairi", "--input", save("a.txt", "4")).out == "b = 0,25\n"


@pytest.mark.parametrize(
    ("data", "status", "cause"),
    [
        ("4 0", 1, "line 2: division by zero"),
        ("4 1e30", 1, "line 1: overflow"),
        ("4\nx", 2, "<stdin>:2:1: error: «x» is not a number"),
    ],
)
def test_what_was_printed_stays_printed_and_recorded(nairi, save, data, status, cause):
    done = nairi("run", save("a.nairi", INVERSE), "--record", "a.txt", stdin=data, status=status)
    assert done.out == "b = 0,25\n"
    assert cause in done.err
    assert "1 identical" in nairi("diff", "a.nairi", "a.txt", "--exact").out


def test_a_non_number_names_the_statement_that_wanted_it(nairi, save):
    assert "line 1" in nairi("run", save("a.nairi", INVERSE), stdin="x", status=2).err


def test_a_syntax_error_has_a_caret(nairi, save):
    err = nairi("run", save("a.nairi", "ап\n1 Вычислим a = (1"), status=2).err
    assert err.splitlines()[0].startswith("a.nairi:2:16: error:")
    assert err.splitlines()[1:] == ["    1 Вычислим a = (1", " " * 19 + "^"]


def test_notes_are_given_once_and_not_for_bundled_listings(nairi, save):
    err = nairi("run", save("a.nairi", INVERSE.replace("1/a", "1/2a")), stdin="1e-10 1e-10").err
    assert (err.count("1/(2·a)"), err.count("loses accuracy")) == (1, 1)
    assert nairi("run", "bevel-gear-2", "--example").err == ""


@pytest.mark.parametrize("arithmetic", ["nairi", "double"])
def test_a_recording_replays_as_identical_and_replaces_nothing_unasked(nairi, arithmetic):
    command = ("run", "bevel-gear-2", "--example", "--arithmetic", arithmetic, "--record", "a.txt")
    nairi(*command)
    assert "14 identical" in nairi("diff", "bevel-gear-2", "a.txt", "--exact").out
    assert nairi(*command, status=2).out == ""
    nairi(*command, "--force")
    assert [path.name for path in Path().iterdir()] == ["a.txt"]


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_a_recording_is_whole_after_a_signal(nairi, save, stop):
    command = [*NAIRI, "run", save("a.nairi", ENDLESS), "--record", "a.txt"]
    with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE) as process:
        process.stdout.readline()
        process.send_signal(stop)
        process.stdout.read()
    assert process.returncode == 130
    assert json.loads(nairi("diff", "a.nairi", "a.txt", "--exact", "--json").out)["counts"][
        "identical"
    ]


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


def test_diff_tells_a_misprint_from_a_fault_of_the_listing(nairi, save):
    transcript = "> 21,822826147 0,61087 22 0,34907\nщ = {}"
    misprint = nairi(
        "diff", "bevel-gear-patch", save("a.txt", transcript.format("79,020895686")), status=1
    )
    assert "A misprint" in misprint.out
    other = nairi(
        "diff", "bevel-gear-patch", save("a.txt", transcript.format("65,532939910")), status=1
    )
    assert "suspect the listing" in other.out


def test_proof(nairi):
    assert "One digit mends it: 79,020695686." in " ".join(
        nairi("proof", "bevel-gear-patch", status=1).out.split()
    )
    counts = json.loads(nairi("proof", "bevel-gear-3", "--json").out)["counts"]
    assert counts == {"possible": 2, "impossible": 0, "too_small": 3, "too_short": 0}


def test_check_fails_on_warnings_but_not_on_notes(nairi, save):
    assert "0 errors, 0 warnings, 1 note" in nairi("check", "bevel-gear-patch").out
    assert "1 warning" in nairi("check", save("a.nairi", "1 идти к 5"), status=1).out


def test_show_gives_the_errata(nairi):
    out = " ".join(nairi("show", "bevel-gear-patch").out.split())
    assert "model-made restoration" in out
    assert "reading (cos β)²" in out
    assert "reading щ = 79,020695686" in out
    assert "Line 27: no number confirms it" in nairi("show", "bevel-gear-1").out


def test_a_table_as_csv_and_as_a_plot(nairi):
    assert nairi("run", "squares", "--csv", "-", stdin="2").out == "k,s\n1,1\n2,4\n"
    done = nairi("run", "novikov-efficiency", "--example", "--csv", "a.csv", "--plot", "eta:z:u")
    assert "u = 4" in done.out.partition("efficiency by formula (6)")[2]
    rows = Path("a.csv").read_text("utf-8").splitlines()
    assert [row.split(",")[3] for row in rows] == ["u", *(u for u in "1234" for _ in range(7))]
    nairi("run", "squares", "--example", "--plot", "s:k", "--picture", "a.svg")
    assert "<svg" in Path("a.svg").read_text("utf-8")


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


def test_surplus_input_is_remarked(nairi):
    assert "from 7 on was not read" in nairi("run", "squares", stdin="1 7 8").err


def test_a_row_holds_one_pass_only(nairi, save):
    listing = "1 Введем x\n2 если x<0 идти к 5\n3 Печатаем с 0 знаками x\n4 идти к 1\n"
    save("a.nairi", listing + "5 допустим y=-x\n6 Печатаем с 0 знаками y\n7 идти к 1")
    assert nairi("run", "a.nairi", "--csv", "-", stdin="1 -2 -3 4").out == "x,y\n1,\n,2\n,3\n4,\n"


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


@pytest.mark.parametrize(
    "formula", ["10^16", "0", "k10^307", "(k-3)8*10^307", "k/10^300/10^20", "1+k/10^15"]
)
def test_a_plot_of_flat_or_huge_values(nairi, save, formula):
    save("a.nairi", f"1 Введем k\n2 вставим y={formula}\n3 Печатаем с 2 знаками k y\n4 идти к 1")
    for extra in (["--plot", "k:y"], ["--plot", "y:k", "--picture", "a.svg"]):
        done = nairi("run", "a.nairi", "--arithmetic", "double", *extra, stdin="1 2 3 4 5")
        assert "Warning" not in done.err
    assert "<svg" in Path("a.svg").read_text("utf-8")


def test_the_users_matplotlib_settings_are_not_ours(nairi, save):
    command = ("run", "squares", "--example", "--plot", "s:k", "--picture")
    nairi(*command, "plain.svg")
    save("matplotlibrc", b"text.usetex: True\nlines.linewidth: 9\n# \xff")
    nairi(*command, "a.svg", MPLBACKEND="nonsense", MATPLOTLIBRC="matplotlibrc")
    assert Path("a.svg").read_bytes() == Path("plain.svg").read_bytes()
