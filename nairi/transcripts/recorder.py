"""Write a run down as a transcript, while it happens."""

from collections.abc import Callable
from decimal import Decimal

from nairi.machine.events import NeedsValue, Printed
from nairi.machine.machine import Machine
from nairi.text.numerals import write_number
from nairi.text.problems import visible
from nairi.text.words import say


class Recorder:
    """Writes a run's transcript as it happens, so that a run cut short loses nothing."""

    def __init__(self, machine: Machine, write: Callable[[str], object]) -> None:
        self._write = write
        self._typing_for: int | None = None
        """The number of the «Введем» whose typed row is still open."""
        self._is_empty = True
        """No value has been typed or printed."""
        write(f"# {visible(machine.program.name)}, run on the emulator: no historical printout\n")
        write(f"#! arithmetic {machine.arithmetic.name}\n")

    def typed(self, request: NeedsValue, number: Decimal) -> None:
        if request.line.number != self._typing_for or request.starts_next_set:
            self._end_typing()
            self._write(">")
        self._typing_for = request.line.number
        self._is_empty = False
        self._write(f" {write_number(number)}")

    def printed(self, event: Printed) -> None:
        self._end_typing()
        if event.values:
            self._is_empty = False
        self._write(f"{event.text}\n")

    def ending(self, cut_short_by: str | None) -> str:
        """Return the transcript's closing text, with «#! unfinished» if cut short or empty."""
        text = "\n" if self._typing_for is not None else ""
        if cut_short_by or self._is_empty:
            reason = (cut_short_by or say("nothing was typed or printed")).splitlines()[0]
            text += f"#! unfinished: {visible(reason)}\n"
        return text

    def _end_typing(self) -> None:
        if self._typing_for is not None:
            self._write("\n")
        self._typing_for = None
