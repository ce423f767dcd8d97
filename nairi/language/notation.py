"""A formula as a mathematician writes it, with only the brackets and signs that are needed.

`views/render/mathml.py` builds it up, and `one_line.py` writes it as text.
"""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from nairi.language import syntax
from nairi.language.syntax import Formula


class Symbol(NamedTuple):
    """A letter, a number or a sign, such as a, 2,5, + or ≈."""

    kind: Literal["letter", "number", "add", "multiply", "relation"]
    text: str
    name: str = ""
    """The variable that a letter, or a number put in its place, stands for."""


class Brackets(NamedTuple):
    """An expression in brackets, such as (a + b)."""

    inner: "Expression"


class Fraction(NamedTuple):
    """A numerator over a denominator."""

    above: "Expression"
    below: "Expression"


class Root(NamedTuple):
    """A square root, whose bar covers `inner`."""

    inner: "Expression"


class Raised(NamedTuple):
    """A base with an exponent, such as a² or (a + b)⁻¹."""

    base: Symbol | Brackets
    exponent: int


class Applied(NamedTuple):
    """A function with its argument, such as sin² 2a, kept together as one item."""

    function: str
    argument: "Expression"
    exponent: int | None = None

    @property
    def has_brackets(self) -> bool:
        return isinstance(self.argument[0], Brackets)


Item = Symbol | Brackets | Fraction | Root | Raised | Applied
Expression = tuple[Item, ...]
"""Items from left to right."""

MINUS = Symbol("add", "-")
DOT = Symbol("multiply", "·")
UNWRITTEN = Symbol("multiply", "")
"""The multiplication in 2a."""


def kind_of(item: Item | None) -> str:
    """Return a symbol's kind, even under an exponent, or "" for any other item."""
    item = item.base if isinstance(item, Raised) else item
    return item.kind if isinstance(item, Symbol) else ""


def has_sign(expression: Expression, *kinds: str) -> bool:
    """Check whether the expression has a symbol of one of these kinds at its top level."""
    return any(kind_of(item) in kinds for item in expression)


def has_fraction(expression: Expression) -> bool:
    """Check whether the expression has a fraction at any depth."""
    for item in expression:
        match item:
            case Fraction():
                return True
            case Brackets(inner) | Raised(Brackets(inner)) | Root(inner) | Applied(_, inner):
                if has_fraction(inner):
                    return True
    return False


def number_expression(text: str, name: str = "") -> Expression:
    """Return the notation of a number such as -1,5e-7, with its power of ten."""
    digits, _, exponent = text.removeprefix("-").partition("e")
    expression: Expression = (Symbol("number", digits, name),)
    if exponent:
        expression += (DOT, Raised(Symbol("number", "10", name), int(exponent)))
    return (MINUS, *expression) if text.startswith("-") else expression


class Notation(NamedTuple):
    """Converts a formula's syntax tree into mathematical notation, with fractions and roots."""

    numbers: Mapping[str, str] | None = None
    """What to put in place of the letters, by their names."""

    def of(self, formula: Formula) -> Expression:
        match formula:
            case syntax.Number(digits):
                return number_expression(digits.replace(".", ","))
            case syntax.Pi():
                return (Symbol("letter", "π"),)
            case syntax.Variable(name, spelling):
                if self.numbers is None:
                    return (Symbol("letter", spelling, name),)
                return number_expression(self.numbers[name], name)
            case syntax.Group(inner):
                return self.of(inner)
            case syntax.Negation(operand):
                return (MINUS, *_as_one_term(self.of(operand)))
            case syntax.Power(base, exponent):
                return _raised(self.of(base), exponent)
            case syntax.Call(function, argument):
                return _applied(function, self.of(argument))
            case syntax.Chain() if formula.is_sum:
                return self._sum(formula)
            case syntax.Chain() | syntax.Product():
                return self._product(self._quotients([("*", formula.first), *formula.rest]))

    def _sum(self, chain: syntax.Chain) -> Expression:
        expression = self.of(chain.first)
        for sign, operand in chain.rest:
            term = self.of(operand)
            # a + (b - c) can lose its brackets. a - (b - c) and a + (-b) cannot.
            if sign == "-" or term[0] == MINUS:
                term = _as_one_term(term)
            expression += (Symbol("add", sign), *term)
        return expression

    def _quotients(self, links: Sequence[tuple[str, Formula]]) -> list[Expression]:
        """Group a chain of * and / into fractions: a·b/c/d·e is ab over cd, and then e."""
        quotients: list[Expression] = []
        above: list[Expression] = []
        below: list[Expression] = []
        for sign, operand in links:
            if sign == "/":
                below.append(self.of(operand))
            elif below:
                quotients.append(self._quotient(above, below))
                above, below = [self.of(operand)], []
            else:
                above.append(self.of(operand))
        return [*quotients, self._quotient(above, below)]

    def _quotient(self, above: Sequence[Expression], below: Sequence[Expression]) -> Expression:
        if not below:
            return self._product(above)
        return (Fraction(self._product(above), self._product(below)),)

    def _product(self, factors: Sequence[Expression]) -> Expression:
        if len(factors) == 1:
            return factors[0]
        expression, *rest = map(_as_one_term, factors)
        for factor in rest:
            expression += (self._sign_between(expression[-1], factor[0]), *factor)
        return expression

    def _sign_between(self, left: Item, right: Item) -> Symbol:
        """Return the sign between two factors: none, unless they would then be misread."""
        # 2 and 3 would be 23.
        if self.numbers is not None or kind_of(right) == "number":
            return DOT
        # sin a and b would be the sine of ab.
        if isinstance(left, Applied):
            return DOT
        # 2 and ½ would be two and a half.
        if isinstance(left, Fraction) or isinstance(right, Fraction):
            return DOT
        return UNWRITTEN


def _as_one_term(expression: Expression) -> Expression:
    """Put the expression in brackets, if it is a sum or has a minus."""
    return (Brackets(expression),) if has_sign(expression, "add") else expression


def _applied(function: str, argument: Expression) -> Expression:
    if function == "√":
        return (Root(argument),)
    if _needs_no_brackets(argument):
        return (Applied(function, argument),)
    return (Applied(function, (Brackets(argument),)),)


def _needs_no_brackets(argument: Expression) -> bool:
    """Check whether a function's argument is clear without brackets, as in sin 2a or under a
    bar."""
    if len(argument) == 1 and isinstance(argument[0], Fraction | Root):
        return True
    return all(
        item == UNWRITTEN or (isinstance(item, Symbol) and item.kind in ("letter", "number"))
        for item in argument
    )


def _raised(base: Expression, exponent: int) -> Expression:
    match base:
        case (Symbol() as symbol,):
            return (Raised(symbol, exponent),)
        # (sin a)² is sin² a. But sin⁻¹ a would be the arcsine, and nobody writes exp² a.
        case (Applied(function, argument, None),) if exponent > 1 and function != "exp":
            return (Applied(function, argument, exponent),)
    return (Raised(Brackets(base), exponent),)
