"""Explain the words that a programmer of today expects and the language lacks."""

from nairi.language.keywords import UNDESCRIBED
from nairi.text.alphabet import fold
from nairi.text.problems import quoted
from nairi.text.words import say

LOOP_WORDS = ("for", "next", "while", "repeat", "для", "пока", "цикл")
_ARRAY_WORDS = ("array", "arrays", "dim", "массив", "массивы")
_ABSOLUTE_VALUE_WORDS = ("abs", "|", "модуль")


def no_arrays() -> str:
    return say(
        "there are no arrays: a variable is one letter, and no source at hand describes "
        "indexed variables"
    )


def how_to_loop() -> str:
    return say("a loop is a jump back, such as «если k ≤ 5 идти к 2» (if k <= 5 goto 2)")


def no_absolute_value(formula: str = "y-x") -> str:
    # The outer brackets keep the root from taking the rest of the term.
    squared = f"{formula}²" if len(formula) == 1 else f"({formula})²"
    return say(
        "there is no sign for an absolute value: write (√({squared})) for |{formula}|",
        squared=squared,
        formula=formula,
    )


def not_emulated(word: str) -> str | None:
    """Return a message if the word may be one of the real machine's that we do not emulate."""
    if not _is_among(word, UNDESCRIBED):
        return None
    return say(
        "a language model recalls {word} as a word of the machine, but no source at hand "
        "describes it, so it is not emulated",
        word=quoted(word),
    )


def explanations_of(word: str) -> list[str]:
    """Return help messages for a word that the language lacks, such as "for"; otherwise []."""
    explanations = [
        not_emulated(word),
        _is_among(word, _ARRAY_WORDS) and no_arrays(),
        _is_among(word, (*LOOP_WORDS, "loop")) and how_to_loop(),
        _is_among(word, _ABSOLUTE_VALUE_WORDS) and no_absolute_value(),
    ]
    return [explanation for explanation in explanations if explanation]


def _is_among(word: str, words: tuple[str, ...]) -> bool:
    return fold(word) in map(fold, words)
