"""`tools/ocr_rates.py` and `tools/repair_rates.py` measure on more cases than these."""

import json
from itertools import pairwise
from pathlib import Path

import pytest

from nairi.language.listing import read_listing
from nairi.library import PUBLISHED, bundled_listing, bundled_programs
from nairi.proofing import repairs
from nairi.proofing.repairs import Diagnosis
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
        ("bevel-gear-1", 5, "5 Вычислим и", "о Вычислим и"),
        ("squares", 6, "к 3", "к 8"),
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
    assert (first.line, found.still_wrong) == (line, 0)
    assert line in found.suspects


@pytest.mark.parametrize("name", bundled_programs())
def test_a_sound_listing_gets_no_suggestion(name):
    untested = [26, 27] if name == "bevel-gear-1" else []
    assert repaired(name) == Diagnosis([], [], [], untested, [], 0)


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
    done = [work for work in repairs.diagnose(draft, listing.own_transcript()) if work]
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
