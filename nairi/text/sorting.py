"""Alphabetical order, the same on every system and in every locale."""

import re
import unicodedata

# Unicode puts these Cyrillic letters after я. Each belongs at another letter, or just after it.
_PLACES = {"ё": "е", "ґ": "г\uffff", "є": "е\uffff", "і": "и\uffff", "ї": "и\uffff", "ў": "у\uffff"}


def alphabetical(text: str) -> tuple[list[str], str]:
    """Return a sort key that ignores case and accents, and puts 9 before 10."""
    folded = unicodedata.normalize("NFC", text).casefold()
    letters = "".join(map(_base_letter, folded))
    padded = re.sub("[0-9]+", lambda digits: digits[0].zfill(20), letters)
    return re.findall(r"[\w\uffff]+", padded.replace("'", "").replace("’", "")), folded


def path_order(path: str) -> list[tuple[list[str], str]]:
    """Return a sort key for a path. «Ann.txt» comes before its copy, «Ann (1).txt»."""
    without_suffix = re.sub(r"\.\w+$", "", path)
    return list(map(alphabetical, re.split(r"[\\/]", without_suffix)))


def _base_letter(letter: str) -> str:
    if letter.isascii() or letter in _PLACES:
        return _PLACES.get(letter, letter)
    if unicodedata.combining(letter):
        return ""
    # By its name, since ł and ø do not decompose, and й is a letter of its own.
    base, has_an_accent, _ = unicodedata.name(letter, "").partition(" WITH ")
    try:
        return unicodedata.lookup(base) if has_an_accent else letter
    except KeyError:
        return letter
