"""Read a quantity as it stands on a drawing or a name plate: 290 N·m, 1 1/4", 35°30′."""

import re
import unicodedata
from typing import NamedTuple

from nairi.text.alphabet import plain
from nairi.text.problems import LineError, quoted
from nairi.text.typed_numbers import read_single, tidied
from nairi.text.words import say

STRAIGHT_QUOTES = str.maketrans("“”„«»″‘’′´", '""""""' + "''''")

_VULGAR = "¼-¾⅐-⅞"
_LAST_DIGIT = f"0-9⁰¹²³⁴-⁹{_VULGAR}"
_EXPONENT = "[eе][ ]?[-+]?[ ]?[0-9]|[xх][ ]?10"
_QUANTITY = re.compile(
    rf"""
    (?P<number> .*? [{_LAST_DIGIT}] [.,)]? ) [ _-]{{0,40}}
    (?= (?!{_EXPONENT}) [^\W_{_LAST_DIGIT}]     # a letter, but not that of 1e5 or 1x10^5
      | [°˚%"℃℉]
      | ['/] (?![ ]?[0-9])                      # but not those of 1'500 and 1/4
      | (?<=[ ]) 1/ (?![ ]?[0-9])               # as in 1500 1/min
    )
    """,
    re.VERBOSE,
)
_FRACTION = re.compile(r"(-?)(?:([0-9]{1,6})[ -]+)?([0-9]{1,6}) ?/ ?([0-9]{1,6})")
# A name plate's 11/15 kW is two powers, and no fraction.
_DENOMINATORS = (2, 3, 4, 8, 16, 32, 64)
_DEGREE = r"(?:[°º˚]|deg(?:rees?)?|град)\.?"
_PART = r"([0-9]{1,2}(?:[.,][0-9]{1,9})?)"
_ANGLE = re.compile(
    rf"""
    ([0-9]{{1,3}}) [ ]? {_DEGREE}
    (?: [ -]? {_PART} [ ]? (?:'|min|мин)\.? )?
    (?: [ -]? {_PART} [ ]? (?:"|''|sec|сек)\.? )?
    """,
    re.VERBOSE,
)


class Written(NamedTuple):
    number: str
    unit: str
    """The unit as it is spelled, or "" if there is none."""


def unquoted(text: str) -> str:
    """Strip a pair of quotes. One quote alone is an inch mark, and stays."""
    text = tidied(text)
    pair = re.fullmatch(r"""(["'])(.+)\1""", text.translate(STRAIGHT_QUOTES))
    return text[1:-1].strip() if pair else text


def split(text: str) -> Written:
    """Split a quantity such as «290 N·m» into its number and its unit."""
    text = unquoted(text).translate(STRAIGHT_QUOTES)
    found = _QUANTITY.match(plain(text))
    return Written(text[: found.end("number")], text[found.end() :]) if found else Written(text, "")


def decimal_in(number: str) -> float:
    """Parse a decimal number. As in TOML, underscores may group its digits."""
    return float(read_single(number.replace("_", "") if re.search("[0-9]", number) else number))


def fraction_in(number: str) -> float | None:
    """Return the value of a fraction such as 1 1/4, 1-1/4 or 1¼, and None for another number."""
    text = re.sub(f"[{_VULGAR}]", lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), number)
    if not (found := _FRACTION.fullmatch(plain(text).strip())):
        return None
    whole, above, below = (int(part or 0) for part in found.groups()[1:])
    if above >= below or below not in _DENOMINATORS:
        raise LineError(say("{number} is no usual fraction, such as 1 1/4", number=quoted(number)))
    size = _tidy(whole + above / below)
    return -size if found[1] == "-" else size


def degrees_in(text: str) -> float | None:
    """Parse an angle such as 35°30′15″ into degrees. Return None without minutes or seconds."""
    text = plain(unquoted(text).translate(STRAIGHT_QUOTES))
    if not re.search(rf"{_DEGREE}[ ,.-]?[0-9]", text):
        return None
    if not (found := _ANGLE.fullmatch(text)):
        raise LineError(say("write an angle as 35,5° or as 35°30′, with a mark after each part"))
    degrees, minutes, seconds = (decimal_in(part or "0") for part in found.groups())
    if max(minutes, seconds) >= 60:
        raise LineError(say("an angle's minutes and seconds are less than 60"))
    return _tidy(degrees + minutes / 60 + seconds / 3600)


def _tidy(number: float) -> float:
    return float(f"{number:.10g}")
