"""A student's sheet: one variant's data, the rules, and places to write. It holds no answer."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from nairi.gear.desk import variants
from nairi.gear.desk.variants import Variant
from nairi.gear.job.handover import Kind
from nairi.gear.job.operators import calculate
from nairi.gear.job.record import Record
from nairi.text.words import command_hint, phrase, say
from nairi.views.desk.needs import VERDICT_WORDS
from nairi.views.gear.slip_wording import tolerance_words
from nairi.views.gear.title_block import title_block
from nairi.views.view import Gap, Heading, Paragraph, Span, Table, Verbatim, View

_ACTIONS = {
    Kind.DESIGN: phrase("given"),
    Kind.RADIANS: phrase("convert"),
    Kind.TABLE: phrase("look up"),
    Kind.COPY: phrase("copy"),
    Kind.ORDER: phrase("sort"),
    Kind.HERTZ: phrase("fig. 1"),
    Kind.OIL: phrase("oil chart"),
}
_MEANING_WIDTH = 36
_LINE = "_" * 14


class Blank(NamedTuple):
    """A place to write one of the numbers that the listings ask for."""

    letter: str
    meaning: str
    action: str


def sheet_title(variant: Variant) -> str:
    return say("Variant {number}", number=variant.number)


def task_views(variant: Variant) -> Iterator[View]:
    task = say(
        "Take this gear through the four listings, and hand in the record. On the page, choose "
        "variant {number} at the desk.",
        number=variant.number,
    )
    yield from (Paragraph(variant.story), title_block(variant.gear), Paragraph(task))
    command = command_hint(
        "In a terminal: nairi desk --variant {number} --student NAME --record FILE",
        number=variant.number,
    )
    if command:
        yield Verbatim(command)


@cache
def _first_variant() -> Record:
    """Calculate variant 1, whose record lists the numbers that every student is asked for.

    Lopato's gear would not do, because it looks up some values that a variant gives.
    """
    return calculate(variants.variant(1).gear)


def blanks() -> Iterator[tuple[str, list[Blank]]]:
    """Yield each listing's heading, with a blank for each number that it asks for.

    They are the same for every variant.
    """
    for stage in _first_variant().stages:
        asked = (answer.handover for answer in stage.answers)
        places = [
            Blank(each.letter, each.quantity.words, say(_ACTIONS[each.kind])) for each in asked
        ]
        yield stage.listing.notes.heading, places


class LastQuestion(NamedTuple):
    words: str
    working: list[str]
    """Lines to fill in, which lead to its answer."""


def questions() -> list[LastQuestion]:
    stress = [
        say("σ = σ₀ ________ × stress factor ________ = ________"),
        say("allowed = limit ______ ÷ (safety factor ______ × k_t ______) = ________"),
    ]
    return [
        LastQuestion(say(VERDICT_WORDS["stress_met"]), stress),
        LastQuestion(say(VERDICT_WORDS["film_met"]), [say("λ = ________   aimed at = ________")]),
    ]


def rules() -> Paragraph:
    text = tolerance_words()
    return Paragraph((Span(say("Marking. "), "strong"), Span(text.replace(" %", "\xa0%"))))


def sheet_in_lines(variant: Variant) -> Iterator[View]:
    """Yield a variant's worksheet for a terminal, or for a file of plain text."""
    yield from (Heading(sheet_title(variant)), *task_views(variant))
    for heading, places in blanks():
        rows = [
            [each.meaning.ljust(_MEANING_WIDTH), each.action, each.letter, _LINE] for each in places
        ]
        yield from (Gap(), Heading(heading, level=3), Table(rows, "<><<"))
    for question, working in questions():
        yield from (Gap(), Paragraph(f"{question} {say('yes')} / {say('no')}", "strong"))
        yield from (Paragraph(line, indent=2) for line in working)
    yield from (Gap(), rules(), Gap())
