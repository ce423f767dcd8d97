"""The paper's symbols and its formulas (1) to (7), as MathML.

render/mathml.py sets what the machine can compute. These need more: subscripts, cube roots and
fractional powers.
"""

import re

from nairi.views.render.markup import Html, element, joined

_IN_DOUBT = "?"
_TIMES = element("mo", "⋅")
_SPACE = element("mspace", width="0.2em")


def product(text: str) -> Html:
    """Convert text such as n_a^2·k to MathML. A factor may have a _subscript and a ^power."""
    return element("mrow", Html(_SPACE.join(map(_factor, text.split("·")))))


def _factor(text: str) -> Html:
    text, _, power = text.partition("^")
    letters, _, subscript = text.partition("_")
    *leading, base = map(_atom, re.findall(r"[\d,]+|.", letters))
    below, above = element("mtext", subscript), element("mn", power)
    if subscript and power:
        base = element("msubsup", base, below, above)
    elif subscript:
        base = element("msub", base, below)
    elif power:
        base = element("msup", base, above)
    return joined(*leading, base)


def _atom(text: str) -> Html:
    if text[0].isdigit():
        return element("mn", text)
    return element("mi", text, mathvariant="normal" if text in "Σ[]" else None)


def symbol_html(symbol: str) -> Html:
    """Convert a symbol from a listing's notes to inline MathML.

    A final ?, which marks a doubtful symbol, stays outside the <math>.
    """
    certain = symbol.removesuffix(_IN_DOUBT)
    return joined(element("math", product(certain)), symbol.removeprefix(certain))


def _fraction(above: str, below: str) -> Html:
    """Return a MathML fraction. Each half is MathML already, or text for `product`."""
    halves = (half if isinstance(half, Html) else product(half) for half in (above, below))
    return element("mfrac", *halves)


def _bracketed(inner: Html) -> Html:
    return element("mrow", element("mo", "("), inner, element("mo", ")"))


def _equation(left: str, *right: Html) -> Html:
    sides = element("mrow", product(left), element("mo", "="), element("mrow", *right))
    return element("math", sides, display="block")


def formulas() -> dict[int, Html]:
    """Return the paper's formulas as MathML, keyed by their numbers in the paper."""
    oil, speed = "μ_0^0,75·n^0,6", "V_Σ⊥х^0,75"
    contact = "σ_0 дин^0,15·b_э^0,15·k_пр⊥х^0,4"
    squared = element("msup", _bracketed(_fraction("Σk_гл.о", "η_упр")), element("mn", "2"))
    under_the_root = element("mrow", squared, _fraction("P_п·k_0·k_m", "k_v"))
    chosen_oil = element("msub", _bracketed(product(oil)), element("mtext", "ф"))
    return {
        1: _equation(
            "σ_0 дин",
            _fraction("0,36437", "n_a·n_в"),
            _TIMES,
            element("mroot", under_the_root, element("mn", "3")),
        ),
        2: _equation("[σ]", _fraction("[σ]_пред", "k_з·k_t")),
        3: _equation(
            "R_a", element("msqrt", product("R_aш^2"), element("mo", "+"), product("R_aк^2"))
        ),
        4: _equation("λ", _fraction("h_0", "R_a")),
        5: _equation(oil, _fraction(f"0,3377·h_0·{contact}", speed)),
        6: _equation(
            "h_0ф",
            _fraction(
                element("mrow", product("2,97"), _SPACE, chosen_oil, _SPACE, product(speed)),
                contact,
            ),
        ),
        7: _equation("λ_ф", _fraction("h_0ф", "R_a"), _TIMES, product("10^6")),
    }
