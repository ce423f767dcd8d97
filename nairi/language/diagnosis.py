"""Say in the user's terms why a line does not parse. `code` is the line in plain lower case."""

import re
import unicodedata
from collections.abc import Collection
from typing import NamedTuple

from nairi.language import absent, keywords
from nairi.language.wording import bad_wording, keyword_at_start, opening_of
from nairi.text.alphabet import SUPERSCRIPTS, fold
from nairi.text.problems import LineError, quoted
from nairi.text.words import say

# 47, 47., - 47 -, стр. 47, p. 47
PAGE_NUMBER = re.compile(r"(?:- *(?=.*-)|[сc]тр\.? *|p\. *|page *)?[0-9]{1,4}(?: *-|\.)?")
_STRAY = re.compile(f"[^a-zа-яα-ω0-9{SUPERSCRIPTS} .,;()^√=<>≤≥≠+*/-]")
# What a scanner makes of a raised digit, after something that can have a power.
_LOST_POWER = re.compile(r"(?:=|ecли).*[\w)] ?[?'\"“”‘’°®]$")
_BARS = "|¦∣│"
_BRACKETED_INDEX = re.compile(r"\b[^\W\d] *(?P<index>\([\w ,+-]+\))")
_SPLIT_NUMBER = re.compile(r"[0-9]+ *[.,] +[0-9]+")
# The letters that OCR takes for each digit.
_LETTERS_BY_DIGIT = {
    "0": "oσθ",
    "1": "li",
    "2": "z",
    "3": "з",
    "4": "чq",
    "5": "s",
    "6": "bбδ",
    "8": "βв",
    "9": "g",
}
# The list after «Введем» or «знаками», or a lone digit as the target of an assignment.
_PLACE_OF_LETTERS = re.compile(
    r"(?:введем|знаками|знаком)(.*)|(?:вычислим|допустим|вставим) *([0-9]) *="
)
_LONE_DIGIT = re.compile(r"(?<![0-9])[0-9](?![0-9])")


def diagnose(code: str, error: LineError | int, is_line: bool) -> LineError:
    """Return the likeliest cause of a failed parse, as an error to show.

    `error` is the tree builder's, or the column at which the grammar gave up. `code` is a whole
    line if `is_line`, and otherwise a formula.
    """
    if is_line and PAGE_NUMBER.fullmatch(code.strip()):
        return LineError(
            say("a number stands alone: delete it if it is a page number; data go in the input")
        )
    # Any of these misleads the grammar, so the place where it gave up would tell little.
    plain_faults = [
        _stray_character(code),
        bad_wording(code) if is_line else None,
        _unbalanced_bracket(code),
    ]
    if found := [fault for fault in plain_faults if fault]:
        # A line with no number is most likely prose, and one remark on it is enough.
        is_numbered = code.lstrip()[:1].isdigit()
        found[0].others = found[1:] if is_numbered else []
        return found[0]
    if isinstance(error, LineError):
        return error
    return _cause_of(_FailedParse(code, error, is_line))


def _stray_character(code: str) -> LineError | None:
    """Report the first character that the language has no use for."""
    if not (stray := _STRAY.search(code)):
        return None
    char, before, column = stray[0], code[: stray.start()], stray.start() + 1
    follows_a_letter = re.search(r"[^\W\d] ?$", before)
    hint = ""
    if _LOST_POWER.search(fold(before + char)):
        hint = say("; it may be a lost power, as in a² or a^2")
    elif char in "?\ufffd":
        hint = say("; if a code page lost a symbol here, write \\delta, sqrt, ^2 and the like")
    elif char in "[{_₀₁₂₃₄₅₆₇₈₉ᵢₙ" and follows_a_letter:
        return LineError(absent.no_arrays(), column)
    elif char in _BARS:
        enclosed = re.match(f"([^{_BARS}]{{1,40}})[{_BARS}]", code[column:])
        formula = "".join(enclosed[1].split()) if enclosed else "y-x"
        return LineError(absent.no_absolute_value(formula), column)
    elif char == "!":
        return LineError(say("there is no factorial: multiply in a loop"), column)
    elif char == "%":
        return LineError(say("there is no sign for a remainder, or for per cent"), column)
    elif char in "[]{}":
        hint = say("; use round brackets")
    elif char in "\"'«“„":
        return LineError(say("there is no text: a listing prints only numbers"), column)
    name = unicodedata.name(char, say("a control character")).lower()
    return LineError(
        say("stray character U+{char:04X} ({name}){hint}", char=ord(char), name=name, hint=hint),
        column,
    )


def _unbalanced_bracket(code: str) -> LineError | None:
    opened = []
    for column, char in enumerate(code, 1):
        if char == "(":
            opened.append(column)
        elif char == ")":
            if not opened:
                return LineError(say("unbalanced brackets: this «)» closes nothing"), column)
            opened.pop()
    if opened:
        return LineError(say("unbalanced brackets: this «(» is never closed"), opened[-1])
    return None


def digit_for_letter(code: str, letters: Collection[str]) -> LineError | None:
    """Report a digit where only a letter can stand, if it looks like one of the listing's
    `letters`."""
    place = _PLACE_OF_LETTERS.search(code)
    if not (place and place.lastindex):
        return None
    for digit in _LONE_DIGIT.finditer(code, *place.span(place.lastindex)):
        for letter in _LETTERS_BY_DIGIT.get(digit[0], ""):
            if letter in letters:
                message = say(
                    "only a letter can stand here: is the {digit} a misread {letter}?",
                    digit=digit[0],
                    letter=letter,
                )
                return LineError(message, digit.start() + 1)
    return None


class _FailedParse(NamedTuple):
    """Code that did not parse, with the column at which the parser stopped."""

    code: str
    column: int
    is_line: bool

    @property
    def before(self) -> str:
        return self.code[: self.column - 1]

    @property
    def rest(self) -> str:
        return self.code[self.column - 1 :]

    def around(self, signs_before: int) -> str:
        """Return the code from `signs_before` characters before the error to one after it."""
        return self.before[-signs_before:] + self.rest[:2]


def _cause_of(failure: _FailedParse) -> LineError:
    """Return the error for the first common mistake that explains where the parser stopped."""
    return (
        _subscript(failure)
        or _printed_formula(failure)
        or _power_of_a_function(failure)
        or _power_with_stars(failure)
        or _page_number_at_the_end(failure)
        or _space_in_a_number(failure)
        or _power_that_is_not_whole(failure)
        or _letter_for_a_digit(failure)
        or _long_name(failure)
        or _value_for_pi(failure)
        or _unexpected(failure)
    )


def _subscript(failure: _FailedParse) -> LineError | None:
    """Report an index in brackets, as in «Введем a(i)» or «Вычислим a(i) = 0»."""
    is_in_a_formula = re.search("=|если", failure.before) or not failure.is_line
    if is_in_a_formula or not (found := _BRACKETED_INDEX.search(failure.code)):
        return None
    is_at_the_place = found.start() <= failure.column - 1 <= found.start("index")
    return LineError(absent.no_arrays(), found.start("index") + 1) if is_at_the_place else None


def _power_of_a_function(failure: _FailedParse) -> LineError | None:
    """Report a power after a function's name, as in sin² a."""
    follows_a_function = re.search(f"({keywords.ANY_FUNCTION}) *$", fold(failure.before))
    if not (follows_a_function and failure.rest.startswith((*SUPERSCRIPTS, "^"))):
        return None
    return LineError(say("a function takes no power: write (sin a)² for sin² a"), failure.column)


def _power_with_stars(failure: _FailedParse) -> LineError | None:
    """Report a power that is written as a**2."""
    if "**" not in failure.around(1):
        return None
    return LineError(say("** is no power here: write a^2 or a²"), failure.column - 1)


def _page_number_at_the_end(failure: _FailedParse) -> LineError | None:
    """Report a page number at the end of the line, as in «Введем a b 47»."""
    is_a_last_number = re.fullmatch("[0-9]+", failure.rest) and failure.before.endswith(" ")
    if not (is_a_last_number and failure.is_line) or "=" in failure.code:
        return None
    message = say(
        "the stray number {number} cannot stand here: is it a page number?", number=failure.rest
    )
    return LineError(message, failure.column)


def _space_in_a_number(failure: _FailedParse) -> LineError | None:
    """Report a space after a decimal mark, as in «a = 0, 5»."""
    if not re.search("=|если", failure.before):
        return None
    for split in _SPLIT_NUMBER.finditer(failure.code):
        if split.start() < failure.column <= split.end():
            number = split[0].replace(" ", "")
            message = say("there is a space in a number: write {number}", number=number)
            return LineError(message, split.start() + split[0].index(" ") + 1)
    return None


def _power_that_is_not_whole(failure: _FailedParse) -> LineError | None:
    """Report a power that is no whole number, as in a^0,5 or a^b."""
    if not failure.rest.startswith("^") or "введем" in failure.before:
        return None
    message = say("a power is one whole number; for any other, write exp y ln x for x^y")
    return LineError(message, failure.column)


def _letter_for_a_digit(failure: _FailedParse) -> LineError | None:
    """Report a letter in place of a digit, as in «идти к 1О» or «a = О,5»."""
    follows_a_digit = re.search("[0-9][.,]?[озoбl]", failure.around(2))
    is_before_a_comma = re.match("[озo][.,]", failure.around(1))
    if not (follows_a_digit or is_before_a_comma):
        return None
    return LineError(say("a letter stands for a digit here: О for 0, or З for 3?"), failure.column)


def _long_name(failure: _FailedParse) -> LineError | None:
    """Report a variable of several characters, as in «Введем x1» or «Вычислим sum = 0»."""
    if re.search("введем|знак", failure.code):
        # A letter with digits, but not the «с9» of «Печатаем с9 знаками».
        pattern = r"(?<![^\W\d])(?P<name>[^\W\d][0-9]+)(?! *знак)"
    else:
        # A target follows a keyword in -им, or another assignment. «если ab = 1 идти» has none.
        pattern = r"(?:им|[;,0-9]) +(?P<name>[^\W\d]\w+) *=(?!.*идти)"
    found = re.search(pattern, failure.code)
    if not found or keyword_at_start(found["name"]):
        return None
    message = say("a variable is one letter, so {name} cannot be one", name=quoted(found["name"]))
    return LineError(message, found.start("name") + 1)


def _printed_formula(failure: _FailedParse) -> LineError | None:
    """Report a formula among the letters to print, as in «Печатаем с 9 знаками a+b»."""
    has_a_formula = re.search(f"знак(ами|ом) .*[-+*/(^√={SUPERSCRIPTS}]", failure.code)
    if not (has_a_formula and re.match(f"[-+*/(^√=0-9π{SUPERSCRIPTS}]", failure.rest)):
        return None
    return LineError(say("only letters are printed: compute the formula first"), failure.column)


def _value_for_pi(failure: _FailedParse) -> LineError | None:
    """Report an assignment to π."""
    if not re.match(r"π *=", failure.rest):
        return None
    return LineError(say("π is a constant and cannot be given a value"), failure.column)


def _unexpected(failure: _FailedParse) -> LineError:
    """Return the fallback error, which quotes the unexpected text and shows the right form."""
    rest = failure.rest.strip()
    if not rest:
        message = say("the line ends too early")
    elif misplaced := keyword_at_start(rest):
        message = say("unexpected {rest}", rest=misplaced.in_both_languages)
    else:
        message = say("unexpected {rest}", rest=quoted(rest.split()[0]))
    if failure.is_line and (keyword := keyword_at_start(opening_of(failure.code).word)):
        message += say(
            "; the form is «{example}» ({english})",
            example=keyword.example,
            english=keyword.english_example,
        )
    return LineError(message, failure.column)
