"""The syntax tree. Trees are equal when they say the same, wherever they stood in the text."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, fields
from functools import cached_property
from typing import Any, TypeVar, dataclass_transform

_Class = TypeVar("_Class")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def _node(cls: type[_Class]) -> type[_Class]:
    # The class is frozen only for the type checker, and Tree compares it. Generating those methods
    # for each class would take a tenth of the start-up.
    return dataclass(eq=False, repr=False)(cls)


@_node
class Tree:
    """The base class of the syntax tree's parts. Equality ignores their place in the text."""

    def _said(self) -> tuple[Any, ...]:
        return tuple(getattr(self, each.name) for each in fields(self) if each.compare)

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and self._said() == other._said()

    def __hash__(self) -> int:
        return hash(self._said())

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(map(repr, self._said()))})"


@_node
class Node(Tree):
    """A part of the tree that knows its column in the line."""

    column: int = field(default=1, compare=False, kw_only=True)

    @property
    def operands(self) -> tuple["Formula", ...]:
        return ()


@_node
class Number(Node):
    """A constant: its digits as written, with a decimal point."""

    digits: str


@_node
class Pi(Node):
    """The constant π."""


@_node
class Variable(Node):
    """A variable. Look-alike letters share one `name`, and `spelling` is the letter as written."""

    name: str
    spelling: str = field(compare=False)


@_node
class Group(Node):
    """A formula in brackets. They stay in the tree, so that it can be written back as it was."""

    inner: "Formula"

    @property
    def operands(self) -> tuple["Formula", ...]:
        return (self.inner,)


@_node
class Negation(Node):
    """A formula with a minus before it, such as -a."""

    operand: "Formula"

    @property
    def operands(self) -> tuple["Formula", ...]:
        return (self.operand,)


@_node
class Power(Node):
    """A formula raised to a whole power, such as a²."""

    base: "Formula"
    exponent: int

    @property
    def operands(self) -> tuple["Formula", ...]:
        return (self.base,)


@_node
class Call(Node):
    """A function with its argument, such as sin a."""

    function: str
    argument: "Formula"

    @property
    def operands(self) -> tuple["Formula", ...]:
        return (self.argument,)


@_node
class Product(Node):
    """Factors written side by side."""

    factors: tuple["Formula", ...]

    @property
    def first(self) -> "Formula":
        return self.factors[0]

    @cached_property
    def rest(self) -> list[tuple[str, "Formula"]]:
        return [("*", factor) for factor in self.factors[1:]]

    @property
    def operands(self) -> tuple["Formula", ...]:
        return self.factors


@_node
class Chain(Node):
    """Operands joined by operators of one rank: + and -, or * and /."""

    first: "Formula"
    rest: tuple[tuple[str, "Formula"], ...]

    @property
    def operands(self) -> tuple["Formula", ...]:
        return (self.first, *[operand for _, operand in self.rest])

    @property
    def is_sum(self) -> bool:
        return self.rest[0][0] in "+-"


Formula = Number | Pi | Variable | Group | Negation | Power | Call | Product | Chain


@_node
class Input(Tree):
    """The statement «Введем», which asks for a number for each of its letters."""

    variables: tuple[Variable, ...]


@_node
class Assign(Tree):
    """The statement «Вычислим», «допустим» or «вставим», which gives letters their values."""

    keyword: str
    assignments: tuple[tuple[Variable, Formula], ...]


@_node
class Print(Tree):
    """The statement «Печатаем», which prints the values of its letters."""

    digits: int
    variables: tuple[Variable, ...]


@_node
class Jump(Node):
    """The statement «идти к», which goes to a line, always or on the condition of an «если»."""

    target: int
    condition: tuple[Formula, str, Formula] | None = None


@_node
class Feed(Tree):
    """The statement «интервал», which feeds blank lines."""

    lines: int


@_node
class Halt(Tree):
    """The statement «кончаем», which ends the run, or «останов», which pauses it."""

    final: bool


Statement = Input | Assign | Print | Jump | Feed | Halt


@_node
class Line(Tree):
    """A numbered statement, with the text and the row that it came from."""

    number: int
    statement: Statement
    text: str = field(default="", compare=False)
    row: int = field(default=1, compare=False)

    @property
    def code(self) -> str:
        """Return the text without its comment."""
        return self.text.partition("#")[0].strip()

    @property
    def formulas(self) -> tuple[Formula, ...]:
        statement = self.statement
        if isinstance(statement, Assign):
            return tuple([formula for _, formula in statement.assignments])
        if isinstance(statement, Jump) and statement.condition:
            return statement.condition[::2]
        return ()

    @cached_property
    def parts(self) -> list[Formula]:
        """Return every part of every formula, in the order of the text."""
        return [part for formula in self.formulas for part in walk(formula)]

    @property
    def reads(self) -> list[Variable]:
        if isinstance(self.statement, Print):
            return list(self.statement.variables)
        return [part for part in self.parts if isinstance(part, Variable)]

    @cached_property
    def targets(self) -> tuple[Variable, ...]:
        """Return the variables that the line gives a value."""
        statement = self.statement
        if isinstance(statement, Assign):
            return tuple([target for target, _ in statement.assignments])
        return statement.variables if isinstance(statement, Input) else ()


@_node
class Run(Node):
    """The command «исполним», which starts the run at line `start`, or at the first line."""

    start: int | None
    text: str = field(default="", compare=False)
    row: int = field(default=1, compare=False)


@_node
class OpeningLine(Tree):
    """The word «ап» that opens a listing or, if `opens` is false, the header line after it."""

    opens: bool


@_node
class Program(Tree):
    """A parsed listing, with its lines in the order of their numbers."""

    lines: tuple[Line, ...]
    run: Run | None = None
    name: str = field(default="<listing>", compare=False)

    @property
    def inputs(self) -> list[list[str]]:
        """Return the letters of each «Введем»."""
        asking = (line for line in self.lines if isinstance(line.statement, Input))
        return [[variable.spelling for variable in line.targets] for line in asking]

    @property
    def spellings(self) -> dict[str, str]:
        """Return the spelling of each variable that is given a value, by its name."""
        return {target.name: target.spelling for line in self.lines for target in line.targets}


def spellings_in(lines: Iterable[Line]) -> dict[str, str]:
    """Return the spelling of each variable that is read or given a value, by its name."""
    return {v.name: v.spelling for line in lines for v in (*line.reads, *line.targets)}


def walk(formula: Formula) -> Iterator[Formula]:
    """Yield the formula and all its parts, in the order of the text."""
    pending = [formula]
    while pending:
        yield (part := pending.pop())
        pending += part.operands[::-1]
