"""A loop that has gone round often, compiled into one Python function.

Only our own names and numbers reach the generated source; the user's text never does. The
function takes the quick way only: at a statement that prints, asks or faults it returns, and
the machine carries that one out itself.
"""

from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Any

from nairi.arithmetic import fast
from nairi.arithmetic.models import Arithmetic
from nairi.language import syntax
from nairi.language.syntax import Formula, Line

Loop = Callable[[dict[str, float], list[int], int, int], tuple[int, int]]
"""(variables, runs of each line, index to start at, most rounds) → (index reached, steps)."""

_RELATIONS = {"≤": "<=", "=": "==", "≠": "!=", "≥": ">="}


def compile_loop(
    lines: Mapping[int, Line], index_of: Mapping[int, int], arithmetic: Arithmetic
) -> Loop:
    """`lines`, by index, assign or jump. Each has run before, so its variables have values."""
    writer = _Writer(arithmetic)
    body = []
    for index, line in lines.items():
        rows = [*writer.statement(line.statement, index, index_of), f"n{index} += 1"]
        if isinstance(line.statement, syntax.Jump):
            rows.append(f"if at <= {index}: continue")
        body += [f"if at == {index}:", *_indented(rows)]
    names = {v.name for line in lines.values() for v in (*line.reads, *line.targets)}
    counters = [f"n{index}" for index in lines]
    rows = [
        *(f"{_local(name)} = variables[{name!r}]" for name in names),
        f"{' = '.join(counters)} = 0",
        "try:",
        *_indented(["for _ in range(rounds):", *_indented([*body, "break"])]),
        "except (ArithmeticError, ValueError): pass",
        *(f"variables[{name!r}] = {_local(name)}" for name in names),
        *(f"runs[{index}] += n{index}" for index in lines),
        f"return at, sum([{', '.join(counters)}])",
    ]
    scope: dict[str, Any] = fast.NAMES | writer.calls
    exec("\n".join(["def loop(variables, runs, at, rounds):", *_indented(rows)]), scope)
    loop: Loop = scope["loop"]
    return loop


def _indented(rows: list[str]) -> list[str]:
    return [f" {row}" for row in rows]


def _local(name: str) -> str:
    return f"v{ord(name)}"


class _Writer:
    def __init__(self, arithmetic: Arithmetic) -> None:
        self.calls: dict[str, Callable[..., float]] = {}
        """The operations that have no source to paste in."""
        self._arithmetic = arithmetic
        self._rows: list[str] = []
        self._unstored: dict[str, str] = {}

    def statement(
        self, statement: syntax.Statement, index: int, index_of: Mapping[int, int]
    ) -> list[str]:
        self._rows, self._unstored = [], {}
        following = str(index + 1)
        match statement:
            case syntax.Assign(_, assignments):
                # Stored together at the end, so that a statement that faults has changed nothing.
                for target, formula in assignments:
                    self._unstored[_local(target.name)] = self._value(formula)
                stored = f"{', '.join(self._unstored)} = {', '.join(self._unstored.values())}"
                self._rows.append(stored)
            case syntax.Jump(target, (left, sign, right)):
                test = f"{self._value(left)} {_RELATIONS.get(sign, sign)} {self._value(right)}"
                following = f"{index_of[target]} if {test} else {following}"
            case syntax.Jump(target):
                following = str(index_of[target])
        return [*self._rows, f"at = {following}"]

    def _value(self, formula: Formula) -> str:
        """Write the formula's operations, and return a simple expression for its value."""
        arithmetic = self._arithmetic
        match formula:
            case syntax.Number(digits):
                return repr(arithmetic.read(Decimal(digits)))
            case syntax.Pi():
                return repr(arithmetic.pi)
            case syntax.Variable(name):
                return self._unstored.get(_local(name), _local(name))
            case syntax.Group(inner):
                return self._value(inner)
            case syntax.Negation(operand):
                return f"(-{self._value(operand)})"
            case syntax.Power(base, 2):
                return self._apply(arithmetic.multiply, *[self._value(base)] * 2)
            case syntax.Power(base, exponent):
                return self._apply(arithmetic.power, self._value(base), str(exponent))
            case syntax.Call(function, argument):
                return self._apply(arithmetic.functions[function], self._value(argument))
            case syntax.Product() | syntax.Chain():
                value = self._value(formula.first)
                for sign, operand in formula.rest:
                    operation = {"*": arithmetic.multiply, "/": arithmetic.divide}.get(sign)
                    right = self._value(syntax.Negation(operand) if sign == "-" else operand)
                    value = self._apply(operation or arithmetic.add, value, right)
                return value

    def _apply(self, operation: Callable[..., float], *operands: str) -> str:
        result = f"t{len(self._rows)}"
        if source := fast.source_of(operation):
            self._rows += source.format(a=operands[0], b=operands[-1], result=result).split("\n")
        else:
            self.calls[name := f"f{len(self.calls)}"] = operation
            self._rows.append(f"{result} = {name}({', '.join(operands)})")
        return result
