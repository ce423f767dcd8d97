"""Turn bytes, however people saved them, into clean lines of text."""

import codecs
import re
import unicodedata
from collections.abc import Collection, Iterator
from io import BufferedReader
from pathlib import Path

from nairi.text import limits
from nairi.text.alphabet import fold
from nairi.text.problems import LineError, NairiError, cause_of
from nairi.text.words import phrase, say

_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_CODE_PAGES = ("cp1251", "koi8-r", "cp866")
_COMMON_RUSSIAN = "оеаинтсрвлкмдпу"
# CR CR LF is what a Windows line end becomes when it is converted twice.
_LINE_END = re.compile("\r{0,2}\n|[\r\x85\u2028\u2029]")
_DOS_END_OF_FILE = "\x1a"
_BLOCK_BYTES = 65_536
# Soft hyphens, joiners, marks of direction and the like.
_INVISIBLE = re.compile(
    "[\xad\u034f\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufe0e\ufe0f\ufeff]"
)
# Mathematical italics such as 𝑎, ligatures, and full-width letters.
_STYLED = re.compile(
    "[\u210e\u2113\u212f\u2146-\u2148\ufb00-\ufb04\uff01-\uff5e\U0001d400-\U0001d7ff]"
)
_OTHER_FORMATS = {
    b"{\\rtf": "RTF",
    b"%PDF-": "PDF",
    b"PK\x03\x04": phrase("a Word, Excel or LibreOffice file"),
    b"\xd0\xcf\x11\xe0": phrase("a Word or Excel file"),
}


def read_text(path: Path, expected: Collection[str] = ()) -> str:
    """Read a file and decode it with `decode`. Raises NairiError."""
    try:
        with path.open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except OSError as error:
        raise NairiError(
            say("{path}: cannot read it: {cause}", path=path, cause=cause_of(error))
        ) from None
    return decode(data, str(path), expected)


def decode(data: bytes, name: str, expected: Collection[str] = ()) -> str:
    """Detect the encoding of the bytes, and return their text. Raises NairiError.

    The three Russian code pages carry no mark. They are told apart by which one yields most of the
    `expected` words, and then by which reads most like Russian.
    """
    _refuse_other_formats(data, name)
    _refuse_if_too_large(data, name)
    marked = _marked_encoding(data)
    try:
        text = data.decode(marked or "utf-8")
    except UnicodeDecodeError as error:
        if marked or _is_mostly_utf8(data):
            row = data[: error.start].count(b"\n") + 1
            encoding = error.encoding.upper()
            raise NairiError(
                say("{name}:{row}: damaged {encoding} text", name=name, row=row, encoding=encoding)
            ) from None
        words = {fold(word.lower()) for word in expected}
        readings = (data.decode(page, "replace") for page in _CODE_PAGES)
        text = max(readings, key=lambda reading: _plausibility(reading, words))
    return text.rstrip(_DOS_END_OF_FILE)


def _refuse_other_formats(data: bytes, name: str) -> None:
    for signature, kind in _OTHER_FORMATS.items():
        if data.removeprefix(codecs.BOM_UTF8).startswith(signature):
            raise NairiError(
                say(
                    "{name}: this is {kind}, not plain text: save it as plain text (.txt), or a "
                    "table as CSV",
                    name=name,
                    kind=say(kind),
                )
            )


def _refuse_if_too_large(data: bytes, name: str) -> None:
    if len(data) > limits.FILE_BYTES:
        raise NairiError(
            say(
                "{name}: larger than the limit of {file_bytes:,} bytes",
                name=name,
                file_bytes=limits.FILE_BYTES,
            )
        )


def _marked_encoding(data: bytes) -> str | None:
    """Return the encoding that a byte-order mark declares, or UTF-16 where the bytes show it."""
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    if _are_high_bytes(data[1:400:2]):
        return "utf-16-le"
    if _are_high_bytes(data[0:400:2]):
        return "utf-16-be"
    return None


def _are_high_bytes(every_second: bytes) -> bool:
    """Check whether these are UTF-16's high bytes: 0 for Latin, 3 for Greek, 4 for Cyrillic."""
    small = [byte for byte in every_second if byte < 5]
    return 0 in small and len(small) > 0.7 * len(every_second)


def _is_mostly_utf8(data: bytes) -> bool:
    """Check whether the bytes are Russian or Greek in UTF-8, apart from a few bad ones.

    Such a file is damaged, and must not be decoded as a code page.
    """
    text = data.decode("utf-8", "replace")
    return len(re.findall("[α-ωА-я]", text)) > 2 * text.count("\ufffd")


def _plausibility(text: str, expected: set[str]) -> tuple[int, int, int, int]:
    """Score how likely it is that the text was decoded with the right code page.

    The greatest tuple wins, so each count breaks a tie in the one before.
    """
    lower = text.lower()
    words = re.findall(r"[^\W\d]{2,}|\b[^\W\d]\b", fold(lower))
    expected_words = len([word for word in words if word in expected])
    # Read in the wrong page, the no-break space of «21 500» is a stray sign against a digit.
    stray_signs = len(re.findall(r"[0-9][^\s!-~е]|[^\s!-~е–—][0-9]", lower))
    russian_signs = len(re.findall("[а-яё\xa0«»–—]", lower))
    # Read in the wrong page, Russian has rare letters for common ones, and capitals for small.
    usual_letters = sum(map(lower.count, _COMMON_RUSSIAN)) + len(re.findall("[а-я]", text))
    return expected_words, -stray_signs, russian_signs, usual_letters


def split_lines(text: str) -> list[str]:
    """Split text into lines, and normalize its Unicode.

    Invisible characters are removed, styled letters become plain, and й becomes one character.
    """
    if text.isascii():
        return _LINE_END.split(text)
    text = _STYLED.sub(lambda styled: unicodedata.normalize("NFKC", styled[0]), text)
    return [
        # Composing is quadratic in a run of accents, and an overlong line is refused anyway.
        unicodedata.normalize("NFC", line) if len(line) <= 2 * limits.LINE_CHARACTERS else line
        for line in _LINE_END.split(_INVISIBLE.sub("", text))
    ]


def check_length(line: str) -> None:
    """Raise LineError if the line is longer than the limit."""
    if len(line) > limits.LINE_CHARACTERS:
        limit = limits.LINE_CHARACTERS
        raise LineError(
            say("the line is longer than the limit of {limit:,} characters", limit=limit), limit + 1
        )


def stream_blocks(
    stream: BufferedReader, name: str, expected: Collection[str] = ()
) -> Iterator[list[str]]:
    """Read and decode a stream, and yield its whole lines in batches as they arrive.

    So another program can feed a run one value at a time.
    """
    if not (start := stream.peek(4)):
        return
    if _marked_encoding(start) not in (None, "utf-8-sig"):
        # In UTF-16 and UTF-32 the byte of a line end may be part of a letter, so all is read first.
        text = decode(stream.read(limits.FILE_BYTES + 1), name)
        yield split_lines(text.removesuffix("\n").removesuffix("\r"))
        return
    while block := stream.read1(_BLOCK_BYTES):
        if not block.endswith(b"\n"):
            # The last line is still on its way. The whole ones go out before we wait for it.
            whole_lines, line_end, unfinished = block.rpartition(b"\n")
            if line_end:
                yield _block_lines(whole_lines + line_end, name, expected)
            block = unfinished + stream.readline(limits.FILE_BYTES + 1)
        yield _block_lines(block, name, expected)


def _block_lines(block: bytes, name: str, expected: Collection[str]) -> list[str]:
    return split_lines(decode(block.removesuffix(b"\n").rstrip(b"\r"), name, expected))
