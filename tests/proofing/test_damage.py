import pytest

from nairi.language.listing import read_listing
from nairi.proofing.review import review
from tests.support.listings import findings, with_formula


@pytest.mark.parametrize(
    ("formula", "warning"),
    [
        *[
            (each, "flattened power")
            for each in ("a106", "a/103", "4,2·106", "4*10-6", "(a+b)10-3")
        ],
        ("a+b 47", "stray number 47"),
        ("s i n a", "write sin"),
        ("In a", "write ln"),
        ("1e-3", "no E notation"),
    ],
)
def test_probable_damage_is_a_warning(formula, warning):
    assert any(" warning: " in each and warning in each for each in findings(with_formula(formula)))


@pytest.mark.parametrize(
    "formula",
    [
        *(
            "105",
            "a+106",
            "102a",
            "a/105",
            "a*10-5",
            "10-6a",
            "2*10-3a",
            "a10⁶",
            "a10^-6",
            "a/1000",
        ),
        *("(a/b) 100", "a*47", "a 0,5", "sin 103", "1,103a", "(sin a)(cos a)", "a/100-2", "a+10-b"),
    ],
)
def test_an_ordinary_formula_draws_no_alarm(formula):
    assert findings(with_formula(formula)) == []


def findings_with_places(statement):
    listing = f"1 Введем a l b\n2 {statement}"
    return [(each.column, each.message) for each in review(read_listing(listing, "test"))]


POWER = "; it may be a lost power, as in a² or a^2"
ONLY_A_LETTER = "only a letter can stand here: is the {} a misread {}?"
SEPARATE = "{} is read as separate letters, multiplied: write {}"
ZERO = "{} has a leading zero: is a letter misread, or a comma lost?"


@pytest.mark.parametrize(
    ("statement", "column", "message"),
    [
        ("идти x 1", 8, "«x» stands for «к»"),
        ("если a < b идти Kk 1", 19, "«kk» stands for «к»"),
        ("идти 1", 8, "«к» is missing after «идти»"),
        ("Печатаем е 9 знаками a", 12, "«е» stands for «с»"),
        ("Вычислим y = siп a", 16, SEPARATE.format("siп", "sin")),
        ("Вычислим y = 2arcsiп a", 17, SEPARATE.format("arcsiп", "arcsin")),
        ("Вычислим y = bехр a+eхn a", 23, SEPARATE.format("eхn", "exp")),
        ("Вычислим y = tq a", 16, SEPARATE.format("tq", "tg")),
        ("Вычислим y = 1g a", 16, SEPARATE.format("1g", "lg")),
        ("Вычислим j = 013/12", 16, ZERO.format("013")),
        ("если a < 05 идти к 1", 12, ZERO.format("05")),
        ("Печатаем с 9 знаками a 1", 26, ONLY_A_LETTER.format(1, "l")),
        ("Введем 6 c", 10, ONLY_A_LETTER.format(6, "b")),
        ("Вычислим 1 = 2a", 12, ONLY_A_LETTER.format(1, "l")),
        ("Вычислим y = a?", 17, f"stray character U+003F (question mark){POWER}"),
        ("Вычислим y = (a+b) °/2", 22, f"stray character U+00B0 (degree sign){POWER}"),
        ("Вычислим y = 0, 615a", 18, "there is a space in a number: write 0,615"),
        ("если a < 2, 5 идти к 1", 14, "there is a space in a number: write 2,5"),
    ],
)
def test_what_a_scanner_misread_is_named_once(statement, column, message):
    assert findings_with_places(statement) == [(column, message)]


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        ("Печатаем с 9 знаками a 5", "is it a page number?"),
        ("Печатаем с 9 знаками a 16", "is it a page number?"),
        ("Вычислим y = 2+?", "code page"),
        ("Вычислим y = la+0,05+10+alq", "q is never given a value"),
    ],
)
def test_no_misreading_is_guessed_without_a_sign_of_it(statement, cause):
    [(_, message)] = findings_with_places(statement)
    assert cause in message


@pytest.mark.parametrize(
    ("formula", "severity"), [("1e-3", "warning"), ("2,5e-6", "warning"), ("2e-1", "note")]
)
def test_e_notation_is_remarked_even_where_e_has_a_value(formula, severity):
    [found] = findings(f"1 Введем e\n2 Вычислим y = {formula}")
    assert found.startswith(f"2 {severity}: a listing has no E notation")
