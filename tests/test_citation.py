"""CITATION.cff against the package and the edition."""

import nairi
from nairi.views.edition.prose import text
from tests.support.project import ROOT

LINES = (ROOT / "CITATION.cff").read_text("utf-8").splitlines()


def test_the_citation_file_has_the_packages_version():
    assert f"version: {nairi.__version__}" in LINES


def test_the_edition_names_the_same_author():
    author = LINES[LINES.index("authors:") + 1].removeprefix("  - name: ")
    assert all(citation.startswith(f"{author}.") for citation in text()["citation"].values())
