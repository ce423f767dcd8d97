"""Say in words where an operator's number came from."""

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
_KINDS = {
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


def lacks_its_chart(name: str, source: Source) -> bool:
    """Check whether this input is the accuracy factor k_v, given with the gear.

    The paper reads it off a chart that our copy lacks.
    """
    return name == "accuracy_factor" and source is Source.GEAR_FILE


def source_words(name: str, source: Source) -> str:
    """Return a phrase for where the input `name` comes from. `source` must not be a listing."""
    return (
        say("given, as we lack its chart")
        if lacks_its_chart(name, source)
        else say(SOURCES[source])
    )


def kind_words(handover: Handover) -> str:
    """Return a short phrase for where this input comes from, such as "from a table"."""
    if lacks_its_chart(handover.name, handover.source):
        return source_words(handover.name, handover.source)
    return say(_KINDS[handover.kind])


def source_of(answer: Answer) -> str:
    """Say where a typed number came from. A wrong one is called the operator's own."""
    handover = answer.handover
    if whose := _WHOSE_READING.get((handover.kind, answer.by)):
        return say(whose)
    if not passes(handover, answer.number):
        return say("the operator's own")
    return source_of_right_number(handover)


def source_of_right_number(handover: Handover) -> str:
    if handover.source is Source.LISTING:
        return say(_LISTINGS[handover.source_listing])
    return source_words(handover.name, handover.source)


def source_with_letter(answer: Answer, record: Record) -> str:
    """Say where a typed number came from, and under which letter it was printed there."""
    source, letter = source_of(answer), earlier_letter(answer.handover, record)
    return say("{source}, printed as {letter}", source=source, letter=letter) if letter else source


def earlier_letter(handover: Handover, record: Record) -> str:
    """Return the letter under which an earlier listing printed the number to be copied.

    Return "" if the number is not a copy, or is asked for under the same letter.
    """
    if handover.kind is not Kind.COPY:
        return ""
    letter = record.stage_of(handover.source_listing).printed_value(handover.name).name
    return "" if fold(letter) == fold(handover.letter) else letter
