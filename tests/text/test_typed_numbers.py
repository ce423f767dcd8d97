from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nairi.text.problems import LineError
from nairi.text.typed_numbers import read_answer, read_several, read_single
from tests.support.data import decimals
from tests.support.strategies import written_numbers


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("0,000 089 356", "0.000089356"),
        ("21 000", "21000"),
        ("0, 05", "0.05"),
        ("21'500", "21500"),
        ("1,000,000", "1000000"),
        ("1.234.567", "1234567"),
        ("- 0,0214", "-0.0214"),
        ("６１", "61"),
        ("０，５\u200b", "0.5"),
        *[
            (f"2,54{exponent}", "2.54e-6")
            for exponent in (
                *(" e-6", " E - 6", "е−6", " · 10⁻⁶", "x10^-6", " х 10 ^ -6", "*10**-6"),
                *("×10^(-6)", "·10-6", " 10^{-6}", "·10-⁶"),
            )
        ],
        ("31 14 0,34907", "31 14 0.34907"),
        ("> 100; 200;", "100 200"),
        ("100\t200", "100 200"),
        ("1, 2, 3.", "1 2 3"),
        ("0,349, 31, 14", "0.349 31 14"),
        (".5e1 1 -2", "5 1 -2"),
        ("2.5,3", "2.5 3"),
        ("14,-31", "14 -31"),
        ('"1,5","2"', "1.5 2"),
        ("21 000 3", "21000 3"),
        ("2,54 e-6 3 · 10²", "2.54e-6 300"),
        ("9 # why", "9"),
        ("1,500; 2,5", "1.5 2.5"),
        ("  ", ""),
    ],
)
@pytest.mark.parametrize("wanted", [1, 2, 13])
def test_a_plain_line_is_read_in_silence(line, wanted, expected):
    assert read_answer(line, wanted) == (decimals(expected), [])


@pytest.mark.parametrize(
    ("line", "one", "several"),
    [
        ("0, 6283", "0,6283", "0; 6283"),
        ("0 ,6283", "0,6283", "0; 0,6283"),
        ("1 537,307", "1537,307", "1; 537,307"),
        ("1,537.307", "1537,307", "1; 537,307"),
        ("0,012 552 488", "0,012552488", "0,012; 552; 488"),
        ("-2, 54 e-6", "-0,00000254", "-2; 0,000054"),
    ],
)
def test_a_line_that_may_be_one_number_or_several(line, one, several):
    for wanted in (2, 3):
        with pytest.raises(LineError, match=f"type {one} for one, or {several} for several"):
            read_answer(line, wanted)
    [number], [warning] = read_answer(line, wanted=1)
    assert (number, "is read as one number" in warning) == (read_single(one), True)
    numbers, [warning] = read_answer(line, can_ask=False)
    assert (numbers, "as separate numbers" in warning) == (read_answer(several).numbers, True)


@pytest.mark.parametrize(
    ("line", "expected", "number"),
    [("0, 6283", "0.61", "0.6283"), ("1 537,307", "900", "1537.307"), ("18 500", "2e4", "18500")],
)
def test_the_expected_size_shows_that_a_line_is_one_number(line, expected, number):
    assert read_answer(line, 13, Decimal(expected)) == ([Decimal(number)], [])


@pytest.mark.parametrize(("line", "expected"), [("31, 14", 31), ("18 500", 18), ("0, 5", 900)])
def test_the_expected_size_never_shows_that_it_is_several(line, expected):
    with pytest.raises(LineError, match="one number or several"):
        read_answer(line, 13, Decimal(expected))


def test_a_whole_row_is_taken_with_a_warning_about_its_doubtful_space():
    numbers, [warning] = read_answer("21,8 0,611 22 0,349", wanted=4)
    assert numbers == decimals("21.8 0.611 22 0.349")
    assert warning.startswith("«0,611 22» is read as separate numbers")


@pytest.mark.parametrize("line", ["39,000", "39.000"])
def test_either_mark_may_have_been_meant_for_thousands(line):
    warning = f"«{line}» is read as a decimal fraction; if you mean 39000, write that."
    assert read_answer(line) == read_answer(line, 1, Decimal(39000)) == ([39], [warning])
    assert read_answer(line, 1, Decimal(40)) == ([39], [])


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("1,5З", "«1,5З» is not a number: it has a letter for a digit"),
        ("22 mm", "«mm» is not a number"),
        ("1 - 2", "«-» is not a number"),
        ("2,54·106", "«2,54·106» is not a number"),
        ("1,2,3", "ambiguous"),
        ("0,,5", "ambiguous"),
        ("0,.5", "ambiguous"),
        ("0.000,089", "ambiguous"),
        ("1500 000", "one number or several"),
        ("0,0000 866", "one number or several"),
        ("0, 6283.", "one number or several"),
        ("1;;3", "the cell is empty"),
        ("1 #N/A 3", "a spreadsheet's error value"),
        ("1 мая", "is a date"),
        ("1" * 100_000, "at most 60 digits"),
        ("1" * 500_000 + "x", "at most 60 digits"),
        ("x" + "#" * 500_000, "not a number"),
        ("1 e 1000", "an exponent has at most 3 digits"),
        (",", "not a number"),
    ],
    ids=lambda text: text[:20],
)
def test_what_is_no_number_is_refused(line, message):
    with pytest.raises(LineError, match=message):
        read_answer(line, 13)


def test_the_count_that_is_wanted_can_show_what_separates():
    assert read_answer("1,2,3", 3).numbers == read_answer("1\t\t2\t3", 3).numbers == [1, 2, 3]
    assert read_several("900 400", 2) == [900, 400]
    assert read_several("900 400", 1) == [900400]
    assert read_several("9, 92 0, 25", 2) == decimals("9.92 0.25")


def test_a_box_has_room_for_one_number():
    with pytest.raises(LineError, match="«1 2» is not a number"):
        read_single("1 2")


@given(written_numbers(), st.integers(1, 13))
def test_one_number_is_one_answer_or_is_refused_with_both_readings(written, wanted):
    number, text = written
    assert read_single(text) == number
    assert read_several(text, 1) == read_answer(text, 1).numbers == [number]
    try:
        assert read_answer(text, wanted).numbers == [number]
    except LineError as error:
        advised = str(error).partition("type ")[2].partition(" for one")[0]
        assert read_answer(advised, wanted).numbers == [number]


@given(st.lists(written_numbers(), min_size=2, max_size=5), st.sampled_from([";", "; ", "\t"]))
def test_numbers_with_a_separator_between_them_are_several(written, separator):
    numbers, texts = zip(*written, strict=True)
    assert read_answer(separator.join(texts), len(numbers)).numbers == list(numbers)


@given(st.text("0123456789 ,.;-+e·x^⁻⁶'\"#\t", max_size=20), st.integers(1, 4))
def test_any_line_is_read_or_refused(line, wanted):
    try:
        numbers, _ = read_answer(line, wanted)
    except LineError as error:
        assert str(error)
    else:
        assert all(number.is_finite() for number in numbers)
