"""Three alphabets, their look-alike letters, and spellings for a plain keyboard."""

import re

from nairi.text.problems import LineError, did_you_mean, quoted
from nairi.text.words import say

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "sigma tau upsilon phi chi psi omega"
)
_CYRILLIC_NAMES = "a b v g d e zh z i j k l m n o p r s t u f kh ts ch sh shch hard y soft eh yu ya"
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
CYRILLIC = dict(zip(_CYRILLIC_NAMES.split(), "абвгдежзийклмнопрстуфхцчшщъыьэюя", strict=True))
LETTER_BY_NAME = GREEK | CYRILLIC
NAME_BY_LETTER = {letter: name for name, letter in LETTER_BY_NAME.items()}

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
FROM_SUPERSCRIPT = str.maketrans(SUPERSCRIPTS, "0123456789-")
TO_SUPERSCRIPT = str.maketrans("0123456789-", SUPERSCRIPTS)

_SPACES = "\t\v\f\xa0\u202f\u205f\u2061\u2062\u2063\u3000" + "".join(
    map(chr, range(0x2000, 0x200B))
)
# What a word processor or a PDF has put for a sign or a letter, with the plain one that is meant.
_PLAIN = (
    dict.fromkeys("‐‑‒–—―−˗﹘﹣", "-")
    | dict.fromkeys(_SPACES, " ")
    | dict.fromkeys("×·⋅∙•∗✕✖⨯⨉", "*")
    | dict.fromkeys("÷∕⁄", "/")
    | dict.fromkeys("ˆ↑∧", "^")
    | dict(zip("ёµςϐϑϕϵ∆⩽⩾≦≧‚", "еμσβθφεδ≤≥≤≥,", strict=True))
)
_UNPLAIN = re.compile(f"[{''.join(_PLAIN)}]")
# Each Cyrillic or Greek letter that looks just like a Latin one, with that one.
_TWINS = tuple(zip("асеорхуο", "aceopxyo", strict=True))
_ESCAPE = re.compile(r"\\([a-z]*)")


def plain(text: str) -> str:
    """Return the text in lower case, with variant dashes, spaces and signs made standard.

    Every character keeps its column.
    """
    # İ is the one letter whose lower case is longer.
    return _UNPLAIN.sub(lambda odd: _PLAIN[odd[0]], text.replace("İ", "i").lower())


def spell_out(text: str) -> str:
    r"""Replace each escape such as `\delta` with its letter, padded so that columns are kept."""
    return _ESCAPE.sub(_escaped_letter, text)


def _escaped_letter(escape: re.Match[str]) -> str:
    r"""Return the replacement for an escape such as `\delta`: its letter, padded with spaces.

    Any letters after the name are kept. Raises LineError for an unknown name.
    """
    run = escape[1]
    # In \pid a name runs into the next factor. A one-letter name may not do so, or the typo
    # \detla would pass for the product of \d and etla.
    names = [n for n in LETTER_BY_NAME if n == run or (len(n) > 1 and run.startswith(n))]
    if not names:
        hint = did_you_mean(escape[0], [f"\\{name}" for name in LETTER_BY_NAME])
        raise LineError(
            say("{escape} names no letter{hint}", escape=quoted(escape[0]), hint=hint),
            escape.start() + 1,
        )
    name = max(names, key=len)
    return LETTER_BY_NAME[name] + " " * len(name) + run[len(name) :]


def respell(text: str) -> str:
    r"""Replace each escape such as `\delta` with its letter, with no padding.

    An unknown name is left for the parser to report.
    """

    def letter(escape: re.Match[str]) -> str:
        try:
            return _escaped_letter(escape).replace(" ", "")
        except LineError:
            return escape[0]

    return _ESCAPE.sub(letter, text)


def fold(text: str) -> str:
    """Replace each letter that looks like a Latin one with that Latin letter."""
    # Several times quicker than translate(), and every line passes through here.
    for twin, latin in _TWINS:
        text = text.replace(twin, latin)
    return text


def spelling_of(written: str) -> str:
    r"""Return the letter that `written` stands for, however it is typed: `Δ`, `δ` or `\delta`."""
    return spell_out(plain(written)).strip()


def variable_name(written: str) -> str:
    """Return the key under which the machine keeps this letter: Latin a and Cyrillic а share
    one."""
    return fold(spelling_of(written))
