"""`tools/ocr_rates.py` and `tools/repair_rates.py` measure on more cases than these."""

import json
from itertools import pairwise
from pathlib import Path

import pytest

from nairi.language.listing import read_listing
from nairi.library import PUBLISHED, bundled_listing, bundled_programs
from nairi.proofing import repairs
from nairi.proofing.repairs import RepairReport, Suggestion
from nairi.transcripts.transcript import parse_transcript
from tools.repair_rates import search, slipped, verdict


def repaired(name, *changes):
    listing = bundled_listing(name)
    source = listing.source
    for sound, seen in zip(changes[::2], changes[1::2], strict=True):
        assert sound in source
        source = source.replace(sound, seen, 1)
    return search(source, listing.own_transcript())


@pytest.mark.parametrize(
    ("name", "line", "sound", "seen"),
    [
        ("bevel-gear-1", 4, "m(δ-1)/δ", "m(8-1)/8"),
        ("bevel-gear-1", 2, "√(z²", "К(z²"),
        ("bevel-gear-1", 13, "0,143678161", "0,143673161"),
        # Changes to two sound constants would make up for this one.
        ("bevel-gear-1", 13, "1,599655172", "1,599635172"),
        # 2(g cos a+ун)/4gн fits as well, with a sign more.
        ("bevel-gear-2", 6, "ун)/2gн", "ун)/4gн"),
        ("bevel-gear-1", 5, "5 Вычислим и", "о Вычислим и"),
        ("squares", 6, "к 3", "к 8"),
        ("bevel-gear-1", 24, "й = 1", "й = 4"),
        ("bevel-gear-1", 30, "s = 2(", "s = 4("),
        ("bevel-gear-2", 14, "a))/2gф", "a)/2gф)"),
        ("bevel-gear-2", 23, "(tg β))²", "(tg β)²"),
        ("bevel-gear-2", 10, "m = г+s", "ш = г+s"),
        ("bevel-gear-2", 27, "-й+о", "й+о"),
        ("bevel-gear-2", 35, "у²ч", "уч"),
        ("bevel-gear-2", 4, "-((sin a)sin β)²", "-(sin a)sin β)²"),
        ("bevel-gear-3", 17, "z)10⁶", "z)10G"),
        ("bevel-gear-3", 8, "Вычислим u", "Вычеслим u"),
        ("squares", 5, "вставим k", "вставим к"),
        ("rounding", 4, "k+1", "k-1"),
    ],
)
def test_the_first_suggestion_is_the_line_as_it_was(name, line, sound, seen):
    found = repaired(name, sound, seen)
    [first] = found.repairs
    assert f"\n{first.line} {first.statement}".split("#")[0] in bundled_listing(name).source
    assert (first.line, found.still_wrong, found.may_be_chance) == (line, 0, ())
    assert line in found.suspects


@pytest.mark.parametrize("name", bundled_programs())
def test_a_sound_listing_gets_no_suggestion(name):
    untested = [26, 27] if name == "bevel-gear-1" else []
    assert repaired(name) == RepairReport([], [], [], untested, [], 0)


def test_where_a_change_to_a_sound_constant_fits_as_well_neither_is_suggested():
    found = repaired("bevel-gear-1", "0,143678161", "0,143678361")
    assert found.repairs == []
    assert any("1,599655872" in each.statement for each in found.undecided)
    assert any("1,599655172+δ(-0,143678161" in each.statement for each in found.undecided)


def test_a_lone_fit_to_a_value_that_was_all_but_right_comes_with_a_warning(nairi, save):
    save("a.nairi", "1 Введем a\n2 Вычислим x = 1,2345671a\n3 Печатаем с 9 знаками x")
    printout = save("a.txt", "> 1\nx = 1,234567597")
    shown = nairi("diff", "a.nairi", printout, "--suggest").out
    assert "write 2 Вычислим x = 1,2345676a" in " ".join(shown.split())
    assert "Line 2 missed by so little that its repair may fit by chance." in shown


def test_seeded_slips_are_mended_four_times_in_five(monkeypatch):
    monkeypatch.setattr(repairs, "WORK", 250_000)
    listings = map(bundled_listing, (*PUBLISHED[1:], "point-contact", "squares"))
    verdicts = [
        verdict(each, source) for each in listings for source in slipped(each, each.name, 3)
    ]
    assert verdicts.count("right") >= 0.8 * len(verdicts)
    assert "wrong" not in verdicts


def test_faults_in_separate_lines_are_mended_in_turn():
    found = repaired("bevel-gear-2", "0,3644", "0,3641", "pδ-0,5p", "pδ+0,5p", "2зле", "3зле")
    assert [repair.line for repair in found.repairs] == [2, 32, 36]
    assert found.still_wrong == 0


def test_none_is_offered_when_none_fits_and_the_search_is_bounded(monkeypatch):
    monkeypatch.setattr(repairs, "WORK", 30_000)
    listing = bundled_listing("bevel-gear-2")
    draft = read_listing(listing.source.replace("0,6552f", "f"), "a")
    done = [work for work in repairs.search_for_repairs(draft, listing.own_transcript()) if work]
    assert 29_000 < done[-1] < 30_000
    assert max(after - before for before, after in pairwise(done)) < 2_000
    found = repaired("bevel-gear-2", "0,6552f", "f")
    assert (found.repairs, found.still_wrong, found.is_cut_short) == ([], 1, True)


def test_a_misprint_is_not_blamed_on_the_listing(nairi, save):
    save("a.txt", "> 21,822826147 0,61087 22 0,34907\nщ = 79,020895686")
    assert "None is needed" in nairi("diff", "bevel-gear-patch", "a.txt", "--suggest", status=1).out


def test_the_command_changes_no_file(nairi, save, terminal):
    source = bundled_listing("bevel-gear-3").source.replace("(0,5β/10³)", "(0,5β/10³")
    command = ("diff", save("a.nairi", source), "bevel-gear-3", "--suggest")
    [listing] = json.loads(nairi(*command, "--json", status=1).out)["listings"]
    statement = "Вычислим β = exp 0,15 ln(0,5β/10³)"
    repair = {"line": 10, "row": 15, "statement": statement, "mends": 5, "fault": 1}
    assert (listing["suggestions"], listing["undecided"], listing["untested"]) == ([repair], [], [])
    assert "never closed" in listing["problem"]
    assert Path("a.nairi").read_text("utf-8") == source
    session = terminal(*command, PAGER="cat")
    assert session.exit_status() == 1
    assert "100%" in session.raw


QUOTIENT = "1 Введем {}\n2 Вычислим x = (a+b)/c\n3 Печатаем с 9 знаками x\n4 идти к 1"
QUOTIENTS = [
    "> 1,5 2,7 3,1\nx = 1,354838714",
    "> 4,2 5,9 6,3\nx = 1,603174597",
    "> 7 1 3\nx = 2,666666656",
]


@pytest.mark.parametrize("rounds", [2, 3])
@pytest.mark.parametrize("seen", ["аЬсз", "a Ь c d", "a b c з"])
def test_a_reading_with_which_a_later_round_fails_does_not_fit(seen, rounds):
    found = search(QUOTIENT.format(seen), parse_transcript("\n".join(QUOTIENTS[:rounds])))
    assert [(each.line, each.statement) for each in found.repairs] == [(1, "Введем a b c")]
    assert (found.undecided, found.still_wrong) == ((), 0)


TWO_USES = "1 Введем a b\n{}\n3 Вычислим x = ap/b\n4 Вычислим y = bq/a\n5 Печатаем с 9 знаками x y"
TWO_VALUES = parse_transcript("> 1,5 2,7\nx = 0,205555554  y = -2,159999966")


def test_two_slips_in_one_line_make_one_suggestion():
    seen = "2 допустим p = 0,31  q = a+b"
    found = search(TWO_USES.format(seen), TWO_VALUES)
    assert found.repairs == [Suggestion(2, "допустим p = 0,37  q = a-b", 2, seen, 2)]


IN_TWO_STAGES = (
    "1 Введем {}\n2 Вычислим x = a/b\n3 Печатаем с 9 знаками x\n"
    "4 Вычислим y = x/c\n5 Печатаем с 9 знаками y"
)
BOTH_STAGES = "> 1,5 2,7 3,1\nx = 0,555555559\ny = 0,179211471"


@pytest.mark.parametrize("seen", ["a Ь з", "a Ь"])
def test_a_reading_that_leaves_a_letter_without_a_value_gives_way_to_a_whole_one(seen):
    found = search(IN_TWO_STAGES.format(seen), parse_transcript(BOTH_STAGES))
    assert [(each.line, each.statement) for each in found.repairs] == [(1, "Введем a b c")]


def test_rivals_that_leave_values_wrong_are_not_said_to_fit(nairi, save):
    save("a.nairi", IN_TWO_STAGES.format("a Ь c").replace("x/c", "x/c+7c"))
    shown = nairi("diff", "a.nairi", save("a.txt", BOTH_STAGES), "--suggest", status=1).out
    assert "These all mend the first wrong value, and leave others wrong." in shown


LACKS_B = "The printout lacks a value that the listing prints: b."


@pytest.mark.parametrize(
    ("last_line", "printout", "said"),
    [
        ("кончаем", "> 1 2\na = 1,000", LACKS_B),
        ("кончаем", "> 1 2\nb = 2,000", "lacks a value that the listing prints: a."),
        ("идти к 1", "> 1 2\na = 1,000\n> 3 4\na = 3,000  b = 4,000", LACKS_B),
        ("идти к 1", "> 1 2\na = 1,000  b = 2,000\n> 3 4", "lacks values that the listing prints"),
        ("идти к 9", "> 1 2\na = 1,000  b = 2,000", "goes wrong only after the printout's last"),
    ],
)
def test_a_run_that_does_not_end_with_its_printout_is_not_called_sound(
    nairi, save, last_line, printout, said
):
    save("a.nairi", f"1 Введем a b\n2 Печатаем с 3 знаками a b\n3 {last_line}")
    shown = nairi("diff", "a.nairi", save("a.txt", printout), "--suggest", status=1).out
    assert said in " ".join(shown.split())
    assert "None is needed" not in shown
