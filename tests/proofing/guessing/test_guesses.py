"""Repairs of lines as OCR really read them. No page of held-out-3 is used here."""

import pytest

from nairi.library import bundled_listing
from nairi.proofing import repairs
from nairi.transcripts.transcript import parse_transcript
from tools import ocr_rates
from tools.corpus import pages_of, sound
from tools.repair_rates import search

PART_ONE = bundled_listing("bevel-gear-1")
POWER = "1 Введем a b\n2 Вычислим {}\n3 Вычислим g = a/b\n4 Печатаем с 9 знаками {}"
POWER_PRINTOUT = "> 2 3\nf = 5,333333313  g = 0,666666664"


@pytest.fixture(autouse=True)
def short_search(monkeypatch):
    monkeypatch.setattr(repairs, "WORK", 200_000)


def found_in(name, *changes):
    listing, printout = map("\n".join, sound(name))
    for was, now in zip(changes[::2], changes[1::2], strict=True):
        assert was in listing
        listing = listing.replace(was, now)
    return search(listing, parse_transcript(printout))


def rows(suggestions):
    return [f"{each.line} {each.statement}" for each in suggestions]


@pytest.mark.parametrize(
    ("name", "row", "seen"),
    [
        ("quad", "4 Вычислим x = (-b+√д)/2a", "4 Вычислим x = (-6+Уд)/2а"),
        ("quad", "9 Вычислим v = (√(-д))/2a", "9 Вычислим v = (\\(-д))/2а"),
        ("quad", "7 идти к 1", "7 идти x i"),
        ("quad", "10 Печатаем с 9 знаками u v", "10 Печатаем с 9 знаками а V"),
        ("beam", "1 Введем q l b h e", "1 Bpegem q1 6 he"),
        ("beam", "6 Вычислим f = 5ql⁴/384ej", "6 Вычислим Т = 5q14/384ej"),
        ("simpson", "10 Вычислим k = k+1", "19 Вычислим К = К+1"),
        ("simpson", "5 Вычислим x = a+kh", "5 Вычиелим x = a-+-kh"),
        ("spring", "6 Вычислим ж = p/λ", "бВычислим ж = р/А"),
        ("circuit", "7 Вычислим p = ui cos φ", "7 Вычислим р = ui со$ ф"),
        ("bevel-gear-1", "6 Вычислим е = u(1-(1/и²))cos β", "5 Вычислим е = u(1-(1/и²))cos β"),
    ],
)
def test_a_line_with_several_slips_is_mended(name, row, seen):
    [was] = [each for each in sound(name)[0] if each.split()[0] == row.split()[0]]
    found = found_in(name, f"\n{was}", f"\n{seen}")
    assert (rows(found.repairs), found.still_wrong) == ([row], 0)
    assert (found.repairs[0].was, found.repairs[0].row) == (seen, sound(name)[0].index(was) + 1)


def test_the_letter_that_is_printed_is_the_one_that_the_printout_names():
    printout = parse_transcript(POWER_PRINTOUT)
    found = search(POWER.format("Т = a14/b", "f g"), printout)
    assert rows(found.repairs) == ["2 Вычислим f = a⁴/b"]
    found = search(POWER.format("f = a⁴/b", "t q"), printout)
    assert rows(found.repairs) == ["4 Печатаем с 9 знаками f g"]


def test_a_scanned_printout_judges_by_place():
    printout = parse_transcript(POWER_PRINTOUT.replace("f =", "{="))
    assert search(POWER.format("f = a⁴/b", "f g"), printout).still_wrong == 0
    found = search(POWER.format("f = a?/b", "f g"), printout)
    assert rows(found.repairs) == ["2 Вычислим f = a⁴/b"]


@pytest.mark.parametrize("seen", ["$", "5", "з"])
def test_a_letter_that_is_misread_throughout(seen):
    found = found_in("simpson", "s", seen)
    assert [each.line for each in found.repairs] == [3, 9, 12, 13]
    assert (rows(found.repairs)[1], found.still_wrong) == ("9 Вычислим s = s+h(f+4g+r)/6", 0)


def test_a_sound_letter_is_not_renamed_to_supply_a_lost_one():
    found = found_in("beam", "f = 5ql⁴/384ej", "Е = 541“ /384е}")
    assert rows(found.repairs) in ([], ["6 Вычислим f = 5ql⁴/384ej"])
    assert found.suspects == [6]


def test_values_from_which_a_line_cancels_out_do_not_bear_it_out():
    found = found_in("bevel-gear-2", "(cos β)²-((sin a)sin β)²", "(cos В) ?-( (314 a)sin В)?")
    assert (found.repairs, found.undecided, found.suspects) == ([], (), [4])


def test_a_line_that_only_steers_is_not_mended_by_the_first_that_serves():
    assert found_in("bevel-gear-1", "ы = л+г", "ы = +r").repairs == []


def test_a_damaged_line_that_never_runs_is_untested():
    found = found_in("bevel-gear-1", "й = ы³/(ы³+2√(ы²-4)³)", "Й = ыз/(ы3+2У(ы?-4)3)")
    assert found == repairs.RepairReport([], [27], [27], [26, 27], [], 0)


def test_a_line_that_must_run_but_feeds_nothing_is_untested():
    listing = POWER.format("f = a⁴/b", "f g").replace("3 Вычислим", "3 допустим u = w ")
    found = search(f"0 Вычислим w = 2?\n{listing}", parse_transcript(POWER_PRINTOUT))
    assert (found.repairs, found.untested) == ([], [0])


@pytest.mark.parametrize(
    ("name", "was", "seen", "rivals"),
    [
        ("newton", "i < n", "i < п", {"7 если i < n идти к 3", "1 Введем a п"}),
        ("circuit", "ui cos", "11 cos", {f"7 Вычислим p = {ui} cos φ" for ui in ("ui", "iu")}),
    ],
)
def test_readings_that_the_printout_cannot_tell_apart_are_no_suggestion(name, was, seen, rivals):
    found = found_in(name, was, seen)
    assert (found.repairs, set(rows(found.undecided))) == ([], rivals)


def test_a_repair_of_an_input_line_stands_only_if_all_comes_out():
    slip = "d ш n g p", "4 ш n g p"
    found = found_in("spring", *slip, "ж = p/λ", "ж = p/2")
    assert ([each.line for each in found.repairs], found.still_wrong) == ([1, 6], 0)
    assert found_in("spring", *slip, "ж = p/λ", "ж = 7+p").repairs == []


def test_a_repair_of_a_formula_stands_though_another_line_is_beyond_repair():
    found = found_in("spring", "c = ш/d", "c = ш/4", "ж = p/λ", "ж = 7+p")
    assert (rows(found.repairs), found.still_wrong) == (["2 Вычислим c = ш/d"], 2)


def test_a_row_that_is_no_statement_is_named():
    assert found_in("quad", "исполним 1", "47") == repairs.RepairReport([], [], [], [], [13], 0)


def test_most_lines_of_a_page_are_mended_and_none_wrongly():
    pages = [page for page in pages_of("first") if page.name == "quad"]
    verdicts = [ocr_rates.verdict(each, ocr_rates.search(each)) for each in ocr_rates.trials(pages)]
    assert sorted(set(verdicts)) == ["mended", "no printed value shows it"]
    assert verdicts.count("mended") == len(verdicts) - 1


@pytest.mark.parametrize(
    ("was", "seen", "said"),
    [
        ("6 Вычислим е", "5 Вычислим е", "is 5 Вычислим е = u(1-(1/и²))cos β ^ write 6 Вычислим"),
        ("ы³/(", "ы?/(", "Line 27 is damaged, and untested: no printed value depends on it."),
        ("ы³/(", "ы2/(", "Untested lines, on which no printed value depends: 26, 27."),
        ("если ы ≤ 2", "если ы $ 2", "cannot choose between them"),
    ],
)
def test_what_the_command_says(nairi, save, was, seen, said):
    save("a.nairi", PART_ONE.source.replace(was, seen))
    done = nairi("diff", "a.nairi", "bevel-gear-1", "--suggest", status=int("ы2" not in seen))
    assert said in " ".join(done.out.split())
