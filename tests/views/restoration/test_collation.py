import pytest

from nairi.library import PUBLISHED, bundled_listing
from nairi.text.numerals import write_number
from nairi.views.restoration.collation import collation_views, differences, printed_rows
from tests.support.exchange import text_of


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


@pytest.mark.parametrize("name", PUBLISHED)
def test_every_typed_value_ends_its_ocr_text(name):
    listing = bundled_listing(name)
    shown = text_of(*collation_views(listing))
    for number, scanned in zip(
        listing.own_transcript().typed, listing.notes.ocr.typed, strict=True
    ):
        assert scanned.replace(" ", "").replace("—", "-").endswith(write_number(number))
        assert " ".join(scanned.split()) in " ".join(shown.split())


def test_part_three_credits_kodnir_and_ratner(nairi):
    assert "Ratner" in nairi("show", "bevel-gear-3").out
    assert "Ратнеру" in nairi("show", "bevel-gear-3", "--ocr", "--lang", "ru").out
