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
