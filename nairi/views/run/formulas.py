"""Formulas for a view: each is made once for a line of text, and once to be built up."""

from collections.abc import Mapping

from nairi.language.notation import Notation, Row, Symbol
from nairi.language.syntax import Formula
from nairi.language.unparse import as_text
from nairi.views.view import Maths


def maths(*parts: Formula | str, numbers: Mapping[str, str] | None = None) -> Maths:
    """Formulas, with signs such as = between them. `numbers` stand in for the letters."""

    def row(on_one_line: bool) -> Row:
        notation = Notation(on_one_line, numbers)
        rows = ((Symbol("relation", p),) if isinstance(p, str) else notation.of(p) for p in parts)
        return tuple(item for each in rows for item in each)

    made = Maths(as_text(row(on_one_line=True)).strip())
    made.row = row(on_one_line=False)
    return made
