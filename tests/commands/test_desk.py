"""nairi desk, through a pipe and at a terminal."""

import json
from pathlib import Path

import pytest

from nairi.gear.desk.record_file import read_record
from nairi.gear.desk.variants import variant
from nairi.gear.job.operators import calculate
from nairi.text.numerals import write_number

OTHER = ["--set", "wheel_teeth=40", "--set", "pinion_teeth=12", "--set", "pinion_speed=10"]
ANN = ["--variant", "7", "--student", "Анна Ли", "--record", "ann.txt"]


def right_lines(number):
    return [write_number(each.number) for each in calculate(variant(number).gear).answers]


def test_a_pipe_of_empty_lines_ends_on_the_verdict_of_nairi_gear(nairi):
    verdict = nairi("gear", *OTHER).out.partition("\nSummary")[0]
    assert nairi("desk", *OTHER, stdin="\n" * 47).out.endswith(verdict)


def test_a_student_stops_and_goes_on(nairi):
    lines = right_lines(7)
    assert "not finished" in nairi("desk", *ANN, stdin="\n".join(lines[:20])).err
    assert len(read_record(Path("ann.txt")).record.answers) == 20
    rest = "\r\n".join([*lines[20:], "д", "н"])
    assert "Hand in" in nairi("desk", *ANN, stdin=rest.encode("cp1251")).out
    [row] = json.loads(nairi("class", "mark", "ann.txt", "--json").out)["files"]
    assert (row["student"], row["finished"], row["slips"]) == ("Анна Ли", True, [])
    assert read_record(Path("ann.txt")).judgements == [True, False]


def test_force_does_not_wipe_the_record_that_the_command_would_go_on_with(nairi):
    nairi("desk", *ANN, stdin="61\n")
    assert "goes on after answer 1" in nairi("desk", *ANN, "--force").err


def test_a_record_alone_names_its_gear(nairi):
    nairi("desk", *OTHER, "--record", "work.txt", stdin="\n\n")
    assert "[0,18]" in nairi("desk", "--record", "work.txt", stdin="\n" * 5).err


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["--variant", "8", "--record", "ann.txt"], "of another gear"),
        (["--variant", "7", "--student", "Bo", "--record", "ann.txt"], "the work of Анна Ли"),
        (["--record", "notes.txt"], "no record of the desk"),
    ],
)
def test_no_other_work_is_written_over_unasked(nairi, save, arguments, said):
    save("notes.txt", "mine")
    nairi("desk", *ANN, stdin="31\n")
    before = Path(arguments[-1]).read_bytes()
    assert said in nairi("desk", *arguments, status=2).err
    assert Path(arguments[-1]).read_bytes() == before
    nairi("desk", *arguments, "--force")
    assert not read_record(Path(arguments[-1])).record.answers


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["desk", "--variant", "41"], "from 1 to 40"),
        (["desk", "--variant", "3", "--set", "oil=VG320"], "is fixed"),
        (["desk", "--set", "cutter_radius=5"], "cutter_radius"),
        (["desk", "--record", "no/such.txt"], "no such folder"),
        (["desk"], "not finished"),
        (["desk", "--record", "-"], "a file's name"),
        (["gear", "my.toml", "--variant", "3"], "either FILE or --variant"),
    ],
)
def test_refusals(nairi, arguments, said):
    assert said in nairi(*arguments, status=2).err


def test_a_stop_is_a_fault_and_is_recorded(nairi):
    done = nairi("desk", "--record", "w.txt", stdin="\n" * 5 + "4" + "\n" * 50, status=1)
    assert "Behind it is your 4" in done.err
    assert read_record(Path("w.txt")).record.stop


def test_nairi_gear_takes_a_variant_and_settings_on_it(nairi):
    gear = json.loads(nairi("gear", "--variant", "7", "--set", "pinion_speed=999", "--json").out)[
        "gear"
    ]
    assert gear == variant(7).gear | {"pinion_speed": 999}


def test_ctrl_c_at_a_terminal_keeps_the_record(terminal):
    screen = terminal("desk", "--record", "w.txt")
    screen.answer(r"teeth on the wheel \(z\) \[31\]:", "33")
    screen.see("33 is off")
    screen.prompt("teeth on the pinion")
    screen.keys("\x03")
    assert screen.exit_status() == 130
    assert read_record(Path("w.txt")).record.typed == {"wheel_teeth": [33]}


def test_an_idle_desk_does_not_write_over_the_work_of_another(nairi, terminal):
    lines = right_lines(7)
    nairi("desk", *ANN, stdin="\n".join(lines[:3]))
    idle = terminal("desk", *ANN)
    idle.prompt("4. spiral angle")
    nairi("desk", *ANN, stdin="\n".join([*lines[3:], "y", "n"]))
    finished = Path("ann.txt").read_bytes()
    idle.answer("4. spiral angle", "0,5")
    idle.see("has changed it")
    idle.answer("Name a new file", "ann.txt")
    idle.see("the file exists")
    idle.answer("Name a new file", "idle.txt")
    assert idle.exit_status() == 2
    assert Path("ann.txt").read_bytes() == finished
    assert len(read_record(Path("idle.txt")).record.answers) == 4


def test_a_desk_that_only_opens_a_record_does_not_disturb_another(nairi, terminal):
    first = terminal("desk", *ANN)
    first.answer("1. teeth", "61")
    first.prompt("2. teeth")
    nairi("desk", "--record", "ann.txt", "--lang", "ru")
    first.answer("2. teeth", "20")
    first.prompt("3. pressure")
    assert len(read_record(Path("ann.txt")).record.answers) == 2


def test_a_change_and_its_waiting_answers_outlast_the_command(nairi):
    lines = right_lines(7)
    said = nairi("desk", *ANN, stdin="\n".join([*lines, "y", "n", "change 11", "50000"])).err
    assert "20 of 47 numbers. Answers that wait behind a change: 29." in " ".join(said.split())
    assert "Hand in" in nairi("desk", *ANN, stdin=f"change 11 {lines[10]}").out
    assert read_record(Path("ann.txt")).judgements == [True, False]
