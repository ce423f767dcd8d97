def test_check_fails_on_warnings_but_not_on_notes(nairi, save):
    assert "0 errors, 0 warnings, 1 note" in nairi("check", "bevel-gear-patch").out
    assert "1 warning" in nairi("check", save("a.nairi", "1 идти к 5"), status=1).out
