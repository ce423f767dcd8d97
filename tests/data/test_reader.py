"""Data as people export and type it: the same numbers, a warning, or a refusal with its place."""

import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import nairi as api
from nairi.transcripts.transcript import parse_transcript
from tests.support.data import decimals, numbers, read

PRODUCT = "1 Введем a b\n2 Вычислим x = ab\n3 Печатаем с 2 знаками x\n4 идти к 1\n"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        *[(f"21{gap}000;3\n18{gap}500,5;4", "21000 3 18500.5 4") for gap in " \xa0\u202f\u2009'"],
        ("21 000 3\n18 500 4", "21000 3 18500 4"),
        ("21\xa0500 3", "21500 3"),
        ("1\u200b500 3", "1500 3"),
        ('"2,5","3,5"', "2.5 3.5"),
        ('"2,5" "3,5"', "2.5 3.5"),
        ('"21,000",2.5\n"1,234,567.5",3', "21000 2.5 1234567.5 3"),
        ("1.234,5;2", "1234.5 2"),
        ("1,500\t2.5", "1500 2.5"),
        ("1,500;2,5", "1.5 2.5"),
        ("sep=;\n2;3", "2 3"),
        ("sep=,\n14,31", "14 31"),
        ("sep=|\na|b\n2,5|3", "2.5 3"),
        ("a,b\n14,31", "14 31"),
        ("length,width\n14,31", "14 31"),
        ("a, b\n14, 31", "14 31"),
        ("14,31\n2.5,4", "14 31 2.5 4"),
        ("14,-31", "14 -31"),
        ("b;a\n1;2", "2 1"),
        ("B A\n1 2", "2 1"),
        ("b, мм;а, мм\n1;2", "2 1"),
        ("width (b),length (a)\n1,2", "2 1"),
        ('"b\n(mm)";"a\n(mm)"\n1;2', "2 1"),
        ("Gears 2024;;\n;;\nb;a;\nmm;mm;\n1;2;\n;;\n3;4;\n", "2 1 4 3"),
        (";a;b\n;1;2", "1 2"),
        (";1;2\n;3;4", "1 2 3 4"),
        ("Lengths, mm\n1,5 2,5", "1.5 2.5"),
        # What a plain list of numbers has always meant.
        ("1 2;3 4", "1 2 3 4"),
        ("100 200", "100 200"),
        ("1, 5", "1 5"),
        ("1, 5, 2, 5.", "1 5 2 5"),
        ("1,5, 2,5, 3, 4", "1.5 2.5 3 4"),
        ("1;\n2;\n3;\n4;", "1 2 3 4"),
        ("\t2\t\t3\t# why\n\t1000\t4", "2 3 1000 4"),
        ("\t2 3\n4 5\t", "2 3 4 5"),
        ("31\n0,5", "31 0.5"),
        ("#TODO\n####\n#2;3\n#NB! see below\n4;5 #why?", "4 5"),
    ],
)
def test_what_the_shape_settles_is_read_without_a_word(text, expected):
    assert read(text) == (decimals(expected), [])


@pytest.mark.parametrize(
    ("text", "expected", "warning"),
    [
        ("14,31\n20,45", "14.31 20.45", "one number where two are wanted"),
        ("18,000 2", "18 2", "if you mean 18000"),
        ("18.000;2,5", "18 2.5", "if you mean 18000"),
        ("21 500 3\n4", "21 500 3 4", "read as separate numbers"),
        ("100\xa0200", "100 200", "read as separate numbers"),
        ("1, 5 2, 5", "1 5 2 5", "«1, 5» is read as separate numbers"),
        ("3 4\n7;0. 615;8", "3 4 7 0 615 8", "«0. 615» is read as separate numbers"),
        ("100 200;300 400", "100200 300400", "read as one number"),
        ("2;3\n4\n7;8\n9", "2 3 4 7 8 9", "middle of a «Введем»"),
        ("№;b;a;note\n1;2;3;#N/A", "3 2", "does not ask for «№, note»"),
        ("Table 1\n2 3", "2 3", "taken for a title"),
    ],
)
def test_what_it_does_not_settle_draws_a_warning(text, expected, warning):
    numbers, [message] = read(text)
    assert numbers == decimals(expected)
    assert warning in message


def test_one_long_input_may_be_spread_over_short_rows():
    assert read("1;2\n3;4\n5", ["abcde"]) == (decimals("1 2 3 4 5"), [])


ERRORS = ["#DIV/0!", "#ДЕЛ/0!", "#Н/Д", "#N/A", "#ИМЯ?", "#WERT!", "#¡VALOR!", "#NV", "Err:502"]
DATES = ["01.май", "1-May", "май.25", "01.05.2024", "5/1/24", "2024-01-05", "1 мая", "1:30"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        *[(f"2{s}3\n4{s}\n{s}6", "row 2, column 2: the cell is empty") for s in ";\t"],
        *[(f"2.5{s}3\n{s}6", "row 2, column 1: the cell is empty") for s in ";\t,"],
        ("4;\n2;3", "row 1, column 2: the cell is empty"),
        ("2;;3", "row 1, column 2: the cell is empty"),
        ("a,b\n4,", "row 2, column 2: the cell is empty"),
        ("a;b\n4", "the header has 2 columns"),
        *[(f"2;3\n{each};5", "row 2, column 1: .* error value") for each in [*ERRORS, "####"]],
        *[(f"2 {each}", ":1:3: .* error value") for each in ERRORS],
        *[(f"2;3\n4;{each}", ":2:3: .* is a date") for each in DATES],
        *[(f"{each};3\n4;5", ":1:1: .* is a date") for each in DATES],
        ("a,b\n1,5,2,5", "row 2, column 3: the header has no name"),
        ("b;c\n1;2", "header does not fit the listing, which asks for a b"),
        ("a\n1\n2", "header does not fit"),
        ("a,b\n1,2\nThe end", "«The end» is not a number"),
        ("b;b\n1;2", "header does not fit"),
        ("3 210 000", "may be one number or several"),
        ("1,234.5", "ambiguous"),
        *[(f"{each}\n4 5", ":1:1: .*not a number") for each in ("nan 1", "x 3", "l2,5 3", "n/a;3")],
        ("a;b", "«a» is not a number"),
        ("1;2\na;b\n3;4", "row 2, column 1: «a» is not a number"),
    ],
)
def test_a_refusal_has_its_place_and_cause(text, cause):
    with pytest.raises(api.NairiError, match=cause):
        read(text)


def test_a_space_after_the_comma_where_one_number_is_wanted():
    assert "take the space out" in read("21, 822", ["a"])[1][0]
    assert read("21, 822", ["a", "b"]) == ([21, 822], [])


@pytest.mark.parametrize("row", ["0,1 000,0", "3,1 500,2"])
def test_commas_that_may_separate_numbers_with_grouped_thousands(row):
    assert "take the space out" in read(row, ["abc"])[1][0]
    assert read(row, ["ab"])[1] == []


def test_rows_of_different_lengths_for_different_lines():
    assert read("1;2;3\n4;5;", ["abc", "de"]) == (decimals("1 2 3 4 5"), [])
    assert read("1,2,3", ["abc"]) == (decimals("1 2 3"), [])
    assert read("a\n14,31\n21 500", ["a"]) == (decimals("14.31 21500"), [])
    assert read("\\zh;delta\n1;2", ["δ", "ж"]) == (decimals("2 1"), [])
    with pytest.raises(api.NairiError, match="empty"):
        read("4;\n2;3", ["a", "b"])


def test_a_stream_that_contradicts_its_first_rows_is_refused():
    with pytest.raises(api.NairiError, match=r":2:1: .*read as decimal marks above"):
        read("14,31\n2.5,4", line_by_line=True)


def test_a_single_padded_column_may_end_in_an_empty_row():
    assert read("a,\r\n0,\r\n7,\r\n,\r\n", ["a"]) == ([0, 7], [])


dialects = st.fixed_dictionaries(
    {
        "separator": st.sampled_from(";\t,"),
        "marks": st.sampled_from([",", ".", ", ", ",\xa0", ",\u202f", ".,", ". "]),
        "quoting": st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
        **dict.fromkeys(("declared", "title", "header", "reversed", "padded"), st.booleans()),
    }
)


def exported(table, letters, dialect):
    point, group = dialect["marks"][0], dialect["marks"][1:]
    rows = [[f"{n:,f}".translate({44: group, 46: point}) for n in row] for row in table]
    if dialect["header"]:
        rows = [row[:: -1 if dialect["reversed"] else 1] for row in [list(letters), *rows]]
    rows = [["Measured values", *[""] * (len(letters) - 1)]] * dialect["title"] + rows
    if dialect["padded"]:
        rows = [[*row, ""] for row in rows] + [[""] * (len(letters) + 1)]
    text = io.StringIO(f"sep={dialect['separator']}\n" * dialect["declared"])
    text.seek(0, io.SEEK_END)
    csv.writer(text, delimiter=dialect["separator"], quoting=dialect["quoting"]).writerows(rows)
    return text.getvalue()


@settings(max_examples=1500)
@given(st.sampled_from(["a", "ab", "abc"]), st.lists(numbers, min_size=3, max_size=9), dialects)
def test_any_table_gives_its_numbers_or_says_that_it_may_not(letters, values, dialect):
    table = list(zip(*[iter(values)] * len(letters), strict=False))
    try:
        found, warnings = read(exported(table, letters, dialect), [letters])
    except api.NairiError:
        assert not dialect["header"], "a header settles every question"
        return
    assert warnings or found == [number for row in table for number in row]


def test_a_file_and_a_pipe_and_the_api_agree(nairi, save):
    table = "Опыт\nb;a\n3;21\xa0000\n".encode("cp1251")
    save("a.nairi", PRODUCT)
    assert nairi("run", "a.nairi", "--input", save("a.csv", table)).out == "x = 63000,00\n"
    assert nairi("run", "a.nairi", stdin=table).out == "x = 63000,00\n"
    assert "<stdin>:1:1: warning: «18,000»" in nairi("run", "a.nairi", stdin="18,000 2").err
    with pytest.warns(UserWarning, match="18000"):
        assert api.run(api.parse(PRODUCT), "18,000 2")[0].number == 36


def test_typed_lines_and_prompts_read_what_a_spreadsheet_writes(nairi, save):
    assert parse_transcript("> 21\xa0000;3\nx = 63 000,00").typed == (21000, 3)
    assert parse_transcript("> 1\nx = 63 000,00").printed[0].number == 63000
    for line, cause in (("> 2;;3", "empty"), ("> #DIV/0! 3", "error value"), ("> 1-May", "date")):
        with pytest.raises(api.NairiError, match=cause):
            parse_transcript(line)
    done = nairi(stdin=f"{PRODUCT}run\n#N/A\n21 000;3\n2 18,000")
    assert done.out == "x = 63000,00\nx = 36,00\n"
    assert (done.err.count("error value"), done.err.count("if you mean 18000")) == (1, 1)
    files = save("a.nairi", PRODUCT), save("a.txt", "> 18,000 2\nx = 36,00")
    assert "a.txt:1:3: warning" in nairi("diff", *files).err


def test_degrees_in_a_data_file_draw_a_note(nairi):
    assert "35 looks like degrees" in nairi("run", "bevel-gear-patch", stdin="11 35 22 0,35").err
