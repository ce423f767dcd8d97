"""A roll: all that one run leaves on the typewriter's paper, in the order of Lopato's paper.

That order is «ап», the header, the numbered lines and «исполним»; then each typed value on a row
of its own and the printed rows, as they occur.
"""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import NamedTuple

from nairi.language.keywords import OPENING, RUN
from nairi.language.parser import parse_line
from nairi.language.syntax import OpeningLine, Program
from nairi.machine.events import NeedsValue, Printed
from nairi.machine.machine import DEFAULT_MAX_STEPS, Machine
from nairi.machine.running import events_of, typist_of
from nairi.text.numerals import write_number


class TypedValue(NamedTuple):
    """A number on the roll, with the request of «Введем» that it answered."""

    request: NeedsValue
    number: Decimal

    @property
    def text(self) -> str:
        return write_number(self.number)


def listing_rows(program: Program, heading_rows: Iterable[str]) -> list[str]:
    """Return the roll's rows from «ап» to «исполним», without a title or comments.

    `heading_rows` are those above the first numbered line. «ап» and «исполним» are added even if
    the file lacks them, because the parser needs them to split a roll into listing and values.
    """
    headers = [row for row in heading_rows if parse_line(row) == OpeningLine(opens=False)]
    start = program.run.start if program.run else None
    if start is None:
        start = program.lines[0].number
    lines = [line.code for line in program.lines]
    return [OPENING.russian, *headers, *lines, f"{RUN.russian} {start}"]


def run_rows(program: Program, typed: Sequence[Decimal]) -> list[TypedValue | Printed]:
    """Run the program on these numbers, and return the roll's rows below «исполним»."""
    numbers = iter(typed)
    rows: list[TypedValue | Printed] = []
    for event in events_of(Machine(program, max_steps=DEFAULT_MAX_STEPS), typist_of(typed)):
        if isinstance(event, NeedsValue):
            rows.append(TypedValue(event, next(numbers)))
        elif isinstance(event, Printed):
            rows.append(event)
    return rows
