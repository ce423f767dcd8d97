"""The leaf is the printed page that a whole class shares. These are its tables and its note."""

from collections.abc import Iterator
from typing import Any

from nairi.gear.desk.variants import variant
from nairi.gear.method import tables
from nairi.text.words import say
from nairi.views.gear.tables import table_views
from nairi.views.view import View


def leaf_tables() -> Iterator[View]:
    """Yield the paper's tables in which a student has to look up numbers.

    A table is left out if the variants give its value, since it would mislead.
    """
    given = variant(1).gear
    for_the_inputs = [table for name, table in tables.OPERATORS_TABLES.items() if name not in given]
    for_the_verdict: list[tables.PaperTable[Any]] = [
        tables.STRESS_LIMIT,
        tables.SAFETY_FACTOR,
        tables.TEMPERATURE_FACTOR,
    ]
    for table in (*for_the_inputs, *for_the_verdict):
        yield from table_views(table)


def leaf_note() -> str:
    return say(
        "Radians = degrees × π ÷ 180. Sort each pair of curvatures by size, and keep their signs. "
        "Type a reading of 2,5 on the oil chart as 0,0000025. For an n beyond this leaf, read the "
        "chart at the desk. Our copy of the paper has no charts: figure 1 is computed, and the oil "
        "chart is our reconstruction."
    )
