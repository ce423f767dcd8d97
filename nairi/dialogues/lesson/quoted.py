"""The figures that the lesson's text quotes in {braces}. Each comes from running the listings."""

from collections.abc import Callable

from nairi.dialogues.lesson.reruns import doubled, misread_by, with_thicker_oil
from nairi.gear.analysis.results import figures, judge
from nairi.gear.job.operators import published_record
from nairi.gear.job.record import Record
from nairi.gear.method import oil
from nairi.text.numerals import as_typed, write_number
from nairi.views.gear.charts import millionths
from nairi.views.gear.verdict import figure_text
from nairi.views.view import Traced


def result_text(record: Record, name: str) -> str:
    """Format a result for display. One from the published run links to its derivation."""
    text = figure_text(name, figures(record)[name])
    return Traced(text, name) if record is published_record() else text


def allowed_stress() -> float:
    allowed = judge(published_record()).allowed_stress
    assert allowed
    return allowed


def _as_printed(name: str) -> str:
    return Traced(write_number(published_record().computed[name].number), name)


_RESULTS: dict[str, Callable[[], str]] = {
    "published_stress": lambda: result_text(published_record(), "contact_stress"),
    "published_design_stress": lambda: result_text(published_record(), "design_stress"),
    "published_ratio": lambda: result_text(published_record(), "film_ratio"),
    "printed_gear_ratio": lambda: _as_printed("gear_ratio"),
    "allowed_stress": lambda: as_typed(allowed_stress()),
    "misread_design_stress": lambda: result_text(misread_by(percent=3), "design_stress"),
    "rebuilt_percent": lambda: f"{-100 * oil.reconstruction_miss():.0f}",
    "other_oil_parameter": lambda: millionths(with_thicker_oil()["oil_parameter"]),
    "other_oil_ratio": lambda: result_text(with_thicker_oil(), "film_ratio"),
    "double_torque_stress": lambda: result_text(doubled("pinion_torque"), "contact_stress"),
    "double_torque_ratio": lambda: result_text(doubled("pinion_torque"), "film_ratio"),
    "double_speed_ratio": lambda: result_text(doubled("pinion_speed"), "film_ratio"),
}


def quoted(name: str) -> str:
    """Return the text for a {name} placeholder in the lesson's script.

    The name is a key of _RESULTS, or the name of any number in the published run.
    """
    if name in _RESULTS:
        return _RESULTS[name]()
    return Traced(write_number(published_record().known[name].number), name)
