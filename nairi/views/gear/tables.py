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
    """Return one of the paper's tables as views, with the cell for the given values marked.

    `entries` has the gear's values that select a row and a column. With `can_pick`, a front may let
    the person choose a cell as the answer.
    """
    marked = table.place_of(entries or {})
    corner = _scale_label(table.across)
    side = [""]
    if table.down:
        corner = f"{_scale_label(table.down)} ↓, {corner} →"
        side = list(map(_heading, table.down.headings))
    rows: list[list[Text]] = [[corner, *map(_heading, table.across.headings)]]
    for row, cells in enumerate(table.cells):
        shown = (
            _cell(table, row, column, (row, column) == marked, can_pick)
            for column in range(len(cells))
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


def _cell(table: PaperTable[Any], row: int, column: int, is_marked: bool, can_pick: bool) -> Text:
    upper_end = ""
    match cell := table.cells[row][column]:
        case None:
            text = "–"
        case Rule(formula):
            text = formula
        case str():
            text = say(_REGIMES[cell])
        case _ if table.upper_ends:
            text = f"{cell:.2f}".replace(".", ",")
            upper_end = f"–{table.upper_ends[row][column]:.2f}".replace(".", ",")
        case _:
            text = as_typed(cell)
    if can_pick and isinstance(cell, int | float):
        text = Pick(text)
    if is_marked:
        # The brackets are for a terminal that has no bold type.
        return Span("[", "keys"), Span(text, "strong"), Span("]", "keys"), Span(upper_end)
    return (Span(text), Span(upper_end)) if upper_end else text


def verdict_tables(record: Record) -> Iterator[View]:
    """Yield the paper's tables that the verdict uses, with this gear's cells marked.

    A table is left out if its value is given with the gear.
    """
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
