"""Work out which of a listing's letters the name of a column stands for."""

import re
from collections.abc import Iterator, Sequence

from nairi.text.alphabet import GREEK, LETTER_BY_NAME, NAME_BY_LETTER, fold, plain

_WORD = re.compile(r"\\?\w+")
# The b of b_mm, b2, b² or b₁.
_RUN_OF_LETTERS = re.compile(r"\\?[^\W\d_²³¹⁰⁴-⁹₀-₉]+")
_START_OF_UNIT = re.compile(r"[,(\[/]")
_SMALL_THEN_CAPITAL = re.compile(r"(?<=[a-zа-я])(?=[A-ZА-Я])")


def letters_named_by(names: Sequence[str], wanted: Sequence[str]) -> list[str | None]:
    """Match column names to the `wanted` letters, and return each column's letter or None.

    The letters are returned after `fold`. Several rules are tried, from strict to loose. The first
    wins that gives each letter one column, or that repeats all the letters in order, as in «a b a
    b». A loose rule counts only then, so that «length_m, width_m» does not name m twice.
    """
    letters = list(map(fold, wanted))
    readings = []
    for reading in _readings(names, set(letters)):
        named = [letter for letter in reading if letter is not None]
        whole_sets = letters * (len(names) // max(len(letters), 1))
        if sorted(named) == sorted(letters) or (named and reading == whole_sets):
            return reading
        readings.append(reading)
    before_the_unit, anywhere, *_looser = readings
    if set(letters) <= set(anywhere) and not set(letters) <= set(before_the_unit):
        return anywhere
    return before_the_unit


def _readings(names: Sequence[str], letters: set[str]) -> Iterator[list[str | None]]:
    """Yield a list of the columns' letters for each rule of matching, the strictest first."""

    def the_one_among(words: list[str]) -> str | None:
        found = [letter for letter in map(_letter_spelled_by, words) if letter in letters]
        return found[0] if len(found) == 1 else None

    # «b, mm»
    yield [the_one_among(_WORD.findall(_START_OF_UNIT.split(plain(name))[0])) for name in names]
    # «width (b)»
    yield [the_one_among(_WORD.findall(plain(name))) for name in names]
    # «b» itself, where there is also «b mean», «b/a» or «B»
    yield [the_one_among([name]) for name in names]
    # «b_m», where m is a letter too
    yield [the_one_among([plain(name).partition("_")[0]]) for name in names]
    # «b_mm», «b1», «width_b», «widthB»
    yield [the_one_among(_runs_of_letters(name)) for name in names]


def _runs_of_letters(name: str) -> list[str]:
    return _RUN_OF_LETTERS.findall(plain(_SMALL_THEN_CAPITAL.sub(" ", name)))


def _letter_spelled_by(word: str) -> str:
    r"""Return the folded letter that the word spells: δ for «delta», and ж for «\zh».

    Any other word is only folded.
    """
    if word.startswith("\\"):
        return fold(LETTER_BY_NAME.get(word[1:], word))
    return fold(GREEK.get(word, word))


def letters_mentioned(text: str, wanted: Sequence[str]) -> list[str]:
    """Return the wanted letters that stand alone in the text, folded, in the order of first
    mention."""
    letters = set(map(fold, wanted))
    words = map(_letter_spelled_by, _runs_of_letters(text))
    return list(dict.fromkeys(word for word in words if word in letters))


def holds(text: str, letter: str) -> bool:
    """Check whether the letter occurs anywhere in the text, as b does in «bmm» and ж in «zh».

    That is too little to choose a column by, but enough for a warning.
    """
    folded = fold(plain(text))
    return fold(letter) in folded or NAME_BY_LETTER.get(letter, letter) in folded


def hints_at_another(name: str, given: str, wanted: Sequence[str]) -> bool:
    """Check whether a column's name suggests a wanted letter other than `given`, which it feeds."""
    # «a over b» is most likely a.
    if letters_mentioned(name, wanted)[:1] == [fold(given)]:
        return False
    return any(holds(name, letter) for letter in wanted if fold(letter) != fold(given))
