"""Formulas for a view: each is made once for a line of text, and once to be built up."""

from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from nairi.arithmetic.models import Arithmetic
from nairi.arithmetic.word import ArithmeticFault
from nairi.language.notation import Notation, Row, Symbol, number_row
from nairi.language.syntax import Formula
from nairi.language.unparse import as_text
from nairi.views.view import Maths

DIGITS = 5
_LARGEST_COUNT = 10**7


class Figure(NamedTuple):
    """A stored number, for reading."""

    text: str
    is_rounded: bool


def figure_of(value: float, arithmetic: Arithmetic, digits: int = DIGITS) -> Figure:
    """It counts as exact if the machine, given these digits, would store the same number."""
    if value.is_integer() and abs(value) < _LARGEST_COUNT:
        return Figure(str(int(value)), is_rounded=False)
    number = Decimal(f"{value:.{digits - 1}e}")
    try:
        is_rounded = arithmetic.read(number) != value
    except ArithmeticFault:
        is_rounded = True
    number = number if is_rounded else number.normalize()
    text = f"{number:f}" if -4 < number.adjusted() < digits else f"{number:e}"
    return Figure(text.replace(".", ","), is_rounded)


def number_maths(figure: Figure) -> Maths:
    """After the sign that says whether it is rounded."""
    row = (Symbol("relation", "≈" if figure.is_rounded else "="), *number_row(figure.text))
    return _made(row, row)


def maths(*parts: Formula | str, numbers: Mapping[str, str] | None = None) -> Maths:
    """Formulas, with signs such as = between them. `numbers` stand in for the letters."""

    def row(on_one_line: bool) -> Row:
        notation = Notation(on_one_line, numbers)
        rows = ((Symbol("relation", p),) if isinstance(p, str) else notation.of(p) for p in parts)
        return tuple(item for each in rows for item in each)

    return _made(row(on_one_line=True), row(on_one_line=False))


def _made(on_one_line: Row, built_up: Row) -> Maths:
    made = Maths(as_text(on_one_line).strip())
    made.row = built_up
    return made
