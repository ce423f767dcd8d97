from decimal import Decimal

import pytest

from nairi.text.numerals import as_typed, is_number, read_number, rounded, write_number
from nairi.text.problems import LineError
from tests.support.refusals import refusal


def test_a_number_may_just_reach_its_limits():
    assert read_number(f"-{'1' * 59},1") == Decimal(f"-{'1' * 59}.1")
    assert refusal(read_number, "1" * 61) == "a number has at most 60 digits"
    assert refusal(read_number, f"{'1' * 60},1") == "a number has at most 60 digits"
    assert read_number("1e-000999") == Decimal("1e-999")
    assert refusal(read_number, "1e1000") == "an exponent has at most 3 digits"
    assert refusal(read_number, "x" * 100).endswith("is not a number")


@pytest.mark.parametrize(
    ("word", "cause"),
    [
        ("1,2,3", "is ambiguous"),
        ("1,2.3", "is ambiguous"),
        ("1.2.3", "is not a number$"),
        ("1,2-3", "is not a number$"),
        ("a,b,c", "is not a number$"),
        ("1О,5", "did you mean 10,5"),
        ("ol", "is not a number$"),
        ("1x", "is not a number$"),
    ],
)
def test_why_a_word_is_no_number(word, cause):
    assert not is_number(word)
    with pytest.raises(LineError, match=cause) as caught:
        read_number(word)
    assert caught.value.column == 1


@pytest.mark.parametrize(
    ("number", "written"),
    [("1e59", "1" + "0" * 59), ("1e60", "1e+60"), ("-1.5e-70", "-1,5e-70"), ("4e-6", "0,000004")],
)
def test_a_written_number_is_read_back(number, written):
    assert write_number(Decimal(number)) == written
    assert read_number(written) == Decimal(number)


def test_figures_for_reading():
    assert [rounded(each) for each in (2, 1.23456e-6, 1.23456e-7, 1.23456e11, 1.23456e12)] == [
        *("2,000", "0,000001235", "1,235e-7", "123500000000", "1,235e+12")
    ]
    assert [as_typed(2.0), as_typed(2 / 3), as_typed(12345.6, 4)] == ["2", "0,6666666667", "12350"]
