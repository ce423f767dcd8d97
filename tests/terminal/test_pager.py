import pytest


def test_long_output_is_paged(terminal):
    session = terminal("show", "bevel-gear-1")
    session.prompt("^-- more")
    assert "Part I: geometry" in session.in_sight
    session.keys("q\r")
    assert session.exit_status() == 0
    assert "Errata" not in session.text
    unpaged = terminal("show", "bevel-gear-1", PAGER="cat")
    assert unpaged.exit_status() == 0
    assert "Errata" in unpaged.text


@pytest.mark.parametrize("command", [["lesson"], ["show", "bevel-gear-1"]])
def test_one_ctrl_c_at_a_full_screen_leaves(terminal, command):
    session = terminal(*command)
    session.prompt("^-- more")
    session.keys("\x03")
    assert session.exit_status() == 130
    assert session.text.count("-- more") == 1


def test_an_answer_typed_at_a_full_screen_is_refused_aloud(terminal):
    session = terminal("show", "bevel-gear-1")
    session.answer("^-- more", "0,5")
    session.see("your text is not taken")
    assert "(G. A. Lopato)" in session.in_sight
    session.keys("q\r")
    assert session.exit_status() == 0
