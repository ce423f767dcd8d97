import pytest

from nairi.language.listing import read_listing
from nairi.text.problems import TextError
from nairi.transcripts.roll_parts import rolls_in
from nairi.transcripts.roll_reader import read_values

PAIRS = "1 Введем a b\n2 Вычислим x = ab\n3 Печатаем с 0 знаками x\n4 идти к 1"
TWO_STEPS = "1 Введем a\n2 Печатаем с 0 знаками a\n3 Введем b c\n4 Печатаем с 0 знаками b c"
TWO_ROWS = "1 Введем a\n2 Печатаем с 0 знаками a\n3 Печатаем с 1 знаком a\n4 идти к 1"
A_SUM = "1 Введем a\n2 если a > 0 идти к 1\n3 интервал 1\n4 Печатаем с 0 знаками a"


def finding(listing, values):
    """Return what is said of these rows, which are parted by | and counted from 1."""
    [roll] = rolls_in(f"{listing}\nисполним 1\n" + values.replace("|", "\n"))
    try:
        problems = read_values(roll, read_listing(roll.source, "roll")).transcript.warnings
    except TextError as error:
        problems = error.problems
    return " ".join(f"{each.row - 5} {each.severity}: {each.message}" for each in problems)


@pytest.mark.parametrize(
    ("listing", "values"),
    [
        (PAIRS, "2|3|x = 6||4|5|x = 20"),
        (PAIRS, "> 2 3|x = 6|4|#! unfinished"),
        (TWO_STEPS, "1|a = 1|2|3|b = 2|c = 3"),
        (TWO_ROWS, "1|a = 1|a = 1,0|47|a = 47|a = 47,0"),
        (A_SUM, "5|4|3|0|a = 0"),
    ],
)
def test_values_in_an_order_that_the_listing_allows(listing, values):
    assert finding(listing, values) == ""


@pytest.mark.parametrize(
    ("listing", "values", "start", "cause"),
    [
        (PAIRS, "2|3|x = 6|162", "4 error", "this may be a page number"),
        (PAIRS, "2|3|x = 6|162 ЭВМ", "4 error", "this may be a page number"),
        (PAIRS, "2|3|x = 6|4|5", "4 error", "If it is cut short, end it with «#! unfinished»"),
        (PAIRS, "Опыт 1|a 2|b 3|x = 6", "1 error", "or a heading"),
        (PAIRS, "a 2|162|3,5|x = 7", "2 error", "this may be a page number"),
        (PAIRS, "2|162|3|x = 6", "1 error", "one of rows 6, 7, 8 may be"),
        (TWO_STEPS, "1|a = 1|2|3|b = 2|47|c = 3", "6 error", "page number"),
        (TWO_ROWS, "1|a = 1|47|a = 1,0", "3 error", "page number"),
        (PAIRS, "a = 2|b = 3|x = 6", "1 error", "may be typed and not printed"),
        (PAIRS, "2|3|x = 6|a = 4|b = 5|x = 20", "4 error", "may be typed and not printed"),
        (TWO_STEPS, "a = 1|a = 1", "1 error", "may be typed and not printed"),
        (PAIRS, "2|3|x = 6|> 162", "4 warning", "does not have the values"),
        (PAIRS, "2|x = 6", "2 warning", "does not have the values"),
        (PAIRS, "2,5|3,5|4,5|x = 6", "4 warning", "does not have the values"),
    ],
)
def test_a_row_out_of_order(listing, values, start, cause):
    found = finding(listing, values)
    assert found.startswith(start)
    assert cause in found
