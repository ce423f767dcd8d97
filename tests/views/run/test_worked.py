import re

from nairi.views.render.html import as_html
from tests.support.sheets import origins, plain, sheet_of


def test_formula_numbers_and_result_with_the_sign_that_is_true():
    sheet = sheet_of(
        "Введем a",
        "Вычислим b = 1/a",
        "вставим b = b/b",
        "допустим c = -2; d = a; e = 2²; c = c²; c = c+1",
        "Печатаем с 2 знаками c b",
        numbers=["3.0"],
    )
    assert plain(sheet.views()) == [
        *("1 Введем a", "a = 3,0"),
        *("2 Вычислим b = 1/a", "b = 1/a = 1/3 ≈ 0,33333"),
        *("3 вставим b = b/b", "b = b/b ≈ 0,33333/0,33333 ≈ 1"),
        "4 допустим c = -2; d = a; e = 2²; c = c²; c = c+1",
        *("c = -2", "d = a = 3", "e = 2² = 4", "c = c² = (-2)² = 4", "c = c + 1 = 4 + 1 = 5"),
        *("5 Печатаем с 2 знаками c b", "c = 5,00  b = 1,00"),
    ]


def test_a_condition_shows_digits_enough_to_agree_with_its_answer():
    sheet = sheet_of(
        "допустим a = 2,0000012", "если a ≤ 2 идти к 3", "если 1 < 2 идти к 4", "кончаем"
    )
    assert plain(sheet.lines([2, 3]))[1::2] == [
        "a ≤ 2: 2,000001 ≤ 2  false: go on; the numbers are rounded",
        "1 < 2  true: go to line 4",
    ]


def test_a_letter_comes_from_the_line_that_last_set_it():
    sheet = sheet_of("Введем a b", "вставим b = b/3", "допустим c = 1; a = a+b+c", numbers="12")
    *_, last = sheet.views("s")
    assert last.anchor == "s3"
    assert origins(last) == [
        ("a = 1", "", "", "typed at line 1", "s1"),
        ("b ≈ 0,66667", "", "", "computed in line 2", "s2"),
        ("c = 1", "", "", "computed in line 3", ""),
    ]
    markup = as_html([last], None)
    assert markup.startswith('<div id="s3" class="worked">')
    assert re.search('data-origin="1".*?0,66667.*?: <a href="#s2">computed in line 2</a>', markup)
    for chosen in ('<mi data-letter="1" tabindex="-1">b<', '<mn data-letter="1" tabindex="-1">0,6'):
        assert chosen in markup
