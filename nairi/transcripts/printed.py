"""Read the values in a printed row, as the machine types them or as a scanner leaves them."""

import re
from decimal import Decimal
from typing import NamedTuple

from nairi.text.alphabet import plain, respell, spell_out
from nairi.text.numerals import read_number
from nairi.text.problems import LineError, quoted, visible
from nairi.text.words import say

# With room to spare: a double ends at 10³⁰⁸ and at 10⁻³²⁴.
_GREATEST_EXPONENT = 360
# The «63 » of «63 000,00»
_THOUSANDS = r"(?:[1-9]\d?\d? (?=\d{3}(?!\d))(?:\d{3} (?=\d{3}(?!\d)))*)?"
# «x = -1,5»: one letter, and a number with no space but after its sign or its thousands.
_CLEAN = re.compile(rf"[ ;,.]*([^\W\d_]) *= *((?:[-+] *)?{_THOUSANDS}[^\s;=]*[^\s;=,.])")
# A letter may have become any few signs, or none, with a speck before it.
_ANY_NAME = r"(?:[^\s\d=]{1,2} +(?=[^\s=]))?\S{0,3}?"
# «0, 615» or «1,218 965 917»
_SPLIT_NUMBER = r"(?:[-+] *)?[0-9]+(?: ?[.,] ?[0-9]+(?: [0-9]+){0,2}?)?"
# «$ = 0, 615». It ends only where the row does, or where the next name and its = begin.
_SCANNED = re.compile(
    rf" *+({_ANY_NAME}) *+= *+({_SPLIT_NUMBER})[;,.]?(?=$| ++{_ANY_NAME} *+= *+\S)"
)


class NamedNumber(NamedTuple):
    """A letter and its value, such as «a = 1,5», parsed from a printed row."""

    name: str
    number: Decimal
    column: int
    is_split: bool = False
    """A space stood among its decimals."""


def clean_values(line: str) -> list[NamedNumber]:
    """Parse a printed row that is in the machine's exact format. Raises LineError."""
    return _values(spell_out(plain(line)), _CLEAN)


def scanned_values(line: str, refusal: LineError) -> list[NamedNumber]:
    """Parse a printed row that `clean_values` refused, tolerating OCR errors.

    No digit is ever guessed. Raises LineError.
    """
    try:
        return _values(respell(plain(line)), _SCANNED)
    except LineError as error:
        # The reading that got further has found the true fault.
        raise max(refusal, error, key=lambda each: each.column) from None


def _values(text: str, pattern: re.Pattern[str]) -> list[NamedNumber]:
    code = text.rstrip(" ;,.")
    values, position = [], 0
    while position < len(code):
        if not (match := pattern.match(code, position)):
            rest = code[position:].lstrip()
            message = say("{rest} is no printed value such as «a = 1,5»", rest=quoted(rest))
            raise LineError(
                say("{message}; typed lines start with >", message=message),
                len(code) - len(rest) + 1,
            )
        name, digits = match.groups()
        number = read_number(digits.replace(" ", ""), match.start(2) + 1)
        if abs(number.adjusted()) > _GREATEST_EXPONENT:
            raise LineError(say("no machine prints a number of this size"), match.start(2) + 1)
        is_split = bool(re.search(" [.,]|[.,].* ", digits))
        values.append(NamedNumber(visible(name) or "?", number, match.start(1) + 1, is_split))
        position = match.end()
    return values
