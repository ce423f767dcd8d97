"""Find the unit that a spelling means, by its factors and the signs between them."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import product

from nairi.gear.units.units import FACTORS, Unit, dimension_of
from nairi.text.alphabet import FROM_SUPERSCRIPT, plain

_LONGEST = 40
# Only in these spellings does the letter's case tell milli from mega.
_MILLI, _MEGA = re.compile(r"\b[mм](?=[NWPНВП])"), re.compile(r"\b[MМ](?=[NWНВ])")
_AS_CYRILLIC = str.maketrans("HMKBTCcaop", "НМКВТСсаор")
_REWRITINGS = (
    ("''", '"'),
    ("[º˚]", "°"),
    ("[xх*]+", "*"),
    (" (per|в) ", "/"),
    (r"[ .]*[*^]+ *(?=-?[12])", ""),  # mm^2, min**-1
    (r"[ .*]*([^\W\d]+)[ .]*-1[ .]*$", r"/\1"),  # rev·min-1
    (r"[ .*]*([^\W\d]+)[ .]*-2[ .]*$", r"/\g<1>2"),  # N·mm-2
    # These may stand between two factors, or within one: «N.m», but «r.p.m.».
    (r"(?:[ ._]|-(?![0-9]))+", " "),
    (r" ?([*/2]) ?", r"\1"),
    (r"\b(kg|lb)[ *]f\b", r"\1f"),
    (r"\b(кг|л)[ *]с\b", r"\1с"),
)


def units_spelled(spelling: str, like: str) -> list[str]:
    """Return the units of the dimension of `like` that `spelling` may mean, likeliest first."""
    if len(spelling) > _LONGEST:
        return []
    known, forms = _units_by_spelling(like), [spelling]
    if re.search("[а-я]", spelling, re.I):
        # «H·м» is often typed with a Latin H.
        forms.append(spelling.translate(_AS_CYRILLIC))
    for form in map(_normal, forms):
        for meaning in _meanings(form):
            if meaning in known:
                return known[meaning]
    return []


def _meanings(form: str) -> Iterator[str]:
    """Yield each possible interpretation of a unit's normalised spelling, the likeliest first.

    A dot or a space may be a product, as in «N.m», or nothing, as in «r.p.m.».
    """
    yield form.replace(" ", "*")
    tight = form.replace(" ", "")
    yield tight
    # «k·W» is a typo within one unit, but «m·m» is a product of two units.
    known_factors = {form for factor in FACTORS for form in _forms(factor)}
    if any(part not in known_factors for part in tight.split("*")):
        yield tight.replace("*", "")


@lru_cache(1024)
def _normal(spelling: str) -> str:
    """Normalise a unit's spelling, with * for a product, / for a quotient and 2 for a square.

    A sign that may or may not be a product becomes a space.
    """
    text = _MILLI.sub("milli", _MEGA.sub("mega", spelling))
    text = plain(text).translate(FROM_SUPERSCRIPT)
    for pattern, replacement in _REWRITINGS:
        text = re.sub(pattern, replacement, text)
    return text.strip(" *")


@cache
def _units_by_spelling(like: str) -> dict[str, list[str]]:
    known: dict[str, list[str]] = {}
    for unit in dimension_of(like).units:
        for form in _forms(unit):
            known.setdefault(form, []).append(unit.name)
    return known


def _forms(unit: Unit) -> set[str]:
    """Return all normalised spellings of a unit.

    A compound unit such as N·m combines every spelling of N with every spelling of m.
    """
    forms = [_normal(each).replace(" ", "*") for each in (unit.name, *unit.other_spellings.split())]
    return {form.format(*each) for each in product(*map(_forms, unit.factors)) for form in forms}
