import pytest

import nairi
from nairi.language import keywords
from nairi.language.latin import in_russian
from nairi.language.parser import parse_formula, parse_line
from nairi.language.unparse import modern
from nairi.page import workbench
from nairi.text.problems import LineError


@pytest.mark.parametrize(
    ("written", "reading"),
    [
        ("гc/2π", "г·c/(2·π)"),
        ("x/2илн(tg a)", "x/(2·и·л·н·tg a)"),
        ("a/b*c", "(a/b)·c"),
        ("a/b×cd", "(a/b)·c·d"),
        ("arctg(нxг-cos a)/g", "arctg((н·x·г - cos a)/g)"),
        ("exp 0,33333 ln l", "exp(0,33333·ln l)"),
        ("cos b-2,5", "cos b - 2,5"),
        ("sin a cos a", "sin(a·cos a)"),
        ("(sin a)(cos a)", "sin a · cos a"),
        ("sin a*b", "sin(a·b)"),
        ("sin(x)²", "sin(x²)"),
        ("√(ы²-4)³", "√((ы² - 4)³)"),
        ("a/b sin c/d+1", "a/(b·sin(c/d)) + 1"),
        ("sin -x+1", "sin(-x) + 1"),
        ("a/-b/c", "a/((-b)·c)"),
        ("a-(b-c)", "a - (b - c)"),
        ("lс10⁶", "l·с·10⁶"),
        ("ехр х", "exp х"),
        (r"SQRT \Delta^2+\pix^-1\zh", "√(δ²) + π·x⁻¹·ж"),
        ("2e3", "2·e·3"),
    ],
)
def test_reading(written, reading):
    assert modern(parse_formula(written)) == reading


def value_of(formula, arithmetic):
    program = nairi.parse(f"1 Вычислим a = {formula}\n2 Печатаем с 9 знаками a")
    return nairi.run(program, arithmetic=arithmetic)[0].number


@pytest.mark.parametrize("arithmetic", ["nairi", "double"])
@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("−2²", -4),
        ("(-2)³", -8),
        ("2⁻²", 0.25),
        ("0^0", 1),
        ("12/2(3)", 2),
        ("12/2*3", 18),
        ("8-2-1", 5),
        ("8/2/2", 2),
        ("1--1", 2),
        ("√16/4", 2),
        ("lg 1000", 3),
        ("cos 0+exp 0+ln 1", 2),
        ("1.5.", 1.5),
    ],
)
def test_value(formula, value, arithmetic):
    assert value_of(formula, arithmetic) == value


def test_letters_that_look_alike_are_one_and_others_are_not():
    assert parse_formula("асеорху") == parse_formula("a c e o p x y")
    assert len({parse_formula(letter) for letter in "uиmмtтbβkк"}) == 10


@pytest.mark.parametrize(
    ("listing", "output"),
    [
        ("1 допустим и=1 с=2 к=3\n2 Печатаем с 0 знаками с и к", "с=2 и=1 к=3"),
        ("1 допустим a=1 b=2a; c=ab\n2 Печатаем с 1 знаком b c", "b=2,0 c=2,0"),
        ("20 Печатаем с 0 знаками a\n10 вставим a=7", "a=7"),
        ("1 допустим a=1\n2 кончаем\n3 допустим a=2\n4 печатаем с 0 знаками a\nисполним 3", "a=2"),
        ("1 допустим a=2\n2 если a a=4 идти к 4\n3 кончаем\n4 Печатаем с 0 знаками a", "a=2"),
        ("1 допустим a=1\n2 останов\n3 интервал 2\n4 Печатаем с 0 знаками a", "a=1"),
        (
            "Заголовок\nАП\n24 — 1 — 852г 4075 «наири»\n1.ДОПУСТИМ А=1.\n2 ПЕЧАТАЕМ С 0 ЗНАКАМИ A",
            "a=1",
        ),
    ],
)
def test_program(listing, output):
    assert " ".join(f"{v.name}={v.text}" for v in nairi.run(nairi.parse(listing))) == output


@pytest.mark.parametrize(
    ("signs", "taken"),
    [("<", "100"), ("≤ <=", "110"), ("=", "010"), ("≠ <>", "101"), ("≥ >=", "011"), (">", "001")],
)
def test_comparisons(signs, taken):
    for sign in signs.split():
        program = nairi.parse(
            f"1 Введем x\n2 допустим t=1\n3 если x+1 {sign} 6/2 идти к 5\n4 допустим t=0\n"
            "5 Печатаем с 0 знаками t\n6 идти к 1"
        )
        assert "".join(value.text for value in nairi.run(program, [1, 2, 3])) == taken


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


@pytest.mark.parametrize(
    ("listing", "cause"),
    [
        ("1 кончаем\n1 останов", ":2:1: error: line number 1 is repeated"),
        ("1 кончаем\nап\n2 кончаем", "second listing"),
        ("1 кончаем\nисполним 1\nисполним 1", "repeated"),
        ("# nothing\n", "no numbered line"),
    ],
)
def test_faulty_listing(listing, cause):
    with pytest.raises(nairi.NairiError, match=cause):
        nairi.parse(listing)


@pytest.mark.parametrize("keyword", [*keywords.STATEMENTS, keywords.DIGITS])
def test_an_english_example_says_what_the_russian_one_does(keyword):
    english = parse_line(in_russian(f"1 {keyword.english_example}"))
    assert english == parse_line(f"1 {keyword.example}")


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("input r", "«Введем» (input) needs a line number"),
        ("if a > 1 goto 3", "«если» (if) needs a line number"),
        ("1 run", "«исполним» (run) takes no line number"),
        ("1 print", "the form is «Печатаем с 9 знаками a c» (print a c)"),
        ("1 if a goto 2", "unexpected «идти к» (goto); the form is"),
        ("1 compute = 2", "unexpected «=»; the form is «Вычислим c = √(a²+b²)» (compute c = sqrt"),
        ("1 end\nrun 5", "«исполним» (run)"),
        ("1 end\nhello", "«ап» (begin)"),
    ],
)
def test_a_message_about_an_english_line_names_the_english_word(nairi, typed, said):
    [finding] = workbench.check(typed, "")["findings"]
    assert said in finding["message"]
    console = nairi(stdin=typed, status=1 if "run 5" in typed else 2)
    assert said in " ".join(console.err.split())
