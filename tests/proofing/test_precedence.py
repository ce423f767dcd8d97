import pytest

from tests.support.listings import findings, with_formula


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
