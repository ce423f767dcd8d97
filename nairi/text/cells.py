"""One row of data, cut into cells as a spreadsheet would have written them."""

import re
from typing import NamedTuple

from nairi.text.numerals import is_date, is_number

# An error value is # and a word in capitals, in whatever language the spreadsheet speaks.
_ERROR = (
    r"(?:#[¡¿]?[A-ZÀ-ÞĀ-žΑ-ΩА-Я\u3040-\u9fff][A-ZÀ-ÞĀ-žΑ-ΩА-Я\u3040-\u9fff0/_.]*[!?]"
    r"|(?i:#[^\W\d]/[^\W\d]|#[^\W\d]+/0!|(?:err|ошибка):[0-9]+)"
    r"|#(?:NV|YOK|BRAK|HIÁNYZIK|NEDOSTUPNÝ|[A-ZÍ]+_[A-Z_]+)"
    r"|#(?:#+|[A-ZÀ-ÞĀ-žА-Я]{2,})(?=\"?[;,\t]\"?[-0-9]))"
    r"(?=[\";,\t]|\s*$| +[-+#0-9])"
)
_NO_VALUE = re.compile(r"\b(nan|inf|infinity|n/?a|null|none|true|false|истина|ложь)\b", re.I)


class Cell(NamedTuple):
    text: str
    column: int
    """Counted from 0."""
    start: int
    """Where it stands in its line."""
    is_quoted: bool = False


def error_value(text: str) -> re.Match[str] | None:
    return re.search(_ERROR, text) if "#" in text or ":" in text else None


def without_comment(line: str) -> str:
    """# starts a comment, unless it starts a spreadsheet's error value."""
    if (mark := line.find("#")) < 0 or ((error := error_value(line)) and error.start() <= mark):
        return line
    return line[:mark].rstrip(" ")


def separator_of(line: str, comma: str = "") -> str:
    """`comma` is what separates if no semicolon or tab does."""
    bare = re.sub('"[^"]*"', "", line) if '"' in line else line
    return ";" if ";" in bare else "\t" if "\t" in bare else comma


def cells_of(line: str, separator: str) -> list[Cell]:
    texts = line.split(separator) if separator else [line]
    if '"' in line:
        import csv

        # Past its limit on a field, or with a quote left open, the row is cut plainly instead.
        if len(line) < csv.field_size_limit() and line.count('"') % 2 == 0:
            texts = next(csv.reader([line], delimiter=separator or " ", skipinitialspace=True))
    cells, start = [], 0
    for column, text in enumerate(texts):
        start = max(start, line.find(text.strip(), start) if '"' not in text else 0)
        cells.append(Cell(text.strip(), column, start, line[start - 1 : start] == '"'))
        start += len(text.strip()) + 1
    return cells


def is_words(line: str) -> bool:
    """Whether the row could be a title or a header, and is no row of damaged numbers."""
    if "=" in line or error_value(line) or not re.search(r"[^\W\d]", line):
        return False
    separator = separator_of(line, "" if re.search(", | [^,]*$", line) else ",")
    texts = [cell.text for cell in cells_of(line, separator) if cell.text]
    if any(is_number(text) or is_date(text) or _NO_VALUE.match(text) for text in texts):
        return False
    if len(texts) > 1:
        return not any(re.match(r"[-+.,]?[0-9]", text) for text in texts)
    return bool(re.search(r"[^\W\d]{4}", line)) or not re.search("[0-9]", line)
