"""Estimate how unlikely it is that a scanner or a typist turned one text into another.

A cost is a negative logarithm, so costs add, and each 2,3 makes a reading ten times less likely.
"""

import math
import re
import tomllib
from functools import cache
from pathlib import Path
from string import digits as DIGITS

from nairi.text.alphabet import SUPERSCRIPTS, TO_SUPERSCRIPT, fold, plain, respell

CONFUSIONS = Path(__file__).with_name("confusions.toml")

# The costs of slips that were not counted are our guesses.
STRAY = 8.0
"""A speck was read as a sign."""
_LOST = 7.0
"""One of the small signs, which are _EASILY_LOST, was not read."""
WITHIN_A_KIND = 7.0
"""A sign was taken for another of its kind, as 3 for 8 or + for -."""
_LETTER_FOR_LETTER = 9.0
_ANY_SLIP = 11.0
_DOUBLED = 6.0
"""A sign was read as two. This is on top of the cost of the likelier one."""
_ONE_SIGN_MORE = 3.0
"""A reading with a sign more is less likely in itself."""
_SCANNED_AFTER_ALL = 3.0
"""The extra cost of supposing a scanner's slip in a line that looks typed."""
# A word is not looked for at a greater cost than this for each of its signs; but any word, however
# short, may have one bad slip.
_MOST_A_SIGN = 4.5
_MOST_FOR_A_SHORT_WORD = 1.5 * _ANY_SLIP

_KINDS = (DIGITS, SUPERSCRIPTS, "+-", "<≤=≠≥>", "()")
_EASILY_LOST = "()-,²³⁻"
_NEVER_SCANNED = re.compile("[α-ω√²³⁰-⁹]")

_OTHER_SPELLINGS = {"sqrt": "√", "<=": "≤", ">=": "≥", "<>": "≠", "!=": "≠", "==": "=", ":": "/"}
_POWER = re.compile(r"\^(?:(-?[0-9]+)|\((-?[0-9]+)\))")


@cache
def confusions() -> dict[str, dict[str, float]]:
    """Load the table of OCR errors: for each character, its misreadings and their costs.

    A cost is a negative logarithm of a probability, so a rarer error costs more.
    """
    return tomllib.loads(CONFUSIONS.read_text("utf-8"))


def signs_of(text: str) -> str:
    """Normalize text for comparison with OCR: one spelling for each character, no spaces."""
    signs = "".join(fold(respell(plain(text))).rstrip(" .").split())
    for spelling, sign in _OTHER_SPELLINGS.items():
        signs = signs.replace(spelling, sign)
    return _POWER.sub(lambda power: (power[1] or power[2]).translate(TO_SUPERSCRIPT), signs)


def looks_typed(seen: str) -> bool:
    """Check whether the text seems to have been typed by a person, and not made by OCR.

    It does if it has a Greek letter, a root or a superscript, which our OCR samples never have.
    """
    return bool(_NEVER_SCANNED.search(seen))


@cache
def slip_cost(meant: str, seen: str, is_typed: bool = False) -> float:
    """Return how unlikely it is that the character `meant` was read or typed as `seen`.

    `seen` has up to two characters. The cost is a negative logarithm, and 0 for no error.
    """
    if meant == seen or (meant, seen) == (",", "."):
        return 0
    counted = _counted_cost(meant, seen)
    if is_typed:
        counted += _SCANNED_AFTER_ALL
    return min(counted, _guessed_cost(meant, seen))


def _counted_cost(meant: str, seen: str) -> float:
    """Return the cost of an error by its frequency in OCR samples. It may be infinite."""
    counted = confusions().get(meant, {})
    cost = counted.get(seen, math.inf)
    if not seen:
        return cost + _ONE_SIGN_MORE
    if len(seen) == 2:
        # A sign that is misread is often read twice over.
        return min(cost, *(_DOUBLED + counted.get(sign, _ANY_SLIP) for sign in seen))
    return cost


def _guessed_cost(meant: str, seen: str) -> float:
    """Return an assumed cost for an error, which covers typing errors as well as OCR's."""
    if not seen:
        return _LOST if meant in _EASILY_LOST else _ANY_SLIP
    if len(seen) == 2:
        return math.inf
    if any(meant in kind and seen in kind for kind in _KINDS):
        return WITHIN_A_KIND
    if meant in SUPERSCRIPTS or (meant.isalpha() and seen.isalnum()):
        return _LETTER_FOR_LETTER
    return _ANY_SLIP


def stretches(word: str, seen: str, start: int) -> dict[int, float]:
    """Match `word` approximately against `seen` from `start`, and return the cost by end index.

    Ends that cost too much are left out.
    """
    most = max(_MOST_FOR_A_SHORT_WORD, _MOST_A_SIGN * len(word))
    is_typed = looks_typed(seen)
    # Where the signs of the word so far can end. Each takes up none, one or two of those seen.
    costs = {start: 0.0}
    for sign in word:
        earlier, costs = costs, {}
        for at, so_far in earlier.items():
            for end in range(at, min(at + 2, len(seen)) + 1):
                cost = so_far + slip_cost(sign, seen[at:end], is_typed)
                if cost < costs.get(end, most):
                    costs[end] = cost
    return costs
