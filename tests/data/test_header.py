"""A header is understood, or doubted aloud."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nairi import NairiError
from nairi.data.column_names import letters_named_by
from nairi.data.reader import Data
from tests.support.data import decimals, read

NAMES = ["{}_mm", "{}1", "{}²", "{}₁", "side_{}", "side_{}_mm", "{}.mm", "${}_1$", "{}Mm", "{}-mm"]


@pytest.mark.parametrize("separator", [",", ";", "\t", ", "])
@pytest.mark.parametrize("name", NAMES)
def test_a_letter_is_found_within_its_name(name, separator):
    header = separator.join(map(name.format, "ba"))
    assert read(f"{header}\n1{separator}2") == ([2, 1], [])


@pytest.mark.parametrize(
    ("text", "inputs", "expected"),
    [
        ("b_mm a_mm\n1 2", "ab", "2 1"),
        ("sideB;sideA\n1;2", "ab", "2 1"),
        ("b;A_MM\n1;2", "ab", "2 1"),
        ("b_m;m_kg;a_m\n1;2;3", "abm", "3 1 2"),
        ("beta_rad;alpha_rad\n1;2", "αβ", "2 1"),
        ("ш_мм;ж_мм\n1;2", "жш", "2 1"),
        ("amm;bmm\n1;2", "ab", "1 2"),
        ("# a b\n1 2", "ab", "1 2"),
        ("# b a\na b\n1 2", "ab", "1 2"),
        ("a;b\n#1;2\n3;4 # 5;6", "ab", "3 4"),
    ],
)
def test_understood(text, inputs, expected):
    assert read(text, [inputs]) == (decimals(expected), [])


@pytest.mark.parametrize(
    ("text", "inputs"),
    [
        ("bmm,amm\n1,2", "ab"),
        ("bmm amm\n1 2", "ab"),
        ("value bmm, value amm\n1, 2", "ab"),
        ("b over a;a over b\n1;2", "ab"),
        ("width (b);length\n1;2", "ab"),
        ("width,height\n1,2", "hw"),
        ("sh;zh\n1;2", "жш"),
        ("length_m;width_m\n1;2", "mn"),
        ("# b a\n1 2", "ab"),
        ("# b_mm,a_mm\nx,y\n1,2", "ab"),
    ],
)
def test_doubted(text, inputs):
    numbers, [warning] = read(text, [inputs])
    assert numbers == [1, 2]
    assert f"taken in the listing's order: {' '.join(inputs)}" in warning


affixes = st.text("amx_ ()1.-", max_size=4)


@settings(max_examples=400)
@given(st.permutations("abc"), affixes, affixes, st.sampled_from([";", ",", "\t", " "]))
def test_letters_in_another_order_are_never_taken_by_position_in_silence(order, start, end, mark):
    header = mark.join(f"{start}{letter}{end}".replace(mark, "") for letter in order)
    row = mark.join(str("abc".index(letter)) for letter in order)
    try:
        numbers, warnings = read(f"{header}\n{row}", ["abc"])
    except NairiError:
        return
    assert warnings or numbers == [0, 1, 2]


@pytest.mark.parametrize(
    "text",
    [
        'name,a,b\n"gear #1",1,2',
        'name,a,b\n"#1",1,2 # why',
        'name;a;b\n"5"" gear #1";1;2',
        "name,a,b\ngear #1,1,2",
        "b;name;a\n2;gear #1;1 # why; not",
        "b,a,name\n2,1,gear #1",
        "#,b,a\n7,2,1",
        "gear #;b;a\n7;2;1",
        '"gear #1";b;a\n7;2;1',
        "b;a;b/a\n2;1;2",
        "A;b;a\n9;2;1",
        "a,b,name\n1,2,gear 1",
        "a,b,name\nmm,mm,\n1,2,gear 1",
        "name, b, a\ngear 1, 2, 1",
        "name,a,b\nsteel; hard,1,2",
        "name,a,b\nsteel\thard,1,2",
        "name\ta\tb\nsteel; hard\t1\t2",
        "name,a,b\nsteel;1,0;2,0",
        'name,a,b\n"steel\nhard 1",1,2',
    ],
)
@pytest.mark.parametrize("line_by_line", [False, True])
def test_other_columns_are_skipped_whatever_they_hold(text, line_by_line):
    numbers, [warning] = read(text, line_by_line=line_by_line)
    assert numbers == [1, 2]
    assert "does not ask for" in warning


@pytest.mark.parametrize("rows", ["#1,5,6\nx,1,2", "x,1,2\n#1,5,6"])
def test_a_label_that_starts_like_a_comment_is_doubted(rows):
    numbers, [_, warning] = read(f"name,a,b\n{rows}")
    assert numbers == [1, 2]
    assert "put «#1» in quotes" in warning


@pytest.mark.parametrize("label", ["01.05.2024", "plate 1.5", "2.5 mm"])
def test_a_date_or_a_label_is_no_sign_of_decimal_points(label):
    assert read(f"name;a;b\n{label};1,500;2")[0] == decimals("1.5 2")


def test_a_faulty_first_row_with_a_label_is_refused_and_not_taken_for_a_title():
    with pytest.raises(NairiError, match="row 2, column 2: the cell is empty"):
        read("a,b,name\n1,,gear 1\n3,4,x")


def test_a_column_that_the_listing_reads_into_another_letter_is_doubted():
    data = Data([["n;x", "2;5", "2;6"]], "data", ["n", "x"])
    assert [data.take(letter=letter) for letter in "nx"] == [2, 5]
    assert not data.warnings
    data.take(letter="x")
    assert [(each.row, each.message[:31]) for each in data.warnings] == [
        (3, "the column «n» is read into «x»")
    ]


def test_a_listing_that_asks_for_nothing_takes_no_column():
    assert letters_named_by(["a", "b"], []) == [None, None]
