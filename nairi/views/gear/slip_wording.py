"""Describe a slip in words: its likely cause, and what it did to the results."""

from collections.abc import Iterator

from nairi.gear.analysis.causes import Cause, diagnose, lacks_the_millionths
from nairi.gear.analysis.consequences import answer_behind_the_stop, cost_of
from nairi.gear.analysis.results import figures
from nairi.gear.analysis.slips import TOLERANCES, swapped_with
from nairi.gear.job.handover import Answer, Handover, Kind
from nairi.gear.job.record import NUMERALS, Record
from nairi.text.numerals import as_typed, write_number
from nairi.text.words import phrase, say
from nairi.views.gear.verdict import figure_text
from nairi.views.view import Paragraph, Span, View

CAUSES = {
    Cause.DEGREES: phrase("It is in degrees, and the machine takes radians."),
    Cause.SIGN: phrase("It has the wrong sign."),
    Cause.SWAP: phrase("It is swapped with another number."),
    Cause.WRONG_ORDER: phrase("The curvatures are in the wrong order."),
    Cause.WRONG_CELL: phrase("It is from the wrong row or column of the table."),
    Cause.WRONG_CURVE: phrase("It is from the wrong curve."),
    Cause.MISREAD: phrase("The chart was misread."),
    Cause.NEEDED_FOR_READ: phrase("It is what the film would need, not what the oil has."),
    Cause.POWER_OF_TEN: phrase("It is out by a power of ten."),
    Cause.ANOTHER_NUMBER: phrase("It is the number of another quantity."),
    Cause.TOO_FEW_FIGURES: phrase("It has too few figures."),
}
_SYMBOLS = {"design_stress": "σ", "film_ratio": "λ"}


def tolerance_words() -> str:
    """Return the rules of marking, as a student is told them."""
    percent = {kind: as_typed(float(100 * share)) for kind, share in TOLERANCES.items()}
    return say(
        "A reading passes within {hertz} % on figure 1, and within {oil} % on the oil chart. Any "
        "other number passes within {exact} %, so four significant figures will do. A slip is "
        "charged once, and what follows from it is right. Answer both questions from your own "
        "numbers.",
        hertz=percent[Kind.HERTZ],
        oil=percent[Kind.OIL],
        exact=percent[Kind.COPY],
    )


def common_cause_words(cause: Cause | None) -> str:
    """Return the general description of a cause of slips, or "" for None."""
    return say(CAUSES[cause]) if cause else ""


def cause_words(slip: Answer, record: Record) -> str:
    """Return a sentence on the cause of a slip, or "" if the cause is unknown.

    An uncertain cause begins with "Most likely".
    """
    diagnosis = diagnose(slip, record)
    words = common_cause_words(diagnosis.cause)
    if others := swapped_with(slip, record):
        swap = _swap_words(others)
        return f"{words} {swap}" if diagnosis.cause is Cause.WRONG_ORDER else swap
    if diagnosis.cause is Cause.POWER_OF_TEN and lacks_the_millionths(slip):
        words = say("The 10⁻⁶ of the chart's scale was forgotten.")
    if not words or diagnosis.is_certain:
        return words
    return say("Most likely {cause}", cause=words[0].lower() + words[1:])


def _swap_words(others: list[Answer]) -> str:
    names = "; ".join(_name_of(other.handover) for other in others)
    if len(others) == 1:
        return say("It is swapped with {other}.", other=names)
    return say("The same swap takes in {others}.", others=names)


def _name_of(handover: Handover) -> str:
    return say(
        "{meaning} ({part}, {letter})",
        meaning=handover.quantity.words,
        part=NUMERALS[handover.listing],
        letter=handover.letter,
    )


def cost_words(slip: Answer, record: Record) -> str:
    """Say what the slip did to σ and λ, with the rest of the job done right."""
    without, with_it = cost_of(slip, record)
    if without.stop:
        return say("An earlier slip hides what it does.")
    if with_it.stop or (record.stop and slip == answer_behind_the_stop(record)):
        return say("It brings the job to a stop.")
    changes = []
    for name, symbol in _SYMBOLS.items():
        before, after = (figure_text(name, figures(each)[name]) for each in (without, with_it))
        if before != after:
            words = phrase("{symbol} from {before} to {after}")
            changes.append(say(words, symbol=symbol, before=before, after=after))
    if not changes:
        return say("It changes neither σ nor λ.")
    return say("It takes {changes}.", changes=say(" and ").join(changes))


def _what_was_typed(slip: Answer) -> str:
    return say(
        "{name}: {typed} for {right}.",
        name=_name_of(slip.handover),
        typed=write_number(slip.number),
        right=write_number(slip.handover.right),
    )


def slip_summary(slip: Answer, record: Record) -> str:
    """Say in one line what was typed for which number, and why, if the cause is known."""
    return f"{_what_was_typed(slip)} {cause_words(slip, record)}".rstrip()


def slip_views(slips: list[Answer], record: Record) -> Iterator[View]:
    for slip in slips:
        why = " ".join(filter(None, (cause_words(slip, record), cost_words(slip, record))))
        yield Paragraph((Span(_what_was_typed(slip), "strong"), Span(f" {why}")), indent=2)
