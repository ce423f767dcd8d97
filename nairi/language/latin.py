r"""Translate a line from a Latin keyboard, such as `1 input \delta`, into the machine's words."""

import re

from nairi.language import keywords
from nairi.text import limits
from nairi.text.alphabet import respell

# The longest spelling comes first, so that «idti k» is not taken for «idti».
_RUSSIAN_BY_LATIN = {
    latin: keyword.russian
    for keyword in (keywords.OPENING, *keywords.STATEMENTS, keywords.RUN)
    for latin in sorted(keyword.latin, key=len, reverse=True)
}
_OPENING = re.compile(
    rf"(?P<number>\s*[0-9]*\.?\s*)(?P<word>{'|'.join(_RUSSIAN_BY_LATIN)})\b", re.IGNORECASE
)
# if a < b goto 3; if a < b then 3
_GO_TO = re.compile(r"(?<![a-z])(then(?: +go ?to)?|go ?to|idti k)(?= *[0-9]+\W*$)", re.IGNORECASE)
_WITH = r"(?:with|to|s|c|с)"
_DECIMALS = r"(?:decimal\s+places?|decimals?|digits?|places?|znakami|знаками|знаком)"
# print with 4 digits a; print 4 a; print a
_COUNT_FIRST = re.compile(
    rf"(?P<print>Печатаем)\s+(?:(?:{_WITH}\s+)?(?P<count>[0-9]+)\s*{_DECIMALS}?[\s:]*)?",
    re.IGNORECASE,
)
# print a to 4 places
_COUNT_LAST = re.compile(
    rf"(?P<print>Печатаем\s+)(?P<letters>.+?)\s+(?P<count>(?:with|to)\s+[0-9]+\s*{_DECIMALS}?)\W*$",
    re.IGNORECASE,
)


def in_russian(text: str) -> str:
    r"""Translate a line's English keywords into Russian, and escapes like \delta into letters.

    Its comment is left as it is.
    """
    code, mark, comment = text.partition("#")
    if opening := _OPENING.match(code):
        keyword = _RUSSIAN_BY_LATIN[opening["word"].lower()]
        code = opening["number"] + keyword + code[opening.end() :]
    code = _GO_TO.sub("идти к", code)
    if not re.search("знак", code, re.IGNORECASE):
        code = _COUNT_LAST.sub(r"\g<print>\g<count> \g<letters>", code)
        code = _COUNT_FIRST.sub(_with_its_count, code, count=1)
    return respell(code) + mark + comment


def _with_its_count(words: re.Match[str]) -> str:
    """Return «Печатаем с N знаками» for a matched print statement.

    N is the count of decimals that was typed, or else the most that the machine prints.
    """
    return f"{words['print']} с {words['count'] or limits.PRINTED_DIGITS} знаками "
