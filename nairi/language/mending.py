"""Mend keywords as a PDF or a scanner leaves them: spaced out, or with Latin look-alikes."""

import re

from nairi.language import keywords

# In lower case, so b stands for the capital B that looks like В.
_TWINS = dict(zip("аевнмткрсохуип", "aebhmtkpcoxyun", strict=True))


def _loosely(word: str) -> str:
    """Return a pattern for the word with spaces anywhere, and with any letter's Latin twin."""
    return " *".join(f"[{letter}{_TWINS.get(letter, '')}]" for letter in word if letter != " ")


_WORDS = [k.russian.lower() for k in (*keywords.STATEMENTS, keywords.RUN, keywords.OPENING)]
# It has a group for each word, so the number of the group that matched tells which it was.
_OPENING = re.compile(rf"^[ 0-9.]*+(?:{'|'.join(f'({_loosely(word)})' for word in _WORDS)})")
# These count only before a last number, or after a count: elsewhere they may be variables.
_LATER = {
    "идти к": re.compile(rf"{_loosely('идтик')}(?= *[0-9]+[ .]*$)"),
    "знаками": re.compile(rf"(?:(?<=[0-9])|(?<=[0-9] )|(?<=[0-9]  ))[з3] *{_loosely('наками')}"),
}
# «1 2 В в е д е м»: the line number is spaced out along with its keyword.
_SPACED_NUMBER = re.compile(r"^ *[0-9](?: [0-9])+(?= +[^\W\d] [^\W\d] )")


def with_keywords_mended(code: str) -> str:
    """Repair keywords that are spaced out or have Latin look-alike letters.

    `code` must be in plain lower case. Columns are kept.
    """
    if number := _SPACED_NUMBER.match(code):
        code = _replaced(code, number.span(), number[0].replace(" ", ""))
    if (opening := _OPENING.match(code)) and opening.lastindex:
        code = _replaced(code, opening.span(opening.lastindex), _WORDS[opening.lastindex - 1])
    for word, pattern in _LATER.items():
        if found := pattern.search(code):
            code = _replaced(code, found.span(), word)
    return code


def _replaced(code: str, span: tuple[int, int], word: str) -> str:
    """Put `word` in the place of `span`, padded to the same width."""
    start, end = span
    if len(word) > end - start:
        # «идти к» has to fit where «идтик» stood.
        word = word.replace(" ", "")
    return code[:start] + word.ljust(end - start) + code[end:]
