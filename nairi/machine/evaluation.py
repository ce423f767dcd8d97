"""Compute a formula's value. This is the definition; loops.py only gets there sooner."""

from collections.abc import Mapping
from decimal import Decimal
from operator import eq, ge, gt, le, lt, ne

from nairi.arithmetic.models import NAIRI, Arithmetic
from nairi.arithmetic.word import ArithmeticFault
from nairi.language import syntax
from nairi.language.syntax import Formula
from nairi.text.problems import NairiError
from nairi.text.words import say

RELATIONS = {"<": lt, "≤": le, "=": eq, "≠": ne, "≥": ge, ">": gt}


class NoValue(Exception):
    """The error for a letter that is read before it has been given a value."""

    def __init__(self, variable: syntax.Variable) -> None:
        super().__init__(variable)
        self.variable = variable

    def __str__(self) -> str:
        return say("{letter} has no value yet", letter=self.variable.spelling)


RUN_ERRORS = (ArithmeticFault, ZeroDivisionError, NoValue)


def value_of(formula: Formula, variables: Mapping[str, float], arithmetic: Arithmetic) -> float:
    """Return the formula's value. Raises one of RUN_ERRORS."""
    match formula:
        case syntax.Variable():
            try:
                return variables[formula.name]
            except KeyError:
                raise NoValue(formula) from None
        case syntax.Number():
            return arithmetic.read(Decimal(formula.digits))
        case syntax.Product() | syntax.Chain():
            result = value_of(formula.first, variables, arithmetic)
            for sign, operand in formula.rest:
                value = value_of(operand, variables, arithmetic)
                if sign == "*":
                    result = arithmetic.multiply(result, value)
                elif sign == "/":
                    result = arithmetic.divide(result, value)
                else:
                    result = arithmetic.add(result, value if sign == "+" else -value)
            return result
        case syntax.Group():
            return value_of(formula.inner, variables, arithmetic)
        case syntax.Power():
            return arithmetic.power(value_of(formula.base, variables, arithmetic), formula.exponent)
        case syntax.Call():
            argument = value_of(formula.argument, variables, arithmetic)
            return arithmetic.functions[formula.function](argument)
        case syntax.Negation():
            return -value_of(formula.operand, variables, arithmetic)
        case syntax.Pi():
            return arithmetic.pi


def evaluate(formula: Formula, variables: Mapping[str, float]) -> float:
    """Compute a formula in the machine's arithmetic, outside any run. Raises NairiError."""
    try:
        return value_of(formula, variables, NAIRI)
    except RUN_ERRORS as error:
        raise NairiError(cause_of(error)) from None


def cause_of(error: Exception) -> str:
    """Return the message for one of RUN_ERRORS, in the user's language."""
    return say("division by zero") if isinstance(error, ZeroDivisionError) else str(error)


def operation_count(line: syntax.Line) -> int:
    """Count the floating-point operations in one run of the line. A function counts as one."""
    is_comparison = isinstance(line.statement, syntax.Jump) and line.statement.condition
    count = 1 if is_comparison else 0
    for part in line.parts:
        match part:
            case syntax.Chain() | syntax.Product():
                count += len(part.rest)
            case syntax.Power(_, exponent):
                count += exponent - 1 if exponent > 0 else -exponent
            case syntax.Call():
                count += 1
    return count
