import pytest

from nairi.text.problems import LineError, Problem, TextError, did_you_mean, quoted, visible


def shown(text, column):
    return Problem("why", 3, column, text).render("a").split("\n")


def test_the_caret_stands_under_the_fault():
    assert shown("a\x1bb", 3) == ["a:3:3: error: why", "    a<U+001B>b", " " * 13 + "^"]
    assert shown("ab", 1)[1:] == ["    ab", "    ^"]
    assert visible("a\tb\xa0c\0") == "a b c<U+0000>"


@pytest.mark.parametrize(
    ("length", "column", "first", "caret"),
    [(76, 76, 0, 75), (77, 77, 17, 59), (200, 1, 0, 0), (200, 60, 0, 59), (200, 101, 41, 59)],
)
def test_a_long_line_is_cut_to_fit_80_columns(length, column, first, caret):
    text = "".join(chr(0x100 + n) for n in range(length))
    assert shown(text, column)[1:] == [f"    {text[first:][:76]}", f"    {' ' * caret}^"]


@pytest.mark.parametrize("count", [20, 21])
def test_twenty_errors_are_shown(count):
    message = str(TextError("a", *[LineError("why").at(2, "x")] * count))
    assert message.count("a:2:1: error: why") == 20
    assert ("more errors follow" in message) == (count == 21)


def test_a_users_words_in_a_message():
    assert quoted("a" * 40) == f"«{'a' * 40}»"
    assert quoted("a" * 41) == f"«{'a' * 40}…»"
    assert did_you_mean("modul", ["model", "module"]) == "; did you mean module?"
    assert did_you_mean("x", ["module"]) == ""
