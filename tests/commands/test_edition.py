from pathlib import Path


def test_it_writes_the_file_and_replaces_none_unasked(nairi, save):
    save("edition.html", "mine")
    assert "the file exists" in nairi("edition", "--output", "edition.html", status=2).err
    assert Path("edition.html").read_text() == "mine"
    nairi("edition", "--output", "edition.html", "--force", "--lang", "ru")
    html = Path("edition.html").read_text("utf-8")
    assert '<html lang="ru">' in html
    assert "size: A4" in html


def test_it_needs_a_file_or_a_dash(nairi):
    assert "--output" in nairi("edition", status=2).err
    assert nairi("edition", "-o", "-").out.startswith('<!DOCTYPE html>\n<html lang="en">')
