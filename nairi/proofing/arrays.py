"""Find a listing that was written with arrays in mind. It would run, and give a wrong result."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from nairi.language.syntax import (
    Assign,
    Chain,
    Formula,
    Group,
    Input,
    Line,
    Number,
    Product,
    Variable,
)
from nairi.proofing.flow import finding
from nairi.text.problems import Problem, Severity, quoted
from nairi.text.words import say


def subscripts(lines: Sequence[Line]) -> Iterator[Problem]:
    """Warn of what looks like an array index: «Введем ai» or a(i), where i counts a loop.

    Each pair of letters gets one warning.
    """
    steps = Counter(name for line in lines for name in _stepped_by(line))
    settings = Counter(target.name for line in lines for target in line.targets)
    warned = set()
    for line in lines:
        # A counter has its step and its start, so the input that overwrites it is a third setting.
        # With only two, as in «Введем an» and n = n-1, the input is the start.
        typed = [
            (a, i) for a, i in _typed_side_by_side(line) if settings[i.name] > steps[i.name] + 1
        ]
        for array, index in [*typed, *_followed_by_a_bracketed_letter(line)]:
            if index.name in steps and (array, index) not in warned:
                warned.add((array, index))
                yield _warning(line, array, index)


def _stepped_by(line: Line) -> list[str]:
    """Return the names of the variables that the line steps by a constant, as in i = i+1."""
    if not isinstance(line.statement, Assign):
        return []
    return [each.name for each, formula in line.statement.assignments if _is_a_step(each, formula)]


def _is_a_step(counter: Variable, formula: Formula) -> bool:
    match formula:
        case Chain(term, (("+" | "-", Number()),)) | Chain(Number(), (("+", term),)):
            return term == counter
    return False


def _typed_side_by_side(line: Line) -> Iterator[tuple[Variable, Variable]]:
    """Yield each pair of letters in an input statement with no separator between them."""
    if isinstance(line.statement, Input):
        for first, second in pairwise(line.targets):
            if not set(line.text[first.column - 1 : second.column - 1]) & set(" \t\xa0,;"):
                yield first, second


def _followed_by_a_bracketed_letter(line: Line) -> Iterator[tuple[Variable, Variable]]:
    """Yield the a and the i of each a(i). Nobody who means a product brackets a single letter."""
    for part in line.parts:
        if isinstance(part, Product):
            for factors in pairwise(part.factors):
                match factors:
                    case Variable() as array, Group(Variable() as index):
                        yield array, index


def _warning(line: Line, array: Variable, index: Variable) -> Problem:
    message = say(
        "{array} and {index} are two variables: there are no arrays, and a formula multiplies "
        "them. Input each value into {array} alone, and use it in the same round of the loop",
        array=quoted(array.spelling),
        index=quoted(index.spelling),
    )
    return finding(line, array.column, message, Severity.WARNING)
