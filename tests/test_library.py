import pytest

from nairi import NairiError
from nairi.language.notes import parse_notes
from nairi.library import TextListing, bundled_listing


def test_a_listing_from_text_takes_nothing_from_files_of_its_name(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "squares.txt").write_text("a = 1")
    (tmp_path / "squares.notes.toml").write_text('title = "another"')
    listing = TextListing("squares", bundled_listing("squares").source)
    assert listing.program.lines == bundled_listing("squares").program.lines
    assert (listing.is_bundled, listing.printout(), listing.notes.title) == (False, None, "")


def test_errors_in_a_text_begin_with_the_name_that_it_was_given():
    with pytest.raises(NairiError, match=r"^mine:1:"):
        _ = TextListing("mine", "1 Введем (").program
    with pytest.raises(NairiError, match=r"^my notes: unknown key «titel»"):
        parse_notes('titel = "a"', "my notes")
