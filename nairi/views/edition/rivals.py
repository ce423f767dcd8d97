"""Run a rival reading, and say what it prints."""

from collections.abc import Sequence
from decimal import Decimal

from nairi.language.syntax import Program
from nairi.machine.events import Fault, Printed, Value
from nairi.proofing.rivals import with_lines
from nairi.text.numerals import read_number
from nairi.text.words import counted, phrase, say, translated
from nairi.transcripts.roll import run_rows
from nairi.views.edition.parts import Part, Result
from nairi.views.edition.prose import code, filled, listed
from nairi.views.render.markup import Html, element, joined

_MOST_VALUES_SHOWN = 3


def rival_lines(part: Part, lines: Sequence[str]) -> Html:
    """Run the listing with these numbered lines in place of ours, and describe the result."""
    program = with_lines(part.listing.draft, lines).program
    reading = listed([code(line) for line in lines], "; ")
    return _report(reading, _outcome(part, program, part.transcript.typed))


def rival_number(part: Part, index: int, number: str) -> Html:
    """Run the listing with `number` as its input at `index`, and describe the result."""
    typed = list(part.transcript.typed)
    typed[index] = read_number(number)
    return _report(code(number), _outcome(part, part.listing.program, typed))


def _report(reading: Html, outcome: Html) -> Html:
    return element("p.rival", element("span.kind", say("Rival")), " ", reading, " ", outcome)


def _outcome(part: Part, program: Program, typed: Sequence[Decimal]) -> Html:
    """Run the program, and say where it stops, or which values differ from our reading's."""
    try:
        rows = run_rows(program, typed)
    except Fault as fault:
        return joined(say("stops at line {line}: {cause}.", line=fault.line, cause=fault.cause))
    values = [value for row in rows if isinstance(row, Printed) for value in row.values]
    changed = [
        _changed_value(value, result)
        for value, result in zip(values, part.results, strict=True)
        if value.text != result.emulated.text
    ]
    if not changed:
        return joined(say("prints the same values as our reading."))
    shown = changed[:_MOST_VALUES_SHOWN]
    if more := len(changed) - len(shown):
        rest = counted(more, "and changes {count} more value", "and changes {count} more values")
        shown.append(joined(rest))
    return filled(translated(phrase("prints {values}.")), values=listed(shown))


def _changed_value(value: Value, result: Result) -> Html:
    return filled(
        translated(phrase("{value} for {published}")),
        value=element("code.value", f"{value.name} = {value.text}"),
        published=element("code.value", result.published.text),
    )
