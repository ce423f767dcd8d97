"""Collect what a looping program prints into the rows of a table."""

from itertools import pairwise

from nairi.language import syntax
from nairi.language.notes import Notes
from nairi.machine.events import Printed, Value
from nairi.machine.machine import Machine
from nairi.text import limits
from nairi.text.alphabet import LETTER_BY_NAME, fold, variable_name
from nairi.text.problems import LineError, NairiError, quoted
from nairi.text.words import say
from nairi.views.view import Curve, Plot

_MOST_CURVES = 50

_Pass = dict[str, Value]
"""The values of one row, by the names of their letters."""


class Tabulation:
    """Collects printed values into a table, with a row for each pass of a loop.

    A value that an outer loop printed is repeated in each row of the inner one.
    """

    def __init__(self, machine: Machine) -> None:
        self.rows: list[_Pass] = []
        self._machine = machine
        lines = machine.program.lines
        numbers = {line.number for line in lines}
        self._loops = [
            (line.statement.target, line.number)
            for line in lines
            if isinstance(line.statement, syntax.Jump) and line.statement.target in numbers
        ]
        """The first and the last line of each loop."""
        self._heads: dict[int, set[int]] = {}
        """For each printing line, the heads of the loops round it."""
        self._printed_in: dict[int, list[int]] = {}
        """For each printing line, the passes in which it last printed."""
        self._value_count = 0

    def _passes(self, line: int) -> list[int]:
        """Return how many passes have begun, for each loop that contains this line."""
        if line not in self._heads:
            self._heads[line] = {head for head, foot in self._loops if head <= line <= foot}
        return list(map(self._machine.times_run, self._heads[line]))

    def add(self, event: Printed) -> None:
        if not event.values:
            return
        values = {fold(value.name): value for value in event.values}
        latest = self.rows[-1] if self.rows else {}
        # A value is out of date once its letter is printed again, or its loop has gone round.
        still_true = {
            name: value
            for name, value in latest.items()
            if name not in values and self._printed_in[value.line] == self._passes(value.line)
        }
        if not latest or len(still_true) < len(latest):
            self._start_row(still_true | values)
        else:
            latest.update(values)
        line = event.values[0].line
        self._printed_in[line] = self._passes(line)

    def _start_row(self, row: _Pass) -> None:
        self._value_count += len(row)
        if self._value_count > limits.TABLE_VALUES:
            raise NairiError(
                say(
                    "a table holds at most {most:,} values, so the run is stopped; plain "
                    "output has no such limit",
                    most=limits.TABLE_VALUES,
                )
            )
        self.rows.append(row)

    def as_cells(self) -> list[list[str]]:
        """Return a heading and the rows, with the decimal points that other programs expect."""
        spellings = {name: value.name for row in self.rows for name, value in row.items()}
        cells = [
            [row[name].text.replace(",", ".") if name in row else "" for name in spellings]
            for row in self.rows
        ]
        return [list(spellings.values()), *cells]

    def plot(self, names: list[str], notes: Notes) -> Plot:
        """Plot the table. `names` are y, x and perhaps the variable that tells the curves apart."""
        y, x, *by = names
        rows = [row for row in self.rows if all(name in row for name in names)]
        if not rows:
            raise NairiError(say("nothing to plot: the run did not print those values together"))
        pieces = _grouped_by(rows, by[0]) if by else [("", each) for each in _sweeps_of(rows, x)]
        if len(pieces) > _MOST_CURVES:
            raise NairiError(
                say(
                    "a plot takes at most {most_curves} curves, not {pieces}",
                    most_curves=_MOST_CURVES,
                    pieces=len(pieces),
                )
            )
        curves = [
            Curve(label, [row[x].number for row in piece], [row[y].number for row in piece])
            for label, piece in pieces
        ]
        return Plot(_label(rows[0][y], notes), _label(rows[0][x], notes), curves)


def _grouped_by(rows: list[_Pass], name: str) -> list[tuple[str, list[_Pass]]]:
    """Group the rows by their value of this letter. Each group gets a label such as k = 2."""
    groups: dict[str, list[_Pass]] = {}
    for row in rows:
        groups.setdefault(f"{row[name].name} = {row[name].text}", []).append(row)
    return list(groups.items())


def _sweeps_of(rows: list[_Pass], x: str) -> list[list[_Pass]]:
    """Split the rows wherever x returns to its first value, as when an outer loop goes round."""
    start = rows[0][x].number
    pieces = [rows[:1]]
    for before, row in pairwise(rows):
        if row[x].number == start and before[x].number != start:
            pieces.append([])
        pieces[-1].append(row)
    return pieces


def _label(value: Value, notes: Notes) -> str:
    meaning = notes.quantity(value.line, value.name).label
    return f"{value.name}: {meaning}" if meaning else value.name


def _letter_called(word: str) -> str:
    """Return the letter that a word names, such as η for eta. One character stands for itself."""
    return LETTER_BY_NAME.get(word.lower(), word) if len(word) > 1 else word


def plotted_names(request: str, program: syntax.Program) -> list[str]:
    """Parse the argument of --plot, Y:X or Y:X:BY, into the names of printed variables.

    A letter may be given by its name, as eta for η. Raises NairiError.
    """
    printed = {
        variable.name: variable.spelling
        for line in program.lines
        if isinstance(line.statement, syntax.Print)
        for variable in line.statement.variables
    }
    try:
        names = [variable_name(_letter_called(word)) for word in request.split(":")]
    except LineError:
        names = []
    if len(names) not in (2, 3) or not set(names) <= set(printed):
        raise NairiError(
            say(
                "--plot takes Y:X or Y:X:BY, not {request}; the program prints {letters}",
                request=quoted(request),
                letters=" ".join(printed.values()) or say("nothing"),
            )
        )
    return names
