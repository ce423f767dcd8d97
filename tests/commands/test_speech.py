import re

import pytest

RUSSIAN = {"LANG": "ru_RU.UTF-8"}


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


def test_a_mistyped_option_is_refused_wholly_in_russian(nairi):
    refusal = nairi("run", "--inptu", NAIRI_LANG="ru", status=2).err.splitlines()[-1]
    assert not re.search("[A-Za-z]", re.sub("--[a-z]+", "", refusal))
