import re
import string
import tomllib
from collections import Counter

import pytest

from nairi.dialogues.lesson.script import script
from nairi.library import bundled_listing, bundled_programs
from nairi.text.words import catalogue, counted, speaking
from tests.support.phrases import all_phrases
from tests.support.project import ROOT

RUSSIAN = {"LANG": "ru_RU.UTF-8"}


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


def test_three_plural_forms():
    with speaking("ru"):
        said = [counted(n, "{count} error", "{count} errors") for n in (0, 1, 2, 5, 11, 21, 112)]
    assert " ".join(each[-3:] for each in said) == "бок бка бки бок бок бка бок"


@pytest.mark.parametrize(
    ("command", "status"),
    [
        *[(each, 0) for each in ("replay", "list", "show bevel-gear-2 --explain", "chart oil")],
        *[(each, 0) for each in ("chart hertz 0,5", "check bevel-gear-1", "gear", "--help")],
        *[(each, 1) for each in ("proof bevel-gear-patch", "diff squares rounding")],
        *[(each, 2) for each in ("run squares", "run", "run squares --wrong", "nothing")],
        ("run squares --input nowhere", 2),
        ("run --help", 0),
    ],
)
def test_every_command_speaks_russian(nairi, command, status):
    done = nairi(*command.split(), "--lang", "ru", status=status)
    assert re.search("[а-я]{4}", done.out + done.err)
    assert not re.search(r"\b(the|of|is|not|no|and|line|values?)\b", done.out + done.err, re.I)


def test_what_chooses_the_language(nairi, terminal):
    assert "Historical" in nairi("list", **RUSSIAN).out
    assert "Исторические" in nairi("list", NAIRI_LANG="ru").out
    assert "Исторические" in nairi("--lang=RU", "list").out
    assert "Historical" in nairi("list", "--lang", "en", NAIRI_LANG="ru").out
    assert "Сводка" in nairi("gear", **RUSSIAN).out
    assert "деление на нуль" in nairi("--lang", "ru", stdin="1 let a=1/0\nrun", status=1).err
    terminal("list", **RUSSIAN).see("Исторические")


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


def test_a_mistyped_option_is_refused_wholly_in_russian(nairi):
    refusal = nairi("run", "--inptu", NAIRI_LANG="ru", status=2).err.splitlines()[-1]
    assert not re.search("[A-Za-z]", re.sub("--[a-z]+", "", refusal))


def test_no_phrase_stands_in_two_catalogues():
    files = (ROOT / "nairi/text/ru").glob("*.toml")
    counts = Counter(key for path in files for key in tomllib.loads(path.read_text("utf-8")))
    assert [english for english, count in counts.items() if count > 1] == []
