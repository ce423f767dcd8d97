"""Read the numbers that a person types at a prompt or into a box.

People put spaces inside a number, and also between numbers. So each stretch of a line is read
both ways, as one number and as several, and the line is refused if nothing decides between them.
Tables in files and pipes have other rules, which are in nairi/data/.
"""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from nairi.text.alphabet import FROM_SUPERSCRIPT, SUPERSCRIPTS, plain
from nairi.text.decoding import split_lines
from nairi.text.error_values import error_value, error_value_message
from nairi.text.numerals import THOUSANDS_OR_DECIMAL, is_date, read_number, write_number
from nairi.text.problems import LineError, quoted
from nairi.text.words import phrase, say

# These patterns are matched against plain() text, which has single spaces.
_DIGITS = r"""
    (?: [1-9][0-9]{0,2} (?: [ '’][0-9]{3} ){1,20}       # 1 537
      | [0-9]+
      | (?= [.,][0-9] )                                 # nothing, as in .25
    )
    (?: (?: [.,] | (?P<spaced_mark> [ ]?[.,][ ] | [ ][.,] ) )
        (?: (?: [0-9]{3}[ ] ){1,20} [0-9]{1,3}          # ,000 089 356
          | 0{4,20} [ ] [0-9]+                          # ,0000 866
          | [0-9]+
        )
    )?
  | (?P<grouped> [1-9][0-9]{0,2} (?P<group_mark>[.,]) [0-9]{3} (?: (?P=group_mark)[0-9]{3} ){0,20} )
    (?: (?! (?P=group_mark) ) [.,][0-9]+ )?             # 1,537.307
"""
_EXPONENT = rf"""
    [.,]? [ ]? [eе] [ ]? (?P<after_e> (?: [-+][ ]? )? [0-9]+ )
  | (?: [ ]?[*xх][ ]? | [ ] ) 10 [ ]?
    (?: (?: \^ | \*\* ) [ ]? [({{]? (?P<after_caret> (?: [-+][ ]? )? [0-9]+ ) [)}}]?
      | (?P<raised> [-⁺]? [{SUPERSCRIPTS}]+ )
    )
  | [ ]?[*xх][ ]? 10 (?P<lowered> -[0-9]+ )             # pasted text has lost its superscript
"""
_NUMBER_OR_WORD = re.compile(
    rf"""
    (?P<sign> ^[-+][ ] | [-+]? ) (?P<digits> {_DIGITS} ) (?P<exponent> {_EXPONENT} )?
    (?(spaced_mark) (?: [.] | ,$ )? | [.,]? )           # «1, 2, 3» holds no number «1, 2»
    (?= [ ] | $ )
  | [^ ]+
    """,
    re.VERBOSE,
)
_SEPARATOR = re.compile(r'[;\t]|" *,|, *(?=")')
_LEADING_ZERO = re.compile(r"0[0-9]")
_SURE_DECIMAL_MARK = re.compile(r"(?:^|[0-9])([.,])[0-9]")
_NEAR = 10
"""A number is near the expected one if they differ by no more than this factor."""

_READ_AS_ONE = phrase("{text} is read as one number; if it is several, put ; between them")
_READ_AS_SEVERAL = phrase("{text} is read as separate numbers; if it is one, take the space out")


class TypedLine(NamedTuple):
    numbers: list[Decimal]
    warnings: list[str]
    """A sentence for each number that may have been meant otherwise."""


class _Stretch(NamedTuple):
    """A part of a typed line, parsed two ways: with spaces inside a number, and between them.

    Usually both ways give the same numbers.
    """

    text: str
    joined: list[Decimal]
    apart: list[Decimal]

    @property
    def is_unclear(self) -> bool:
        return self.joined != self.apart


def read_answer(
    line: str, wanted: int = 1, expected: Decimal | None = None, can_ask: bool = True
) -> TypedLine:
    """Parse a line typed at a prompt into one or more numbers and warnings. Raises LineError.

    `wanted` is how many the input statement still needs, and `expected` is about what the first
    should be. A script cannot be asked again, so without `can_ask` every doubtful space separates.
    """
    stretches = _stretches(line, wanted)
    if stretches and expected:
        stretches[0] = _decided_by_size(stretches[0], expected)
    numbers, warnings = _chosen_reading(stretches, wanted, can_ask)
    if not (len(numbers) == 1 and expected and _is_near(numbers[0], expected)):
        warnings += _warning_about_thousands([stretch.text for stretch in stretches])
    return TypedLine(numbers, warnings)


def read_several(line: str, count: int) -> list[Decimal]:
    """Parse a line that should hold `count` numbers. Raises LineError.

    Spaces separate numbers if that gives `count`. The caller must still check how many there are.
    """
    joined, apart = _both_readings(_stretches(line, count))
    return apart if len(apart) == count else joined


def read_single(text: str) -> Decimal:
    """Parse the text of an input box or an option as exactly one number. Raises LineError."""
    text = tidied(text)
    found = _NUMBER_OR_WORD.fullmatch(plain(text))
    return _as_one_number(found) if found and found["digits"] else read_number(text)


def _chosen_reading(stretches: list[_Stretch], wanted: int, can_ask: bool) -> TypedLine:
    joined, apart = _both_readings(stretches)
    unclear = next((stretch for stretch in stretches if stretch.is_unclear), None)
    if unclear is None:
        return TypedLine(joined, [])
    text = quoted(unclear.text)
    is_a_whole_row = len(apart) == wanted and len(joined) > 1
    if is_a_whole_row or not can_ask:
        return TypedLine(apart, [say(_READ_AS_SEVERAL, text=text) + "."])
    if len(joined) == wanted:
        return TypedLine(joined, [say(_READ_AS_ONE, text=text) + "."])
    message = say(
        "{text} may be one number or several: type {one} for one, or {several} for several",
        text=text,
        one=write_number(unclear.joined[0]),
        several="; ".join(map(write_number, unclear.apart)),
    )
    raise LineError(message)


def _both_readings(stretches: list[_Stretch]) -> tuple[list[Decimal], list[Decimal]]:
    joined = [number for stretch in stretches for number in stretch.joined]
    apart = [number for stretch in stretches for number in stretch.apart]
    return joined, apart


def _decided_by_size(stretch: _Stretch, expected: Decimal) -> _Stretch:
    """Read «1 537» as one number if 1537 is near `expected` and 1 is not.

    The size never decides in favour of several numbers: a wrong answer could then fill two prompts.
    """
    if _is_near(stretch.joined[0], expected) and not _is_near(stretch.apart[0], expected):
        return stretch._replace(apart=stretch.joined)
    return stretch


def _is_near(number: Decimal, expected: Decimal) -> bool:
    return abs(expected) / _NEAR <= abs(number) <= abs(expected) * _NEAR


def _warning_about_thousands(texts: list[str]) -> list[str]:
    """Return a warning on «18,000» or «18.000», unless the line shows that mark to be decimal."""
    doubtful = [found for text in texts if (found := THOUSANDS_OR_DECIMAL.fullmatch(text))]
    others = " ".join(text for text in texts if not THOUSANDS_OR_DECIMAL.fullmatch(text))
    decimal_marks = set(_SURE_DECIMAL_MARK.findall(others))
    for found in doubtful:
        if decimal_marks != {found[1]}:
            warning = say(
                "{text} is read as a decimal fraction; if you mean {thousands}, write that",
                text=quoted(found[0]),
                thousands=found[0].replace(found[1], ""),
            )
            return [warning + "."]
    return []


def _stretches(line: str, wanted: int) -> list[_Stretch]:
    line = " ".join(split_lines(line))
    code = line.partition("#")[0]
    if (error := error_value(line)) and error.start() <= len(code):
        raise LineError(error_value_message(error[0]))
    # A line that is copied from a transcript starts with >.
    line = code.strip().removeprefix(">")
    cells = [tidied(cell.replace('"', "")) for cell in _SEPARATOR.split(line.strip("; \t"))]
    stretches = [stretch for cell in cells for stretch in _stretches_of_cell(cell, wanted)]
    # Two tabs may only line up a whole row. Any other hole would shift the numbers after it.
    if stretches and "" in cells and len(stretches) != wanted:
        raise LineError(say("the cell is empty: type its number, or 0"))
    return stretches


def tidied(text: str) -> str:
    """Return the text with plain digits, single spaces, and nothing invisible."""
    return " ".join(" ".join(split_lines(text)).split())


def _stretches_of_cell(cell: str, wanted: int) -> Iterator[_Stretch]:
    if is_date(cell):
        read_number(cell)  # This refuses it whole, as a date.
    for found in _NUMBER_OR_WORD.finditer(plain(cell)):
        text = cell[found.start() : found.end()].rstrip(",.")
        if not found["digits"]:
            numbers = _comma_separated(cell[found.start() : found.end()], wanted)
            yield _Stretch(text, numbers, numbers)
            continue
        if found.start() > 0 and _LEADING_ZERO.match(text):
            message = phrase("{text} may be one number or several: put ; between numbers")
            raise LineError(say(message, text=quoted(cell)))
        joined, apart = [_as_one_number(found)], _as_several_numbers(found)
        # «1, 2» is the end of a list, if a comma stands before it too.
        ends_a_list = apart and found["spaced_mark"] and cell.endswith(", ", 0, found.start())
        yield _Stretch(text, apart if ends_a_list else joined, apart or joined)


def _as_one_number(found: re.Match[str]) -> Decimal:
    digits = found["digits"].replace(found["group_mark"] or " ", "")
    return read_number(re.sub("[ '’]", "", found["sign"] + digits) + _exponent(found))


def _as_several_numbers(found: re.Match[str]) -> list[Decimal]:
    """Split the match at its spaces or grouping commas, and parse each piece as a number.

    Return [] if there is only one piece, or if a piece is not a plausible number.
    """
    words = re.split("[ ,]" if found["grouped"] else "[.,]? (?:[.,] )?", found["digits"])
    # Nobody writes the 050 of «21 050» as a number of its own.
    if len(words) == 1 or any(_LEADING_ZERO.match(word) for word in words[1:]):
        return []
    words[0] = found["sign"].strip() + words[0]
    words[-1] += _exponent(found)
    try:
        return list(map(read_number, words))
    except LineError:
        return []


def _exponent(found: re.Match[str]) -> str:
    power = found["after_e"] or found["after_caret"] or found["raised"] or found["lowered"]
    return "e" + re.sub("[ ⁺]", "", power).translate(FROM_SUPERSCRIPT) if power else ""


def _comma_separated(word: str, wanted: int) -> list[Decimal]:
    """Parse a word as a comma-separated list if its commas cannot be decimal.

    That is so in «2.5,3», and in «1,2,3» where three are wanted. Any other word is parsed as one
    number, which may raise LineError.
    """
    parts = word.rstrip(",.").split(",")
    has_no_decimal_comma = "." in word or ",-" in plain(word) or len(parts) == wanted > 2
    is_a_list = has_no_decimal_comma and all(
        re.match("[-+]?[0-9]", plain(part)) and not _LEADING_ZERO.match(part) for part in parts
    )
    return list(map(read_number, parts if is_a_list else [word]))
