"""The spread, the lines that a number depends on, and the OCR text."""

import json
from decimal import Decimal
from statistics import median

import pytest
from hypothesis import given

import nairi as api
from nairi.arithmetic import word
from nairi.arithmetic.family import family
from nairi.arithmetic.models import NAIRI
from nairi.library import PUBLISHED, bundled_listing
from nairi.proofing.dependence import Role, dependence_of
from nairi.proofing.spread import spread_of
from nairi.views.restoration.collation import collation_views, differences, printed_rows
from tests.support.exchange import text_of
from tests.support.strategies import words


def number(text):
    return Decimal(text.replace(",", "."))


def test_all_31_published_values_lie_in_a_narrow_spread(nairi):
    listings = json.loads(nairi("replay", "--spread", "--json").out)["listings"]
    values = [value for listing in listings for value in listing["values"]]
    assert [value["spread"]["holds"] for value in values] == [True] * 31
    ends = [(number(v["spread"]["low"]), number(v["spread"]["high"])) for v in values]
    assert 0 < median((high - low) / abs(high) for low, high in ends) <= 1e-6
    assert values[1]["spread"] == {"low": "2,214285701", "high": "2,214285701", "holds": True}
    assert [listing["other_branches"] for listing in listings] == [0] * 4


@pytest.mark.parametrize("seed", range(3))
def test_the_seed_is_not_what_puts_them_there(seed):
    for listing in map(bundled_listing, PUBLISHED):
        transcript = listing.own_transcript()
        ranges = spread_of(listing.program, transcript.typed, seed=seed).ranges
        assert all(r.holds(e.best_number) for r, e in zip(ranges, transcript.printed, strict=True))


@given(words)
def test_a_machine_strays_a_few_places_and_always_alike(argument):
    ours = NAIRI.functions["sin"](argument)
    for machine in family()[:8]:
        value = machine.functions["sin"](argument)
        assert value == machine.functions["sin"](argument)
        assert abs(value - ours) <= 6 * word.last_place(ours)
        assert abs(value) <= 1


def test_both_tie_rules_are_in_the_family():
    assert {machine.add(2.0**27, 1.0) for machine in family()} == {2**27, 2**27 + 2}


def test_close_yet_outside(nairi, save):
    save("a.nairi", "1 Введем a b\n2 Вычислим c = a/b\n3 Печатаем с 9 знаками c")
    command = ("diff", "a.nairi", save("a.txt", "> 31 14\nc = 2,214287906"), "--spread")
    assert "Close, yet outside it" in nairi(*command).out
    [value] = json.loads(nairi(*command, "--json").out)["listings"][0]["values"]
    assert (value["status"], value["spread"]["holds"]) == ("close", False)


def test_run_marks_the_digits_in_doubt_and_tells_of_other_branches(nairi, save):
    listing = "1 Введем a\n2 Вычислим b = sin a\n3 Печатаем с 9 знаками a b\n"
    save("a.nairi", listing + "4 если b < 0,47942554 идти к 6\n5 останов\n6 кончаем")
    out = nairi("run", "a.nairi", "--spread", stdin="0,5").out
    assert "a = 0,500000000  the same on every machine\nb = 0,4794255" in out
    assert f"\n{' ' * 13}~~\n" in out
    assert "do not all take the same branches" in out


def test_what_the_spread_refuses(nairi):
    assert "at most 100,000" in nairi("run", "rounding", "--spread", stdin="100000", status=2).err
    assert "not of doubles" in nairi("replay", "--spread", "--arithmetic", "double", status=2).err


def roles(program, typed):
    found = dependence_of(program, typed, 100).roles(program)
    return {line: role for line, role in found.items() if role is not Role.FEEDS}


def test_which_lines_a_printed_number_depends_on():
    listing = bundled_listing("bevel-gear-1")
    typed = list(listing.own_transcript().typed)
    expected = {23: "steers", 25: "steers", 26: "not_run", 27: "not_run", 32: "idle"}
    assert roles(listing.program, typed) == expected
    typed[9] = Decimal(90)
    assert 27 not in roles(listing.program, typed)
    overwritten = api.parse("1 допустим a=1\n2 допустим a=2 b=a\n3 Печатаем с 0 знаками b")
    assert roles(overwritten, []) == {1: "idle"}


@pytest.mark.parametrize("name", PUBLISHED)
def test_every_line_and_row_has_its_ocr_text_and_every_erratum_is_at_hand(name):
    listing = bundled_listing(name)
    ocr = listing.notes.ocr
    assert list(ocr.lines) == [line.number for line in listing.program.lines]
    rows = printed_rows(listing.own_transcript())
    for row, scanned in zip(rows, ocr.printed, strict=True):
        assert all(entry.text.partition(",")[2] in scanned for entry in row)
    assert text_of(*collation_views(listing)).count("Erratum, ") == len(listing.notes.errata)


def test_only_real_changes_are_marked():
    ours, theirs = differences("2 Вычислим δ = x-1", "2 В ы ч и с л и м  3 = х — 1.")
    assert ["".join(s.text for s in side if s.tone) for side in (ours, theirs)] == ["δ", "3."]


def test_the_corrected_value_is_not_called_confirmed(nairi):
    for options in ([], ["--ocr"]):
        out = nairi("show", "bevel-gear-patch", *options).out
        assert out.count("a printed number confirms it") == 1
        assert "ur correction" in out


def test_a_restorers_own_ocr_text(nairi, save):
    save("a.nairi", "1 Введем d\n2 Вычислим s = πd²\n3 Печатаем с 1 знаком s")
    assert "no OCR text" in nairi("show", "a.nairi", "--ocr", status=2).err
    save("a.notes.toml", '[ocr]\n2 = "2 Вычислим s = яd2"\nprinted = ["s = 3.l"]')
    assert "With no transcript a.txt" in nairi("show", "a.nairi", "--ocr").out
    save("a.txt", "> 1\ns = 3,1")
    out = nairi("show", "a.nairi", "--ocr").out
    assert f"OCR       2 Вычислим s = яd2\n{' ' * 25}^ ^\n          A printed number depends" in out
    assert "OCR       s = 3.l" in out
