"""The Russian catalogues against all that the package can say."""

import string
import tomllib
from collections import Counter

import pytest

from nairi.dialogues.lesson.script import script
from nairi.library import bundled_listing, bundled_programs
from nairi.text.words import catalogue
from tests.support.phrases import all_phrases
from tests.support.project import ROOT


def fields(template):
    return {part[1] for part in string.Formatter().parse(template)} - {None}


def test_every_phrase_is_translated_and_no_translation_is_left_over():
    foreign = tomllib.loads((ROOT / "nairi/text/ru/foreign.toml").read_text("utf-8"))
    assert catalogue().keys() - foreign.keys() == all_phrases().keys()


def bilingual_entries(table):
    if isinstance(table, dict) and "en" in table:
        yield table["en"], table["ru"]
    if isinstance(table, dict | list):
        for value in table.values() if isinstance(table, dict) else table:
            yield from bilingual_entries(value)


def test_both_languages_quote_the_same_figures():
    for english, russian in [*catalogue().items(), *bilingual_entries(script())]:
        for form in russian if isinstance(russian, list) else [russian]:
            assert fields(form) == fields(english), english
            assert "{letter}" not in form.replace("«{letter}»", ""), "set the letter off"


@pytest.mark.parametrize("name", bundled_programs())
def test_bundled_notes_are_in_both_languages(name):
    notes = bundled_listing(name).notes
    assert all(each.ru for each in (notes, *notes.quantities, *notes.errata))


@pytest.mark.parametrize(
    ("command", "status"),
    [
        *[("replay", 0), ("diff bevel-gear-1 squares", 1), ("proof bevel-gear-patch", 1)],
        *[("gear", 0), ("gear --sweep face_width=20:80:3", 0), ("chart oil", 0)],
    ],
)
def test_json_is_the_same_in_both_languages(nairi, command, status):
    english, russian = (
        nairi(*command.split(), "--json", "--lang", each, status=status).out
        for each in ("en", "ru")
    )
    assert english == russian


def test_no_phrase_stands_in_two_catalogues():
    files = (ROOT / "nairi/text/ru").glob("*.toml")
    counts = Counter(key for path in files for key in tomllib.loads(path.read_text("utf-8")))
    assert [english for english, count in counts.items() if count > 1] == []
