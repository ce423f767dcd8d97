import pytest

from nairi.text.alphabet import respell, spell_out
from nairi.text.problems import LineError


def test_letters_by_name():
    assert spell_out(r"\pid+\zh") == "π  d+ж  "
    assert respell(r"\pid+\eta\detla") == r"πd+η\detla"
    with pytest.raises(LineError, match=r"«\\detla» names no letter; did you mean \\") as caught:
        spell_out(r"12+\detla")
    assert caught.value.column == 4
