"""Rewrite one row below a roll's «исполним» as a row of a transcript.

An editor may have put a symbol before a value, and a unit or a remark after it. Those go into a
comment. A row that could be a value or something else is refused.
"""

import re
from contextlib import suppress

from nairi.language.keywords import RUN
from nairi.text.alphabet import GREEK, plain
from nairi.text.decoding import check_length
from nairi.text.numerals import DIGIT_BY_LOOKALIKE, is_number, read_number, write_number
from nairi.text.problems import LineError, quoted
from nairi.text.words import say
from nairi.transcripts.printed import clean_values

_LOOKALIKES = "".join(DIGIT_BY_LOOKALIKE)
_WORD = re.compile(r"\S+")
# A sign is part of the number even across a space, if it begins the row.
_TYPED_WORD = re.compile(r"^ *[-+] +\S+|\S+")
_NAMED_NUMBER = re.compile(r"(?<!\S)[^\s=]+ *= *(?:[-+] *)?[^\s=]+")
# «615» or «2З7», but not a symbol such as «k1» or «2aэ».
_PIECE_OF_A_NUMBER = re.compile(rf"[-+(.,]*[0-9][0-9.,{_LOOKALIKES}]*[);%]?")
# «зо» or «о,з»: all its digits were read as letters.
_MISREAD_NUMBER = re.compile(rf"[-+]?[{_LOOKALIKES}]+([.,][{_LOOKALIKES}]+)?")
# A word of one alphabet that is too long for a symbol, as «fmax» and «мизг» are not.
_PROSE = re.compile(r"[(«]?([а-я]{5,}|[a-z]{5,})[.,:;)»]*")
# A shorter word that goes before the number of a page or a figure.
_CAPTION = re.compile(r"([а-я]+|[a-z]+)\.|[№§]|стр|рис|табл|лист|шаг|page|fig|part|step|case")


def transcript_row(row: str) -> str:
    """Convert one row below a roll's «исполним» to transcript syntax. Raises LineError.

    A row that already starts with > or # is returned unchanged.
    """
    text = row.partition("#")[0]
    if not text.strip() or text.lstrip().startswith(">"):
        return row
    if "=" in text:
        return _printed_row(row, text)
    check_length(text)
    words = list(_TYPED_WORD.finditer(plain(text)))
    if words[0][0] == RUN.russian:
        message = say(
            "a second «исполним» (run) begins another roll, so copy the listing above it. If the "
            "listing itself goes back for more values, delete this row"
        )
        raise LineError(message, words[0].start() + 1)
    if re.search("[0-9]", text) or _MISREAD_NUMBER.fullmatch(words[-1][0]):
        return _typed_row(row, words)
    # With no digit it cannot be a value. It is a heading, a rule, or the editor's prose.
    return f"# {row.strip()}"


def _typed_row(row: str, words: list[re.Match[str]]) -> str:
    """Convert a row with one typed number to «> number», with any other words as a comment."""
    numbers = [word for word in words if is_number(_digits(word))]
    if not numbers:
        raise _no_number(row, words)
    number = numbers[-1]
    before, after = words[: words.index(number)], words[words.index(number) + 1 :]
    for word in before:
        # In «k — 5» the dash may be a minus.
        is_a_dash = word[0].endswith("-") and word is before[-1]
        if is_a_dash or _is_doubtful(word[0]) or _is_prose(word[0]) or _CAPTION.fullmatch(word[0]):
            raise _unclear(row, word)
    # Prose after a whole number may be a page's heading, as in «47 Вестник».
    is_a_heading = "," not in _digits(number) and any(_is_prose(word[0]) for word in after)
    if after and (is_a_heading or after[0][0] == "-" or not _is_a_remark(after)):
        raise _unclear(row, after[0])
    typed = f"> {write_number(read_number(_digits(number)))}"
    editors_words = f"{row[: number.start()]} {row[number.end() :]}".replace("#", " ").split()
    return f"{typed}  # {' '.join(editors_words)}" if editors_words else typed


def _digits(word: re.Match[str]) -> str:
    return word[0].replace(" ", "").rstrip(";,.")


def _no_number(row: str, words: list[re.Match[str]]) -> LineError:
    """Return the error for a row that seems to hold a typed value, but has no valid number."""
    word = next((each for each in reversed(words) if re.search("[0-9]", each[0])), words[-1])
    message = say(
        "{word} is no number: a typed value stands apart from its symbol, and other text needs # "
        "before it",
        word=quoted(row[word.start() : word.end()].strip()),
    )
    return LineError(message, word.start() + 1)


def _printed_row(row: str, text: str) -> str:
    """Convert a row of printed values, such as «a = 1,5 mm», to transcript syntax.

    `text` is the row without its comment. Other words, such as units, are replaced by spaces so
    that errors keep their columns, and the original row is added as a comment. Raises LineError if
    such a word could be part of a value.
    """
    with suppress(LineError):
        clean_values(text)
        return row
    check_length(text)
    code, values = plain(text), ""
    for value in _NAMED_NUMBER.finditer(code):
        for word in _WORD.finditer(code, len(values), value.start()):
            if _is_doubtful(word[0]) or (not values and _is_prose(word[0])) or "=" in word[0]:
                raise _unclear(row, word)
        values = values.ljust(value.start()) + text[value.start() : value.end()]
    after = list(_WORD.finditer(code, len(values)))
    if after and not (values and _is_a_remark(after)):
        raise _unclear(row, after[0])
    return row if values.split() == text.split() else f"{values}  # {row.strip()}"


def _is_doubtful(word: str) -> bool:
    """Return whether a word beside a value could be a number, or a piece of that value."""
    return is_number(word) or _PIECE_OF_A_NUMBER.fullmatch(word) is not None


def _is_prose(word: str) -> bool:
    return _PROSE.fullmatch(word) is not None and word not in GREEK


def _is_a_remark(words: list[re.Match[str]]) -> bool:
    """Return whether the words after a value are only a unit or a remark, with no number."""
    has_a_value = any(re.search("[0-9=]", word[0]) for word in words)
    return not (has_a_value or _MISREAD_NUMBER.fullmatch(words[0][0]))


def _unclear(row: str, word: re.Match[str]) -> LineError:
    message = say(
        "{word} makes it unclear whether this row is a value, and which. Delete what was neither "
        "typed nor printed, or move it behind a #. Each typed value needs a row of its own",
        word=quoted(row[word.start() : word.end()].strip()),
    )
    return LineError(message, word.start() + 1)
