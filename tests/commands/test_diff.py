import json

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
    assert "write   3 Вычислим n = 60/t" in nairi("diff", damaged, "--suggest", status=1).out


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
    assert "squares is no roll" in nairi("diff", "squares", status=2).err
