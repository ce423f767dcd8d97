"""Find a function's name that the grammar does not know, and so reads as a product of letters.

`ever_set` has the letters to which some line of the listing gives a value.
"""

import re
from collections.abc import Iterator

from nairi.language import keywords
from nairi.language.parser import code_of
from nairi.language.syntax import Line
from nairi.proofing.flow import finding
from nairi.text.alphabet import fold
from nairi.text.problems import Problem, Severity
from nairi.text.words import phrase, say

_SPACED_OUT = {" ".join(name): name for name in keywords.FUNCTIONS if name != "√"}
_MISREAD_LN = {"1n": "ln", "in": "ln"}
_WHAT_TO_WRITE = {
    **keywords.FUNCTION_BY_ALIAS,
    **_SPACED_OUT,
    **_MISREAD_LN,
    "abs": "√(x²)",
    "pi": "π (\\pi)",
}
_CURES = {
    "log": phrase("write ln, or lg for base ten"),
    "sinh": phrase("the language has no sinh"),
    "cosh": phrase("the language has no cosh"),
}
_FOREIGN = _WHAT_TO_WRITE.keys() | _CURES.keys()
# The language's own functions are matched too, so that the «in» of «sin» is not found by itself.
_ANY_NAME = re.compile(
    "|".join(sorted([*keywords.FUNCTION_SPELLINGS, *_FOREIGN], key=len, reverse=True))
)


def _with_any_one_sign(name: str) -> str:
    r"""Return a pattern for the name with any one letter changed: \win|s\wn|si\w for sin."""
    return "|".join(rf"{name[:at]}\w{name[at + 1 :]}" for at in range(len(name)))


_LONG_NAMES = sorted((name for name in keywords.FUNCTIONS if len(name) > 2), key=len, reverse=True)
_MISREADINGS = {
    **{name: re.compile(_with_any_one_sign(name)) for name in _LONG_NAMES},
    # With any sign allowed, every product ta would pass for tg. So only look-alikes count here.
    "tg": re.compile("t[q9д]|[тf]g"),
    "ln": re.compile("[l1i]п"),
    "lg": re.compile("[1i]g|l[q9]"),
}


def foreign_names(line: Line, code: str, ever_set: set[str]) -> Iterator[Problem]:
    """Report function names that are read as products of letters, such as tan or «s i n».

    `code` is the line after `fold`.
    """
    name_by_column = {each.column: each.name for each in line.reads}
    for match in _ANY_NAME.finditer(code):
        word = match[0]
        if word in keywords.FUNCTION_SPELLINGS:
            continue
        letters = {name_by_column[at] for at in _columns_of(match) if at in name_by_column}
        if not letters:
            continue
        if not letters <= ever_set:
            severity = Severity.WARNING
        elif word in _SPACED_OUT or word in _MISREAD_LN:
            # Where t and g have values, «t g» is the very way to write their product.
            continue
        else:
            severity = Severity.NOTE
        cure = say(_CURES[word]) if word in _CURES else _write(_WHAT_TO_WRITE[word])
        yield finding(line, match.start() + 1, _read_as_letters(word, cure), severity)


def misread_functions(line: Line, ever_set: set[str]) -> Iterator[tuple[Problem, set[str]]]:
    """Report function names with one wrong letter, such as sjn for sin.

    Each problem comes with the letters of that name which the listing never sets.
    """
    unset_by_column = {each.column: each.name for each in line.reads if each.name not in ever_set}
    if not (unset_by_column and line.parts):
        return
    code = fold(code_of(line.text))
    for name, pattern in _MISREADINGS.items():
        for match in pattern.finditer(code):
            if match[0] in _FOREIGN:
                continue
            # One letter with no value may be any typo. It takes two, unless the word is like 1g.
            enough = min(2, len([sign for sign in match[0] if sign.isalpha()]))
            columns = unset_by_column.keys() & _columns_of(match)
            if len(columns) >= enough:
                message = _read_as_letters(line.text[match.start() : match.end()], _write(name))
                letters = {unset_by_column.pop(column) for column in columns}
                yield finding(line, match.start() + 1, message, Severity.WARNING), letters


def _columns_of(match: re.Match[str]) -> range:
    return range(match.start() + 1, match.end() + 1)


def _write(word: str) -> str:
    return say("write {word}", word=word)


def _read_as_letters(word: str, cure: str) -> str:
    return say("{word} is read as separate letters, multiplied: {cure}", word=word, cure=cure)
