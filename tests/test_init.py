import nairi


def test_the_public_surface():
    assert nairi.__all__ == ["NairiError", "compare", "load", "parse", "run", "table"]
    assert all(callable(getattr(nairi, name)) for name in nairi.__all__)
