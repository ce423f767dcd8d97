import pytest

import nairi
from nairi.language.parser import parse_formula
from nairi.language.unparse import modern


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
