"""The interactive replay: a person types, and the print stands beside what comes out."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from nairi.arithmetic.models import NAIRI, Arithmetic
from nairi.dialogues.operator import Person
from nairi.dialogues.session import Session
from nairi.dialogues.talk import Choice, Dialogue, Keys, Question, tell
from nairi.library import Listing
from nairi.machine.events import Printed, Value
from nairi.machine.machine import Machine
from nairi.proofing.spread import spread_of
from nairi.text.numerals import rounded
from nairi.text.words import say
from nairi.transcripts.comparison import Comparison, Row, compare_value
from nairi.views.restoration.collation import printed_rows, row_views
from nairi.views.restoration.side_by_side import beside, summary
from nairi.views.run.commentary import meanings
from nairi.views.run.glosses import title_of
from nairi.views.view import Aside, Folded, Gap, Paragraph, Span, View, remark


class Manner(NamedTuple):
    arithmetic: Arithmetic = NAIRI
    pace: bool = False
    spread: bool = False
    at_a_desk: bool = False
    """The listing is followed line by line, charts are read by eye, and the OCR text is at hand."""


def replay(listings: Sequence[Listing], keys: Keys, manner: Manner) -> Dialogue[Comparison]:
    welcome = say(
        "You are the operator. Enter takes the value in brackets; a number replaces it; ? "
        "explains. Each listing starts from its published input."
    )
    yield remark(welcome, "keys")
    rows: list[Row] = []
    at_hand: dict[str, Value] = {}
    for listing in listings:
        if manner.at_a_desk and listing is not listings[0]:
            onward = Choice(say("On to {title}", title=listing.notes.heading))
            yield from keys.ask(Question("", label="", choices=[onward]))
        yield from tell([Aside(Gap()), Aside(title_of(listing))])
        rows += yield from _replay(listing, keys, manner, at_hand)
    comparison = Comparison(tuple(rows), None)
    if rows:
        yield from tell([Gap(), *summary(comparison)])
    if manner.at_a_desk and {"contact_stress", "film_ratio"} <= at_hand.keys():
        answers = say(
            "So, will the teeth last? They press with σ₀ = {stress} kgf/mm², and the oil film is "
            "{ratio} times as thick as their roughness. Lopato had 136,5 and 2,42, and accepted "
            "the gear; by his own tables it is a little overloaded.",
            stress=rounded(at_hand["contact_stress"].number),
            ratio=rounded(at_hand["film_ratio"].number, 3),
        )
        yield Paragraph(answers)
    return comparison


def _replay(
    listing: Listing, keys: Keys, manner: Manner, at_hand: dict[str, Value]
) -> Dialogue[list[Row]]:
    transcript, notes = listing.own_transcript(), listing.notes
    published = iter(enumerate(printed_rows(transcript)))
    machine = Machine(listing.program, manner.arithmetic)
    person = Person(machine, notes, keys, transcript.typed)
    person.at_hand, person.reads_by_eye = dict(at_hand), manner.at_a_desk
    spread = cache(lambda: spread_of(listing.program, transcript.typed).ranges)
    rows: list[Row] = []

    def set_beside_the_print(event: Printed) -> Iterator[View]:
        named = ((notes.quantity(value.line, value.name).name, value) for value in event.values)
        at_hand.update(pair for pair in named if pair[0])
        index, entries = next(published, (0, []))
        if person.first_change is not None:
            yield from meanings(notes, event)
            if manner.at_a_desk and entries:
                row = "; ".join(f"{entry.name} = {entry.text}" for entry in entries)
                yield remark(say("Lopato's numbers gave {row}.", row=row), "quiet")
            return
        compared = list(map(compare_value, entries, event.values))
        yield beside(compared, notes, spread()[len(rows) :] if manner.spread else ())
        rows.extend(compared)
        if manner.at_a_desk:
            yield Folded(say("The OCR text of this row"), list(row_views(entries, index, notes)))

    session = Session(machine, person, manner.pace)
    machine.tracing, session.traces = manner.at_a_desk, False
    session.on_printed.append(set_beside_the_print)
    yield from session.go_to_the_end(keys)
    if person.first_change is not None:
        change = say(
            "From your first change on, the print has nothing to compare with. Any next listing "
            "offers its published input again, and you may type your own results over it."
        )
        yield remark((Span(change), Span(" " + say("`nairi gear` carries them for you."), "keys")))
    yield session.real_time()
    return rows
