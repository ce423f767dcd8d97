"""The public Python API. docs/api.md describes it."""

import io
import math
import os
import warnings
from collections.abc import Iterator
from decimal import Decimal
from numbers import Real
from typing import TYPE_CHECKING

from nairi.api.files import NAME, lines_of
from nairi.api.typist import GivenValues
from nairi.data.reader import Data
from nairi.language.listing import parse_listing
from nairi.language.syntax import Program
from nairi.library import Listing, transcript_for
from nairi.machine.events import NeedsValue, Printed, Value
from nairi.machine.machine import DEFAULT_MAX_STEPS, Machine
from nairi.machine.running import Typist, events_of
from nairi.proofing.arrays import subscripts
from nairi.text.decoding import split_lines
from nairi.text.problems import NairiError as NairiError
from nairi.text.problems import quoted
from nairi.text.words import say
from nairi.transcripts import comparison
from nairi.transcripts.transcript import arithmetic_named
from nairi.views.run.tabulation import Tabulation

if TYPE_CHECKING:
    import numpy
    from numpy.typing import NDArray

# A warning names the caller's line, past the typist, events_of, _paper, and run or table.
_CALLER = 5


def load(name: str | os.PathLike[str]) -> Program:
    """Load and parse the listing in this file, or the bundled listing of this name."""
    return Listing(_path("name", name)).program


def parse(text: str) -> Program:
    """Parse the text of a listing into a Program."""
    _require("text", text, str)
    return parse_listing(text)


def run(
    program: Program,
    inputs: object = (),
    *,
    arithmetic: str = "nairi",
    max_steps: int = DEFAULT_MAX_STEPS,
) -> list[Value]:
    """Run the program on `inputs`, and return every value that it prints."""
    machine = _machine(program, arithmetic, max_steps)
    values: list[Value] = []
    for line in _paper(machine, inputs):
        values += line.values
    return values


def table(
    program: Program,
    inputs: object = (),
    *,
    arithmetic: str = "nairi",
    max_steps: int = DEFAULT_MAX_STEPS,
) -> "NDArray[numpy.void]":
    """Run the program on `inputs`, and return what it prints as a numpy structured array.

    The array has a field for each printed letter, and the same rows as `nairi run --csv`.
    """
    import numpy

    machine = _machine(program, arithmetic, max_steps)
    tabulation = Tabulation(machine)
    for line in _paper(machine, inputs):
        tabulation.add(line)
    letters, *rows = tabulation.as_cells()
    numbers = [tuple(float(cell or "nan") for cell in row) for row in rows]
    return numpy.array(numbers, dtype=[(letter, float) for letter in letters])


def compare(program: Program, transcript: str | os.PathLike[str]) -> comparison.Comparison:
    """Run the program on a transcript's inputs, and compare its output with the transcript's.

    `transcript` is a file's path, or the name of a bundled transcript.
    """
    _require("program", program, Program)
    printout = transcript_for(program, _path("transcript", transcript))
    for warning in printout.warnings:
        warnings.warn(warning.render(printout.name), stacklevel=2)
    return comparison.compare(program, printout)


def _machine(program: Program, arithmetic: str, max_steps: int | None) -> Machine:
    _require("program", program, Program)
    _require("arithmetic", arithmetic, str)
    return Machine(program, arithmetic_named(arithmetic), _step_limit(max_steps))


def _step_limit(max_steps: float | None) -> int | None:
    """Convert `max_steps`, which may be a float such as 1e6, to an int, or None for no limit."""
    if max_steps is None:
        return None
    _require("max_steps", max_steps, Real)
    try:
        return None if max_steps == math.inf else max(math.ceil(max_steps), 0)
    except (ValueError, TypeError, OverflowError):
        raise NairiError(f"max_steps: {quoted(str(max_steps))} {say('is not a number')}") from None


def _paper(machine: Machine, inputs: object) -> Iterator[Printed]:
    for problem in subscripts(machine.program.lines):
        warnings.warn(problem.render(machine.program.name), stacklevel=3)
    for event in events_of(machine, _typist(inputs, machine.program)):
        if isinstance(event, Printed):
            yield event


def _typist(inputs: object, program: Program) -> Typist:
    source = _source(inputs, program)

    def typist(request: NeedsValue) -> Decimal | None:
        if isinstance(source, Data):
            number = source.take(request.wanted, request.place == 0, request.variable.spelling)
        else:
            number = source.take(request)
        while source.warnings:
            warnings.warn(source.warnings.pop(0).render(NAME), stacklevel=_CALLER)
        return number

    return typist


def _source(inputs: object, program: Program) -> Data | GivenValues:
    """Return a reader that supplies the numbers in `inputs`.

    A string or a text file is parsed as a data file. Anything else is read as Python values.
    """
    if isinstance(inputs, str):
        return Data([split_lines(inputs)], NAME, program.inputs)
    if isinstance(inputs, io.TextIOBase):
        lines = (split_lines(line.rstrip("\r\n")) for line in lines_of(inputs))
        return Data(lines, NAME, program.inputs)
    return GivenValues(inputs, program.inputs)


def _path(argument: str, value: str | os.PathLike[str]) -> str:
    # os.fspath would raise TypeError for a faulty path object.
    path = value.__fspath__() if isinstance(value, os.PathLike) else value
    _require(argument, path, str)
    return path


def _require(argument: str, value: object, kind: type) -> None:
    if not isinstance(value, kind):
        raise NairiError(
            say(
                "the argument {argument} must be of type {kind}, not {found}",
                argument=argument,
                kind=quoted(kind.__name__),
                found=quoted(type(value).__name__),
            )
        )
