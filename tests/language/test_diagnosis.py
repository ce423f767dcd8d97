import pytest

from nairi.language.parser import parse_line
from nairi.text.problems import LineError
from tests.support.listings import FRAME, findings, with_formula


@pytest.mark.parametrize(
    ("listing", "cause"),
    [
        (with_formula("a+b\n-2a"), "wrapped: join row 4"),
        (with_formula("a+\n2-3-b"), "wrapped: join row 4"),
        (with_formula("(a+\n\n+b)"), "wrapped: join row 5"),
        (with_formula("a+\n47"), "wrapped: join row 4"),
        *[(with_formula(f"a\n\n{page}"), "page number") for page in ("47", "— 47 —", "стр. 47")],
        (with_formula("a").replace("ми x", "ми x 47"), "page number"),
        (with_formula("a").replace("исполним", "исп0лним"), "write «исполним»"),
        (FRAME.format("Вы4ислим x = a"), "write «Вычислим»"),
        (with_formula("a**2"), "write a^2"),
        (with_formula("a₁"), "no arrays"),
    ],
)
def test_a_refusal_names_the_true_cause_and_no_other(listing, cause):
    [found] = findings(listing)
    assert " error: " in found
    assert cause in found


@pytest.mark.parametrize(
    ("line", "column", "cause"),
    [
        ("1 Вычислим a = (1+2", 16, "never closed"),
        ("1 Вычислим a = 1+2)", 19, "closes nothing"),
        ("1 Вычислим a = 1+", 18, "ends too early"),
        ("1 Вычислим a = 1 $ 2", 18, "U+0024"),
        ("1 Вычислим a = 1 000", 18, "two numbers"),
        ("1 Вычислим a = x^0,5", 17, "exp y ln x"),
        ("1 Вычислим a = sin²x", 19, "(sin a)²"),
        ("1 Вычислим a = О,5", 17, "letter stands for a digit"),
        (r"1 Вычислим a = \detla", 16, r"did you mean \delta"),
        ("1 Вычислим π = 3", 12, "constant"),
        ("1 Вычеслим a = 1", 3, "did you mean «Вычислим»"),
        ("1 print a", 3, "did you mean «Печатаем»"),
        ("1 a = 2", 3, "needs a keyword"),
        ("Введем a", 1, "needs a line number"),
        ("1 Печатаем с 10 знаками a", 14, "at most 9"),
        ("1 Печатаем a", 12, "the form is"),
        *[
            (f"1 {word} a", 3, "no source at hand describes")
            for word in ("спросим", "храним", "начертим", "массив", "программа", "решим")
        ],
    ],
)
def test_syntax_error(line, column, cause):
    with pytest.raises(LineError) as caught:
        parse_line(line)
    assert cause in str(caught.value)
    assert caught.value.column == column
