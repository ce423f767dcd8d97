"""Recognise what a spreadsheet shows in place of a number, such as #DIV/0!."""

import re

from nairi.text.problems import quoted
from nairi.text.words import say

_CAPITALS = r"A-ZÀ-ÞĀ-žΑ-ΩА-Я\u3040-\u9fff"
# A spreadsheet's error values, in whatever language it speaks. «#TODO» is none, but a comment.
_ERROR_FORMS = (
    rf"#[¡¿]?[{_CAPITALS}][{_CAPITALS}0/_.]*[!?]",  # #DIV/0! #ИМЯ? #¡VALOR!
    r"(?i:#[^\W\d]/[^\W\d]|#[^\W\d]+/0!|(?:err|ошибка):[0-9]+)",  # #N/A #Дел/0! Err:502
    r"#(?:NV|YOK|BRAK|HIÁNYZIK|NEDOSTUPNÝ|[A-ZÍ]+_[A-Z_]+)",  # #N/A in other languages
    r'(?:(?<!#)##++|#[A-ZÀ-ÞĀ-žА-Я]{2,})(?="?[;,\t]"?[-0-9])',  # #### or #WORD, then a number
)
_END_OF_CELL = r'(?=[";,\t]|\s*$| +[-+#0-9])'
_ERROR = f"(?:{'|'.join(_ERROR_FORMS)}){_END_OF_CELL}"


def error_value(text: str) -> re.Match[str] | None:
    """Find the first spreadsheet error, such as #DIV/0!, in the text, or return None."""
    return re.search(_ERROR, text) if "#" in text or ":" in text else None


def error_value_message(value: str) -> str:
    return say("{error} is a spreadsheet's error value: mend it there", error=quoted(value))
