"""Weigh how well a printout confirms a repair that makes more of its values come out."""

import math
from enum import Enum, auto

from nairi.proofing.dependence import Dependence
from nairi.proofing.trial import Outcome
from nairi.transcripts.transcript import Transcript

# A repair that leaves other values wrong must explain this many digits, or it may be chance.
_TELLING_DIGITS = 6.5
# The odds against chance must be this long, for each guess that was tried.
_ODDS = 1000


class Evidence(Enum):
    STRONG = auto()
    """The changed lines give more right digits than chance would."""
    WEAK = auto()
    """All values come out, but the lines only steer the run, or give it few digits."""
    UNTESTED = auto()
    """The run needs the lines in order to go on, but no value depends on what they say."""
    CHANCE = auto()
    """The repair is not worth showing."""


def evidence_for(
    changed: set[int],
    before: Outcome,
    after: Outcome,
    transcript: Transcript,
    dependence: Dependence,
    tried: int,
) -> Evidence:
    """Grade how strongly the printout confirms a repair of the `changed` lines.

    `dependence` is of the repaired listing. `tried` counts the guesses so far: the more there are,
    the more digits one of them gets right by chance.
    """
    ancestries = dependence.ancestries
    # The places of the values that were wrong, and that the changed lines go into.
    fed = [
        place
        for place, ancestry in enumerate(ancestries)
        if changed & ancestry.fed_by and place not in before.right
    ]
    if fed and fed[0] not in after.right:
        # Later values may come out only because the line cancels out of them.
        return Evidence.CHANCE
    explained = _right_in_every_pass(fed, after, transcript, dependence)
    digits = _digits_explained(explained, after, transcript)
    is_complete = len(after.right) == len(transcript.printed)
    is_beyond_chance = digits >= math.log10(_ODDS * tried)
    if is_beyond_chance and (is_complete or digits >= _TELLING_DIGITS):
        return Evidence.STRONG
    if not is_complete or any(place in after.inexact for place in explained):
        return Evidence.CHANCE
    if any(changed & ancestry.lines for ancestry in ancestries):
        return Evidence.WEAK
    return Evidence.UNTESTED


def _right_in_every_pass(
    places: list[int], after: Outcome, transcript: Transcript, dependence: Dependence
) -> list[int]:
    """Return the indexes in `places` whose values match the printout in every pass of a loop.

    A value that matches in only some passes is taken to match by chance.
    """
    printed, ancestries = transcript.printed, dependence.ancestries
    # A value is known from pass to pass by its letter and the line that prints it.
    labels = [(printed[place].name, each.printed_by) for place, each in enumerate(ancestries)]
    missed = {label for place, label in enumerate(labels) if place not in after.right}
    if dependence.stops_in_a_later_pass:
        # With a letter too many in «Введем», the second pass runs out of numbers and prints
        # nothing. The values that it owes are missed, just as wrong ones would be.
        owed = {entry.name for entry in printed[len(ancestries) :]}
        missed |= {(name, line) for name, line in labels if name in owed}
    return [place for place in places if labels[place] not in missed]


def _digits_explained(places: list[int], after: Outcome, transcript: Transcript) -> float:
    """Count the printout's digits that the run reproduces in the values at these indexes.

    A repeated value counts once.
    """
    identical = {
        transcript.printed[place].best_number.normalize()
        for place in places
        if place not in after.inexact
    }
    identical_digits = sum(len(number.as_tuple().digits) for number in identical)
    # Values that are only close may all share one error, so their digits do not add up.
    close_digits = [after.inexact[place] for place in places if place in after.inexact]
    return max([identical_digits, *close_digits])
