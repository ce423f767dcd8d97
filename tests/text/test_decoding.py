"""Numbers, code pages, streams and messages, on both sides of each edge."""

import io
import re
from decimal import Decimal

import pytest

from nairi import NairiError
from nairi.text import limits
from nairi.text.alphabet import respell, spell_out
from nairi.text.decoding import check_length, decode, read_text, split_lines, stream_blocks
from nairi.text.numerals import as_typed, is_number, read_number, rounded, write_number
from nairi.text.problems import LineError, Problem, TextError, did_you_mean, quoted, visible
from nairi.text.toml_text import parse_toml
from nairi.text.words import counted, speaking
from tests.support.project import ROOT


def refusal(function, *arguments):
    with pytest.raises(NairiError) as caught:
        function(*arguments)
    return str(caught.value)


@pytest.mark.parametrize(
    ("row", "figures"),
    [
        ("a file, or", [limits.FILE_BYTES]),
        ("a listing, without", [limits.LISTING_CHARACTERS]),
        ("lines in a row with no number", [limits.LINES_WITHOUT_A_NUMBER]),
        ("lines in a row with no digit", [limits.SCRIPT_LINES_WITHOUT_A_DIGIT]),
        ("a TOML file", [limits.TOML_CHARACTERS]),
        ("parts of a dotted", [limits.TOML_KEY_PARTS]),
        ("a line of a listing", [limits.LINE_CHARACTERS]),
        ("brackets", [limits.NESTING]),
        ("digits in a number", [limits.NUMBER_DIGITS]),
        ("a power", [limits.POWER]),
        ("a power", [limits.FEED_LINES]),
        ("a line number", [limits.LINE_NUMBER]),
        ("findings reported", [limits.FINDINGS]),
        ("values that `diff`", [limits.MISSED_VALUES]),
        ("statements, operations", [limits.SPREAD_WORK]),
        ("values in a table", [limits.TABLE_VALUES]),
    ],
)
def test_the_manual_states_the_limits_that_hold(row, figures):
    table = (ROOT / "docs/files.md").read_text("utf-8").partition("## Limits")[2]
    stated = re.search(rf"^\| {row}.*\| (.*) \|$", table, re.M)[1]
    assert {f"{figure:,}" for figure in figures} <= set(re.findall("[0-9,]+", stated))


def test_a_file_may_just_reach_its_limit(tmp_path):
    path = tmp_path / "a"
    path.write_bytes(b"#" * 2_000_000)
    assert len(read_text(path)) == 2_000_000
    path.write_bytes(b"#" * 2_000_001)
    assert refusal(read_text, path).endswith("larger than the limit of 2,000,000 bytes")


def test_a_line_may_just_reach_its_limit():
    check_length("a" * 1000)
    with pytest.raises(LineError, match="1,000 characters") as caught:
        check_length("a" * 1001)
    assert caught.value.column == 1001
    assert split_lines("и\u0306" * 1000) == ["й" * 1000]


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


@pytest.mark.parametrize("encoding", ["cp1251", "koi8-r", "cp866"])
@pytest.mark.parametrize("text", ["длина\n1", "Опыт", "Длина зуба", "21\xa0500", "# шаг, мм"])
def test_a_code_page_is_told_with_no_word_to_expect(text, encoding):
    assert decode(text.encode(encoding), "a") == text


@pytest.mark.parametrize("encoding", ["cp1251", "koi8-r", "cp866"])
@pytest.mark.parametrize("letter", "ЖЩЮЭ")
def test_one_expected_letter_tells_the_code_page(letter, encoding):
    assert decode(f"{letter} = 1".encode(encoding), "a", [letter]) == f"{letter} = 1"


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be", "utf-32"])
def test_wide_text_with_a_few_signs(encoding):
    assert decode("a=√ж−δ+1".encode(encoding), "a") == "a=√ж−δ+1"


def test_damage_has_its_row():
    assert refusal(decode, "1\n2\nжук".encode() + b"\xff\n\n", "a") == "a:3: damaged UTF-8 text"
    assert refusal(decode, "жук".encode() + b"\xff", "a") == "a:1: damaged UTF-8 text"
    assert refusal(decode, b"\xef\xbb\xbf1\xff", "a") == "a:1: damaged UTF-8 text"


def test_a_file_that_is_no_text_or_is_not_there(tmp_path):
    assert refusal(decode, b"\xef\xbb\xbf{\\rtf1", "a").startswith("a: this is RTF, not plain text")
    assert refusal(read_text, tmp_path / "a").endswith("cannot read it: No such file or directory")


def blocks(data):
    return list(stream_blocks(io.BufferedReader(io.BytesIO(data)), "pipe"))


def test_a_pipe_gives_whole_lines():
    assert blocks(b"") == []
    assert blocks(b"1\r\n2\r\n") == [["1", "2"]]
    assert blocks(b"\n2") == [[""], ["2"]]
    assert blocks(b"12\n34\n5") == [["12", "34"], ["5"]]
    assert blocks(b"5") == [["5"]]
    assert blocks("1\r\nж\r\n".encode("utf-16")) == [["1", "ж"]]
    rows = [str(n) for n in range(30_000)]
    assert [row for block in blocks("\n".join(rows).encode()) for row in block] == rows


@pytest.mark.parametrize("data", [b"1" * 2_100_000, ("1\n" * 500_000).encode("utf-16")], ids=len)
def test_a_pipe_past_the_limit_is_refused_and_not_cut(data):
    assert "larger than the limit" in refusal(blocks, data)


def shown(text, column):
    return Problem("why", 3, column, text).render("a").split("\n")


def test_the_caret_stands_under_the_fault():
    assert shown("a\x1bb", 3) == ["a:3:3: error: why", "    a<U+001B>b", " " * 13 + "^"]
    assert shown("ab", 1)[1:] == ["    ab", "    ^"]
    assert visible("a\tb\xa0c\0") == "a b c<U+0000>"


@pytest.mark.parametrize(
    ("length", "column", "first", "caret"),
    [(76, 76, 0, 75), (77, 77, 17, 59), (200, 1, 0, 0), (200, 60, 0, 59), (200, 101, 41, 59)],
)
def test_a_long_line_is_cut_to_fit_80_columns(length, column, first, caret):
    text = "".join(chr(0x100 + n) for n in range(length))
    assert shown(text, column)[1:] == [f"    {text[first:][:76]}", f"    {' ' * caret}^"]


@pytest.mark.parametrize("count", [20, 21])
def test_twenty_errors_are_shown(count):
    message = str(TextError("a", *[LineError("why").at(2, "x")] * count))
    assert message.count("a:2:1: error: why") == 20
    assert ("more errors follow" in message) == (count == 21)


def test_a_users_words_in_a_message():
    assert quoted("a" * 40) == f"«{'a' * 40}»"
    assert quoted("a" * 41) == f"«{'a' * 40}…»"
    assert did_you_mean("modul", ["model", "module"]) == "; did you mean module?"
    assert did_you_mean("x", ["module"]) == ""


def test_letters_by_name():
    assert spell_out(r"\pid+\zh") == "π  d+ж  "
    assert respell(r"\pid+\eta\detla") == r"πd+η\detla"
    with pytest.raises(LineError, match=r"«\\detla» names no letter; did you mean \\") as caught:
        spell_out(r"12+\detla")
    assert caught.value.column == 4


def test_russian_counts():
    forms = {"строка": (1, 21, 101), "строки": (2, 4, 22, 104), "строк": (0, 5, 10, 11, 14, 111)}
    with speaking("ru"):
        for form, counts in forms.items():
            for count in counts:
                assert counted(count, "{count} line", "{count} lines") == f"{count} {form}"
    assert [counted(n, "line", "lines") for n in (0, 1, 2)] == ["lines", "line", "lines"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a = 1\nb = ?\nc = 3\n", "t:2:5: error: not valid TOML: Invalid value\n    b = ?\n"),
        ("a = 1\n\na = 2\n#\n", "t:3:6: error: not valid TOML: the key is given twice\n    a = 2"),
        ("a = [", "t: not valid TOML: Invalid value (at end of document)"),
        ("a = " + "[\n" * 2000, "t: not valid TOML: nested too deeply"),
        ("\n" + "a." * 8 + "a = 1", "t:2:1: error: a key has at most 8 parts"),
        ("\n" + "#" * 1001, "t:2:1001: error: the line is longer"),
        (f"{'#' * 999}\n" * 500 + "#", "t: larger than the limit of 500,000 characters"),
    ],
    ids=range(7),
)
def test_a_fault_in_toml(text, message):
    assert refusal(parse_toml, text, "t").startswith(message)


def test_toml_may_just_reach_its_limits():
    assert parse_toml(f"{'#' * 999}\n" * 500, "t") == {}
    assert "a" in parse_toml("a." * 7 + f"a = '{'.b' * 9}' # {'.c' * 9}", "t")
