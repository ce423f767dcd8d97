"""The teacher's key: the right answers, a row for each variant."""

from collections.abc import Iterator
from typing import Any

from nairi.gear.analysis.results import figures, judge
from nairi.gear.desk.variants import variant
from nairi.gear.job.operators import calculate
from nairi.gear.job.record import Record
from nairi.text.numerals import as_typed, rounded
from nairi.text.words import phrase, say, yes_or_no
from nairi.views.view import Gap, Heading, Paragraph, Table, View

_FOUND = {
    "thickness_correction": "τ",
    "pressure_angle_factor": "k_α",
    "roughness": "Ra",
    "overload_factor": "k₀",
    "distribution_factor": "k_m",
    "contact_shape": "n",
    "n_a": "n_a",
    "n_b": "n_b",
    "n_delta": "n_δ",
    "oil_parameter": phrase("oil"),
}
_CONCLUDED = {
    "pressure_angle": "α",
    "spiral_angle": "β",
    "contact_stress": "σ₀",
    "design_stress": "σ",
    "allowed_stress": phrase("allowed"),
    "stress_met": phrase("within?"),
    "film_ratio": "λ",
    "wanted_film_ratio": phrase("aim"),
    "film_met": phrase("enough?"),
}
_HEADINGS = {"variant": phrase("No.")} | _FOUND | _CONCLUDED
_DIGITS = {
    **dict.fromkeys(("n_a", "n_b", "n_delta", "film_ratio"), 3),
    **dict.fromkeys(("contact_shape", "contact_stress", "design_stress", "allowed_stress"), 4),
}


class AnswerKey:
    def __init__(self, numbers: list[int]) -> None:
        self.records = {number: calculate(variant(number).gear) for number in numbers}
        self.rows = [_row(number, record) for number, record in self.records.items()]

    def views(self) -> Iterator[View]:
        """Yield the teacher's answer key: a heading, two tables and a legend.

        One table would have too many columns for a terminal or a page.
        """
        yield Heading(say("The key"))
        for names in (_FOUND, _CONCLUDED):
            yield from (self._table(["variant", *names]), Gap())
        legend = say(
            "The oil's parameter is in units of 10⁻⁶, the angles α and β in radians, and the "
            "stresses in kgf/mm². With fair readings a student's σ and λ differ a little, "
            "and the verdict does not."
        )
        yield Paragraph(legend, "quiet")

    def _table(self, names: list[str]) -> Table:
        rows = [[_cell(name, row[name]) for name in names] for row in self.rows]
        return Table([[say(_HEADINGS[name]) for name in names], *rows], ">" * len(names), head=1)

    def cells(self) -> list[list[object]]:
        return [list(_HEADINGS), *(list(map(_csv_cell, row.values())) for row in self.rows)]


def _row(number: int, record: Record) -> dict[str, Any]:
    values: dict[str, Any] = {name: record[name] for name in record.known}
    values |= figures(record) | judge(record)._asdict() | {"variant": number}
    return {name: values[name] for name in _HEADINGS}


def _cell(name: str, value: float) -> str:
    if isinstance(value, bool):
        return yes_or_no(value)
    if name == "oil_parameter":
        return rounded(value * 1e6, 3)
    return rounded(value, _DIGITS[name]) if name in _DIGITS else as_typed(value)


def _csv_cell(value: float) -> object:
    return yes_or_no(value) if isinstance(value, bool) else value
