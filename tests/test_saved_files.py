"""Files as people save them, files past the limits, and files from earlier releases."""

import csv
import json
import re
import tomllib
import unicodedata
from decimal import Decimal
from operator import itemgetter
from pathlib import Path

import pytest

import nairi as api
from nairi.gear.analysis.slips import slips_in
from nairi.gear.design.gearfile import EXAMPLE, read_gear
from nairi.gear.design.values import checked
from nairi.gear.desk.record_file import read_record
from nairi.gear.desk.variants import VARIANT_COUNT, variant
from nairi.gear.job.operators import calculate
from nairi.library import Listing
from nairi.machine.events import Printed
from nairi.machine.machine import Machine
from nairi.machine.running import events_of, typist_of
from nairi.text import limits
from nairi.text.decoding import decode
from nairi.views.run.tabulation import Tabulation

SAVED = Path(__file__).parent / "saved"

LISTING = """\
ап
24-1-852г 4075 "наири"
1 Введем й ж
2 Вычислим щ = -й/ж-0,5
3 Печатаем с 9 знаками щ й
4 идти к 1
исполним 1
"""
TRANSCRIPT = "> -1,5 0,25\nщ = 5,500000000  й = -1,500000000\n"
DATA = "# данные\n-1,5 0,25\n"
GEAR = "".join(
    f"{line.partition('#')[0].strip().replace('MS', 'МС')}\n"
    for line in EXAMPLE.read_text("utf-8").splitlines()
)

ENCODINGS = ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251", "koi8-r", "cp866"]
HABITS = {
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "capitals": str.upper,
    "decomposed": lambda text: unicodedata.normalize("NFD", text),
    "yo": lambda text: text.replace("Введем", "Введём"),
    "no-break spaces": lambda text: text.replace(" ", "\xa0"),
    "tabs": lambda text: text.replace(" ", "\t"),
    "blank lines": lambda text: "\n" + text.replace("\n", " \n\n"),
    "dashes": lambda text: text.replace("-", "–"),
    "minus signs": lambda text: text.replace("-", "−"),
    "other decimal mark": lambda text: text.translate(str.maketrans(",.", ".,")),
    "no last line end": str.rstrip,
}
VARIANTS = {
    **{name: lambda text, name=name: text.encode(name) for name in ENCODINGS},
    **{
        f"{name} capitals": lambda text, name=name: text.upper().encode(name)
        for name in ENCODINGS[4:]
    },
    **{name: lambda text, habit=habit: habit(text).encode() for name, habit in HABITS.items()},
}


@pytest.mark.parametrize("variant", VARIANTS)
def test_the_same_result_however_saved(variant, save, nairi):
    saved = VARIANTS[variant]
    program = api.load(save("a.nairi", saved(LISTING)))
    assert program == api.parse(LISTING)
    assert api.compare(program, save("a.txt", saved(TRANSCRIPT))).agrees(exact=True)
    assert read_gear(Path(save("a.toml", saved(GEAR)))) == read_gear()
    assert nairi("run", "a.nairi", stdin=saved(DATA)).out == TRANSCRIPT.partition("\n")[2]


@pytest.mark.parametrize(
    "data", ["-1.5;.25", "−15E-1\n+2,5е-1", "-1,5, 0,25.", "-1,5 ; 0,25 # x", "-15·10⁻¹ 25*10^-2"]
)
def test_numbers_as_people_write_them(data):
    assert api.run(api.parse(LISTING), data)[0].number == 5.5


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ("1,2,3", "ambiguous"),
        ("1,000.5 1", "ambiguous"),
        ("nan 1", "not a number"),
        ("1e9999 1", "exponent"),
    ],
)
def test_numbers_that_are_refused(data, cause):
    with pytest.raises(api.NairiError, match=f":1:1: .*{cause}"):
        api.run(api.parse(LISTING), data)


def test_one_bad_byte_is_not_taken_for_another_code_page(save):
    with pytest.raises(api.NairiError, match=":8: damaged UTF-8"):
        api.load(save("a.nairi", LISTING.encode() + b"# \xff"))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"#" * (limits.FILE_BYTES + 1), "larger than the limit"),
        ("1 Вычислим a = 1" + "+1" * 500, "longer than the limit"),
        ("1 Вычислим a = " + "(" * 51 + "1" + ")" * 51, "nest at most 50"),
        ("1 Вычислим a = " + "-" * 900 + "1", "nest at most 50"),
        ("1 Вычислим a = " + "√" * 900 + "1", "nest at most 50"),
        ("1 Вычислим a = " + "1" * 61, "at most 60 digits"),
        ("1 Вычислим a = 1^1000", "power is at most 999"),
        ("1 интервал 1000", "at most 999"),
        ("1000000 кончаем", "at most 999,999"),
        ("?\n" * 100_000, "more errors follow"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_past_a_limit(content, cause, save):
    with pytest.raises(api.NairiError, match=cause):
        api.load(save("big.nairi", content))


def test_at_the_limits_every_command_still_works(save, nairi):
    deep = "(0+1/1" * 49 + "(1" + ")²" * 50
    save(
        "deep.nairi",
        f"1 Вычислим a = {deep}\n2 Вычислим b = 1{'+1' * 490}\n3 Печатаем с 0 знаками a b",
    )
    assert nairi("run", "deep.nairi").out == "a = 1  b = 491\n"
    assert "b = 1 + 1" in nairi("show", "deep.nairi", "--explain").out
    assert nairi(stdin=":load deep.nairi\n:break 3\nrun\n:continue").out == "a = 1  b = 491\n"


def test_control_characters_never_reach_the_terminal(save, nairi):
    trick = "\x1b]0;x\x07\x9b\u202e"
    save("a.nairi", f"# {trick}\n1 Введем a # {trick}\n2 Печатаем с 0 знаками a")
    save("a.notes.toml", 'title = "\\u001b[2J"\nline.1.a.meaning = "\\u001b[2J"')
    save("bad.nairi", f"1 Введем {trick}")
    save("a.txt", f"> 1\na = 2\n#! corrected a = 1: {trick}")
    runs = [
        nairi("show", "a.nairi"),
        nairi("check", "bad.nairi", status=1),
        nairi("run", "a.nairi", stdin=trick, status=2),
        nairi("run", trick, status=2),
        nairi("diff", "a.nairi", "a.txt"),
        nairi("gear", "--set", f"oil={trick}", status=2),
        nairi(stdin=":load a.nairi\n:list"),
    ]
    for done in runs:
        assert "<U+001B>" in done.out + done.err
        assert (done.out + done.err).replace("\n", "").isprintable()


@pytest.mark.parametrize(
    ("notes", "cause"),
    [
        ("title = 1", "must be of type str"),
        ('line.1.a = { meening = "x" }', "did you mean meaning"),
        ('line.x.a = { meaning = "x" }', "not a line number"),
        ("title = ", "not valid TOML"),
    ],
)
def test_faulty_notes(notes, cause, save):
    save("a.notes.toml", notes)
    with pytest.raises(api.NairiError, match=cause):
        _ = Listing(save("a.nairi", LISTING)).notes


def test_files_of_release_1_0_still_open():
    """Never edit these files: users have their like."""
    listing = Listing(str(SAVED / "1.0" / "all.nairi"))
    assert listing.notes.quantity(4, "δ").label == "diagonal, mm"
    comparison = api.compare(listing.program, SAVED / "1.0" / "all.txt")
    assert comparison.agrees()
    assert len(comparison.rows) == 4
    gear = read_gear(SAVED / "1.0" / "gear.toml")
    assert calculate(gear)["contact_stress"] == pytest.approx(136.48, abs=0.01)


def test_files_of_release_1_1_still_open(nairi):
    folder = SAVED / "1.1"
    listing = folder / "all.nairi"
    assert api.compare(api.load(listing), folder / "all.txt").agrees(exact=True)
    printed = nairi("run", str(listing), "--input", str(folder / "all.csv")).out
    assert printed.startswith("a = 21000,000000000  δ = 42000,000000000\na = 1,5")
    assert "2 Вычислим 8 = а÷.5·cos р" in nairi("show", str(listing), "--ocr").out
    assert Listing(str(listing)).notes.quantity(1, "a").usual == (1, 30000)
    gear = read_gear(folder / "gear.toml")
    assert gear["duty"] == "critical"
    assert calculate(gear)["contact_stress"] == pytest.approx(121.95, abs=0.01)


@pytest.mark.filterwarnings("ignore:.*scanned.txt")
def test_files_of_release_1_2_still_open():
    folder = SAVED / "1.2"
    for printout in ("all.txt", "scanned.txt"):
        comparison = api.compare(api.load(folder / "all.nairi"), folder / printout)
        assert (comparison.agrees(exact=True), len(comparison.rows)) == (True, 2)
    gear = read_gear(folder / "gear.toml")
    taken = {"module": 4.5, "face_width": 22.225, "spiral_angle": 35.5, "cutter_radius": 44.45}
    taken |= {"pinion_torque": 18000, "pinion_speed": 1500, "youngs_modulus": 21000}
    assert {key: gear[key] for key in taken} == pytest.approx(taken)


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_a_no_break_space_is_all_that_shows_the_code_page(encoding):
    assert decode("21,8\xa00,6".encode(encoding), "data") == "21,8\xa00,6"


@pytest.mark.parametrize(
    ("name", "content", "command", "cause"),
    [
        ("a.nairi", "1 допустим a=1\n" * 70_000, "check", "800,000 characters"),
        ("a.toml", "a." * 400 + "a = 1", "gear", "at most 8 parts"),
        ("a.toml", "#\n" * 300_000, "gear", "500,000 characters"),
        ("a.txt", "a = 2,214285714\n" * 20_001, "proof", "20,000 impossible"),
    ],
    ids=lambda value: value[:12],
)
def test_a_file_past_a_limit_is_refused_whole(nairi, save, name, content, command, cause):
    assert cause in nairi(command, save(name, content), status=2).err


def test_a_table_and_a_comparison_stop_at_their_limits(monkeypatch):
    monkeypatch.setattr(limits, "MISSED_VALUES", 3)
    monkeypatch.setattr(limits, "TABLE_VALUES", 4)
    comparison = api.compare(api.load("squares"), "bevel-gear-1")
    assert len(comparison.rows) == 4
    assert "not compared" in comparison.problem
    machine = Machine(api.load("squares"))
    table = Tabulation(machine)
    with pytest.raises(api.NairiError, match="at most 4 values"):
        for event in events_of(machine, typist_of([Decimal(9)])):
            if isinstance(event, Printed):
                table.add(event)
    assert len(table.rows) == 2


def test_the_variants_are_those_of_release_1_3():
    released = tomllib.loads((SAVED / "1.3/variants.toml").read_text("utf-8"))
    assert len(released) == VARIANT_COUNT
    for number, written in released.items():
        del written["story"]
        gear = {key: checked(key, str(value)) for key, value in written.items()}
        assert variant(int(number)).gear == gear


@pytest.mark.parametrize("name", ["student.txt", "own-gear.txt", "published.txt"])
def test_a_record_of_release_1_3_prints_what_it_printed_then(name):
    path = SAVED / "1.3" / name
    then = re.findall("#   (.*)", path.read_text("utf-8"))
    stages = read_record(path).record.stages
    assert then
    assert [row.text for stage in stages for row in stage.printout] == then


def test_the_records_of_release_1_3_keep_their_task_and_their_marks():
    student, own, published = (
        read_record(SAVED / "1.3" / f"{name}.txt") for name in ("student", "own-gear", "published")
    )
    assert (student.task.student, student.task.variant) == ("Анна Ли", 7)
    assert student.judgements == [True, False]
    assert [slip.handover.name for slip in slips_in(student.record)] == ["n_a", "roughness"]
    assert (own.is_finished, own.record.oil.name, own.task.gear["power"]) == (True, "VG 460", 25)
    assert (published.task.is_published, published.job.wanted.name) == (True, "n_b")


def test_the_marks_keep_the_columns_and_the_keys_of_release_1_3(nairi, monkeypatch):
    monkeypatch.chdir(SAVED / "1.3")
    marking = ("class", "mark", "student.txt", "published.txt", "own-gear.txt", "--variants", "7-8")
    then = list(csv.reader(Path("marks.csv").read_text("utf-8").splitlines()))
    now = csv.reader(nairi(*marking, "--csv", "-").out.splitlines())
    assert sorted(row[: len(then[0])] for row in now) == sorted(then)

    then, now = (
        json.loads(Path("marks.json").read_bytes()),
        json.loads(nairi(*marking, "--json").out),
    )
    by_file = itemgetter("file")
    assert sorted(now["files"], key=by_file) == sorted(then["files"], key=by_file)
    assert now["missing"] == then["missing"]
    assert list(map(list, now["commonest_slips"])) == list(map(list, then["commonest_slips"]))


def test_a_roll_of_release_1_4_replays_as_identical(nairi):
    assert "14 values: 14 identical" in nairi("diff", SAVED / "1.4/roll.txt", "--exact").out


def test_a_record_of_release_1_4_keeps_the_answers_that_wait_behind_its_change():
    sitting = read_record(SAVED / "1.4/changed.txt")
    assert (len(sitting.record.answers), sitting.record["pinion_torque"]) == (20, 105_000)
    assert sitting.earlier.value == Decimal("153.730712890")
    sitting.type(Decimal("1537.307"))
    # The other two did not depend on the torque, so they are not asked again.
    assert (len(sitting.record.answers), len(sitting.waiting)) == (23, 0)
