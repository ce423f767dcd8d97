"""Compile a loop that has gone round often into one Python function, for speed.

Only our own names and numbers reach the generated source; the user's text never does. The function
takes the quick way only: at a statement that prints, asks or faults it returns, and the machine
carries that one out itself.

It runs a block at a time: statements that always follow one another. A block stores its results
only at its end, so one that faults has changed nothing.
"""

from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from typing import Any

from nairi.arithmetic import fast
from nairi.arithmetic.models import Arithmetic
from nairi.language import syntax
from nairi.language.syntax import Formula, Line

CompiledLoop = Callable[[dict[str, float], list[int], int, int], tuple[int, int]]
"""(variables, runs of each line, index to start at, most rounds) → (index reached, steps)."""
Blocks = dict[int, list[Line]]
"""A loop's blocks, by the index of each one's first line. A loop is entered only there."""

_RELATIONS = {"≤": "<=", "=": "==", "≠": "!=", "≥": ">="}


def blocks_of(lines: Mapping[int, Line]) -> Blocks:
    """Group the lines into basic blocks, which are entered only at their first line.

    The lines are keyed by their indexes, and must all be assignments or jumps.
    """
    statements = {index: line.statement for index, line in lines.items()}
    targets = {each.target for each in statements.values() if isinstance(each, syntax.Jump)}
    blocks: Blocks = {}
    for index, line in lines.items():
        if line.number in targets or not isinstance(statements.get(index - 1), syntax.Assign):
            block = blocks[index] = []
        block.append(line)
    return blocks


def counters_of(lines: Iterable[Line], variables: Mapping[str, float]) -> set[str]:
    """Return the variables that are whole numbers, and that no line can make anything else."""
    counters = {name for name, value in variables.items() if value.is_integer()}
    for line in lines:
        if isinstance(line.statement, syntax.Assign):
            assignments = line.statement.assignments
            counters -= {v.name for v, formula in assignments if not _counts(formula, v.name)}
        else:
            counters -= {variable.name for variable in line.targets}
    return counters


def _counts(formula: Formula, name: str) -> bool:
    """Check whether the formula only adds up whole numbers and this variable."""
    match formula:
        case syntax.Number(digits):
            return digits.isdecimal()
        case syntax.Variable():
            return formula.name == name
        case syntax.Negation() | syntax.Chain(is_sum=True):
            return all(_counts(operand, name) for operand in formula.operands)
    return False


def compile_loop(
    blocks: Blocks, index_of: Mapping[int, int], counters: set[str], arithmetic: Arithmetic
) -> CompiledLoop:
    """Compile the blocks into one function.

    Each line must have run before, so its variables are set.
    """
    calls: dict[str, Callable[..., float]] = {}
    body, counts = [], []
    for first, block in blocks.items():
        writer = _BlockWriter(arithmetic, counters, calls)
        body += [f"if at == {first}:", *_indented(writer.source(first, block, index_of))]
        counts += [f"runs[{first + place}] += n{first}" for place in range(len(block))]
    names = syntax.spellings_in(line for block in blocks.values() for line in block)
    steps = (f"{len(block)} * n{first}" for first, block in blocks.items())
    rows = [
        *(f"{_local(name)} = variables[{name!r}]" for name in names),
        *(f"n{first} = 0" for first in blocks),
        "try:",
        *_indented(["for _ in range(rounds):", *_indented([*body, "break"])]),
        "except (ArithmeticError, ValueError): pass",
        *(f"variables[{name!r}] = {_local(name)}" for name in names),
        *counts,
        f"return at, sum([{', '.join(steps)}])",
    ]
    scope: dict[str, Any] = fast.NAMES | calls
    exec("\n".join(["def loop(variables, runs, at, rounds):", *_indented(rows)]), scope)
    loop: CompiledLoop = scope["loop"]
    return loop


def _indented(rows: list[str]) -> list[str]:
    return [f" {row}" for row in rows]


def _local(name: str) -> str:
    return f"v{ord(name)}"


class _BlockWriter:
    def __init__(
        self, arithmetic: Arithmetic, counters: set[str], calls: dict[str, Callable[..., float]]
    ) -> None:
        """Prepare to generate the Python source of one block.

        `calls` collects the operations that cannot be inlined, and so are called by name.
        """
        self._arithmetic, self._calls = arithmetic, calls
        self._rows: list[str] = []
        self._unstored: dict[str, str] = {}
        self._wholes = set(map(_local, counters))
        """The expressions that stand for whole numbers."""

    def source(self, first: int, block: list[Line], index_of: Mapping[int, int]) -> list[str]:
        for line in block:
            if isinstance(line.statement, syntax.Assign):
                for target, formula in line.statement.assignments:
                    self._unstored[_local(target.name)] = self._value(formula)
        ending = [f"n{first} += 1"]
        if self._unstored:
            ending.append(f"{', '.join(self._unstored)} = {', '.join(self._unstored.values())}")
        if isinstance(jump := block[-1].statement, syntax.Jump):
            test = self._test(*jump.condition) if jump.condition else "True"
            taken = [*ending, f"at = {index_of[jump.target]}", "continue"]
            self._rows += [f"if {test}:", *_indented(taken)]
        return [*self._rows, *ending, f"at = {first + len(block)}"]

    def _test(self, left: Formula, sign: str, right: Formula) -> str:
        return f"{self._value(left)} {_RELATIONS.get(sign, sign)} {self._value(right)}"

    def _value(self, formula: Formula) -> str:
        """Generate Python code for a formula, and return an expression for its value."""
        arithmetic = self._arithmetic
        match formula:
            case syntax.Number(digits):
                return self._noted(repr(arithmetic.read(Decimal(digits))), digits.isdecimal())
            case syntax.Pi():
                return repr(arithmetic.pi)
            case syntax.Variable(name):
                return self._unstored.get(_local(name), _local(name))
            case syntax.Group(inner):
                return self._value(inner)
            case syntax.Negation(operand):
                value = self._value(operand)
                return self._noted(f"(-{value})", value in self._wholes)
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

    def _noted(self, value: str, is_whole: bool) -> str:
        if is_whole:
            self._wholes.add(value)
        return value

    def _apply(self, operation: Callable[..., float], *operands: str) -> str:
        result = f"t{len(self._rows)}"
        if operation is fast.add and self._wholes.issuperset(operands):
            operation = fast.add_wholes
            self._wholes.add(result)
        if source := fast.source_of(operation):
            self._rows += source.format(a=operands[0], b=operands[-1], result=result).split("\n")
        else:
            self._calls[name := f"f{len(self._calls)}"] = operation
            self._rows.append(f"{result} = {name}({', '.join(operands)})")
        return result
