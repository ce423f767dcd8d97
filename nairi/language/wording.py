"""Say why a line's number or one of its keywords is wrong. `code` is in plain lower case."""

import re
from typing import NamedTuple

from nairi.language import absent, keywords
from nairi.language.keywords import Keyword
from nairi.text.alphabet import fold
from nairi.text.numerals import DIGIT_BY_LOOKALIKE
from nairi.text.problems import LineError, nearest, quoted
from nairi.text.words import command_hint, say

_OPENING = re.compile(r" *(?P<number>[0-9]*)[ .]*(?P<word>[^\W\d]*)")
_LETTER_BY_DIGIT = str.maketrans("0346", "озчб")
_KEYWORD_BY_WORD = {
    fold(word.lower().split()[0]): keyword
    for keyword in (keywords.OPENING, *keywords.STATEMENTS, keywords.RUN)
    for word in (keyword.russian, *keyword.latin)
}


class Opening(NamedTuple):
    """The start of a line, split into its number, its first word and the rest. Any may be empty."""

    number: str
    word: str
    """The letters that follow the number."""
    rest: str
    column: int
    """The column at which the word starts."""


def opening_of(code: str) -> Opening:
    match = _OPENING.match(code)
    assert match
    return Opening(match["number"], match["word"], code[match.end() :], match.start("word") + 1)


def keyword_at_start(text: str) -> Keyword | None:
    """Return the Russian keyword that `text` starts with: no space need follow it."""
    for keyword in _KEYWORD_BY_WORD.values():
        if fold(text).startswith(fold(keyword.russian.lower().split()[0])):
            return keyword
    return None


def bad_wording(code: str) -> LineError | None:
    """Return the fault in the line's number or keywords, or None if they are in order."""
    opening = opening_of(code)
    if message := _bad_opening(opening):
        return LineError(message, opening.column)
    return _bad_later_word(code)


def _bad_opening(opening: Opening) -> str | None:
    if reason := absent.not_emulated(opening.word):
        return reason
    if keyword := keyword_at_start(opening.word):
        return _wrongly_numbered(keyword, opening)
    return (
        _digit_in_the_keyword(opening)
        or _letter_in_the_number(opening)
        or _loop_of_another_language(opening)
        or _nearly_a_keyword(opening)
        or _no_keyword(opening)
    )


def _wrongly_numbered(keyword: Keyword, opening: Opening) -> str | None:
    """Report a missing or needless line number, as in «Введем a» or «5 исполним 1»."""
    needs_a_number = keyword in keywords.STATEMENTS
    if needs_a_number and not opening.number:
        return say("{word} needs a line number before it", word=keyword.in_both_languages)
    if opening.number and not needs_a_number:
        return say("{word} takes no line number before it", word=keyword.in_both_languages)
    return None


def _digit_in_the_keyword(opening: Opening) -> str | None:
    """Report a digit in place of a letter, as in «3 Вы4ислим»."""
    with_digits = re.split(r"\W", opening.word + opening.rest)[0]
    if not (meant := keyword_at_start(with_digits.translate(_LETTER_BY_DIGIT))):
        return None
    return say(
        "a digit stands for a letter in {word}: write «{keyword}»",
        word=quoted(with_digits),
        keyword=meant.russian,
    )


def _letter_in_the_number(opening: Opening) -> str | None:
    """Report a letter in the line number, as in «1О Введем». In «1 о = 2» it is a variable."""
    if opening.word not in DIGIT_BY_LOOKALIKE or "=" in opening.rest[:2]:
        return None
    return say(
        "the line number has the letter {word}: read {digit}?",
        word=quoted(opening.word),
        digit=DIGIT_BY_LOOKALIKE[opening.word],
    )


def _loop_of_another_language(opening: Opening) -> str | None:
    """Report a loop such as «3 for k = 1 to 5»."""
    if not opening.number or opening.word not in absent.LOOP_WORDS:
        return None
    return f"{say('unknown keyword {word}', word=quoted(opening.word))}; {absent.how_to_loop()}"


def _nearly_a_keyword(opening: Opening) -> str | None:
    """Report a misspelled keyword, as in «1 Ведем a», or an English one in a file."""
    word = opening.word
    if len(word) < 2 or not (near := nearest(fold(word), list(_KEYWORD_BY_WORD))):
        return None
    keyword = _KEYWORD_BY_WORD[near]
    message = say(
        "unknown keyword {word}; did you mean {suggestion}?",
        word=quoted(word),
        suggestion=keyword.in_both_languages,
    )
    if word in keyword.latin:
        message += command_hint(
            " The console (`nairi`) translates it: type the line there, and :save."
        )
    return message


def _no_keyword(opening: Opening) -> str:
    if not opening.number:
        return say("the line has no number; a title goes above «ап» (begin) or after #")
    if not opening.word:
        return say("a keyword must follow the line number; data go in the input")
    if opening.rest.lstrip().startswith("="):
        return say("an assignment needs a keyword, such as «Вычислим» (compute)")
    return say("unknown keyword {word}", word=quoted(opening.word))


def _bad_later_word(code: str) -> LineError | None:
    """Report a misread or missing «к» of «идти к», or «с» of «Печатаем с»."""
    for word, letter, twin in (("идти", "к", "k"), ("печатаем", "с", "c")):
        count_or_target = "[0-9]+ *знак|[0-9]+[ .]*$"
        found = re.search(rf"{word} *(?P<seen>[^\s0-9]{{0,2}}) *(?:{count_or_target})", code)
        if not found or found["seen"] in (letter, twin):
            continue
        if found["seen"]:
            message = say("{seen} stands for «{letter}»", seen=quoted(found["seen"]), letter=letter)
        else:
            message = say("«{letter}» is missing after «{word}»", letter=letter, word=word)
        return LineError(message, found.start("seen") + 1)
    return None
