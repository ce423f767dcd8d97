"""Draw the ranked bar chart of what each of the operator's numbers does to a result."""

from collections.abc import Iterator

from nairi.gear.analysis.derivation import Figure, figure_at
from nairi.gear.analysis.effects import Effect, Effects, Unmeasurable
from nairi.gear.analysis.results import UNITS, in_results, judge
from nairi.gear.job.record import Record
from nairi.gear.units.units import convert
from nairi.text.numerals import as_typed, rounded
from nairi.text.words import phrase, say, translated
from nairi.views.gear.sources import kind_words
from nairi.views.gear.verdict import figure_text, shown_unit, stress_text
from nairi.views.view import Bar, Bars, Folded, Paragraph, View

# A few copied numbers move a result by a third, and would dwarf all the others.
_LONGEST_BAR = 0.1
_UNMEASURABLE = {
    Unmeasurable.WHOLE: phrase("These count too, but come only in whole numbers: {names}."),
    Unmeasurable.ZERO: phrase("These count too, but 5 % of nothing is nothing: {names}."),
    Unmeasurable.OUT_OF_RANGE: phrase("These count too, but cannot be 5 % larger: {names}."),
    Unmeasurable.STOPS: phrase("5 % more of these stops the job: {names}."),
    Unmeasurable.SKIPS: phrase("With 5 % more of these, the listing skips this line: {names}."),
    Unmeasurable.NOT_REACHED: phrase(
        "These count too, but this line does not run if the rest of the job is done right: {names}."
    ),
}


def effect_bars(
    record: Record,
    address: str,
    limit: int = 12,
    effects: Effects | None = None,
    in_si: bool = False,
) -> Iterator[View]:
    """Yield a bar chart of how much each typed number, if 5 % larger, changes one result.

    `address` names the result. Bars beyond the `limit` largest go in a collapsed section.
    """
    figure = figure_at(record, address)
    assert figure
    found = (effects or Effects(record)).on(address)
    bars = [
        _bar(each, each.change, figure, in_si) for each in found if isinstance(each.change, float)
    ]
    if bars:
        full = min(abs(bars[0].share), _LONGEST_BAR)
        title = say(
            "What each number does to the {meaning} if it is 5 % larger, and the rest of the job "
            "is done right.",
            meaning=figure.quantity.words,
        )
        unit = translated(shown_unit(_unit_of(figure), in_si))
        in_unit = say("The new values are in {unit}.", unit=unit) if unit else ""
        yield Bars(
            " ".join(filter(None, (title, in_unit, _goal(figure, record, in_si)))),
            bars[:limit],
            full,
        )
        if bars[limit:]:
            yield Folded(say("Smaller effects"), [Bars(in_unit, bars[limit:], full)])
    for reason, words in _UNMEASURABLE.items():
        if names := [_meaning(each) for each in found if each.change is reason]:
            yield Paragraph(say(words, names="; ".join(names)), "quiet")
    if idle := _idle(record, figure, found):
        yield Paragraph(say("These do not matter to it: {names}.", names="; ".join(idle)), "quiet")


def _meaning(effect: Effect) -> str:
    return effect.answer.handover.quantity.words


def _bar(effect: Effect, change: float, figure: Figure, in_si: bool) -> Bar:
    handover = effect.answer.handover
    percent = f"{100 * change:+.{1 if abs(change) > 0.001 else 2}f}".replace(".", ",")
    text = _outcome(figure, figure.value * (1 + change), in_si)
    share = f"{percent.replace('-', '−')}\xa0%"
    return Bar(_meaning(effect), handover.kind, kind_words(handover), change, share, text)


def _unit_of(figure: Figure) -> str:
    """Return a result's unit: that of the paper's summary if it is there, or the listing's."""
    return UNITS.get(figure.quantity.name, figure.quantity.unit)


def _outcome(figure: Figure, value: float, in_si: bool) -> str:
    """Format `value`, a changed value of this result, in the units that the user chose."""
    name, unit = figure.quantity.name, _unit_of(figure)
    if name in UNITS:
        return figure_text(name, in_results(name, value), in_si)
    return rounded(convert(value, unit, shown_unit(unit, in_si)))


def _goal(figure: Figure, record: Record, in_si: bool) -> str:
    """Return a sentence that gives the limit if the result is σ, or the aim if it is λ; or ""."""
    if figure.quantity.name == "film_ratio":
        return say("The aim is {aim}.", aim=as_typed(record["wanted_film_ratio"]))
    if figure.quantity.name == "design_stress" and "film_ratio" in record.computed:
        allowed = judge(record).allowed_stress
        if allowed:
            return say("The limit is {limit}.", limit=stress_text(allowed, in_si))
    return ""


def _idle(record: Record, figure: Figure, effects: list[Effect]) -> list[str]:
    """Return the meanings of the typed numbers that have no effect on this result.

    Only those typed up to the end of the result's own listing are included.
    """
    mattering = {effect.answer.handover.name for effect in effects}
    so_far = record.answers[: figure.stage.answers[-1].handover.place + 1]
    handovers = {answer.handover.name: answer.handover for answer in so_far}
    return [each.quantity.words for name, each in handovers.items() if name not in mattering]
