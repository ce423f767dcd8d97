"""Lopato's print in the margin of the published session: a sign, and the note that it opens."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from nairi.gear.job.handover import Answer
from nairi.gear.job.operators import published_numbers
from nairi.gear.job.record import Record
from nairi.library import Listing, bundled_listing
from nairi.machine.events import Value
from nairi.proofing.spread import Spread, spread_of
from nairi.text.words import say
from nairi.transcripts.comparison import Comparison, Status, compare_value
from nairi.transcripts.transcript import Entry, Transcript
from nairi.views.restoration.collation import printed_rows, row_text, row_views
from nairi.views.restoration.roll import sign_of
from nairi.views.restoration.side_by_side import beside, fit_caveat, tally
from nairi.views.view import Paragraph, Sign, View


class Counterpart(NamedTuple):
    """A value printed at the desk, with the position of the same value in Lopato's printout."""

    value: Value
    listing: Listing
    place: int
    """Among all the values that the listing prints."""
    row: int
    is_comparable: bool
    """Whether every input of the listing up to this value was Lopato's own."""

    @property
    def published(self) -> Entry:
        return _published_transcript(self.listing.name).printed[self.place]


def counterparts(record: Record) -> Iterator[Counterpart]:
    """Yield each value that the job has printed, with its position in Lopato's printout."""
    for stage in record.stages:
        is_comparable, place, row = True, 0, 0
        for item in stage.paper:
            if isinstance(item, Answer):
                is_comparable = is_comparable and _is_lopatos(item)
                continue
            for value in item.values:
                yield Counterpart(value, stage.listing, place, row, is_comparable)
                place += 1
            row += 1


def _is_lopatos(answer: Answer) -> bool:
    """Return whether Lopato typed this same number here.

    He ran part III once, so a second round has no such number.
    """
    place, numbers = answer.handover.place, published_numbers()
    return place < len(numbers) and answer.number == numbers[place]


def sign_beside(counterpart: Counterpart) -> Sign:
    if not counterpart.is_comparable:
        return Sign("○", say("not compared: a number before it is not Lopato's"))
    return sign_of(compare_value(counterpart.published, counterpart.value).status)


def note_on_the_print(counterpart: Counterpart) -> Iterator[View]:
    """Yield the details of a comparison with Lopato's value: its spread and its OCR text.

    The spread takes a moment to compute, so the page asks for this only when the user opens the
    note in the margin.
    """
    listing, entry = counterpart.listing, counterpart.published
    if not counterpart.is_comparable:
        yield Paragraph(say("Lopato's numbers gave {row}.", row=row_text([entry])))
        return
    compared = compare_value(entry, counterpart.value)
    bounds = _spread(listing.name).ranges[counterpart.place]
    yield beside([compared], listing.notes, [bounds])
    if bounds.low.text != bounds.high.text:
        doubt = say(
            "Dotted digits are in doubt, because the machine's own routines for sin and the like "
            "are unknown. The spread is how far they could move."
        )
        yield Paragraph(doubt, "quiet")
    if compared.status in (Status.CLOSE, Status.CLOSE_AFTER_CORRECTION):
        yield Paragraph(say("An ulp is the machine's smallest step."), "quiet")
    scanned = say("Our reading of the published row, and the text that software (OCR) made of it:")
    yield Paragraph(scanned, "quiet")
    entries = printed_rows(_published_transcript(listing.name))[counterpart.row]
    yield from row_views(entries, counterpart.row, listing.notes)


@cache
def _published_transcript(name: str) -> Transcript:
    """Return a bundled listing's transcript. It is cached, since every answer needs it again."""
    return bundled_listing(name).own_transcript()


@cache
def _spread(name: str) -> Spread:
    listing = bundled_listing(name)
    return spread_of(listing.program, listing.own_transcript().typed)


def count_beside_the_print(record: Record) -> Iterator[View]:
    """Yield a paragraph that counts how many printed values agree with Lopato's.

    Only values computed from his own inputs are compared. With none, nothing is yielded.
    """
    comparable = (each for each in counterparts(record) if each.is_comparable)
    if compared := tuple(compare_value(each.published, each.value) for each in comparable):
        counts = tally(Comparison(compared, None))
        yield Paragraph(f"{say('Beside the print:')} {counts} {fit_caveat()}")
