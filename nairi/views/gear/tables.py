"""The paper's tables, laid out to be read."""

from collections.abc import Iterator, Mapping
from typing import Any

from nairi.gear.design.keys import KEYS
from nairi.gear.job.record import Record
from nairi.gear.method import tables
from nairi.gear.method.tables import Band, PaperTable, Rule, Scale
from nairi.text.numerals import as_typed
from nairi.text.words import phrase, say, translated
from nairi.views.view import Lookup, Pick, Span, Table, Text, View

_RESULTS = {"gear_ratio": phrase("wheel's teeth ÷ pinion's"), "film_ratio": phrase("film ratio λ")}
_REGIMES = {
    "near_fluid": phrase("near-fluid"),
    "almost_fluid": phrase("almost fully fluid"),
    "fluid": phrase("fully fluid"),
}


def table_views(
    table: PaperTable[Any], entries: Mapping[str, Any] | None = None, can_pick: bool = False
) -> list[View]:
    """The cell that `entries` lead to is marked."""
    marked = table.place_of(entries or {})
    corner = _scale_label(table.across)
    side = [""]
    if table.down:
        corner = f"{_scale_label(table.down)} ↓, {corner} →"
        side = list(map(_heading, table.down.headings))
    rows: list[list[Text]] = [[corner, *map(_heading, table.across.headings)]]
    for row, cells in enumerate(table.cells):
        shown = (
            _cell(cell, (row, column) == marked, can_pick) for column, cell in enumerate(cells)
        )
        rows.append([side[row], *shown])
    return [Lookup(say(table.title), Table(rows, "<" + ">" * len(table.across.headings), head=1))]


def _scale_label(scale: Scale) -> str:
    if scale.key in _RESULTS:
        return say(_RESULTS[scale.key])
    key = KEYS[scale.key]
    return f"{say(key.label)}, {translated(key.unit)}" if key.unit else say(key.label)


def _heading(heading: Band | str | float) -> str:
    match heading:
        case Band(label):
            return say(label)
        case str():
            return translated(heading)
    return as_typed(heading)


def _cell(cell: Rule | str | float | None, is_marked: bool, can_pick: bool) -> Text:
    match cell:
        case None:
            text = "–"
        case Rule(formula):
            text = formula
        case str():
            text = say(_REGIMES[cell])
        case _:
            text = Pick(as_typed(cell)) if can_pick else as_typed(cell)
    # The brackets are for a terminal that has no bold type.
    return (Span("[", "keys"), Span(text, "strong"), Span("]", "keys")) if is_marked else text


def verdict_tables(record: Record) -> Iterator[View]:
    """Those that the verdict rests on. A figure that the gear gives by hand needs none."""
    entries = {"duty": "ordinary", **record.gear, "film_ratio": record["film_ratio"]}
    giving: dict[str, PaperTable[Any]] = {
        "stress_limit": tables.STRESS_LIMIT,
        "safety_factor": tables.SAFETY_FACTOR,
        "temperature_factor": tables.TEMPERATURE_FACTOR,
        "regime": tables.REGIME,
    }
    for name, table in giving.items():
        if name not in record.gear:
            yield from table_views(table, entries)
