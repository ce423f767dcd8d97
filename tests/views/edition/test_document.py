import re
from functools import cache
from html import unescape
from string import Formatter

import pytest

import nairi
from nairi.library import PUBLISHED, bundled_listing
from nairi.text.numerals import write_number
from nairi.text.words import LANGUAGES, speaking
from nairi.transcripts.roll import listing_rows
from nairi.views.edition.document import edition_file
from nairi.views.edition.prose import text
from tests.support.markup import Parsed, sections_of
from tests.support.project import ROOT


@cache
def edition(language="en"):
    with speaking(language):
        return edition_file()


def plain(html):
    return unescape(re.sub("<[^>]*>", "", html)).replace("\xa0", " ")


def row_of(place):
    return plain(re.search(f'<tbody id="{place}">.*?</tbody>', edition(), re.S)[0])


@pytest.mark.parametrize("language", LANGUAGES)
def test_it_needs_no_script_or_network_and_each_link_has_its_place(language):
    html = edition(language)
    assert not Parsed(html).tags & {"script", "link", "img"}
    assert re.findall(r'url\("(\w+):', html) == ["data"]
    anchors = re.findall(' id="([^"]*)"', html)
    assert len(anchors) == len(set(anchors))
    assert {*re.findall('href="([^"]*)"', html)} <= {f"#{anchor}" for anchor in anchors}


def test_the_sections_stand_in_order_and_the_first_counts_the_runs():
    sections = sections_of(edition())
    names = [re.match(r'<section id="(\w+)', each)[1] for each in sections]
    assert names == ["certain", "source", "method", "rolls", "questions", "citing"]
    assert "47 typed values and 31 printed" in plain(sections[0])
    assert "print 25 of the 31 results digit for digit" in plain(sections[0])
    assert "is a fit" in plain(sections[0])
    assert f"version {nairi.__version__}" in plain(sections[-1])


def test_the_figure_has_each_value_on_its_bar():
    found = re.findall(r'<line x1="([\d.]+)%" x2="([\d.]+)%"[^>]*"bar">.*?cx="([\d.]+)%', edition())
    assert len(found) == 31
    assert all(0 < float(low) <= float(dot) <= float(high) < 100 for low, high, dot in found)
    assert len([dot for _, _, dot in found if dot != "50.0"]) == 5


@pytest.mark.parametrize("name", PUBLISHED)
def test_a_roll_has_the_published_text_in_order_beside_all_its_ocr_text(name):
    table = re.findall('<table class="collation">.*?</table>', edition(), re.S)[
        PUBLISHED.index(name)
    ]
    pairs = re.findall(
        r'<td>(?:<span class="typed-value">)?<code.*?>(.*?)</code>.*?"scanned">(.*?)</td>',
        table,
        re.S,
    )
    restored, scanned = (
        [plain(each).strip() for each in column] for column in zip(*pairs, strict=True)
    )
    listing = bundled_listing(name)
    rows = listing_rows(listing.program, listing.heading_rows)
    assert restored[: len(rows)] == rows
    # The transcript's file has the typed and the printed numbers in the paper's order.
    lines = listing.companions[1].read_text("utf-8").splitlines()
    published = " ".join(line.lstrip(">") for line in lines if not line.startswith("#"))
    assert " ".join(restored[len(rows) :]).split() == published.split()
    for number, ocr in zip(listing.own_transcript().typed, listing.notes.ocr.typed, strict=True):
        assert restored[scanned.index(ocr)] == write_number(number)
    assert all(erratum.reason in plain(table) for erratum in listing.notes.errata)


def test_only_exceptions_have_notes():
    assert row_of("I.9") == "9 Вычислим н = (1,25+е)м9 Вычислим н =  (1,25 +  е) м"
    unchecked = re.findall(r'id="([^"]*)">(?:(?!</tbody>).)*Unchecked', edition())
    assert [place for place in unchecked if "." in place] == ["I.23", "I.25", "I.26", "I.27"]


@pytest.mark.parametrize(
    ("place", "outcome"),
    [
        ("IV.2", "prints щ = 64,729748725 for 79,020895686."),
        ("I.27", "prints the same values as our reading."),
        ("II.10", "stops at line 12: m has no value yet."),
        ("II.26", "27 Вычислим е = й+о prints й = -0,056054123 for 0,056054122, е ="),
        ("I.2", ", and changes 5 more values."),
    ],
)
def test_a_rival_is_shown_with_what_it_prints(place, outcome):
    assert outcome in row_of(place)


def test_every_rival_is_run_and_so_is_the_second_witness():
    rivals = [
        each for name in PUBLISHED for each in bundled_listing(name).notes.errata if each.rival
    ]
    rivals += [note for note in text()["note"] if "rival" in note]
    assert edition().count('class="rival"') == len(rivals) + 2
    assert "866,966 prints l = 136,483127593 for 136,483160018" in plain(edition())
    assert "21,822826 prints the same values" in plain(edition())


def test_the_method_credits_its_authors_and_leads_from_symbols_to_letters():
    method = sections_of(edition())[2]
    assert re.findall(r"</math><span>\((\d)\)", method) == [*"1234567"]
    assert all(name in plain(method) for name in ("Hertz", "D. S. Kodnir", "I. D. Ratner"))
    assert "PпI.29 ж, II.1 чnormal load, kgf" in plain(method)
    [cited] = re.findall(r"tests/[\w/]+\.py", method)
    assert (ROOT / cited).is_file()


def wordings(table):
    if isinstance(table, dict) and "en" in table:
        yield table["en"], table["ru"]
    if isinstance(table, dict | list):
        for value in table.values() if isinstance(table, dict) else table:
            yield from wordings(value)


def test_both_languages_give_the_same_grades_figures_and_lines_and_copy_no_result():
    def fields(template):
        parsed = Formatter().parse(template)
        return sorted((name, spec) for _, name, spec, _ in parsed if name and name != "code")

    for english, russian in wordings(text()):
        assert fields(english) == fields(russian)
        assert not re.search(r"\d,\d", english + russian)


def test_the_russian_edition_has_no_english():
    body = plain(edition("ru").partition("</head>")[2]).replace("The nairi project", "")
    assert not re.search(r"\b(the|of|is|not|and|line|for)\b", body, re.I)
