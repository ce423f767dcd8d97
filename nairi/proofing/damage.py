"""Find formulas that parse, but show the usual damage of scanning and pasting.

`code` is always a line's text in lower case, with look-alike letters folded into Latin ones.
`ever_set` has the letters to which some line of the listing gives a value.
"""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from nairi.language import keywords, syntax
from nairi.language.parser import code_of
from nairi.language.syntax import Formula, Group, Line, Number, Product
from nairi.language.unparse import written
from nairi.proofing.flow import finding
from nairi.proofing.function_names import foreign_names
from nairi.text.alphabet import TO_SUPERSCRIPT, fold
from nairi.text.numerals import DIGIT_BY_LOOKALIKE
from nairi.text.problems import Problem, Severity
from nairi.text.words import say

_IF = fold("если")
_LETTER_BY_A_DIGIT = re.compile(
    r"""
      (?<=[0-9]) e (?=[-+]?[0-9])   # 4e-6
    | (?<=[0-9]) [oзб]              # 1О for 10
    | (?<=[0-9]) l (?![ng])         # 2l for 21, but not 2ln a
    | [oзбl] (?=[0-9])              # З5 for 35
    """,
    re.VERBOSE,
)
# With a variable e, 2e-1 and 3e+2b are ordinary formulas; 1e-3 and 4e-6 are not.
_ORDINARY_E = re.compile(
    r"""
    (?<![^0-9,.]1) e [-+]
    (?: [12] (?![0-9])                               # 2e-1
      | [0-9]+ (?: [.,][0-9] | [^\W\d] | [(√] )      # 2e-3,5 and 3e+2b
    )
    """,
    re.VERBOSE,
)
# 106 for 10⁶, and 10-6 for 10⁻⁶: not within a longer number, and with no power of its own.
_FLAT_TEN = re.compile(r"(?<![0-9.,])10(?P<power>-[1-9][0-9]?|[2-9])(?![.,]?[0-9]|[⁰-⁹²³^])")


class _Suspicion(NamedTuple):
    column: int
    message: str
    severity: Severity = Severity.WARNING


def suspect_damage(line: Line, ever_set: set[str]) -> Iterator[Problem]:
    """Yield a problem for each likely OCR or pasting error in the line's formulas."""
    if not line.parts:
        return
    code = fold(code_of(line.text))
    suspicions = [
        *_numbers_after_factors(line, code),
        *_letters_in_numbers(line, code, ever_set),
        *_leading_zeros(line),
        *_flat_powers_of_ten(line, code),
    ]
    by_column = {each.column: each for each in suspicions}
    for column, suspicion in by_column.items():
        # In 1О5 the remark on the letter explains the 5 as well, which needs none of its own.
        if column - 1 not in by_column:
            yield finding(line, *suspicion)
    yield from foreign_names(line, code, ever_set)


def _numbers_after_factors(line: Line, code: str) -> Iterator[_Suspicion]:
    """Find numbers after another factor that may be lost exponents or page numbers.

    A writer would put a product's number first.
    """
    products = (part for part in line.parts if isinstance(part, Product))
    for product in products:
        for left, right in pairwise(product.factors):
            if not isinstance(right, Number):
                continue
            if message := _dropped_power(left, right) or _page_number(right, code):
                yield _Suspicion(right.column, message)


def _dropped_power(left: Formula, number: Number) -> str | None:
    """Return a message if the number may be an exponent that lost its superscript, as in a2."""
    if len(number.digits) != 1 or not isinstance(left, syntax.Variable | syntax.Pi | Group):
        return None
    return say(
        "{base}{digit} is read as {base} times {digit}; a power is {base}{raised} or "
        "{base}^{digit}, and a variable is one letter",
        base="(…)" if isinstance(left, Group) else written(left),
        digit=number.digits,
        raised=number.digits.translate(TO_SUPERSCRIPT),
    )


def _page_number(number: Number, code: str) -> str | None:
    """Return a message if the number may be a page number pasted in, as in «a+b 47»."""
    digits, start = number.digits, number.column - 1
    follows_a_space = code[start - 1] == " "
    ends_the_line = not code[start + len(digits) :].strip(" .")
    is_power_of_ten = digits.rstrip("0") == "1"
    if not (digits.isdigit() and follows_a_space and ends_the_line) or is_power_of_ten:
        return None
    return say(
        "the stray number {number} is read as a factor: delete it if it is a page number, or "
        "put * before it",
        number=digits,
    )


def _leading_zeros(line: Line) -> Iterator[_Suspicion]:
    """Find numbers with a leading zero, such as 05 for 0,5."""
    for part in line.parts:
        if isinstance(part, Number) and re.match("0[0-9]", part.digits):
            message = say(
                "{number} has a leading zero: is a letter misread, or a comma lost?",
                number=written(part),
            )
            yield _Suspicion(part.column, message)


def _flat_powers_of_ten(line: Line, code: str) -> Iterator[_Suspicion]:
    """Find powers of ten that have lost their superscript, such as 2·106 for 2·10⁶."""
    if "10" not in code:
        return
    number_columns = {part.column for part in line.parts if isinstance(part, Number)}
    for ten in _FLAT_TEN.finditer(code):
        column, power = ten.start() + 1, ten["power"]
        before, after = code[: ten.start()].rstrip(), code[ten.end() :]
        if column not in number_columns or _is_a_difference(power, after):
            continue
        if _is_where_a_power_of_ten_stands(before, power, line.text):
            message = say(
                "{flat} may be a flattened power of ten: write 10{raised} or 10^{power} for that",
                flat=ten[0],
                raised=power.translate(TO_SUPERSCRIPT),
                power=power,
            )
            yield _Suspicion(column, message)


def _is_where_a_power_of_ten_stands(before: str, power: str, text: str) -> bool:
    """Check whether a power of ten is likely after `before`, the code up to the 10.

    `text` is the line as typed, in which · and × have not been replaced by *.
    """
    ends_in_a_word = re.search(f"({keywords.ANY_FUNCTION}|{_IF})$", before)
    # a106, (a+b)106
    follows_a_factor = re.search(r"[^\W\d]$|[)⁰-⁹²³]$", before) and not ends_in_a_word
    # 2*106, a·106
    is_scientific = re.search(r"[0-9] *\*$", before) or text[len(before) - 1] in "·×⋅"
    # a/103, as for a change of units
    is_a_prefix = before.endswith(("*", "/")) and power in ("3", "6", "9")
    return bool(follows_a_factor or is_scientific or is_a_prefix)


def _is_a_difference(power: str, after: str) -> bool:
    """Check whether the supposed negative exponent is really a subtraction, as in 10-2b.

    A letter that begins the next assignment or «идти» does not count as such a factor b.
    """
    return power.startswith("-") and bool(re.match(r" *([^\W\d]|[(√])(?!.*=|дти)", after))


def _letters_in_numbers(line: Line, code: str, ever_set: set[str]) -> Iterator[_Suspicion]:
    """Find letters within numbers, such as 1О for 10, and 4e-6 for 4·10⁻⁶."""
    formulas_start = 0 if _IF in code else code.find("=")
    for match in _LETTER_BY_A_DIGIT.finditer(code):
        letter, at = match[0], match.start()
        if at < formulas_start:
            continue
        is_suspect = letter not in ever_set or _is_out_of_place(at, code, line.text)
        if letter == "e":
            is_ordinary = not is_suspect and _ORDINARY_E.match(code, at)
            message = say("a listing has no E notation: e is a variable; write 4·10^-6")
            yield _Suspicion(at + 1, message, Severity.NOTE if is_ordinary else Severity.WARNING)
        elif is_suspect:
            message = say(
                "the letter {letter} stands in a number: is it {digit}?",
                letter=line.text[at],
                digit=DIGIT_BY_LOOKALIKE[letter],
            )
            yield _Suspicion(at + 1, message)


def _is_out_of_place(at: int, code: str, text: str) -> bool:
    """Check whether a letter stands between digits, as in 1о5, or is a capital among small
    letters."""
    is_between_digits = code[at - 1].isdigit() and code[at + 1 : at + 2].isdigit()
    is_lone_capital = text[at].isupper() and not text.partition("#")[0].isupper()
    return is_between_digits or is_lone_capital
