import pytest
from hypothesis import given, settings

from nairi.language.parser import parse_formula, parse_line
from nairi.language.unparse import written
from nairi.proofing.precedence import as_meant_today, old_precedence
from tests.support.listings import findings, with_formula
from tests.support.strategies import formulas


@pytest.mark.parametrize(
    ("formula", "cure"),
    [
        ("sin(a)^2+cos(a)^2", "(sin a)²+(cos a)²"),
        ("sqrt(a)/2", "(√a)/2"),
        ("ln(a)/ln(2)", "(ln a)/(ln 2)"),
        ("sin(a)*cos(a)", "(sin a)*(cos a)"),
        ("2sin 2a cos(a+b)", "2(sin 2a)(cos(a+b))"),
        ("12/2b", "12/2*b"),
        ("exp(-a/2b)", "exp(-a/2*b)"),
    ],
)
def test_a_note_on_precedence_gives_the_line_to_write(formula, cure):
    [note] = findings(with_formula(formula))
    assert note.endswith(f"write «2 Вычислим x = {cure}»")


@settings(max_examples=300)
@given(formulas)
def test_the_line_for_the_modern_meaning_parses_and_holds_no_surprise(formula):
    cure = parse_line(f"1 Вычислим a = {written(as_meant_today(parse_formula(formula)))}")
    assert list(old_precedence(cure)) == []
