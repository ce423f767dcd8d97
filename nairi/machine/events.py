"""The events that the machine returns to its operator."""

from collections.abc import Mapping
from decimal import Decimal
from enum import Enum, auto
from typing import NamedTuple

from nairi.arithmetic.printing import printed
from nairi.language.syntax import Line, Variable
from nairi.text.problems import NairiError
from nairi.text.words import say


class Value(NamedTuple):
    """One printed value."""

    name: str
    """The variable's letter, as the listing spells it."""
    text: str
    """The digits as printed."""
    number: float
    """The stored number, exactly."""
    line: int

    @property
    def as_printed(self) -> Decimal:
        return Decimal(self.text.replace(",", "."))

    @classmethod
    def of(cls, variable: Variable, number: float, line: Line, digits: int = 9) -> "Value":
        return cls(variable.spelling, printed(number, digits), number, line.number)


class NeedsValue(NamedTuple):
    """The event that an input statement, «Введем», waits for one variable's value."""

    line: Line
    place: int
    """Which of the line's variables it is."""
    starts_next_set: bool
    """The program has looped back for more data, so the input may well end here."""

    @property
    def variable(self) -> Variable:
        return self.line.targets[self.place]

    @property
    def wanted(self) -> int:
        """Count the numbers that the line still needs."""
        return len(self.line.targets) - self.place


class Printed(NamedTuple):
    """The event that a line of values was printed. It has none for a blank line of «интервал»."""

    values: tuple[Value, ...]

    @property
    def text(self) -> str:
        return "  ".join(f"{value.name} = {value.text}" for value in self.values)


class Executed(NamedTuple):
    """The event that a statement has been executed. It is sent only while tracing."""

    line: Line
    results: list[float]
    """The new value of each of the line's targets."""
    following: Line | None
    before: Mapping[str, float]
    """The variables as the statement found them. Empty for «Введем», which reads none."""


class Reason(Enum):
    PAUSE = auto()
    BREAKPOINT = auto()
    INTERRUPT = auto()


class Paused(NamedTuple):
    """The event that the run paused, at «останов» or just before `line`. It can be resumed."""

    line: Line
    reason: Reason


class Spent:
    """The event that `resume` has run as many statements as its budget allowed.

    The run can be resumed.
    """


class Finished:
    """The event that the run has ended, after its last line or at «кончаем»."""


Event = NeedsValue | Printed | Executed | Paused | Spent | Finished


class Fault(NairiError):
    """The machine stopped at a statement that it cannot carry out."""

    exit_status = 1

    def __init__(self, program: str, line: int, cause: str) -> None:
        super().__init__(
            say(
                "{program}: stopped at line {line}: {cause}",
                program=program,
                line=line,
                cause=cause,
            )
        )
        self.line = line
        self.program = program
        self.cause = cause
