"""A formula's notation as MathML, which does not wrap by itself.

So each term is a <math> of its own, and a line may break between them. What is too wide even so
is folded within its root or its fraction, once for each of a few measures; views.css shows the
one that suits the room.

Copied as text, MathML loses its bars, roots and exponents: √(3 + 4) would paste as 3 + 4. So the
formula's text lies unseen behind it, and views.css lets only that be selected.
"""

from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import groupby, pairwise
from typing import NamedTuple

from nairi.language.notation import (
    DOT,
    MINUS,
    UNWRITTEN,
    Applied,
    Brackets,
    Expression,
    Fraction,
    Item,
    Raised,
    Root,
    Symbol,
    has_fraction,
    kind_of,
)
from nairi.language.one_line import as_text
from nairi.views.render.markup import Html, element, joined

MEASURES = {"narrow": 17.5, "middle": 25, "wide": 37}
"""The line widths for which a formula is folded. All widths here are estimates, in ems."""
MARKED_LETTERS = 12
"""How many letters of a line views.css can tell apart. Any more share their marks."""

_INVISIBLE_TIMES = Html("&#x2062;")
_SPACES = {"add": 0.22, "multiply": 0.12, "relation": 0.28}
"""The space on each side of a sign, by its kind."""
_THIN_SPACE = 0.17
_SIGN = 0.75
# The width that each of these adds to the width of what it holds.
_BRACKETS = 0.8
_TALL_BRACKETS = 1.3
_RADICAL = 1.3
_BAR = 0.3
_OVERHANG = 0.6
"""How far a fraction's bar reaches past a fraction within it, at each end."""
_MAIN_BAR = "0.12em"
_WIDE_LETTERS = "mwжфшщыю"


class _Box(NamedTuple):
    """A piece of MathML, with its estimated width."""

    markup: Html
    width: float
    is_tall: bool = False


def typeset(expression: Expression, letters: Sequence[str] = ()) -> Html:
    """Render a formula as MathML, in a version for each width that needs other line breaks.

    Each variable in `letters` can be clicked, and is numbered so that the CSS can tell it apart.
    """
    variants = _variants(expression, letters)
    to_copy = element("span.as-text", element("span", as_text(expression)), aria_hidden="true")
    spans = []
    for measures, pieces in variants:
        tag = "span.maths" if len(variants) == 1 else f"span.maths.fitted.{'.'.join(measures)}"
        spans.append(element(tag, *map(_math, pieces), to_copy))
    return joined(*spans)


def _variants(expression: Expression, letters: Sequence[str]) -> list[tuple[list[str], list[_Box]]]:
    """Break the formula into lines for each width in MEASURES, and return the distinct results.

    Each is a pair: the names of the widths that it suits, and its pieces.
    """
    pieces_for: dict[str, list[_Box]] = {}
    fits_unfolded = False
    for name, measure in MEASURES.items():
        # What fits a narrow measure unfolded is the same in the wider ones that follow.
        if not fits_unfolded:
            setter = _Setter(letters)
            pieces = list(setter.pieces(expression, measure))
            fits_unfolded = not setter.has_folded
        pieces_for[name] = pieces
    alike = groupby(pieces_for, lambda name: pieces_for[name])
    return [(list(names), pieces) for pieces, names in alike]


def _math(piece: _Box) -> Html:
    # Without the <mrow>, Firefox would break a line even between sin and its angle.
    return element("math", element("mrow", piece.markup), displaystyle="true")


def _beside(boxes: Sequence[_Box]) -> _Box:
    return _Box(
        joined(*(box.markup for box in boxes)),
        sum(box.width for box in boxes),
        any(box.is_tall for box in boxes),
    )


def _is_sign(item: Item | None) -> bool:
    return kind_of(item) in _SPACES


def _less(measure: float | None, width: float) -> float | None:
    """Subtract `width` from the available width `measure`. None means no limit, and stays so."""
    return None if measure is None else measure - width


def _split(expression: Expression, *kinds: str) -> list[Expression]:
    """Split an expression before each sign of these kinds that stands between two operands."""
    cuts = [
        index
        for index, (before, item) in enumerate(pairwise(expression), 1)
        if kind_of(item) in kinds and not _is_sign(before)
    ]
    return [expression[start:end] for start, end in pairwise([0, *cuts, len(expression)])]


@cache
def _bracket(sign: str, is_tall: bool) -> Html:
    return element("mo", sign, stretchy=str(is_tall).lower(), lspace=0, rspace=0)


def _lone_bracket(sign: str, is_tall: bool) -> _Box:
    """Render a bracket whose partner may be on another line.

    It has no content to stretch around, so an invisible strut gives a tall one its height.
    """
    if not is_tall:
        return _Box(_bracket(sign, is_tall=False), _BRACKETS / 2)
    strut = element("mspace", height="1.3em", depth="0.8em")
    return _Box(
        element("mrow", strut, _bracket(sign, is_tall=True)), _TALL_BRACKETS / 2, is_tall=True
    )


def _raised(base: _Box, exponent: int) -> _Box:
    width = base.width + 0.1 + 0.4 * len(str(exponent))
    digits = element("mn", str(exponent).replace("-", "−"))
    return _Box(element("msup", base.markup, digits), width, base.is_tall)


def _function_name(applied: Applied) -> _Box:
    """Render a function's name, its exponent, and the space before an unbracketed argument."""
    name = _Box(element("mi", applied.function), 0.45 * len(applied.function))
    if applied.exponent is not None:
        name = _raised(name, applied.exponent)
    return name if applied.has_brackets else _beside([name, _space(_THIN_SPACE)])


@cache
def _space(width: float) -> _Box:
    return _Box(element("mspace", width=f"{width}em"), width)


class _Setter:
    """Renders an expression as MathML within a given width, called `measure`.

    Where a method takes `is_first`, that tells the minus of -a from the minus of b - a.
    """

    def __init__(self, letters: Sequence[str]) -> None:
        self._marks = {name: place % MARKED_LETTERS for place, name in enumerate(letters)}
        self.has_folded = False
        """Whether a term has been too wide for its measure."""

    def pieces(self, expression: Expression, measure: float) -> Iterator[_Box]:
        """Yield the pieces between which a line may break: terms if they fit, or else factors."""
        for index, term in enumerate(_split(expression, "add", "relation")):
            whole = self._line(term, None, is_first=index == 0)
            if whole.width <= measure:
                yield whole
                continue
            self.has_folded = True
            for place, factor in enumerate(_split(term, "multiply")):
                # A line must not begin with a sign that cannot be seen.
                signed = (DOT, *factor[1:]) if factor[0] == UNWRITTEN else factor
                yield from self._factor(signed, measure, is_first=index == place == 0)

    def _factor(self, expression: Expression, measure: float, is_first: bool) -> Iterator[_Box]:
        """Render one factor with its sign. If it is too wide, break it within its brackets."""
        whole = self._line(expression, None, is_first)
        if whole.width <= measure:
            yield whole
            return
        lead = self._line(expression[:-1], None, is_first)
        match expression[-1]:
            case Brackets(inner):
                yield from self._broken_brackets(lead, inner, measure)
            case Raised(Brackets(inner), exponent):
                yield from self._broken_brackets(lead, inner, measure, exponent)
            case Applied(_, (Brackets(inner),)) as applied:
                lead = _beside([lead, _function_name(applied)])
                yield from self._broken_brackets(lead, inner, measure)
            case Applied(_, argument) as applied if UNWRITTEN in argument:
                # Broken as it stands, sin abc would become sin a · bc. So it gets brackets.
                bracketed = applied._replace(argument=(Brackets(argument),))
                yield from self._factor((*expression[:-1], bracketed), measure, is_first)
            case _:
                yield self._line(expression, measure, is_first)

    def _broken_brackets(
        self, lead: _Box, inner: Expression, measure: float, exponent: int | None = None
    ) -> Iterator[_Box]:
        """Render a bracketed expression as several pieces, between which a line may break.

        `lead` comes before the opening bracket, and `exponent` after the closing one.
        """
        pieces = list(self.pieces(inner, measure - _BRACKETS))
        is_tall = any(piece.is_tall for piece in pieces)
        opening, closing = (_lone_bracket(sign, is_tall) for sign in "()")
        if exponent is not None:
            closing = _raised(closing, exponent)
        if lead.width + opening.width + pieces[0].width > measure:
            yield _beside([lead, opening])
        else:
            pieces[0] = _beside([lead, opening, pieces[0]])
        pieces[-1] = _beside([pieces[-1], closing])
        yield from pieces

    def _line(self, expression: Expression, measure: float | None, is_first: bool = True) -> _Box:
        """Render items side by side. With a `measure`, each may wrap inside to fit what is left."""
        boxes: list[_Box] = []
        for before, item in zip((None, *expression), expression, strict=False):
            if before == UNWRITTEN and isinstance(item, Applied | Root):
                boxes.append(_space(_THIN_SPACE))
            starts_a_value = is_first if before is None else _is_sign(before)
            if item == MINUS and starts_a_value:
                boxes.append(_Box(_sign("−", 0), _SIGN))
            else:
                boxes.append(self._item(item, _less(measure, sum(box.width for box in boxes))))
        return _beside(boxes)

    def _block(self, expression: Expression, measure: float | None) -> _Box:
        """Render an expression as one element, on several lines if one would be too wide."""
        lines = (
            [self._line(expression, None)] if measure is None else self._folded(expression, measure)
        )
        if len(lines) == 1:
            return lines[0]._replace(markup=element("mrow", lines[0].markup))
        rows = (element("mtr", element("mtd", line.markup)) for line in lines)
        table = element("mtable", *rows, displaystyle="true", columnalign="left")
        return _Box(table, max(line.width for line in lines), is_tall=True)

    def _folded(self, expression: Expression, measure: float) -> list[_Box]:
        lines: list[_Box] = []
        for piece in self.pieces(expression, measure):
            if lines and lines[-1].width + piece.width <= measure:
                piece = _beside([lines.pop(), piece])
            lines.append(piece)
        return lines

    def _item(self, item: Item, measure: float | None) -> _Box:
        match item:
            case Symbol():
                return _symbol(item, self._marks.get(item.name))
            case Brackets(inner):
                box = self._line(inner, None)
                left, right = (_bracket(sign, box.is_tall) for sign in "()")
                width = box.width + (_TALL_BRACKETS if box.is_tall else _BRACKETS)
                return _Box(element("mrow", left, box.markup, right), width, box.is_tall)
            case Raised(base, exponent):
                return _raised(self._item(base, None), exponent)
            case Applied():
                name = _function_name(item)
                return _beside([name, self._line(item.argument, _less(measure, name.width))])
            case Root(inner):
                box = self._block(inner, _less(measure, _RADICAL))
                return _Box(element("msqrt", box.markup), box.width + _RADICAL, box.is_tall)
            case Fraction(above, below):
                top, bottom = (self._half(expression, measure) for expression in (above, below))
                # A screen draws some thin bars two pixels thick; none may outweigh the main one.
                thickness = _MAIN_BAR if has_fraction(above + below) else None
                markup = element("mfrac", top.markup, bottom.markup, linethickness=thickness)
                return _Box(markup, max(top.width, bottom.width) + _BAR, is_tall=True)

    def _half(self, expression: Expression, measure: float | None) -> _Box:
        """Render a fraction's numerator or denominator."""
        if has_fraction(expression):
            # With bars of one length, a/(b/c) and (a/b)/c would look alike.
            inner = self._block(expression, _less(measure, _BAR + 2 * _OVERHANG))
            box = _beside([_space(_OVERHANG), inner, _space(_OVERHANG)])
        else:
            box = self._block(expression, _less(measure, _BAR))
        # At full size, or a fraction within a fraction could not be read on a phone.
        return box._replace(markup=element("mstyle", box.markup, displaystyle="true"))


@lru_cache(maxsize=1000)
def _symbol(symbol: Symbol, mark: int | None) -> _Box:
    """Render a number, a letter or a sign. With a `mark`, its variable's index, it is clickable."""
    kind, text, name = symbol
    choice = {} if mark is None else {"data_letter": mark, "tabindex": -1}
    if symbol == UNWRITTEN:
        return _Box(_sign(_INVISIBLE_TIMES, 0), 0)
    if kind == "number":
        # A comma is half as wide as a digit.
        return _Box(element("mn", text, **choice), 0.5 * len(text) - 0.25 * text.count(","))
    if kind == "letter":
        # Browsers slant the Latin o, and would leave its Cyrillic twin upright. So twins are set
        # by the name that they share.
        letter = name or text
        tag = "mi.cyrillic" if "а" <= letter <= "я" else "mi"
        return _Box(element(tag, letter, **choice), 0.85 if text in _WIDE_LETTERS else 0.6)
    space = _SPACES[kind]
    if symbol == DOT:
        return _Box(_sign("⋅", space), 2 * space + 0.3)
    return _Box(_sign("−" if symbol == MINUS else text, space), 2 * space + _SIGN)


def _sign(sign: str, space: float) -> Html:
    """Render an operator with explicit spacing, since a browser takes a leading one for unary."""
    return element("mo", sign, lspace=f"{space}em", rspace=f"{space}em")
