"""Show the parts of the published run's paper that a step's `paper` in script.toml asks for."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Any

from nairi.gear.job.handover import Answer
from nairi.gear.job.operators import published_record
from nairi.machine.events import Printed
from nairi.views.gear.calculation import paper_views
from nairi.views.view import Paragraph, Typed, View

_LONGEST_SOURCE = 30


def _turn(paper: dict[str, Any]) -> list[Answer | Printed]:
    """Return one batch of typed numbers from the published run, and the rows printed after it.

    `paper` is a lesson step's setting of that name. Its `part` picks the listing and its `turn`
    picks the batch, both counted from 1.
    """
    stage = published_record().stages[paper["part"] - 1]
    runs = [list(run) for _, run in groupby(stage.paper, type)]
    turns = [typed + printed for typed, printed in zip(runs[::2], runs[1::2], strict=True)]
    turn: list[Answer | Printed] = turns[paper["turn"] - 1]
    return turn


def whole_turn(paper: dict[str, Any]) -> Iterator[View]:
    """Return views of one batch of the published run's inputs, and of the rows printed after it.

    `paper` picks the batch, as in `_turn`. Unlike `paper_excerpt`, this leaves no letter out.
    """
    return paper_views(published_record().stages[paper["part"] - 1], _turn(paper))


def paper_excerpt(paper: dict[str, Any]) -> list[View]:
    """Return views of the excerpt from the published run that a lesson step shows.

    `paper` picks a batch of inputs and its printout, as in `_turn`. Its lists `typed` and `printed`
    name the letters to keep. Where a list is absent, all are kept.
    """
    kept: list[Answer | Printed] = []
    for row in _turn(paper):
        if isinstance(row, Answer):
            if "typed" not in paper or row.handover.letter in paper["typed"]:
                kept.append(row)
        elif "printed" not in paper:
            kept.append(row)
        elif values := tuple(value for value in row.values if value.name in paper["printed"]):
            kept.append(row._replace(values=values))
    return _with_sources_below(paper_views(published_record().stages[paper["part"] - 1], kept))


def _with_sources_below(views: Iterable[View]) -> list[View]:
    """Move long notes on where a typed number came from out of their rows, to below the rows."""
    rows: list[View] = []
    letters_by_source: dict[str, list[str]] = {}
    for view in views:
        if isinstance(view, Typed) and len(view.source) > _LONGEST_SOURCE:
            letters_by_source.setdefault(view.source, []).append(view.letter)
            rows.append(view._replace(source=""))
        else:
            rows.append(view)
    for source, letters in letters_by_source.items():
        rows.append(Paragraph(f"{', '.join(letters)}: {source}.", "quiet"))
    return rows
