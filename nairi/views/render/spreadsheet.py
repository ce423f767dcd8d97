"""Write a table as a CSV file."""

import csv
import re
from collections.abc import Iterable, Sequence
from io import StringIO

from nairi.text.problems import visible
from nairi.text.words import language

_NUMBER = re.compile(r"-?[0-9.]+(e[-+][0-9]+)?")
_STARTS_A_FORMULA = re.compile(r"\s*[-=+@]")
# The words that a spreadsheet reads as part of a number, a time or a date.
_WORD_OF_A_VALUE = re.compile(
    r"e|[ap]m?|t|jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?"
    r"|oct(ober)?|(nov|dec)(ember)?|(янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек)\w{0,5}"
)
_TRUTH_VALUES = ("true", "false", "истина", "ложь")


class UsersText(str):
    """A cell such as a student's name, which must stay text whatever it looks like."""


def csv_text(rows: Iterable[Sequence[object]], for_excel: bool = False) -> str:
    """Return the rows as the text of a CSV file.

    `for_excel` adds a byte-order mark and CRLF, and in Russian uses semicolons and decimal commas.
    """
    in_russian = for_excel and language.get() == "ru"
    text = StringIO(newline="")
    writer = csv.writer(
        text, delimiter=";" if in_russian else ",", lineterminator="\r\n" if for_excel else "\n"
    )
    writer.writerows([_written(cell, for_excel, in_russian) for cell in row] for row in rows)
    return f"\ufeff{text.getvalue()}" if for_excel else text.getvalue()


def _written(cell: object, for_excel: bool, with_decimal_comma: bool) -> object:
    if isinstance(cell, UsersText):
        # After an apostrophe a spreadsheet leaves the text as it is. A formula always gets one,
        # since it would be run; 004217 is left whole for other programs.
        is_at_risk = _STARTS_A_FORMULA.match(cell) or (for_excel and _looks_like_a_value(cell))
        return visible(f"'{cell}" if is_at_risk else cell)
    if with_decimal_comma and _NUMBER.fullmatch(str(cell)):
        return str(cell).replace(".", ",")
    return cell


def _looks_like_a_value(text: str) -> bool:
    """Return whether a spreadsheet would turn the text into a number, a date or a truth value."""
    lower = text.lower()
    words = re.findall(r"[^\W\d]+", lower)
    has_a_digit = any(character.isdigit() for character in text)
    return lower in _TRUTH_VALUES or (has_a_digit and all(map(_WORD_OF_A_VALUE.fullmatch, words)))
