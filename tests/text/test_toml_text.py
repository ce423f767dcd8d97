import pytest

from nairi.text.toml_text import parse_toml
from tests.support.refusals import refusal


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a = 1\nb = ?\nc = 3\n", "t:2:5: error: not valid TOML: Invalid value\n    b = ?\n"),
        ("a = 1\n\na = 2\n#\n", "t:3:6: error: not valid TOML: the key is given twice\n    a = 2"),
        ("a = [", "t: not valid TOML: Invalid value (at end of document)"),
        ("a = " + "[\n" * 2000, "t: not valid TOML: nested too deeply"),
        ("\n" + "a." * 8 + "a = 1", "t:2:1: error: a key has at most 8 parts"),
        ("\n" + "#" * 1001, "t:2:1001: error: the line is longer"),
        (f"{'#' * 999}\n" * 500 + "#", "t: larger than the limit of 500,000 characters"),
    ],
    ids=range(7),
)
def test_a_fault_in_toml(text, message):
    assert refusal(parse_toml, text, "t").startswith(message)


def test_toml_may_just_reach_its_limits():
    assert parse_toml(f"{'#' * 999}\n" * 500, "t") == {}
    assert "a" in parse_toml("a." * 7 + f"a = '{'.b' * 9}' # {'.c' * 9}", "t")
