import pytest

from nairi.library import bundled_listing, bundled_programs
from tests.support.listings import findings


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("z2+1", "warning: z2 is read as z times 2; a power is z² or z^2"),
        ("(z+1)3", "warning: (…)3 is read as (…) times 3"),
        ("1О5", "warning: the letter О stands in a number: is it 0?"),
        ("2,5З", "warning: the letter З stands in a number: is it 3?"),
        ("4e-6", "warning: a listing has no E notation"),
        ("tan z", "warning: tan is read as separate letters, multiplied: write tg"),
        ("log z", "warning: log is read as separate letters"),
        ("2pi", "warning: pi is read as separate letters"),
        ("m", "warning: m is never given a value; only Cyrillic м (\\m) is set"),
        ("sin(z)/2", "note: sin takes the whole following term, so this is sin(z/2)"),
        ("z/2м", "note: factors side by side bind tighter than /, so this is z/(2·м)"),
        ("sin z cos z", "note: sin takes the whole following term, so this is sin(z·cos z)"),
        ("0,0000000001z", "note: 1e-10 is stored as"),
    ],
)
def test_formula(formula, expected):
    found = findings(f"1 Введем z м\n2 Вычислим w = {formula}")
    assert any(each.startswith(f"2 {expected}") for each in found), found


@pytest.mark.parametrize(
    "formula", ["(sin z)/2", "sin 2z", "z/(2з)", "2зz", "z10⁶", "2ln z", "exp z"]
)
def test_plain_formula_gets_no_remark(formula):
    assert findings(f"1 Введем z з\n2 Вычислим w = {formula}") == []


def test_every_fault_in_one_pass_and_none_twice():
    found = findings(
        "1 Введем a\n2 Вычислим b = (a\n3 Вычеслим c = b\n3 кончаем\n3 останов\nВведем d\n"
        "4 если c>0 идти к 2\n5 идти к 9\nисполним 1"
    )
    causes = ["2 error: unbalanced", "3 error: unknown keyword"]
    causes += [f"{row} error: line number 3 is repeated" for row in (4, 5)]
    causes += ["6 error: «Введем» (input) needs a line number", "8 warning: jump to line 9"]
    assert [each[: len(cause)] for each, cause in zip(found, causes, strict=True)] == causes


@pytest.mark.parametrize("name", bundled_programs())
def test_bundled_programs_have_only_notes(name):
    assert all(" note: " in each for each in findings(bundled_listing(name).source))


def test_several_faults_of_one_line():
    found = findings("1 Введем x\n1 Вычслим w = (x$1")
    for cause in ("unknown keyword", "never closed", "U+0024", "repeated"):
        assert sum(cause in each for each in found) == 1


def test_a_note_on_precedence_is_given_by_check_and_not_by_a_run(nairi, save):
    listing = "1 Введем a b d\n2 Вычислим x = (-b+√d)/2a\n3 Печатаем с 0 знаками x"
    assert "bind tighter" in nairi("check", save("root.nairi", listing)).out
    assert nairi("run", "root.nairi", stdin="1 2 16").err == ""
    assert "bind tighter" not in nairi(stdin=f"{listing}\nrun\n1 2 16").err


def test_notes_on_order_and_on_equality():
    [order] = findings("1 останов\n3 останов\n2 останов")
    assert order.startswith("3 note: line 2 stands below line 3")
    [equal] = findings("1 Введем a\n2 если a = -0,1 идти к 1\n3 если a = 0,5 идти к 1")
    assert equal.startswith("2 note: the machine holds no such decimal as 0,1")
