"""Code pages, line ends and streams, on both sides of each edge."""

import io

import pytest

import nairi
from nairi.text.decoding import check_length, decode, read_text, split_lines, stream_blocks
from nairi.text.problems import LineError
from tests.support.refusals import refusal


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


@pytest.mark.parametrize(
    ("start", "kind"),
    [
        (b"{\\rtf1\\ansi", "RTF"),
        (b"PK\x03\x04", "Word"),
        (b"\xd0\xcf\x11\xe0", "Word"),
        (b"%PDF-", "PDF"),
    ],
)
def test_a_file_that_is_no_plain_text(start, kind, save):
    with pytest.raises(nairi.NairiError, match=f"{kind}.*save it as plain text"):
        nairi.load(save("a.nairi", start))
