"""Run a published listing under a hypothesis. It shares only the parser with the emulator."""

import operator
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from functools import reduce

from nairi.language import syntax
from study.arithmetic import times, word
from study.choices import Hypothesis
from study.functions import Functions

_COMPARISONS = {"≤": operator.le, ">": operator.gt}


class Evaluator(Functions):
    def __init__(self, hypothesis: Hypothesis) -> None:
        super().__init__(hypothesis)
        self.variables: dict[str, int] = {}

    def run(self, program: syntax.Program, typed: Iterable[Decimal]) -> Iterator[int]:
        """Yield the values printed in one pass: these listings jump back only to start again."""
        numbers, skip_to = iter(typed), 0
        for line in program.lines:
            if line.number < skip_to:
                continue
            match line.statement:
                case syntax.Input(variables):
                    for variable in variables:
                        number = self.read(next(numbers), self.hypothesis.typed)
                        self.variables[variable.name] = number
                case syntax.Assign(_, assignments):
                    for variable, formula in assignments:
                        self.variables[variable.name] = self.value(formula)
                case syntax.Print(_, variables):
                    yield from map(self.value, variables)
                case syntax.Jump(target, (left, sign, right)):
                    if _COMPARISONS[sign](self.value(left), self.value(right)):
                        skip_to = target

    def value(self, formula: syntax.Formula) -> int:
        match formula:
            case syntax.Variable(name):
                return self.variables[name]
            case syntax.Number(digits):
                own, typed = self.hypothesis.constants, self.hypothesis.typed
                return self.read(Decimal(digits), typed if own == "as typed" else own)
            case syntax.Pi():
                return self.pi
            case syntax.Group(inner):
                return self.value(inner)
            case syntax.Negation(operand):
                return -self.value(operand)
            case syntax.Power(base, exponent):
                return self.power(self.value(base), exponent)
            case syntax.Call(name, argument):
                routine: Callable[[int], int] = self.root if name == "√" else getattr(self, name)
                return routine(self.value(argument))
            case syntax.Product(factors):
                return self._product([self.value(factor) for factor in factors])
            case syntax.Chain():
                return self._sum(formula) if formula.is_sum else self._quotient(formula)

    def _product(self, factors: list[int]) -> int:
        if self.hypothesis.products == "rounded once":
            return word(reduce(times, factors), self.hypothesis.multiplication)
        forward = self.hypothesis.products == "left to right"
        return reduce(self.multiply, factors if forward else factors[::-1])

    def _quotient(self, chain: syntax.Chain) -> int:
        """Divide along the chain.

        Factor by factor, a/bc is a/b/c. The published listings have no * sign.
        """
        result = self.value(chain.first)
        apart = self.hypothesis.quotient == "factor by factor"
        for _, divisor in chain.rest:
            parts = divisor.factors if apart and isinstance(divisor, syntax.Product) else [divisor]
            result = reduce(self.divide, map(self.value, parts), result)
        return result

    def _sum(self, chain: syntax.Chain) -> int:
        terms = [(sign, self.value(term)) for sign, term in (("+", chain.first), *chain.rest)]
        if self.hypothesis.sums == "rounded once":
            total = sum(-term if sign == "-" else term for sign, term in terms)
            return word(total, self.hypothesis.addition)
        if self.hypothesis.sums == "right to left":
            terms.reverse()
        (first_sign, first), *rest = terms
        total = -first if first_sign == "-" else first
        for sign, term in rest:
            total = self.subtract(total, term) if sign == "-" else self.add(total, term)
        return total
