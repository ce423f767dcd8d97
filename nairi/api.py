"""The public Python API. docs/api.md describes it."""

import os
import warnings
from collections.abc import Iterable, Iterator
from decimal import Decimal

from nairi.language.listing import parse_listing
from nairi.language.syntax import Program
from nairi.library import Listing, transcript_for
from nairi.machine.events import NeedsValue, Printed, Value
from nairi.machine.machine import DEFAULT_MAX_STEPS, Machine
from nairi.machine.running import Typist, events_of, typist_of
from nairi.text.data import Data, read_typed
from nairi.text.decoding import split_lines
from nairi.text.problems import LineError, TextError
from nairi.text.problems import NairiError as NairiError
from nairi.transcripts import comparison
from nairi.transcripts.transcript import arithmetic_named


def load(name: str | os.PathLike[str]) -> Program:
    """The listing in this file, or the bundled one of this name."""
    return Listing(os.fspath(name)).program


def parse(text: str) -> Program:
    """The listing in this text."""
    return parse_listing(text)


def run(
    program: Program,
    inputs: str | Iterable[str | float | Decimal] = (),
    *,
    arithmetic: str = "nairi",
    max_steps: int = DEFAULT_MAX_STEPS,
) -> list[Value]:
    """Every value that the program prints when these numbers are typed."""
    machine = Machine(program, arithmetic_named(arithmetic), max_steps)
    if isinstance(inputs, str):
        typist = _reading(Data([split_lines(inputs)], "<inputs>", program.inputs))
    else:
        typist = typist_of(_each_number(inputs))
    events = events_of(machine, typist)
    return [value for event in events if isinstance(event, Printed) for value in event.values]


def _reading(data: Data) -> Typist:
    def typist(request: NeedsValue) -> Decimal | None:
        number = data.take(request.wanted, request.place == 0)
        while data.warnings:
            warnings.warn(data.warnings.pop(0).render(data.name), stacklevel=5)
        return number

    return typist


def _each_number(inputs: Iterable[str | float | Decimal]) -> Iterator[Decimal]:
    """Given one by one, they are no table: none is a header, and none bears on another."""
    for row, text in enumerate(map(str, inputs), 1):
        try:
            yield from next(read_typed([text]))[0]
        except LineError as error:
            raise TextError("<inputs>", error.at(row, text)) from None


def compare(program: Program, transcript: str | os.PathLike[str]) -> comparison.Comparison:
    """Replay the transcript in this file, or the bundled one of this name."""
    printout = transcript_for(program, os.fspath(transcript))
    for warning in printout.warnings:
        warnings.warn(warning.render(printout.name), stacklevel=2)
    return comparison.compare(program, printout)
