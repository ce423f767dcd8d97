def test_show_gives_the_errata(nairi):
    out = " ".join(nairi("show", "bevel-gear-patch").out.split())
    assert "model-made restoration" in out
    assert "reading (cos β)²" in out
    assert "reading щ = 79,020695686" in out
    assert "Line 27: no number confirms it" in nairi("show", "bevel-gear-1").out
