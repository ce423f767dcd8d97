"""Show a run as a bare roll, for `--roll`."""

from collections.abc import Iterator
from decimal import Decimal

from nairi.arithmetic.models import NAIRI
from nairi.dialogues.session import Session
from nairi.dialogues.talk import Dialogue, Keys, tell
from nairi.library import Listing
from nairi.machine.events import NeedsValue, Printed
from nairi.text.numerals import write_number
from nairi.text.problems import NairiError
from nairi.transcripts.roll import listing_rows
from nairi.views.view import RollRow, Typed, Verbatim

_UNFINISHED = Verbatim("#! unfinished")


def run_as_a_roll(listing: Listing, session: Session, keys: Keys | None) -> Dialogue[None]:
    """Show the listing, and then run the session with each typed value on a row of its own.

    The output is a plain roll. A `#!` directive is added only where it is needed to parse the roll
    again: for a run in doubles, or one that is cut short or has no values.
    """
    has_a_value = False

    def show_typed(request: NeedsValue, number: Decimal) -> Iterator[RollRow]:
        nonlocal has_a_value
        has_a_value = True
        yield RollRow(Typed(request.variable.spelling, write_number(number)), paced=session.pace)

    def note_printed(event: Printed) -> None:
        nonlocal has_a_value
        has_a_value = has_a_value or bool(event.values)

    session.on_typed.append(show_typed)
    session.on_printed.append(note_printed)
    rows = listing_rows(listing.program, listing.heading_rows)
    yield from tell(RollRow(Verbatim(row), paced=session.pace) for row in rows)
    if session.machine.arithmetic is not NAIRI:
        yield Verbatim(f"#! arithmetic {session.machine.arithmetic.name}")
    try:
        yield from session.go_to_the_end(keys)
    except (NairiError, KeyboardInterrupt):
        yield _UNFINISHED
        raise
    if not has_a_value:
        yield _UNFINISHED
