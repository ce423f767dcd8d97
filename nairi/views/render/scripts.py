"""The subscripts and powers in our own words, which plain text writes as n_a and μ₀^0,75.

Only our own symbols and powers are known here, so a user's a_b or x^2 stays as it was typed.
web/src/scripts.ts does the same for the labels that the page sets.
"""

import re

from nairi.views.render.markup import Html, element, joined

SCRIPT = re.compile(
    r"((?<=\b[nkK])_[abmtvαδ](?!\.?\w)"
    r"|(?<=[₀nfsmсм])\^0[.,]\d+"
    r"|(?<=[01]{9} × 2)\^-?\d+)"
)


def scripted(text: str) -> Html:
    pieces = SCRIPT.split(text)
    pieces[1::2] = (element("sub" if s[0] == "_" else "sup", s[1:]) for s in pieces[1::2])
    return joined(*pieces)
