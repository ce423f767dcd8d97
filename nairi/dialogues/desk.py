"""The page's desk: an unbroken paper, each line worked out, and the print in the margin."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import cache

from nairi.dialogues.operator import Person
from nairi.dialogues.session import Session
from nairi.dialogues.talk import At, Choice, Dialogue, Entered, Keys, Question, Working, tell
from nairi.library import Listing
from nairi.machine.events import Executed, NeedsValue, Printed, Value
from nairi.machine.machine import Machine
from nairi.proofing.spread import spread_of
from nairi.text.numerals import rounded
from nairi.text.words import phrase, say
from nairi.transcripts.comparison import Comparison, Row, compare_value
from nairi.views.gear.sheet import source_of_input
from nairi.views.gear.workflow import VERDICT
from nairi.views.restoration.collation import printed_rows
from nairi.views.restoration.margin import SIGNS, compared_margin, uncompared_margin
from nairi.views.restoration.side_by_side import summary
from nairi.views.run.worked import Follower
from nairi.views.view import Paragraph, Typed, View

_FIRST_PROMPT = phrase(
    "«исполним» (run) has started the machine, and «Введем» (input) wants a number for each "
    "letter. Take Lopato's, or type your own. The comma is the decimal mark."
)
_FIRST_PRINT = phrase(
    "It has printed, in black; your typing is red. The marks in the margin are ours, one for each "
    "number: choose them to see more."
)
_FIRST_COPY = phrase(
    "The operator carried numbers from one printout to the next by hand. Choose a printed number "
    "to copy it into the box."
)
_FIRST_CHANGE = phrase(
    "You have changed a number, so this part cannot be compared with Lopato's. The next part "
    "offers his numbers again, beside your own."
)


class Desk:
    def __init__(self, keys: Keys) -> None:
        self._keys = keys
        self._rows: list[Row] = []
        self._at_hand: dict[str, Value] = {}
        """What has been printed, by the names in the notes."""
        self._explained: set[str] = set()

    def run(self, listings: Sequence[Listing]) -> Dialogue[None]:
        first, *later = listings
        yield from tell(self._once(_FIRST_PROMPT))
        yield from self._part(first)
        for listing in later:
            onward = Choice(say("On to {title}", title=listing.notes.heading))
            yield from self._keys.ask(Question("", label="", choices=[onward]))
            yield from tell(self._once(_FIRST_COPY))
            yield from self._part(listing)
        yield At(VERDICT, 0)
        if self._rows:
            yield from tell(summary(Comparison(tuple(self._rows), None)))
        if {"contact_stress", "film_ratio"} <= self._at_hand.keys():
            yield self._answer()

    def _once(self, explanation: str) -> Iterator[View]:
        """A thing is explained where it first appears."""
        if explanation not in self._explained:
            self._explained.add(explanation)
            yield Paragraph(say(explanation), "quiet")

    def _part(self, listing: Listing) -> Dialogue[None]:
        program, notes, transcript = listing.program, listing.notes, listing.own_transcript()
        machine = Machine(program)
        machine.tracing = True
        person = Person(machine, notes, self._keys, transcript.typed)
        person.at_hand, person.reads_by_eye = dict(self._at_hand), True
        follower = Follower(notes, machine.arithmetic)
        lopatos_inputs = iter(transcript.typed)
        published = enumerate(printed_rows(transcript))
        ranges = cache(lambda: iter(spread_of(program, transcript.typed).ranges))

        def note_the_source(request: NeedsValue, number: Decimal) -> None:
            quantity = notes.quantity(request.line.number, request.variable.spelling)
            source = source_of_input(listing.name, quantity.name)
            if number != next(lopatos_inputs):
                source = say("{source}; not Lopato's number", source=source)
            follower.typed(request, number, source)

        def work_out(event: Executed) -> list[At]:
            worked = follower.worked(event)
            return [At(listing.name, event.line.number, worked if worked.equations else None)]

        def mark(event: Printed) -> Iterator[View | Working]:
            named = ((notes.quantity(value.line, value.name).name, value) for value in event.values)
            self._at_hand.update(pair for pair in named if pair[0])
            index, entries = next(published, (0, []))
            yield from self._once(_FIRST_PRINT)
            if person.first_change is not None:
                yield uncompared_margin(event, entries, notes)
                yield from self._once(_FIRST_CHANGE)
                return
            if index == 0:
                # The spread takes a moment, and the first printed row need not wait for it.
                yield Working()
            rows = list(map(compare_value, entries, event.values))
            self._rows += rows
            yield compared_margin(rows, [next(ranges()) for _ in rows], index, notes)
            for row in rows:
                yield from self._once(SIGNS[row.status].explanation)

        session = Session(machine, person)
        session.on_typed, session.on_printed = [note_the_source], [mark]
        session.on_executed = [work_out]
        yield Entered(Typed("", program.run.text if program.run else "", notes.heading))
        yield from session.go_to_the_end(self._keys)
        yield session.real_time()

    def _answer(self) -> View:
        answer = say(
            "So, will the teeth last? They press with σ₀ = {stress} kgf/mm², and the oil film is "
            "{ratio} times as thick as their roughness. Lopato had 136,5 and 2,42, and accepted "
            "the gear; by his own tables it is a little overloaded.",
            stress=rounded(self._at_hand["contact_stress"].number),
            ratio=rounded(self._at_hand["film_ratio"].number, 3),
        )
        return Paragraph(answer)
