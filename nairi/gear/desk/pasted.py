"""Find the records in a text, and undo what e-mail or a word processor did to them."""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from nairi.text import limits
from nairi.text.decoding import split_lines

FORMAT = "nairi record"

_QUOTES = "\"'“”„‟«»‘’‚″"
_FIRST_LINE = re.compile(rf"format\s*=\s*[{_QUOTES}]\s?nairi\s+record\s?[{_QUOTES}]", re.I)
_PASTED_AFTER_WORDS = re.compile(rf"[^=#]+?(?={_FIRST_LINE.pattern}$)", re.I)
_TYPED_LIST = re.compile(r"typed\s*=", re.I)
_EMAIL_QUOTING = re.compile(r"[>\s]*")
_WORDS_ALONE = re.compile(r"[^0-9={][^={]*")
_END_OF_VALUE = r"(?= *(?:$|#|\}|, *\w+ *=))"
# The first choice passes over a sound string, since a name may have any quotes inside it.
_STRING_VALUE = re.compile(
    rf"""= *(?:"(?:[^"\\]|\\.)*"|'[^']*'){_END_OF_VALUE}"""
    rf"|= *[{_QUOTES}](?P<inside>.{{0,130}}?)[{_QUOTES}]{_END_OF_VALUE}"
)


class RecordText(NamedTuple):
    """The TOML text of one record, with comments blanked so that line numbers stay the same."""

    text: str
    lines_above: int
    """How many lines of the file stand before it."""


def record_texts(text: str) -> Iterator[RecordText]:
    """Yield each record in `text`, without the greeting, signature or > quoting of an e-mail."""
    lines = list(map(_unquoted, split_lines(text)))
    starts = [row for row, line in enumerate(lines) if _FIRST_LINE.match(line)]
    for start, end in pairwise([*starts, len(lines)]):
        yield RecordText("\n".join(_record_lines(lines[start:end])).rstrip(), start)


def _unquoted(line: str) -> str:
    """Return the line without e-mail > quoting, and without any words before a record's start."""
    line = _EMAIL_QUOTING.sub("", line, count=1).rstrip()
    words = _PASTED_AFTER_WORDS.match(line)
    return line[words.end() :] if words else line


def _record_lines(lines: list[str]) -> Iterator[str]:
    """Yield a record's lines up to the end of its «typed» list, with comments blanked.

    E-mail may wrap a long comment, so a line of bare words under a comment is blanked too.
    """
    is_in_comment = is_in_typed_list = False
    for line in lines:
        if is_in_typed_list and line.startswith("]"):
            yield "]"
            return
        is_in_typed_list = is_in_typed_list or _TYPED_LIST.match(line) is not None
        is_folded = is_in_comment and line != "]" and _WORDS_ALONE.fullmatch(line) is not None
        is_in_comment = line.startswith("#") or is_folded
        yield "" if is_in_comment else _with_plain_typography(line)


def _with_plain_typography(line: str) -> str:
    """Return the line with single plain spaces, and straight quotes around its values."""
    if len(line) > limits.LINE_CHARACTERS:
        return line  # The TOML parser will refuse it.
    return _STRING_VALUE.sub(_in_straight_quotes, " ".join(line.split()))


def _in_straight_quotes(value: re.Match[str]) -> str:
    if value["inside"] is None:
        return value[0]
    inside = re.sub(rf'\\[{_QUOTES}]|"', r'\\"', value["inside"].strip())
    return f'= "{inside}"'
