"""Listings as a PDF, a word processor or a scanner leaves them."""

import pytest

import nairi
from nairi.language.listing import read_listing
from nairi.proofing.review import review
from tests.support.listings import findings

FRAME = "ап\n1 Введем a b\n2 {}\n3 Печатаем с 2 знаками x\nисполним 1"


def with_formula(formula):
    return FRAME.format(f"Вычислим x = {formula}")


@pytest.mark.parametrize(
    ("listing", "printed"),
    [
        (FRAME.format("Вычис\xadлим x\u200b = a+\u200eb\u2060"), "5,00"),
        (FRAME.format("В ы ч и с л и м  x = a+b"), "5,00"),
        ("а п\n1 0  В в е д е м x\n1 1 П е ч а т а е м  с 2  з н а к а м и x", "2,00"),
        ("1 BBEДEM a b\n2 BЫЧИCЛИM x = a+b\n3 ПEЧATAEM C 2 3HAKAMИ x", "5,00"),
        ("1 Bвeдeм x\n2 ecлu x != 3 и д т и k 4\n3 koнчaeм\n4 neчатаем c 1 знakaмu x", "2,0"),
        *[(with_formula(each), "6,28") for each in ("𝜋𝑎", "𝛑𝐚", "π\u2062𝘢", "πａ")],
        *[(with_formula(f"a{sign}b"), "0,66") for sign in "÷∕⁄:"],
        *[(with_formula(f"a{sign}b"), "6,00") for sign in "∗∙•✕×"],
        *[(with_formula(f"a{sign}3"), "8,00") for sign in "ˆ↑＾"],
        *[(with_formula(each), "0,50") for each in (".25a", ",25a", "a*.25", "1./a", "(1,)/a")],
    ],
)
def test_what_has_one_meaning_is_read(listing, printed):
    assert nairi.run(nairi.parse(listing), "2 3")[0].text == printed
    assert [each for each in findings(listing) if "note" not in each] == []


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


def test_capitals_that_look_the_same():
    [found] = findings("1 Введем H B\n2 Вычислим Н = 2H")
    assert found.startswith("2 warning: Cyrillic Н (\\n) and Latin H look the same")
    assert findings("1 Введем h\n2 Вычислим н = 2h") == []


def test_notes_on_order_and_on_equality():
    [order] = findings("1 останов\n3 останов\n2 останов")
    assert order.startswith("3 note: line 2 stands below line 3")
    [equal] = findings("1 Введем a\n2 если a = -0,1 идти к 1\n3 если a = 0,5 идти к 1")
    assert equal.startswith("2 note: the machine holds no such decimal as 0,1")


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
    ("start", "kind"),
    [
        (b"{\\rtf1\\ansi", "RTF"),
        (b"PK\x03\x04", "Word"),
        (b"\xd0\xcf\x11\xe0", "Word"),
        (b"%PDF-", "PDF"),
    ],
)
def test_a_file_that_is_no_plain_text(start, kind, save):
    with pytest.raises(nairi.NairiError, match=f"{kind}.*save it as plain text"):
        nairi.load(save("a.nairi", start))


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
