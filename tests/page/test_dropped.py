"""Files that are dropped on the page."""

from base64 import b64encode

import pytest

from nairi import NairiError
from nairi.page import dropped
from tests.support.page_calls import call


def drop(name, text, listing="", encoding="utf-8"):
    return dropped.opened(name, b64encode(text.encode(encoding)).decode(), listing)


@pytest.mark.parametrize(
    ("name", "text", "kind"),
    [
        ("my.gear.TOML", "# a pair\n Module=4", "gear"),
        ("a.nairi", "1 2", "listing"),
        ("a.tsv", "a = 1", "data"),
        ("a.txt", "Title\n АП", "listing"),
        ("a.txt", "1 Введем a\nисполним 1\n> 2", "listing"),
        ("a.txt", "ап ап", "data"),
        ("a.txt", "1 2 введем", "data"),
        ("a.txt", "sep=;\n1;2", "data"),
        ("a.txt", "\\zh = 1", "transcript"),
    ],
)
def test_the_kind_of_a_dropped_file(name, text, kind):
    assert drop(name, text)["part"] == kind


def test_a_dropped_file_is_cleaned_or_refused():
    assert drop("a.txt", "ж = 1\r\n", "1 Введем ж", "koi8-r")["text"] == "ж = 1\n"
    with pytest.raises(NairiError, match="png: this is no plain text"):
        drop("a.png", "some picture\0 of a gear")


@pytest.mark.parametrize(
    ("name", "text", "kind"),
    [
        ("a.txt", "1 input a", "listing"),
        ("a.txt", "ап\n1 Вве дем ж,", "listing"),
        ("a.txt", "2 Вычислим я = (ж", "listing"),
        ("a.txt", "1 Введем ж\n> 2\nя = 6,0", "transcript"),
        ("a.txt", "я = 6,0", "transcript"),
        ("a.txt", "1 2\n3 4", "data"),
        ("A.CSV", "n = 2 опыта;", "data"),
        ("a.toml", "module = 4", "gear"),
        ("a.toml", 'title = "a"', "notes"),
    ],
)
def test_a_dropped_file_is_known_by_its_kind(name, text, kind):
    opened = call("dropped.opened", name, b64encode(text.encode("utf-16")).decode(), "")
    assert opened == {"part": kind, "text": text}
