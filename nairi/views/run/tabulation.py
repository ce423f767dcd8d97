"""What a looping program prints, as rows of a table."""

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

Row = dict[str, Value]


class Tabulation:
    """A row is one pass of the program's loop. It repeats what an outer loop printed."""

    def __init__(self, machine: Machine) -> None:
        self.rows: list[Row] = []
        self._machine = machine
        lines = machine.program.lines
        numbers = {line.number for line in lines}
        self._loops = [
            (line.statement.target, line.number)
            for line in lines
            if isinstance(line.statement, syntax.Jump) and line.statement.target in numbers
        ]
        self._heads: dict[int, set[int]] = {}
        self._size = 0
        self._printed_in: dict[int, list[int]] = {}

    def _passes(self, line: int) -> list[int]:
        """Which pass each loop round this line is in."""
        if line not in self._heads:
            self._heads[line] = {head for head, foot in self._loops if head <= line <= foot}
        return list(map(self._machine.times_run, self._heads[line]))

    def add(self, event: Printed) -> None:
        if not event.values:
            return
        values = {fold(value.name): value for value in event.values}
        row = self.rows[-1] if self.rows else {}
        current = {
            name: value
            for name, value in row.items()
            if name not in values and self._printed_in[value.line] == self._passes(value.line)
        }
        if not row or len(current) < len(row):
            self._size += len(current) + len(values)
            if self._size > limits.TABLE_VALUES:
                raise NairiError(
                    say(
                        "a table holds at most {most:,} values, so the run is stopped; plain "
                        "output has no such limit",
                        most=limits.TABLE_VALUES,
                    )
                )
            self.rows.append(current)
        self.rows[-1] |= values
        self._printed_in[event.values[0].line] = self._passes(event.values[0].line)

    def as_cells(self) -> list[list[str]]:
        """A heading and the rows, with decimal points, as other programs expect of CSV."""
        columns = {name: value.name for row in self.rows for name, value in row.items()}
        cells = [
            [row[n].text.replace(",", ".") if n in row else "" for n in columns]
            for row in self.rows
        ]
        return [list(columns.values()), *cells]

    def plot(self, names: list[str], notes: Notes) -> Plot:
        """`names` are y, x and perhaps the variable that tells the curves apart."""
        y, x, *by = names
        rows = [row for row in self.rows if all(name in row for name in names)]
        if not rows:
            raise NairiError(say("nothing to plot: the run did not print those values together"))
        groups: dict[str, list[Row]] = {}
        if by:
            for row in rows:
                groups.setdefault(f"{row[by[0]].name} = {row[by[0]].text}", []).append(row)
        pieces = list(groups.items()) or [("", piece) for piece in _sweeps_of(rows, x)]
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


def _sweeps_of(rows: list[Row], x: str) -> list[list[Row]]:
    """Split where x returns to its first value, as it does when an outer loop goes round."""
    pieces = [rows[:1]]
    for before, row in pairwise(rows):
        if row[x].number == rows[0][x].number != before[x].number:
            pieces.append([])
        pieces[-1].append(row)
    return pieces


def _label(value: Value, notes: Notes) -> str:
    return f"{value.name}: {notes.quantity(value.line, value.name).label}".removesuffix(": ")


def plotted_names(request: str, program: syntax.Program) -> list[str]:
    """The variables of Y:X or Y:X:BY. A letter may be given by its name: eta for η."""
    printed = {
        variable.name: variable.spelling
        for line in program.lines
        if isinstance(line.statement, syntax.Print)
        for variable in line.statement.variables
    }
    words = [LETTER_BY_NAME.get(w.lower(), w) if w[1:] else w for w in request.split(":")]
    try:
        names = [variable_name(word) for word in words]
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
