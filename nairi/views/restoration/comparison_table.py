"""Comparisons as one table, for `--csv`. Its headings are keys, the same in every language."""

from collections.abc import Iterator, Sequence

from nairi.text.numerals import write_number
from nairi.views.render.spreadsheet import UsersText
from nairi.views.restoration.side_by_side import Examination, letter_of, quantity_of

_COLUMNS = [
    *("program", "row", "line", "name", "meaning", "unit"),
    *("published", "corrected", "emulated", "status", "difference", "ulps"),
]


def comparison_table(results: Sequence[Examination]) -> list[list[object]]:
    """Return the comparisons as CSV rows: a header, and then a row for each value.

    A cell that does not apply is empty.
    """
    columns = list(_COLUMNS)
    if any(result.spread for result in results):
        columns += ["spread_low", "spread_high"]
    if any(result.tried for result in results):
        columns += ["moved", "before"]
    rows = (cells for result in results for cells in _cells_by_column(result))
    return [list(columns), *([cells.get(column) for column in columns] for cells in rows)]


def _cells_by_column(result: Examination) -> Iterator[dict[str, object]]:
    for row, bounds, shift in zip(
        result.comparison.rows, result.ranges, result.shifts, strict=True
    ):
        quantity = quantity_of(row, result.listing.notes)
        cells: dict[str, object] = {
            "program": UsersText(result.listing.name),
            "name": UsersText(letter_of(row)),
            "meaning": UsersText(quantity.words),
            "unit": UsersText(quantity.unit),
            "status": row.status,
            "difference": row.difference,
            "ulps": row.ulps,
        }
        if entry := row.published:
            cells |= {"row": entry.row, "published": _with_a_point(entry.text)}
            if entry.correction:
                cells["corrected"] = _with_a_point(write_number(entry.correction.number))
        if value := row.emulated:
            cells |= {"line": value.line, "emulated": _with_a_point(value.text)}
        if bounds:
            cells["spread_low"] = _with_a_point(bounds.low.text)
            cells["spread_high"] = _with_a_point(bounds.high.text)
        if shift:
            cells["moved"] = shift.direction
            if shift.before.emulated:
                cells["before"] = _with_a_point(shift.before.emulated.text)
        yield cells


def _with_a_point(number: str) -> str:
    return number.replace(",", ".")
