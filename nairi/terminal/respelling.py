"""Plain-keyboard spellings for the characters that a code page lacks."""

import re
import unicodedata

from nairi.text.alphabet import FROM_SUPERSCRIPT, NAME_BY_LETTER, SUPERSCRIPTS

_SIGNS_BY_SPELLING = {
    "sqrt ": "√",
    "cbrt ": "∛",
    "deg ": "°",
    "<=": "≤",
    ">=": "≥",
    "<>": "≠",
    "~": "≈",
    "+-": "±",
    "->": "→",
    "<-": "←",
    "^": "↑",
    "v": "↓",
    "*": "·⋅×•",
    "/": "÷⁄",
    "-": "—–−─",
    '"': "«»“”„″",
    "'": "‘’′",
    "u": "µ",
    "@": "●",
    "o": "○",
    "#": "■█",
    "|": "│",
    "+": "┤├┬┴┌┐└┘┼",
}
_SPELLINGS = {sign: spelling for spelling, signs in _SIGNS_BY_SPELLING.items() for sign in signs}
# In a word, these are not spelled by their names, as other Russian letters are.
_IN_A_WORD = {"ъ": "'", "ь": "'", "ё": "yo"}
_POWER = re.compile(f"[{SUPERSCRIPTS}]+")
_RUSSIAN_WORD = re.compile("[А-яЁё]{3}")


def with_whole_powers(text: str, encoding: str) -> str:
    """Respell each power that the encoding cannot write whole, such as 10¹⁵, as 10^15.

    Windows-1252 has ¹ but no ⁵, so one character at a time would give a wrong number.
    """

    def whole(power: re.Match[str]) -> str:
        try:
            power[0].encode(encoding)
        except UnicodeEncodeError:
            return _after_a_caret(power[0])
        return power[0]

    return _POWER.sub(whole, text)


def respell_for_codec(error: UnicodeError) -> tuple[str, int]:
    """Return a substitute for a character that cannot be encoded, and the index to resume at.

    This is an error handler for `codecs.register_error`.
    """
    assert isinstance(error, UnicodeEncodeError)
    text, place = error.object, error.start
    if power := _POWER.match(text, place):
        return _after_a_caret(power[0]), power.end()
    char, following = text[place], text[place + 1 : place + 2]
    if _is_in_a_russian_word(text, place):
        spelled = _transliterated(char)
    elif name := NAME_BY_LETTER.get(char.lower()):
        # A variable is spelled as a listing would have it, and must not run into the next: \pi d.
        spelled = f"\\{name} " if following.isalpha() else f"\\{name}"
    else:
        spelled = _sign(char)
    return spelled, place + 1


def _after_a_caret(power: str) -> str:
    return "^" + power.translate(FROM_SUPERSCRIPT)


def _is_in_a_russian_word(text: str, place: int) -> bool:
    """Check for three Russian letters in a row at this place. One or two may be variables."""
    if text[place] in "Ёё":
        return True
    return any(_RUSSIAN_WORD.match(text, start) for start in range(max(place - 2, 0), place + 1))


def _transliterated(letter: str) -> str:
    spelled = _IN_A_WORD.get(letter.lower()) or NAME_BY_LETTER[letter.lower()]
    return spelled.capitalize() if letter.isupper() else spelled


def _sign(char: str) -> str:
    if char.isascii():
        return char
    if char in _SPELLINGS:
        return _SPELLINGS[char]
    # Unicode knows what some are made of: ₀ is 0, № is No, ½ is 1⁄2, and é is e with an accent.
    parts = unicodedata.normalize("NFKD", char)
    if parts != char:
        return "".join(_sign(part) for part in parts if not unicodedata.combining(part))
    return f"<U+{ord(char):04X}>"
