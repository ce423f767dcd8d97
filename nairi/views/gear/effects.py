"""The ranked chart of what each of the operator's numbers does to a result."""

from collections.abc import Iterator

from nairi.gear.analysis.derivation import Figure, figure_at
from nairi.gear.analysis.effects import Effect, Effects, Senseless
from nairi.gear.analysis.results import UNITS, in_results, judge
from nairi.gear.job.record import Record
from nairi.text.numerals import as_typed, rounded
from nairi.text.words import phrase, say
from nairi.views.gear.sources import kind_words
from nairi.views.gear.verdict import figure_text
from nairi.views.view import Bar, Bars, Folded, Paragraph, View

# A few copied numbers move a result by a third, and would dwarf all the others.
_LONGEST_BAR = 0.1
_SENSELESS = {
    Senseless.WHOLE: phrase("These count too, but come only in whole numbers: {names}."),
    Senseless.ZERO: phrase("These count too, but 5 % of nothing is nothing: {names}."),
    Senseless.OUT_OF_RANGE: phrase("These count too, but cannot be 5 % larger: {names}."),
    Senseless.STOPS: phrase("5 % more of these stops the job: {names}."),
}


def effect_bars(
    record: Record, address: str, limit: int = 12, effects: Effects | None = None
) -> Iterator[View]:
    """The `limit` weightiest are in sight, and the rest are folded."""
    figure = figure_at(record, address)
    assert figure
    found = (effects or Effects(record)).on(address)
    bars = [_bar(each, each.change, figure) for each in found if isinstance(each.change, float)]
    if bars:
        full = min(abs(bars[0].share), _LONGEST_BAR)
        title = say(
            "What each number does to the {meaning} if it is 5 % larger, and the rest of the job "
            "is done right.",
            meaning=figure.quantity.words,
        )
        yield Bars(" ".join(filter(None, (title, _goal(figure, record)))), bars[:limit], full)
        if bars[limit:]:
            yield Folded(say("Smaller effects"), [Bars("", bars[limit:], full)])
    for reason, words in _SENSELESS.items():
        if names := [_meaning(each) for each in found if each.change is reason]:
            yield Paragraph(say(words, names="; ".join(names)), "quiet")
    if idle := _idle(record, figure, found):
        yield Paragraph(say("These do not matter to it: {names}.", names="; ".join(idle)), "quiet")


def _meaning(effect: Effect) -> str:
    return effect.answer.handover.quantity.words


def _bar(effect: Effect, change: float, figure: Figure) -> Bar:
    handover, name = effect.answer.handover, figure.quantity.name
    percent = f"{100 * change:+.{1 if abs(change) > 0.001 else 2}f}".replace(".", ",")
    outcome = figure.value * (1 + change)
    text = figure_text(name, in_results(name, outcome)) if name in UNITS else rounded(outcome)
    share = f"{percent.replace('-', '−')}\xa0%"
    return Bar(_meaning(effect), handover.kind, kind_words(handover), change, share, text)


def _goal(figure: Figure, record: Record) -> str:
    """What σ and λ are judged against."""
    if figure.quantity.name == "film_ratio":
        return say("The aim is {aim}.", aim=as_typed(record["wanted_film_ratio"]))
    if figure.quantity.name == "design_stress" and "film_ratio" in record.computed:
        allowed = judge(record).allowed_stress
        if allowed:
            return say("The limit is {limit}.", limit=figure_text("design_stress", allowed))
    return ""


def _idle(record: Record, figure: Figure, effects: list[Effect]) -> list[str]:
    """Of the numbers typed up to the end of its listing: later ones go without saying."""
    mattering = {effect.answer.handover.name for effect in effects}
    so_far = record.answers[: figure.stage.answers[-1].handover.place + 1]
    handovers = {answer.handover.name: answer.handover for answer in so_far}
    return [each.quantity.words for name, each in handovers.items() if name not in mattering]
