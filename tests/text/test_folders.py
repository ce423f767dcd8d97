"""Lark's cache is a pickle: it stays in the user's own folder, and can cost only time."""

import os
from pathlib import Path

import pytest

from nairi.language import parser

LINE = "1 вычислим a = sin b"


@pytest.fixture
def folder(monkeypatch, tmp_path):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    return tmp_path / "nairi"


def fresh_tree():
    return parser.lark.__wrapped__().parse(parser.fold(LINE), "start")


def test_a_sound_cache_is_used_as_it_is(folder):
    expected = fresh_tree()
    os.utime(folder / "parser.pickle", (0, 0))
    assert fresh_tree() == expected
    assert (folder / "parser.pickle").stat().st_mtime == 0
    assert folder.stat().st_mode & 0o777 == 0o700


@pytest.mark.parametrize(
    "damage",
    [lambda kept: kept[: len(kept) // 2], lambda kept: kept.replace(b"|sin|", b"|sun|")],
    ids=["cut short", "loads, and is wrong"],
)
def test_a_damaged_cache_is_made_anew(folder, damage):
    expected, path = fresh_tree(), folder / "parser.pickle"
    path.write_bytes(damaged := damage(path.read_bytes()))
    assert fresh_tree() == expected
    assert path.read_bytes() != damaged


def test_the_cache_of_another_grammar_is_not_used(folder, monkeypatch):
    with monkeypatch.context() as patch:
        fold = parser.fold
        patch.setattr(parser, "fold", lambda text: fold(text).replace("|sin|", "|sun|"))
        stale = fresh_tree()
    assert fresh_tree() != stale
    assert fresh_tree() == parser.lark().parse(parser.fold(LINE), "start")


@pytest.mark.parametrize("in_the_way", ["nairi", "nairi/parser.pickle/a", "nairi/parser.sum/a"])
def test_a_cache_that_cannot_be_written(folder, in_the_way, capfd):
    Path(in_the_way).parent.mkdir(parents=True, exist_ok=True)
    Path(in_the_way).touch()
    assert fresh_tree().data == "numbered"
    assert capfd.readouterr() == ("", "")


def test_a_folder_of_another_user_is_left_alone(folder, monkeypatch):
    monkeypatch.setattr(os, "geteuid", lambda: folder.stat().st_uid + 1)
    assert fresh_tree().data == "numbered"
    assert list(folder.iterdir()) == []


def test_a_relative_cache_folder_is_ignored(monkeypatch, tmp_path):
    monkeypatch.setenv("XDG_CACHE_HOME", "cache")
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    fresh_tree()
    assert list(Path().rglob("*.pickle")) == [Path("home/.cache/nairi/parser.pickle")]
