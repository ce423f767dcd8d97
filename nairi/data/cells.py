"""Cut one row of a table into cells, as a spreadsheet would have written them."""

import re
from typing import NamedTuple

from nairi.text.error_values import error_value
from nairi.text.numerals import is_date, is_number
from nairi.text.problems import Problem, Severity

_QUOTED_CELL_OR_HASH = re.compile(r'(?<![^;,|\s])"(?:[^"]|"")*+"|#')
_NO_VALUE = re.compile(r"\b(nan|inf|infinity|n/?a|null|none|true|false|истина|ложь)\b", re.I)


class DataLine(NamedTuple):
    row: int
    text: str
    code: str
    """The text without its comment."""

    def warning(self, message: str, column: int = 1) -> Problem:
        return Problem(message, self.row, column, self.text, Severity.WARNING)


class Cell(NamedTuple):
    text: str
    column: int
    """The cell's column, counted from 0."""
    start: int
    """The index in the line at which the cell starts."""
    is_quoted: bool = False


def without_comment(line: str, start: int = 0) -> str:
    """Return the line without its # comment.

    A # starts no comment in a quoted cell, before `start`, or in an error value such as #N/A.
    """
    if "#" not in line:
        return line
    marks = (found.start() for found in _QUOTED_CELL_OR_HASH.finditer(line) if found[0] == "#")
    mark = next((each for each in marks if each >= start), None)
    if mark is None or ((error := error_value(line)) and error.start() <= mark):
        return line
    return line[:mark].rstrip(" ")


def separator_of(line: str, otherwise: str = "") -> str:
    """Return the semicolon or tab that stands outside quotes, or `otherwise` if there is none."""
    bare = re.sub('"[^"]*"', "", line) if '"' in line else line
    if ";" in bare:
        return ";"
    if "\t" in bare:
        return "\t"
    return otherwise


def cells_of(line: str, separator: str) -> list[Cell]:
    cells, start = [], 0
    for column, padded in enumerate(_texts_of_cells(line, separator)):
        text = padded.strip()
        # A quote within a cell is doubled in the line, so such a text would not be found there.
        if '"' not in text:
            start = max(start, line.find(text, start))
        cells.append(Cell(text, column, start, is_quoted=line[start - 1 : start] == '"'))
        start += len(text) + 1
    return cells


def _texts_of_cells(line: str, separator: str) -> list[str]:
    if '"' in line:
        import csv

        # Past csv's limit on a field, or with a quote left open, the row is cut plainly instead.
        if len(line) < csv.field_size_limit() and line.count('"') % 2 == 0:
            return next(csv.reader([line], delimiter=separator or " ", skipinitialspace=True))
    return line.split(separator) if separator else [line]


def is_words(line: str) -> bool:
    """Check whether the row could be a title or a header, and is not a row of damaged numbers."""
    has_a_letter = re.search(r"[^\W\d]", line)
    if "=" in line or error_value(line) or not has_a_letter:
        return False
    # In «Plates, 2024» and «Plates of 1,5 mm» the comma is part of a sentence.
    is_a_sentence = re.search(", | [^,]*$", line)
    separator = separator_of(line, otherwise="" if is_a_sentence else ",")
    texts = [cell.text for cell in cells_of(line, separator) if cell.text]
    if any(is_number(text) or is_date(text) or _NO_VALUE.match(text) for text in texts):
        return False
    if len(texts) > 1:
        # «x;2y» has a damaged number.
        return not any(re.match(r"[-+.,]?[0-9]", text) for text in texts)
    # «Table 1» has a real word beside its digit, and «l2,5 3» has none.
    return bool(re.search(r"[^\W\d]{4}", line)) or not re.search("[0-9]", line)
