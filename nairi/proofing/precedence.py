"""Find formulas that a reader of today would group otherwise, and rewrite them for that meaning."""

from collections.abc import Iterator
from typing import NamedTuple

from nairi.language import syntax
from nairi.language.syntax import Call, Chain, Formula, Group, Line, Negation, Power, Product
from nairi.language.unparse import modern, written, written_statement
from nairi.proofing.flow import finding
from nairi.text.problems import Problem, Severity
from nairi.text.words import say

# Each note quotes the whole line, so a line of more formulas than this gets only one.
_MOST_NOTES_A_LINE = 3
_SIDE_BY_SIDE = ""


class _Surprise(NamedTuple):
    column: int
    rule: str


class _Link(NamedTuple):
    """A factor, and the sign before it: * or /, or _SIDE_BY_SIDE."""

    sign: str
    factor: Formula


def old_precedence(line: Line) -> Iterator[Problem]:
    """Yield a note for each formula that the machine groups otherwise than a modern reader."""
    surprising = [(each, found) for each in line.formulas if (found := _first_surprise(each))]
    if not surprising:
        return
    if len(line.formulas) > _MOST_NOTES_A_LINE:
        surprising = surprising[:1]
    cure = written_statement(line.statement, lambda formula: written(as_meant_today(formula)))
    for formula, surprise in surprising:
        message = say(
            "{rule}, so this is {formula}; for the modern meaning, write «{line}»",
            rule=surprise.rule,
            formula=modern(formula),
            line=f"{line.number} {cure}",
        )
        yield finding(line, surprise.column, message, Severity.NOTE)


def _first_surprise(formula: Formula) -> _Surprise | None:
    for part in syntax.walk(formula):
        if isinstance(part, Chain):
            for sign, operand in part.rest:
                if sign == "/" and isinstance(_unsigned(operand), Product):
                    return _Surprise(
                        operand.column, say("factors side by side bind tighter than /")
                    )
        elif isinstance(part, Call) and _takes_more_than_today(part):
            rule = say("{function} takes the whole following term", function=part.function)
            return _Surprise(part.column, rule)
    return None


def _takes_more_than_today(call: Call) -> bool:
    match _unsigned(call.argument):
        case Chain():  # sin a/b
            return True
        case Power(Group()):  # sin(a)²
            return True
        case Product((Group() | Power(Group()), *_)):  # sin(a)b
            return True
        case Product((*_, Call())):  # sin a cos b
            return True
        case Product():  # √2a, but not sin 2a
            return call.function == "√"
    return False


def _unsigned(formula: Formula) -> Formula:
    while isinstance(formula, Negation):
        formula = formula.operand
    return formula


def as_meant_today(formula: Formula) -> Formula:
    """Regroup a formula by modern rules of precedence, and return the new syntax tree."""
    if isinstance(formula, Chain) and formula.is_sum:
        rest = tuple((sign, as_meant_today(term)) for sign, term in formula.rest)
        return Chain(as_meant_today(formula.first), rest)
    match links := _links(formula):
        case [_Link(_, Group(Call() as call))]:
            # A function that is the whole term needs no brackets to end its argument.
            return call
    return _joined(links)


def _joined(links: list[_Link]) -> Formula:
    """Return the term that these factors make when read from left to right: a/bc becomes a/b*c."""
    runs: list[tuple[str, list[Formula]]] = [("*", [])]
    for sign, factor in links:
        last_sign, last_factors = runs[-1]
        if sign != _SIDE_BY_SIDE:
            runs.append((sign, [factor]))
        elif last_sign == "/":
            runs.append(("*", [factor]))
        else:
            last_factors.append(factor)
    (_, first), *rest = [(sign, _product(factors)) for sign, factors in runs]
    return Chain(first, tuple(rest)) if rest else first


def _product(factors: list[Formula]) -> Formula:
    return factors[0] if len(factors) == 1 else Product(tuple(factors))


def _links(term: Formula) -> list[_Link]:
    """Split a term into its factors, each with the operator before it.

    A function is bracketed with the argument that a modern reader would give it, so that the term
    can be rebuilt as it is read today.
    """
    match term:
        case Negation(operand):
            first, *rest = _links(operand)
            return [_Link(_SIDE_BY_SIDE, Negation(first.factor)), *rest]
        case Product(factors):
            return [link for factor in factors for link in _links(factor)]
        case Chain():
            links = _links(term.first)
            for sign, operand in term.rest:
                first, *rest = _links(operand)
                links += [_Link(sign, first.factor), *rest]
            return links
        case Call(function, argument):
            return _call_links(function, _links(argument))
        case Group(inner):
            return [_Link(_SIDE_BY_SIDE, Group(as_meant_today(inner)))]
        case Power(base, exponent):
            return [_Link(_SIDE_BY_SIDE, Power(_links(base)[0].factor, exponent))]
    return [_Link(_SIDE_BY_SIDE, term)]


def _call_links(function: str, links: list[_Link]) -> list[_Link]:
    """Apply the function to the factors that a modern reader would take as its argument.

    Return that call, followed by the remaining factors.
    """
    match links[0].factor:
        case Power(Group() as argument, exponent):
            # sin(a)² is the square of the sine.
            power = Power(_bracketed_call(function, argument), exponent)
            return [_Link(_SIDE_BY_SIDE, power), *links[1:]]
    taken = _count_taken(function, links)
    call = _bracketed_call(function, _product([link.factor for link in links[:taken]]))
    return [_Link(_SIDE_BY_SIDE, call), *links[taken:]]


def _count_taken(function: str, links: list[_Link]) -> int:
    """Count the factors that a modern reader would take as the function's argument.

    In √2a and sin(a)b that is one. In sin 2a it is all up to an operator or a bracket.
    """
    if function == "√" or _is_bracketed(links[0].factor):
        return 1
    for count, link in enumerate(links[1:], 1):
        if link.sign != _SIDE_BY_SIDE or _is_bracketed(link.factor):
            return count
    return len(links)


def _is_bracketed(factor: Formula) -> bool:
    match _unsigned(factor):
        case Group() | Power(Group()):
            return True
    return False


def _bracketed_call(function: str, argument: Formula) -> Group:
    """Return the call in brackets: sin(a) becomes (sin a), and sin(a+b) becomes (sin(a+b))."""
    if isinstance(argument, Group) and not argument.inner.operands:
        argument = argument.inner
    return Group(Call(function, argument))
