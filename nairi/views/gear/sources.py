"""The one account of where a number came from."""

from nairi.gear.analysis.slips import passes
from nairi.gear.design.source import Source
from nairi.gear.job.handover import Answer, By, Handover, Kind
from nairi.gear.job.record import Record
from nairi.text.alphabet import fold
from nairi.text.words import phrase, say

SOURCES = {
    Source.GEAR_FILE: phrase("the design"),
    Source.BY_HAND: phrase("given by hand"),
    Source.RADIANS: phrase("the design, in radians"),
    Source.POWER: phrase("from the power"),
    Source.TABLE: phrase("the paper's table"),
    Source.ORDER: phrase("put in order"),
    Source.HERTZ: phrase("figure 1, computed"),
    Source.OIL: phrase("our oil chart"),
    Source.CARRIED: phrase("as typed before"),
}
_LISTINGS = {"bevel-gear-1": phrase("from part I"), "bevel-gear-2": phrase("from part II")}
KINDS = {
    Kind.DESIGN: phrase("from the design"),
    Kind.RADIANS: phrase("from the design"),
    Kind.TABLE: phrase("from a table"),
    Kind.COPY: phrase("copied"),
    Kind.ORDER: phrase("put in order"),
    Kind.HERTZ: phrase("read off a chart"),
    Kind.OIL: phrase("read off a chart"),
}
_WHOSE_READING = {
    (Kind.HERTZ, By.PAPER): phrase("figure 1, as the paper reads it"),
    (Kind.OIL, By.PAPER): phrase("the oil chart, as the paper reads it"),
    (Kind.HERTZ, By.PERSON): phrase("read off figure 1"),
    (Kind.OIL, By.PERSON): phrase("read off the oil chart"),
}


def source_of(answer: Answer) -> str:
    handover = answer.handover
    if whose := _WHOSE_READING.get((handover.kind, answer.by)):
        return say(whose)
    if not passes(handover, answer.number):
        return say("the operator's own")
    return source_of_right_number(handover)


def source_of_right_number(handover: Handover) -> str:
    if handover.source is Source.LISTING:
        return say(_LISTINGS[handover.source_listing])
    return say(SOURCES[handover.source])


def source_with_letter(answer: Answer, record: Record) -> str:
    source, letter = source_of(answer), earlier_letter(answer.handover, record)
    return say("{source}, printed as {letter}", source=source, letter=letter) if letter else source


def earlier_letter(handover: Handover, record: Record) -> str:
    """The letter under which a copied number was printed, if that is another one."""
    if handover.kind is not Kind.COPY:
        return ""
    letter = record.stage_of(handover.source_listing).printed_value(handover.name).name
    return "" if fold(letter) == fold(handover.letter) else letter
