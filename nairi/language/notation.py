"""A formula as a mathematician writes it, with only the brackets and signs that are needed.

The rules stand here once. `unparse.modern` writes the result on a line of text, and
`views/render/mathml.py` builds it up.
"""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from nairi.language import syntax
from nairi.language.syntax import Formula


class Symbol(NamedTuple):
    kind: Literal["letter", "number", "function", "add", "multiply", "relation"]
    text: str
    name: str = ""
    """The variable that a letter, or a number put in its place, stands for."""


class Brackets(NamedTuple):
    inner: "Row"


class Fraction(NamedTuple):
    above: "Row"
    below: "Row"


class Root(NamedTuple):
    inner: "Row"


class Raised(NamedTuple):
    base: Symbol | Brackets
    exponent: int


Item = Symbol | Brackets | Fraction | Root | Raised
Row = tuple[Item, ...]

MINUS = Symbol("add", "-")
DOT, SLASH, UNWRITTEN = (Symbol("multiply", sign) for sign in ("·", "/", ""))
RADICAL = Symbol("function", "√")


def kind_of(item: Item) -> str:
    """What a symbol is, even under an exponent. Empty for anything built up."""
    item = item.base if isinstance(item, Raised) else item
    return item.kind if isinstance(item, Symbol) else ""


def number_row(text: str, name: str = "") -> Row:
    """A number such as -1,5e-7, with its power of ten."""
    digits, _, exponent = text.removeprefix("-").partition("e")
    row: Row = (Symbol("number", digits, name),)
    if exponent:
        row += (DOT, Raised(Symbol("number", "10", name), int(exponent)))
    return (MINUS, *row) if text.startswith("-") else row


class Notation(NamedTuple):
    on_one_line: bool
    numbers: Mapping[str, str] | None = None
    """What to put in place of the letters, by their names."""

    def of(self, formula: Formula) -> Row:
        match formula:
            case syntax.Number(digits):
                return number_row(digits.replace(".", ","))
            case syntax.Pi():
                return (Symbol("letter", "π"),)
            case syntax.Variable(name, spelling):
                if self.numbers is None:
                    return (Symbol("letter", spelling, name),)
                return number_row(self.numbers[name], name)
            case syntax.Group(inner):
                return self.of(inner)
            case syntax.Negation(operand):
                return (MINUS, *_term(self.of(operand)))
            case syntax.Power(base, exponent):
                return _raised(self.of(base), exponent)
            case syntax.Call(function, argument):
                return self._applied(function, self.of(argument))
            case syntax.Chain(first, rest) if formula.is_sum:
                row = self.of(first)
                for sign, operand in rest:
                    term = self.of(operand)
                    is_plain = sign == "+" and term[0] != MINUS
                    row += (Symbol("add", sign), *(term if is_plain else _term(term)))
                return row
            case syntax.Chain() | syntax.Product():
                return self._product(self._quotients([("*", formula.first), *formula.rest]))

    def _applied(self, function: str, argument: Row) -> Row:
        if function == "√" and not self.on_one_line:
            return (Root(argument),)
        is_simple = all(
            item == UNWRITTEN or (isinstance(item, Symbol) and item.kind in ("letter", "number"))
            for item in argument
        )
        is_bare = is_simple or (len(argument) == 1 and isinstance(argument[0], Fraction | Root))
        return (Symbol("function", function), *(argument if is_bare else (Brackets(argument),)))

    def _quotients(self, links: Sequence[tuple[str, Formula]]) -> list[Row]:
        """a·b/c/d·e is ab over cd, and then e."""
        runs: list[tuple[list[Row], list[Row]]] = []
        for sign, operand in links:
            if not runs or (sign == "*" and runs[-1][1]):
                runs.append(([], []))
            runs[-1][sign == "/"].append(self.of(operand))
        return [
            self._over(self._product(above), self._product(below))
            if below
            else self._product(above)
            for above, below in runs
        ]

    def _over(self, above: Row, below: Row) -> Row:
        if not self.on_one_line:
            return (Fraction(above, below),)
        # sin a/2 could be read either way.
        is_open = ends_in_a_function(above) and not isinstance(above[-1], Brackets)
        above = (Brackets(above),) if is_open else _factor(above)
        return (*above, SLASH, *((Brackets(below),) if _has(below, "add", "multiply") else below))

    def _product(self, factors: Sequence[Row]) -> Row:
        if len(factors) == 1:
            return factors[0]
        row, *rest = map(_factor, factors)
        for factor in rest:
            needs_a_sign = (
                self.on_one_line
                or self.numbers is not None
                or ends_in_a_function(row)
                or kind_of(factor[0]) == "number"
                # Or 2 and ½ would be two and a half.
                or isinstance(factor[0], Fraction)
                or isinstance(row[-1], Fraction)
            )
            row += (DOT if needs_a_sign else UNWRITTEN, *factor)
        return row


def _has(row: Row, *kinds: str) -> bool:
    return any(kind_of(item) in kinds for item in row)


def _term(row: Row) -> Row:
    return (Brackets(row),) if _has(row, "add") else row


def _factor(row: Row) -> Row:
    return (Brackets(row),) if SLASH in row else _term(row)


def ends_in_a_function(row: Row) -> bool:
    """A function's argument runs on to the next written sign."""
    for item in reversed(row):
        if kind_of(item) == "function":
            return True
        if item in (DOT, SLASH) or kind_of(item) == "add":
            break
    return False


def _raised(base: Row, exponent: int) -> Row:
    match base:
        case (Symbol() as symbol,):
            return (Raised(symbol, exponent),)
        # sin⁻¹ would be the arcsine.
        case (Symbol("function", name) as function, *argument) if (
            exponent > 1 and name not in ("√", "exp") and _is_one_call(base)
        ):
            return (Raised(function, exponent), *argument)
    return (Raised(Brackets(base), exponent),)


def _is_one_call(row: Row) -> bool:
    return DOT not in row and SLASH not in row and not _has(row, "add")
