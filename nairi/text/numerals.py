"""Read and write one decimal number."""

import re
from decimal import Decimal

from nairi.text import limits
from nairi.text.alphabet import FROM_SUPERSCRIPT, SUPERSCRIPTS, plain
from nairi.text.problems import LineError, quoted
from nairi.text.words import say

DIGIT_BY_LOOKALIKE = {"о": "0", "o": "0", "з": "3", "б": "6", "l": "1"}
# 18,000 or 18.000
THOUSANDS_OR_DECIMAL = re.compile(r"[-+−–]?[1-9][0-9]{0,2}([.,])[0-9]{3}")

# -12.5 or 12,5: nearly every number of a long table, and far within the limit on digits.
_SIMPLE = re.compile(r"-?[0-9]{1,20}(?:[.,][0-9]{1,20})?")
# 1,5 or .25 or 4e-6; the e may be Cyrillic.
_NUMBER = re.compile(r"[-+]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eе][-+]?(?P<power>[0-9]+))?")
# The end of 4*10^-6 or 4·10⁻⁶
_TIMES_TEN = re.compile(rf"\*10\^?((?<=\^)-?[0-9]+|[{SUPERSCRIPTS}]+)$")
# 21 500 or 21'500,5
_GROUPED = re.compile(r"[-+]?[1-9][0-9]{0,2}([ '’][0-9]{3})+([.,][0-9]*)?")
_EXPONENT_DIGITS = 3
_MONTH = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
_MONTH += "|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек"
_DATE = (
    rf"\d\d?[-./ ]?({_MONTH})[^\W\d]*\.?([-./ ]\d+)?"  # 01.май
    rf"|({_MONTH})[^\W\d]*[-./ ]+\d+"  # May-25
    r"|\d\d?(?P<mark>[-./])\d\d?(?P=mark)(\d\d|\d{4})"  # 01.05.2024
    r"|\d{4}(?P<iso_mark>[-./])\d\d?(?P=iso_mark)\d\d?"  # 2024-01-05
    r"|\d\d?:\d\d(:\d\d)?"  # 1:30
)


def read_number(word: str, column: int = 1) -> Decimal:
    """Parse a word as a decimal number, or raise LineError at `column`.

    It may have a decimal comma or point, spaces between thousands, and an exponent.
    """
    if _SIMPLE.fullmatch(word):
        return Decimal(word.replace(",", "."))
    text = plain(word).strip()
    if not (number := _NUMBER.fullmatch(text)):
        text = _TIMES_TEN.sub(lambda ten: f"e{ten[1].translate(FROM_SUPERSCRIPT)}", text)
        text = re.sub("[ '’]", "", text) if _GROUPED.fullmatch(text) else text
        number = _NUMBER.fullmatch(text)
    check_digits(text, column)
    if not number:
        raise LineError(f"{quoted(word)} {_why_not_a_number(text)}", column)
    if len((number["power"] or "").lstrip("0")) > _EXPONENT_DIGITS:
        raise LineError(say("an exponent has at most {most} digits", most=_EXPONENT_DIGITS), column)
    return Decimal(text.replace(",", ".").replace("е", "e"))


def is_number(word: str) -> bool:
    try:
        read_number(word)
    except LineError:
        return False
    return True


def is_date(word: str) -> bool:
    return re.fullmatch(_DATE, plain(word).strip()) is not None


def check_digits(text: str, column: int) -> None:
    most = limits.NUMBER_DIGITS
    # The digits of a short text need no counting, nor those of a very long one.
    if len(text) > most and (len(text) > 2 * most or _digit_count(text) > most):
        raise LineError(say("a number has at most {most} digits", most=most), column)


def _digit_count(text: str) -> int:
    return len([char for char in text if char.isdigit()])


def _why_not_a_number(text: str) -> str:
    """Return why the text is not a number, in words that follow it, such as "is a date…"."""
    if is_date(text):
        return say(
            "is a date or a time: a spreadsheet has probably changed a number. Format the column "
            "as numbers, and type the value again"
        )
    if re.fullmatch(r"[-+0-9.,e]+", text) and "," in text and len(re.findall("[.,]", text)) > 1:
        return say(
            "is ambiguous, because a comma may be a decimal mark: separate numbers with spaces "
            "or semicolons, or put a header above them"
        )
    repaired = text.translate(str.maketrans(DIGIT_BY_LOOKALIKE))
    if _digit_count(text) > 0 and _NUMBER.fullmatch(repaired):
        return say(
            "is not a number: it has a letter for a digit; did you mean {repaired}?",
            repaired=repaired,
        )
    return say("is not a number")


def write_number(number: Decimal) -> str:
    """Format the number with a decimal comma, so that `read_number` can parse it again."""
    text = f"{number:f}"
    if _digit_count(text) > limits.NUMBER_DIGITS:
        text = f"{number:e}"
    return text.replace(".", ",")


def rounded(value: float, digits: int = 4) -> str:
    """Format the value to `digits` significant digits, with a decimal comma.

    The machine itself prints differently: it cuts to a count of decimals.
    """
    number = Decimal(f"{value:#.{digits}g}")
    # From a millionth up to a million million it is written out in full.
    text = f"{number:f}" if -7 < number.adjusted() < 12 else f"{number:e}"
    return text.replace(".", ",")


def as_typed(value: float, digits: int = 10) -> str:
    """Write the value with a decimal comma and no trailing zeros, as a person would type it."""
    # Rounded first, so that fewer digits do not turn 12350 into 1,235e+04.
    shortened = float(f"{value:.{digits}g}")
    return f"{shortened:.10g}".replace(".", ",")
