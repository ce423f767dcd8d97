"""The subscripts and powers in our own words, which plain text writes as n_a and μ₀^0,75.

Only our own symbols and powers are known here, so a user's a_b or x^2 stays as it was typed.
web/src/ui/scripts.ts does the same for the labels that the page sets.
"""

import re

from nairi.views.render.markup import Html, element, joined

SCRIPT = re.compile(
    r"((?<=\b[nkK])_[abmtvαδ](?!\.?\w)"  # n_a, but not in a file's name such as n_a.csv
    r"|(?<=[₀nfsmсм])\^0[.,]\d+"  # μ₀^0,75
    r"|(?<=[01]{9} × 2)\^-?\d+)"  # a stored number's bits, and their × 2^-3
)
_TAGS = {"_": "sub", "^": "sup"}


def scripted(text: str) -> Html:
    """Convert text to HTML, with <sub> and <sup> for known subscripts and powers, as in n_a."""
    # The split gives text, script, text and so on.
    pieces = SCRIPT.split(text)
    pieces[1::2] = [element(_TAGS[script[0]], script[1:]) for script in pieces[1::2]]
    return joined(*pieces)
