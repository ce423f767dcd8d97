import csv
import json
import re

import pytest

from nairi.library import PUBLISHED, Listing, bundled_listing, bundled_programs, listings_of_rolls
from tests.support.project import ROOT

LOPATO = ROOT / "tests/transcripts/lopato-rolls.txt"
# Written for these tests, as a textbook might have it. The values are the emulator's.
PENDULUM = """\
Пример 3. Период колебаний маятника

ап
1 Введем l g
2 Вычислим t = 2π√(l/g)
3 Вычислим n = 60/t
4 Печатаем с 9 знаками t n
5 идти к 1
исполним 1
L 0,75
g 9,81

T t = 1,737304702 с   N n = 34,536255836

Второй вариант
L 2
g 9,81
T t = 2,837006717 с   N n = 21,149051189
"""


def test_lopatos_rolls_with_the_editors_symbols_have_the_published_values():
    rolls = listings_of_rolls(Listing(str(LOPATO)))
    for roll, published in zip(rolls, map(bundled_listing, PUBLISHED), strict=True):
        ours, theirs = roll.printout(), published.own_transcript()
        assert (roll.program, ours.typed, ours.warnings) == (published.program, theirs.typed, ())
        assert [each[:2] for each in ours.printed] == [each[:2] for each in theirs.printed]


def test_several_rolls_are_compared_in_turn_with_the_rows_of_their_file(nairi):
    found = json.loads(nairi("diff", str(LOPATO), "--json", status=1).out)
    assert list(found["counts"].values()) == [25, 5, 0, 0, 1]
    last = found["listings"][-1]["values"][0]
    assert last["published"] in LOPATO.read_text("utf-8").splitlines()[last["row"] - 1]


@pytest.mark.parametrize("command", ["check", "proof", "run"])
def test_only_diff_takes_several_rolls(nairi, command):
    assert "a second roll begins at row 58" in nairi(command, str(LOPATO), status=2).err


def test_an_error_in_a_later_roll_has_its_row_in_the_file(nairi, save):
    for old, new, place in (("2π√", "2π(√", ":23:"), ("L 2", "L 2 3", ":34:3:")):
        save("two.txt", PENDULUM + PENDULUM.replace(old, new).replace("Пример 3.", ""))
        assert f"two.txt{place}" in nairi("diff", "two.txt", status=2).err


def test_every_bundled_roll_reads_back_as_identical(nairi, save):
    modern = [name for name in bundled_programs() if name not in PUBLISHED]
    rolls = [nairi("run", name, "--example", "--roll").out for name in modern]
    rolls += [nairi("replay", "--roll", PYTHONIOENCODING="cp866").out]
    done = nairi("diff", save("all.txt", "".join(rolls)), "--exact")
    assert (done.out.count("the roll at row"), done.err) == (11, "")


@pytest.mark.parametrize(
    ("listing", "options", "data", "status"),
    [
        ("1 Введем a\n2 Вычислим b = 1/a\n3 Печатаем с 9 знаками b\n4 идти к 1", [], "3 0", 1),
        ("1 Введем a b\n2 Печатаем с 9 знаками a", ["--arithmetic=double"], "0,1; 2,500", 0),
        ("1 Введем a b\n2 Печатаем с 9 знаками a", [], "-1e-70", 2),
        ("1 допустим a = 1\n2 Печатаем с 0 знаками a\n3 идти к 2", ["--max-steps=9"], "", 1),
        ("1 интервал 2", [], "", 0),
    ],
)
def test_any_roll_reads_back_as_identical(nairi, save, listing, options, data, status):
    done = nairi("run", save("a.nairi", listing), "--roll", *options, stdin=data, status=status)
    nairi("diff", save("roll.txt", done.out), "--exact")


@pytest.mark.parametrize("encoding", ["cp1251", "koi8-r", "cp866", "utf-16"])
def test_a_roll_as_it_was_saved(nairi, save, encoding):
    text = PENDULUM.replace("π√", "\\pi sqrt").replace("\n", "\r\n")
    assert "4 identical" in nairi("diff", save("a.txt", text.encode(encoding)), "--exact").out


def test_a_damaged_digit_of_a_roll_is_restored(nairi, save):
    damaged = save("a.txt", PENDULUM.replace("60/t", "80/t"))
    suggested = nairi("diff", damaged, "--suggest", status=1).out
    assert "write   3 Вычислим n = 60/t" in suggested
    assert "Lines behind the first wrong value: " in suggested


def test_the_other_commands_take_one_roll(nairi, save):
    roll = save("a.txt", PENDULUM)
    assert "0 errors, 0 warnings" in nairi("check", roll).out
    assert "4 possible" in nairi("proof", roll).out
    assert nairi("run", roll).out.count("t = ") == 2
    assert nairi("run", roll, stdin="1 1").out.startswith("t = 6,28")
    nairi("diff", roll, roll, "--exact")
    paged = save("b.txt", f"{PENDULUM}47\n")
    assert "b.txt:19:1: error" in nairi("check", paged, status=1).out
    for command in ("proof", "run", "diff"):
        assert "may be a page number" in nairi(command, paged, status=2).err


def test_a_bare_listing_needs_its_transcript(nairi):
    refusal = " ".join(nairi("diff", "squares", status=2).err.split())
    assert "squares is no roll" in refusal
    assert refusal.endswith("`nairi diff squares squares`")


def test_a_roll_with_english_keywords_is_told_what_is_wrong(nairi, save):
    roll = save("a.txt", "1 input a\n2 print 0 a\nrun 1\n5\na = 5\n")
    assert "a.txt:3:1: error: unknown keyword «run»" in nairi("diff", roll, status=2).err


RIVAL_26 = ["--try", "26 Вычислим й = arctg(фxщ+cos a)/g", "--try", "27 compute е = й+о"]


def test_a_tried_reading_keeps_the_notes_and_says_what_it_moves(nairi):
    done = nairi("diff", "bevel-gear-2", "bevel-gear-2", *RIVAL_26, status=1)
    assert "pinion's main direction" in done.out
    assert "It differs in sign" in done.out
    assert re.search(r"й +0,056054122 +0,056054122 +-0,05605412\d +further", done.out)
    assert "Nearer to the print: 0 values." in done.out


def test_a_reading_mends_a_line_that_does_not_parse(nairi, save):
    damaged = save("a.txt", PENDULUM.replace("60/t", "(60/t"))
    found = json.loads(nairi("diff", damaged, "--try", "3 Вычислим n = 60/t", "--json").out)
    [listing] = found["listings"]
    assert listing["tried"] == ["3 Вычислим n = 60/t"]
    assert listing["values"][1]["moved"] == {"direction": "nearer", "before": None}
    assert "unbalanced" in nairi("diff", damaged, "--try", "5 кончаем", status=2).err


def test_among_several_rolls_a_reading_goes_to_the_line_that_is_most_like_it(nairi):
    found = json.loads(nairi("diff", str(LOPATO), *RIVAL_26, "--json", status=1).out)
    assert [len(each.get("tried", [])) for each in found["listings"]] == [0, 2, 0, 0]
    assert "has no line 99" in nairi("diff", str(LOPATO), "--try", "99 кончаем", status=2).err


def test_a_comparison_as_csv(nairi, save):
    roll = save("=a.txt", PENDULUM.replace("60/t", "80/t"))
    done = nairi("diff", roll, "--csv", "-", "--spread", "--try", "3 Вычислим n = 60/t")
    first, second, *_ = csv.DictReader(done.out.splitlines())
    assert (first["program"], first["row"], first["moved"]) == ("'=a.txt", "13", "")
    assert (second["status"], second["moved"]) == ("identical", "nearer")
    assert float(second["before"]) == pytest.approx(float(second["spread_low"]) * 80 / 60)
    assert "Nearer to the print: 2 values" in done.err


def test_a_table_replaces_no_input_and_nothing_unasked(nairi, save):
    roll, other = save("a.txt", PENDULUM), save("b.txt", PENDULUM)
    for arguments in ([roll, "--csv", roll], [roll, other, "--csv", other]):
        assert "already reads" in nairi("diff", *arguments, "--force", status=2).err
    assert "the file exists" in nairi("diff", roll, "--csv", other, status=2).err


@pytest.mark.parametrize(
    ("printed", "remark"),
    [("-2,5", "differs in sign only"), ("-3,5", "differs in sign, and"), ("3,5", "too few digits")],
)
def test_a_value_of_the_opposite_sign_is_called_that(nairi, save, printed, remark):
    roll = f"1 Введем a\n2 Печатаем с 1 знаком a\nисполним 1\n2,5\na = {printed}"
    assert remark in nairi("diff", save("a.txt", roll), status=1).out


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


def test_long_numbers_keep_their_columns(nairi, save):
    listing = save("a.nairi", "1 допустим a=250000 b=1\n2 Печатаем с 9 знаками a b")
    out = nairi("diff", listing, save("a.txt", "a = 250000,000000000  b = 1,000000000")).out
    long, short = (row for row in out.splitlines() if row.endswith("identical"))
    assert (len(long), long.index(",")) == (len(short), short.index(","))


def test_a_listing_that_cannot_run_has_no_tally(nairi, save):
    listing = save("a.nairi", "1 допустим a=1\n2 допустим b=(\n3 Печатаем с 0 знаками a")
    done = nairi("diff", listing, save("a.txt", "a = 1"), "--suggest", status=1)
    assert "different" not in done.out
