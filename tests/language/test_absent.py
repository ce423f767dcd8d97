import pytest

import nairi
from nairi.dialogues.console.console import Console
from nairi.dialogues.talk import Keys
from tests.support.exchange import exchange


def at_the_console(*lines):
    return exchange(Console(Keys(is_person=False)).run(), lines).prose


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("1 let d = |y - x|", "write (√((y-x)²)) for |y-x|"),
        ("1 if |x| > 1 goto 1", "write (√(x²)) for |x|"),
        (":eval |2", "no sign for an absolute value"),
        ("1 let f = n!", "no factorial"),
        ("1 let r = n % 2", "no sign for a remainder"),
        *[(f"1 {each}", "there are no arrays") for each in ("input a(i)", "let a(i) = 1")],
        *[(f"1 {each}", "there are no arrays") for each in ("print a(i, j)", "input n a[1]")],
        *[(f"1 print {each}", "only letters are printed") for each in ("x^2", "x²", "x**2", "√x")],
        *[(f"1 print {each}", "only letters are printed") for each in ("a x^y", "2x^2", "sin(x)")],
        ("1 input x^2", "unexpected «^2»"),
        (":help массив", "so it is not emulated. There are no arrays"),
        (":help Решим", "recalls «решим» as a word of the machine"),
        (":help array", "There are no arrays"),
        (":help for", "A loop is a jump back"),
        (":help abs", "no sign for an absolute value"),
        (":help frob", "«frob» is no word of the language, and no command"),
    ],
)
def test_what_the_language_lacks_is_named(line, message):
    assert message in at_the_console(line)


def test_the_advice_for_an_absolute_value_holds_within_a_longer_term():
    program = nairi.parse("1 Введем x y\n2 Вычислим d = 3(√((y-x)²))/2\n3 Печатаем с 0 знаками d")
    assert nairi.run(program, [5, 1])[0].text == "6"
