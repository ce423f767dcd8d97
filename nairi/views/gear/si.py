"""Show the listings' own numbers, which are in the paper's units, to someone who chose SI."""

from collections.abc import Iterator

from nairi.gear.units import units
from nairi.text.numerals import as_typed
from nairi.text.words import say, translated
from nairi.views.view import Paragraph, View


def with_unit(number: str, unit: str) -> str:
    # After a number, the 1 of 1/mm would pass for another digit.
    return f"{number}\xa0{translated(unit).removeprefix('1')}".rstrip()


def si_first(text: str, value: float, unit: str, in_si: bool) -> str:
    """Return `text`, a value in the paper's `unit`, with the SI value before it if `in_si`.

    An example is «176,52 N·m (18000 kgf·mm)».
    """
    if not (in_si and unit in units.SI):
        return text
    number = as_typed(units.convert(value, unit, units.SI[unit]), 5)
    return f"{with_unit(number, units.SI[unit])} ({text})"


def note_on_the_papers_units(in_si: bool) -> Iterator[View]:
    """Yield a note that formulas and printouts stay in kgf, if the user chose SI."""
    if in_si:
        note = say("The listings compute in kgf, so their formulas and printouts stay in kgf.")
        yield Paragraph(note, "quiet")
