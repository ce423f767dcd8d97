import json
import signal
import subprocess
from pathlib import Path

import pytest

from tests.support.listings import ENDLESS, INVERSE
from tests.support.project import NAIRI

RECIPROCAL = "1 Введем a  # ours\n2 Вычислим b = 1/a\n3 Печатаем с 1 знаком b\n4 идти к 1"
RECIPROCAL_ROLL = f"ап\n{RECIPROCAL.replace('  # ours', '')}\nисполним 1\n"


def test_a_roll_has_each_set_of_data_in_turn(nairi, save):
    done = nairi("run", save("a.nairi", RECIPROCAL), "--roll", "--spread", stdin="2 0.25")
    assert done.out == f"{RECIPROCAL_ROLL}2\nb = 0,5\n0,25\nb = 4,0\n"


def test_a_roll_that_is_cut_short_says_so(nairi, save):
    done = nairi("run", save("a.nairi", RECIPROCAL), "--roll", stdin="2 0", status=1)
    assert done.out == f"{RECIPROCAL_ROLL}2\nb = 0,5\n0\n#! unfinished\n"


def test_the_machines_time_is_estimated_only_on_request(nairi, save):
    short = save("a.nairi", "1 допустим a = 1\n2 Печатаем с 0 знаками a")
    assert nairi("run", short, "--pace").err == ""
    assert "estimate" in nairi("run", short, "--time").err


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
    assert (err.count("1/(2·a)"), err.count("loses accuracy")) == (0, 1)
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


def test_a_table_as_csv_and_as_a_plot(nairi):
    assert nairi("run", "squares", "--csv", "-", stdin="2").out == "k,s\n1,1\n2,4\n"
    done = nairi("run", "novikov-efficiency", "--example", "--csv", "a.csv", "--plot", "eta:z:u")
    assert "u = 4" in done.out.partition("efficiency by formula (6)")[2]
    rows = Path("a.csv").read_text("utf-8").splitlines()
    assert [row.split(",")[3] for row in rows] == ["u", *(u for u in "1234" for _ in range(7))]
    nairi("run", "squares", "--example", "--plot", "s:k", "--picture", "a.svg")
    assert "<svg" in Path("a.svg").read_text("utf-8")


def test_surplus_input_is_remarked(nairi):
    assert "from 7 on was not read" in nairi("run", "squares", stdin="1 7 8").err


def test_a_row_holds_one_pass_only(nairi, save):
    listing = "1 Введем x\n2 если x<0 идти к 5\n3 Печатаем с 0 знаками x\n4 идти к 1\n"
    save("a.nairi", listing + "5 допустим y=-x\n6 Печатаем с 0 знаками y\n7 идти к 1")
    assert nairi("run", "a.nairi", "--csv", "-", stdin="1 -2 -3 4").out == "x,y\n1,\n,2\n,3\n4,\n"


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


def test_another_program_can_feed_it_value_by_value(save):
    command = [*NAIRI, "run", save("a.nairi", INVERSE)]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0
    ) as process:
        for typed, answer in ((b"2\n", b"b = 0,50\n"), (b"4\n", b"b = 0,25\n")):
            process.stdin.write(typed)
            assert process.stdout.readline() == answer
