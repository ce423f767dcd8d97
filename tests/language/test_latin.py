import pytest

from nairi.language.latin import in_russian


@pytest.mark.parametrize(
    ("typed", "russian"),
    [
        (r"1 input \delta \zh", "1 Введем δ ж"),
        ("2 VYCHISLIM a=1 # print", "2 Вычислим a=1 # print"),
        ("3 print s", "3 Печатаем с 9 знаками s"),
        ("3 print 2 s c", "3 Печатаем с 2 знаками s c"),
        ("3 pechataem s 4 znakami a", "3 Печатаем с 4 знаками a"),
        ("3 печатаем с 1 знаком a", "3 печатаем с 1 знаком a"),
        ("3 print with 4 decimals d", "3 Печатаем с 4 знаками d"),
        ("3 print d e to 2 decimal places", "3 Печатаем с 2 знаками d e"),
        ("3 печатаем с", "3 печатаем с 9 знаками с"),
        ("4 if a<b go to 7", "4 если a<b идти к 7"),
        ("4 if a<b then goto 7", "4 если a<b идти к 7"),
        ("5 idti k 1", "5 идти к 1"),
        ("run 1", "исполним 1"),
    ],
)
def test_a_latin_keyboard(typed, russian):
    assert in_russian(typed) == russian
