"""A gear's verdict, its cautions and its summary."""

from collections.abc import Iterator

from nairi.gear.analysis.cautions import cautions
from nairi.gear.analysis.results import UNITS, Judgement, allowance, figures, judge
from nairi.gear.design.keys import key_names
from nairi.gear.design.papers_gear import is_the_papers_gear
from nairi.gear.job.record import Record
from nairi.gear.method import oil, tables
from nairi.gear.units import units
from nairi.text.numerals import as_typed, rounded
from nairi.text.words import phrase, say, translated
from nairi.views.gear.conversions import conversion_table, conversions_for
from nairi.views.gear.title_block import departures
from nairi.views.view import Gap, Paragraph, Span, Table, Tone, Traced, View

FIGURES = {
    "normal_load": phrase("normal load"),
    "contact_stress": phrase("contact stress σ₀"),
    "design_stress": phrase("design stress σ"),
    "ellipse_length": phrase("contact ellipse, length"),
    "ellipse_width": phrase("contact ellipse, width"),
    "patch_percent": phrase("patch ÷ face width"),
    "total_roughness": phrase("roughness of both flanks"),
    "film_thickness": phrase("oil film"),
    "film_ratio": phrase("film ratio λ"),
}
HISTORICAL = phrase("This is a historical method and no substitute for a current rating standard.")
_CREDIT = phrase(
    "The verdict is ours, by the paper's tables. The paper takes the film's formula from "
    "D. S. Kodnir and I. D. Ratner."
)
_MOST_MORE_DIGITS = 6
_REGIMES = {
    "below_table": phrase("below the paper's table, which starts at 1,5"),
    "near_fluid": phrase("near-fluid lubrication (1,5 to 3)"),
    "almost_fluid": phrase("almost fully fluid lubrication (3 to 4)"),
    "fluid": phrase("fully fluid lubrication (above 4)"),
}
_DUTIES = {
    "ordinary": phrase("Verdict for an ordinary drive"),
    "critical": phrase("Verdict for a specially critical drive"),
    "noncritical": phrase("Verdict for a noncritical drive"),
}


def regime_text(film_ratio: float) -> str:
    return say(_REGIMES[tables.regime(film_ratio)])


def shown_unit(unit: str, in_si: bool) -> str:
    return units.SI.get(unit, unit) if in_si else unit


def figure_text(name: str, value: float, in_si: bool = False, more_digits: int = 0) -> str:
    """Format the value of the result `name`, without its unit.

    A force or a stress gets four significant digits and any other three, plus `more_digits`.
    """
    unit = UNITS[name]
    digits = 4 if unit in units.SI else 3
    return rounded(units.convert(value, unit, shown_unit(unit, in_si)), digits + more_digits)


def _digits_to_tell_apart(name: str, value: float, limit: float, in_si: bool = False) -> int:
    """Return how many extra digits tell a value from its limit.

    A σ of 140,02 must not read 140,0.
    """
    for more in range(_MOST_MORE_DIGITS):
        if figure_text(name, value, in_si, more) != figure_text(name, limit, in_si, more):
            return more
    return _MOST_MORE_DIGITS


def digits_to_decide(record: Record) -> tuple[int, int]:
    """Return how many extra digits σ and λ each need, to be told apart from their limits.

    A value gets them on either side of its limit, so they do not give a student the answer.
    """
    results, allowed = figures(record), judge(record).allowed_stress
    assert allowed, "every variant lies within the tables"
    return (
        _digits_to_tell_apart("design_stress", results["design_stress"], allowed),
        _digits_to_tell_apart(
            "film_ratio", results["film_ratio"], record.gear["wanted_film_ratio"]
        ),
    )


def stress_text(stress: float, in_si: bool, more_digits: int = 0) -> str:
    unit = translated(shown_unit(UNITS["design_stress"], in_si))
    return f"{figure_text('design_stress', stress, in_si, more_digits)}\xa0{unit}"


def summary_table(record: Record, in_si: bool = False, is_to_be_judged: bool = False) -> Table:
    """Return the results. For a student who judges them, σ and λ have the digits that decide."""
    more = digits_to_decide(record) if is_to_be_judged else (0, 0)
    more_digits = dict(zip(("design_stress", "film_ratio"), more, strict=True))
    rows = []
    for name, value in figures(record).items():
        first, second = (translated(shown_unit(UNITS[name], si)) for si in (in_si, not in_si))
        other = f"{figure_text(name, value, not in_si)} {second}" if first != second else ""
        number = Traced(figure_text(name, value, in_si, more_digits.get(name, 0)), name)
        rows.append([say(FIGURES[name]), number, first, other])
    if record.oil:
        celsius = as_typed(round(record.gear["oil_temperature"], 1))
        rows.append([say("oil"), record.oil.name, f"{celsius} °C", ""])
    return Table(rows, "<><>")


def verdict_views(record: Record, in_si: bool = False) -> Iterator[View]:
    """Show the verdict, any cautions, and how the stress and the film were judged."""
    judgement, doubts = judge(record), cautions(record)
    outcome, tone = _outcome(judgement, bool(doubts))
    factor = as_typed(judgement.safety_factor)
    duty = say("Verdict at safety factor {factor}", factor=factor)
    yield Paragraph(f"{say(_DUTIES[judgement.duty]) if judgement.duty else duty}: {outcome}.", tone)
    for caution in doubts:
        yield from (Gap(), Paragraph((Span(say("Caution. "), "warning"), Span(caution.text))))
    for table in conversion_table(conversions_for(record), in_si):
        yield from (Gap(), table)
    for text in (_stress(record, judgement, in_si), _film(record, judgement)):
        yield from (Gap(), Paragraph(text))
    if is_the_papers_gear(record.gear) and not any(departures(record)):
        yield from (Gap(), Paragraph(_lopatos_conclusion(in_si)))
    yield from (Gap(), Paragraph(f"{say(_CREDIT)} {say(HISTORICAL)}", "quiet"))


def _lopatos_conclusion(in_si: bool) -> str:
    """Return a sentence with the σ, its limit and the λ on which Lopato ends his calculation."""
    # The paper gives whole kgf/mm², which is one digit fewer than we show.
    more_digits = 0 if in_si else -1
    return say(
        "Lopato calls the calculation of this gear finished, with σ = {stress} against a limit of "
        "{limit}, and λ = 2,42. Its duty is our inference.",
        stress=stress_text(147, in_si, more_digits),
        limit=stress_text(140, in_si, more_digits),
    )


def _outcome(judgement: Judgement, is_doubtful: bool) -> tuple[str, Tone]:
    if judgement.stress_met is False and not judgement.film_met:
        return say("the stress is too high, and the film is thinner than aimed at"), "bad"
    if judgement.stress_met is False:
        return say("the stress is too high"), "bad"
    if is_doubtful:
        return say("none can be trusted until the cautions below are cleared"), "warning"
    if judgement.stress_met is None:
        return say("none, since the stress cannot be judged"), "warning"
    if not judgement.film_met:
        return say("the stress is allowed, but the film is thinner than aimed at"), "warning"
    return say("both the stress and the film are met"), "good"


def _stress(record: Record, judgement: Judgement, in_si: bool) -> str:
    limits, allowed = allowance(record), judgement.allowed_stress
    if not (limits and allowed):
        return say(
            "Stress: the paper has no limit for this gear. Its tables cover 55 HRC and above, up "
            "to 149 °C; for anything else, give {stress_limit} or {temperature_factor}.",
            **key_names(),
        )
    stress = figures(record)["design_stress"]
    more = 0
    if not judgement.stress_met:
        more = _digits_to_tell_apart("design_stress", stress, allowed, in_si)
    text = say(
        "Stress: σ = {stress} is {percent} % of the allowed {allowed}: a limit of {limit}, divided "
        "by a safety factor of {safety} and a temperature factor of {heat}.",
        stress=stress_text(stress, in_si, more),
        percent=rounded(100 * stress / allowed, 4 + more),
        allowed=stress_text(allowed, in_si, more),
        limit=stress_text(limits.limit, in_si),
        safety=as_typed(judgement.safety_factor),
        heat=as_typed(round(limits.temperature_factor, 3)),
    )
    return text if judgement.stress_met else f"{text} {say('Try a larger module, or less load.')}"


def _film(record: Record, judgement: Judgement) -> str:
    ratio, wanted = record["film_ratio"], record["wanted_film_ratio"]
    more = 0 if judgement.film_met else _digits_to_tell_apart("film_ratio", ratio, wanted)
    shown = figure_text("film_ratio", ratio, more_digits=more)
    text = say("Film: λ = {ratio}, {regime}.", ratio=shown, regime=regime_text(ratio))
    if judgement.film_met:
        return text
    text += " " + say("That is short of the λ = {wanted} aimed at.", wanted=as_typed(wanted))
    if not oil.chart_covers(celsius := record.gear["oil_temperature"]):
        return text
    cure = say("No oil of the chart reaches it at this temperature.")
    if better := oil.thinnest_reaching(record["wanted_oil_parameter"], celsius):
        cure = say(
            "On the reconstructed chart the thinnest oil that reaches it is {oil}.", oil=better.name
        )
    return f"{text} {cure}"
