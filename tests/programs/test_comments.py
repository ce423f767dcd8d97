"""The comments of the bundled listings, in each language."""

import pytest

from nairi.library import Listing, bundled_listing, bundled_programs
from nairi.text.words import speaking


@pytest.mark.parametrize("name", bundled_programs())
def test_only_the_comments_follow_the_language(name):
    english = bundled_listing(name)
    assert english.source == english.path.read_text("utf-8")
    codes = [line.code for line in english.program.lines]
    with speaking("ru"):
        russian = bundled_listing(name)
        assert russian.source != english.source
        assert [line.code for line in russian.program.lines] == codes


def test_a_copy_keeps_its_own_comments_and_is_known_in_either_language(tmp_path):
    english, copy = bundled_listing("squares").source, tmp_path / "squares.nairi"
    with speaking("ru"):
        russian = bundled_listing("squares").source
        assert "# Цикл — это счётчик, проверка и переход назад.\n" in russian
        for text, is_bundled in ((english, True), (russian, True), (russian + "# мой", False)):
            copy.write_text(text, "utf-8")
            assert (Listing(str(copy)).source, Listing(str(copy)).is_bundled) == (text, is_bundled)
