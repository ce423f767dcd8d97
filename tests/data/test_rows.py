"""The finer cases of each rule for a table's rows, and where each message points."""

import pytest

from nairi import NairiError
from nairi.data.reader import Data, numbers_of_lines
from nairi.text.decoding import split_lines
from tests.support.data import decimals, read

APART, JOINED = "read as separate numbers", "read as one number"
DECIMAL, PAIR = "read as a decimal fraction", "one number where two"


@pytest.mark.parametrize(
    ("text", "inputs", "expected"),
    [
        # Commas and points
        ("14,31", "a", "14.31"),
        ("14,31", "abc", "14.31"),
        ("14,31\n2", "ab", "14.31 2"),
        ("14,31.", "ab", "14.31"),
        ("1,2,3", "a bc", "1 2 3"),
        ("1,2,3,", "abc", "1 2 3"),
        ('"1",2', "ab", "1 2"),
        ('1,"2"', "ab", "1 2"),
        ('"a;b",c\n1,2', "ab", "1 2"),
        ("1, 5", "abc", "1 5"),
        ("sep=,\n1, 5", "a", "1 5"),
        ("sep= \n1,5 2", "ab", "1.5 2"),
        ("sep=;;\n1;2", "ab", "1 2"),
        ("18.000 2", "ab", "18 2"),
        ("18,000 2,5", "ab", "18 2.5"),
        ('"18,000" 2.5', "ab", "18000 2.5"),
        ("a\n18,000\n2.5", "a", "18000 2.5"),
        ("1,234,567;1,500", "ab", "1234567 1500"),
        ("1.234,5;1,500", "ab", "1234.5 1.5"),
        # Spaces
        ("21 000", "ab", "21000"),
        ("21 500", "a b", "21 500"),
        ("21\xa0500 100 200", "abc", "21500 100 200"),
        ("21 500;3", "ab", "21500 3"),
        ("21 500;3", "abc", "21 500 3"),
        ("100 200;300 400\n1 000;2", "ab", "100200 300400 1000 2"),
        ("21 500 3\n1 000 2", "ab", "21500 3 1000 2"),
        ("1 000 2 000", "a", "1000 2000"),
        ("1 000 2 500", "ab", "1000 2500"),
        ("1 200 300 400", "ab", "1 200 300 400"),
        ("a b\n21 500 3", "ab", "21500 3"),
        ("a b\n21 500", "ab", "21 500"),
        # Headers and titles
        (";b;a\nfirst;1;2", "ab", "2 1"),
        ("b a c\n1 2 3", "abc", "2 1 3"),
        ("b/a;a\n1;2", "ab", "2 1"),
        ("a;b\n1;2\n3;4", "ab cd", "1 2 3 4"),
        ("b;c\n1;2", "ab cd", "1 2"),
        ("d;e\n1;2", "ab cde", "1 2"),
        ("a;b;a;b\n1;2;3;4", "ab", "1 2 3 4"),
        ("a;a\n1;2", "a a", "1 2"),
        ("a;x\n1;2", "ab", "1 2"),
        ("x;y;z\n1;2;3", "ab", "1 2 3"),
        ("Title\n" * 20 + "1 2", "ab", "1 2"),
        ('Title\n"b\nmm";a\n1;2', "ab", "2 1"),
        ('Title\nBy whom\n"b\nmm";a\n1;2', "ab", "2 1"),
        ('Pipes 5" wide\nb;a\n1;2', "ab", "2 1"),
        # Padding
        ("1\t\t2\n3\t4", "ab", "1 2 3 4"),
        ("1\t\t2\t3\t4", "ab", "1 2 3 4"),
        ("\t1\n2\t\t", "ab", "1 2"),
        ("1;2;3\n4;5;\n6;;", "abc de f", "1 2 3 4 5 6"),
        ("1;2;3\n4 5;;", "abc de", "1 2 3 4 5"),
        ("1;2;3;4\n5;6;;", "ab", "1 2 3 4 5 6"),
        ("1\n2 3 4", "ab", "1 2 3 4"),
        ("1\n2;3", "abc", "1 2 3"),
        ("1 2 # see #N/A", "ab", "1 2"),
    ],
)
def test_read_without_a_word(text, inputs, expected):
    assert read(text, inputs.split()) == (decimals(expected), [])


@pytest.mark.parametrize(
    ("text", "inputs", "expected", "place", "words"),
    [
        ("14,31", "a b", "14.31", (1, 1), PAIR),
        ("\n 14,31", "ab c", "14.31", (2, 2), PAIR),
        ("3 1, 5", "abc", "3 1 5", (1, 3), APART),
        ("1, 5", "a bc", "1 5", (1, 1), APART),
        ("5;18,000\n19,000;2", "ab", "5 18 19 2", (1, 3), DECIMAL),
        ("18,000 2.5", "ab", "18 2.5", (1, 1), DECIMAL),
        ("18,000;2.5\n1,5;3", "ab", "18 2.5 1.5 3", (1, 1), DECIMAL),
        ("1.234.567;1.500", "ab", "1234567 1.5", (1, 11), DECIMAL),
        ('"21 500"', "ab", "21500", (1, 2), JOINED),
        ("21 500", "a", "21 500", (1, 1), APART),
        ("4 21 500", "ab", "4 21 500", (1, 3), APART),
        ("a;b;c\n1;2;3", "ab", "1 2", (1, 1), "does not ask for «c»"),
        ("b;a;when\n1;2;1 мая", "ab", "2 1", (1, 1), "does not ask for «when»"),
        ("b;a\nmm;mm2\n1;2", "ab", "2 1", (2, 1), "taken for a title"),
        ("abcd1\n1 2", "ab", "1 2", (1, 1), "taken for a title"),
        ("1\n2;3;4", "ab", "1 2 3 4", (2, 1), "middle of a «Введем»"),
    ],
)
def test_read_with_one_warning_at_its_place(text, inputs, expected, place, words):
    numbers, lines = decimals(expected), inputs.split()
    data = Data([split_lines(text)], "data", lines)
    requests = [(len(line) - n, n == 0) for line in lines for n in range(len(line))] * 4
    assert [data.take(*request) for request in requests[: len(numbers)]] == numbers
    [warning] = data.warnings
    assert (warning.row, warning.column) == place
    assert words in warning.message


@pytest.mark.parametrize(
    ("text", "inputs", "message"),
    [
        ("1,234,567 2", "ab", "1:1: .* is ambiguous"),
        ("1,2,3", "ab", "1:1: .* is ambiguous"),
        ("1,2,3,4", "abc", "1:1: .* is ambiguous"),
        ("1 , 2", "ab", "1:3: error: «,» is not a number"),
        ("  1 000 2 500", "a", "1:3: .* may be one number or several"),
        ('"1;5",2', "ab", "1:2: error: row 1, column 1: «1;5» is not"),
        ('"1"; "2x"', "ab", "1:7: error: row 1, column 2: «2x» is not"),
        ('1;"2', "ab", '1:3: error: row 1, column 2: «"2» is not'),
        ("11;1;1x", "abc", "1:6: error: row 1, column 3: «1x» is not"),
        ("1 22 x", "abc", "1:6: error: «x» is not"),
        ("1" * 61, "a", "1:1: .* at most 60 digits"),
        ("a;b\n1;2\n3;4 #N/A", "ab", "3:5: error: row 3, column 2: «#N/A» is a spreadsheet's"),
        ("#N/A;1 # why", "ab", "1:1: error: row 1, column 1: «#N/A»"),
        # Headers and titles
        (";x;y\nfirst;1;2", "ab", "2:1: error: row 2, column 1: the header has no name"),
        ("a;;b\n1;9;2", "ab", "2:3: error: row 2, column 2: the header has no name"),
        ("a b\n1 2 3", "ab", "2:1: error: the header has 2 columns, and this row 3"),
        ("a\n1 2", "a", "2:1: error: the header has one column, and this row 2"),
        ("a;b\n12", "ab", "2:1: .* and this row 1"),
        ("d;c\n1;2", "ab cd", "1:1: error: the header does not fit"),
        ("b;a\n1;2", "abc d", "1:1: error: the header does not fit"),
        *[(f"{each}\n1;2", "ab", "1:1: .* does not fit") for each in ("a;b;a", "x;a", "a b;a")],
        *[(f"{each}\n1 2", "ab", "1:1: .* not a number") for each in ("abc1", "x;2y", "k = 1")],
        ("Title\n" * 21 + "1 2", "ab", "21:1: error: «Title» is not"),
        # Empty cells
        ("1,,3", "abc", "1:3: error: row 1, column 2: the cell is empty"),
        ("a;b;c\n1;2", "abc", "2:3: error: row 2, column 3: the cell is empty"),
        ("a;b\n;2", "ab", "2:1: error: row 2, column 1: the cell is empty"),
        ("1\t\t2\n3\t\t4", "abc", "1:3: error: row 1, column 2: the cell is empty"),
        (";1;2;3", "ab", "1:1: error: row 1, column 1: the cell is empty"),
        (";1\n;2", "ab", "1:1: error: row 1, column 1: the cell is empty"),
        ("1;2;3\n4;;", "abc de", "2:3: error: row 2, column 2: the cell is empty"),
        ("1;2;3\n4;;5", "abc de", "2:3: error: row 2, column 2: the cell is empty"),
    ],
)
def test_refused_at_its_place(text, inputs, message):
    with pytest.raises(NairiError, match=f"^data:{message}"):
        read(text, inputs.split())


def test_a_pipe_counts_its_rows_and_waits_for_its_header():
    with pytest.raises(NairiError, match=r"^data:6:3: "):
        read("Title\n\nb;a\n# why\n1;2\n3;x", line_by_line=True)
    assert read("Title\n\nb;a\n1;2", line_by_line=True) == ([2, 1], [])


def test_each_typed_line_has_its_own_columns_but_all_share_a_decimal_mark():
    lines = ["1;2;3", "4.5,6", "7;8", "9 # why", "1.500"]
    assert list(numbers_of_lines(lines)) == [
        (decimals(each), []) for each in ("1 2 3", "4.5 6", "7 8", "9", "1.5")
    ]
    assert list(numbers_of_lines(["1,500", "2,5"])) == [
        (decimals("1.5"), []),
        (decimals("2.5"), []),
    ]
    assert list(numbers_of_lines(["14,31"], 2)) == [(decimals("14.31"), [])]
