"""Replay the published listings as rolls: by themselves, or with a person as the operator."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from nairi.arithmetic.models import NAIRI, Arithmetic
from nairi.data.reader import Data
from nairi.dialogues.operator import Person
from nairi.dialogues.roll import run_as_a_roll
from nairi.dialogues.session import Session, from_data
from nairi.dialogues.talk import Dialogue, Keys, Question, aside, tell
from nairi.language.notes import Notes
from nairi.library import Listing
from nairi.machine.events import Printed
from nairi.machine.machine import Machine
from nairi.proofing.spread import spread_of
from nairi.text.words import say
from nairi.transcripts.comparison import ComparedValue, Comparison, compare_value
from nairi.transcripts.roll import TypedValue
from nairi.views.restoration.collation import printed_rows
from nairi.views.restoration.roll import (
    folded_listing,
    margin_remark,
    printed_row,
    remarks_on_the_print,
    sign_of,
    typed_row,
)
from nairi.views.restoration.side_by_side import summary
from nairi.views.run.glosses import title_of
from nairi.views.view import Aside, Folded, Gap, Paper, Span, View, remark

# A Latin l, and a Cyrillic one.
_OPENS_THE_LISTING = ("l", "л")


class ReplayOptions(NamedTuple):
    arithmetic: Arithmetic = NAIRI
    pace: bool = False
    spread: bool = False
    folds_listings: bool = False
    """Whether to fold each listing away.

    On a screen it would push the previous results out of sight.
    """


def published_rolls(listings: Sequence[Listing], options: ReplayOptions) -> Dialogue[None]:
    """Run each listing on its published input, and show the listing and its run as a roll."""
    for place, listing in enumerate(listings):
        if place:
            yield Gap()
        data = Data([list(map(str, listing.own_transcript().typed))], listing.name)
        machine = Machine(listing.program, options.arithmetic)
        session = Session(machine, from_data(data, Notes()), options.pace)
        yield from run_as_a_roll(listing, session, keys=None)


def replay(listings: Sequence[Listing], keys: Keys, options: ReplayOptions) -> Dialogue[Comparison]:
    """Run the listings with the user as operator, and compare with the published printouts."""
    welcome = say(
        "You are the operator. Enter takes the value in brackets; a number replaces it; ? "
        "explains. Each listing starts from its published input. What follows # is our margin. "
        "Its signs set each printed value beside Lopato's: = identical, ≈ close, * corrected, "
        "≠ different."
    )
    yield remark(welcome, "keys")
    rows: list[ComparedValue] = []
    for listing in listings:
        yield from tell([Aside(Gap()), Aside(title_of(listing))])
        rows += yield from _replay(listing, keys, options)
    comparison = Comparison(tuple(rows), None)
    if rows:
        yield from tell([Gap(), *summary(comparison, is_published=True)])
    return comparison


class _KeysWithAFold(Keys):
    """An input source that shows the collapsed lines of the listing when L is typed at a prompt."""

    def __init__(self, keys: Keys, fold: Folded) -> None:
        super().__init__(keys.is_person)
        self.pending = keys.pending
        self._fold = fold

    def ask(self, question: Question) -> Dialogue[str]:
        while (answer := (yield from super().ask(question))).strip().lower() in _OPENS_THE_LISTING:
            yield from tell(aside(self._fold.views))
        return answer


def _show_listing(listing: Listing, keys: Keys, is_folded: bool) -> Dialogue[Keys]:
    """Show the listing, and return the input source to use for the prompts that follow.

    With `is_folded`, the numbered lines are collapsed, and the returned source shows them when L is
    typed.
    """
    for view in folded_listing(listing):
        if not isinstance(view, Folded):
            yield view
        elif is_folded:
            keys = _KeysWithAFold(keys, view)
            yield margin_remark(say("{lines} are folded: type L to see them", lines=view.title))
        else:
            yield from tell(view.views)
    return keys


def _replay(listing: Listing, keys: Keys, options: ReplayOptions) -> Dialogue[list[ComparedValue]]:
    keys = yield from _show_listing(listing, keys, options.folds_listings)
    transcript, notes = listing.own_transcript(), listing.notes
    published = iter(printed_rows(transcript))
    machine = Machine(listing.program, options.arithmetic)
    person = Person(machine, notes, keys, transcript.typed, is_on_a_roll=True)
    spread = cache(lambda: spread_of(listing.program, transcript.typed).ranges)
    rows: list[ComparedValue] = []

    def show_printed(event: Printed) -> Iterator[View]:
        entries, compared = next(published, []), []
        if not person.has_changed_a_value:
            compared = list(map(compare_value, entries, event.values))
        ranges = spread()[len(rows) :] if options.spread else ()
        rows.extend(compared)
        signs = [sign_of(each.status) for each in compared]
        yield printed_row(Paper(event), notes, signs)._replace(paced=options.pace)
        yield from remarks_on_the_print(compared, ranges, options.arithmetic)

    session = Session(machine, person)
    session.prints = False
    session.on_typed.append(lambda request, number: [typed_row(TypedValue(request, number), notes)])
    session.on_printed.append(show_printed)
    yield from session.go_to_the_end(keys)
    if person.has_changed_a_value:
        change = say(
            "From your first change on, the print has nothing to compare with. Any next listing "
            "offers its published input again, and you may type your own results over it."
        )
        yield remark(
            (Span(change), Span(" " + say("At `nairi desk` they are carried on."), "keys"))
        )
    return rows
