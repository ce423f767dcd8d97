"""Drive a machine to its end, with someone to answer its requests."""

from collections.abc import Callable, Generator, Iterable, Iterator
from decimal import Decimal
from typing import TypeVar

from nairi.language.syntax import Program
from nairi.machine.evaluation import operation_count
from nairi.machine.events import Event, Finished, NeedsValue
from nairi.machine.machine import BUDGET, Machine
from nairi.text.problems import NairiError, TextError
from nairi.text.words import say

Typist = Callable[[NeedsValue], Decimal | None]
"""A function that gives the value wanted, or None when the input has ended."""
_Result = TypeVar("_Result")
LongTask = Generator[int | None, None, _Result]
"""Long work. It yields now and then, perhaps how much is done, so that it can be given up."""

# This many operations take so little time that an interruption is noticed at once.
_OPERATIONS_AT_A_STRETCH = 50_000


def completed(task: LongTask[_Result]) -> _Result:
    """Run a generator to its end, ignoring the progress that it yields, and return its result."""
    while True:
        try:
            next(task)
        except StopIteration as end:
            result: _Result = end.value
            return result


def short_budget(program: Program) -> int:
    """Return a budget for `Machine.resume` that runs briefly even on the heaviest line."""
    heaviest = max(map(operation_count, program.lines), default=0)
    return max(1, min(BUDGET, _OPERATIONS_AT_A_STRETCH // (heaviest + 1)))


class InputError(NairiError):
    """The error for a run that needs a number when the input is faulty or has ended."""

    def __init__(self, machine: Machine, request: NeedsValue, cause: str) -> None:
        super().__init__(
            say(
                "{name}: stopped at line {number}: a value for {letter} is wanted, but {cause}",
                name=machine.program.name,
                number=request.line.number,
                letter=request.variable.spelling,
                cause=cause,
            )
        )


def typist_of(numbers: Iterable[Decimal]) -> Typist:
    remaining = iter(numbers)
    return lambda _request: next(remaining, None)


def events_of(machine: Machine, typist: Typist, budget: int = BUDGET) -> Iterator[Event]:
    """Run the machine to its end, with numbers from `typist`, and yield its events.

    A NeedsValue is yielded after it has been answered.
    """
    while not isinstance(event := machine.resume(budget), Finished):
        if isinstance(event, NeedsValue):
            try:
                number = typist(event)
            except TextError as error:
                raise faulty_input(machine, event, error) from None
            if not answered(machine, event, number):
                return
        yield event


def faulty_input(machine: Machine, request: NeedsValue, error: TextError) -> InputError:
    return InputError(machine, request, f"{say('the input has a fault')}\n{error}")


def answered(machine: Machine, request: NeedsValue, number: Decimal | None) -> bool:
    """Supply the number to the machine, and return whether there was one.

    If `number` is None where the input may not end, raise InputError.
    """
    if number is not None:
        machine.supply(number)
    elif not request.starts_next_set:
        raise InputError(machine, request, say("the input has ended"))
    return number is not None
