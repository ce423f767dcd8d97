"""A table as a CSV file."""

import csv
import re
from collections.abc import Iterable, Sequence
from io import StringIO

from nairi.text.words import language

_NUMBER = re.compile(r"-?[0-9.]+(e[-+][0-9]+)?")


def csv_text(rows: Iterable[Sequence[object]], for_excel: bool = False) -> str:
    """Excel takes the marks of its own locale, and sees UTF-8 only by a byte-order mark."""
    text = StringIO()
    if for_excel and language.get() == "ru":
        csv.writer(text, delimiter=";").writerows(map(_with_comma, row) for row in rows)
    else:
        csv.writer(text, lineterminator="\r\n" if for_excel else "\n").writerows(rows)
    return "\ufeff" * for_excel + text.getvalue()


def _with_comma(cell: object) -> object:
    return str(cell).replace(".", ",") if _NUMBER.fullmatch(str(cell)) else cell
