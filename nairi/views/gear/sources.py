"""The one account of where a number came from."""

from nairi.gear.analysis.slips import passes
from nairi.gear.job.handover import Answer, By, Handover, Kind
from nairi.gear.job.record import Record
from nairi.gear.job.right_numbers import CARRIED
from nairi.text.alphabet import fold
from nairi.text.words import phrase, say

SOURCES = {
    "gear_file": phrase("the design"),
    "by_hand": phrase("given by hand"),
    "radians": phrase("the design, in radians"),
    "power": phrase("from the power"),
    "table": phrase("the paper's table"),
    "curvatures": phrase("put in order"),
    "hertz": phrase("figure 1, computed"),
    "oil": phrase("figure 2, reconstructed"),
    "bevel-gear-1": phrase("from part I"),
    "bevel-gear-2": phrase("from part II"),
    CARRIED: phrase("as typed before"),
}
KINDS = {
    Kind.DESIGN: phrase("from the design"),
    Kind.RADIANS: phrase("from the design"),
    Kind.TABLE: phrase("from a table"),
    Kind.COPY: phrase("copied"),
    Kind.ORDER: phrase("put in order"),
    Kind.HERTZ: phrase("read off a chart"),
    Kind.OIL: phrase("read off a chart"),
}
_READ_BY_EYE = {
    (Kind.HERTZ, By.PAPER): phrase("figure 1, read by eye by the paper's operator"),
    (Kind.OIL, By.PAPER): phrase("figure 2, read by eye by the paper's operator"),
    (Kind.HERTZ, By.PERSON): phrase("figure 1, read by eye"),
    (Kind.OIL, By.PERSON): phrase("figure 2, read by eye"),
}


def source_of(answer: Answer) -> str:
    handover = answer.handover
    if by_eye := _READ_BY_EYE.get((handover.kind, answer.by)):
        return say(by_eye)
    if not passes(handover, answer.number):
        return say("the operator's own")
    return say(SOURCES[handover.source])


def source_with_letter(answer: Answer, record: Record) -> str:
    source, letter = source_of(answer), earlier_letter(answer.handover, record)
    return say("{source}, printed as {letter}", source=source, letter=letter) if letter else source


def earlier_letter(handover: Handover, record: Record) -> str:
    """The letter under which a copied number was printed, if that is another one."""
    if handover.kind is not Kind.COPY:
        return ""
    letter = record.stage_of(handover.source).printed_value(handover.name).name
    return "" if fold(letter) == fold(handover.letter) else letter
