"""The workflow: who does what in the whole calculation, and which numbers are carried where."""

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import groupby

from nairi.gear.design.gearfile import read_gear
from nairi.gear.job.handover import Answer, Kind
from nairi.gear.job.operators import calculate
from nairi.gear.job.record import NUMERALS, Record, Stage
from nairi.language import syntax
from nairi.language.notes import Quantity
from nairi.machine.events import Printed
from nairi.text.words import phrase, say
from nairi.views.gear.sources import earlier_letter, lacks_its_chart
from nairi.views.view import Action, Carried, Turn, Workflow

VERDICT = "verdict"

_ACTIONS = {
    Kind.COPY: phrase("copy from printout {part}"),
    Kind.DESIGN: phrase("take from the design"),
    Kind.TABLE: phrase("look up in the tables"),
    Kind.ORDER: phrase("put the curvatures in order"),
    Kind.HERTZ: phrase("read the Hertz chart at {given}"),
    Kind.OIL: phrase("choose an oil on the oil chart"),
}
_JUDGED = ("contact_stress", "stress_factor", "film_ratio", "patch_percent")
_ALWAYS_NAMED = (*_JUDGED, "normal_load", "curvature_sum", "contact_shape", "wanted_oil_parameter")


@cache
def example() -> Record:
    return calculate(read_gear())


def workflow(here: str = "", line: int | None = None, record: Record | None = None) -> Workflow:
    """Return the diagram of a job: what the operator does, and which lines then run, in turn.

    `here` is the listing to highlight, or VERDICT. With a `line`, only the stage that has that line
    is highlighted.
    """
    record = record or example()
    stages = record.stages
    turns = [
        turn._replace(is_here=stage.listing.name == here and (line is None or line in lines))
        for stage in stages
        for lines, turn in _turns(stage, record)
    ]
    judged = [
        Carried(f"{letter}\xa0({NUMERALS[stage.listing.name]})", quantity.words, is_named=True)
        for stage in stages
        for letter, quantity in _printed(stage, stage.paper)
        if quantity.name in _JUDGED
    ]
    verdict = Turn([Action(VERDICT, say("judge"), judged)], is_here=here == VERDICT)
    return Workflow(say("The whole calculation, turn by turn"), [*turns, verdict])


def excerpt(here: str) -> Workflow:
    """Return only the part of the workflow diagram for the listing `here`, or for VERDICT."""
    turns = [turn for turn in workflow(here).turns if turn.is_here]
    return Workflow(say("Where you are in the whole calculation"), turns)


def _printed(stage: Stage, paper: Iterable[Answer | Printed]) -> Iterator[tuple[str, Quantity]]:
    values = (value for item in paper if isinstance(item, Printed) for value in item.values)
    return ((value.name, stage.quantity_of(value)) for value in values)


def _turns(stage: Stage, record: Record) -> Iterator[tuple[range, Turn]]:
    """Yield a listing's stages in the workflow diagram, each with its range of line numbers.

    A stage, or Turn, runs from one «Введем» to the next.
    """
    listing, lines = stage.listing, stage.listing.program.lines
    runs = [list(run) for _, run in groupby(stage.paper, type)]
    starts = [line.number for line in lines if isinstance(line.statement, syntax.Input)]
    ends = [start - 1 for start in starts[1:]] + [lines[-1].number]
    for typed, printed, first, last in zip(runs[::2], runs[1::2], starts, ends, strict=True):
        results = [
            Carried(letter, quantity.words, quantity.name in _ALWAYS_NAMED)
            for letter, quantity in _printed(stage, printed)
        ]
        turn = Turn(
            _actions([each for each in typed if isinstance(each, Answer)], record),
            NUMERALS[listing.name],
            listing.notes.heading,
            say("lines {first}–{last}", first=first, last=last),
            results,
        )
        yield range(first, last + 1), turn


def _actions(answers: list[Answer], record: Record) -> list[Action]:
    actions: dict[tuple[Kind, str], list[Carried]] = {}
    for handover in (answer.handover for answer in answers):
        kind = Kind.DESIGN if handover.kind is Kind.RADIANS else handover.kind
        part, given = NUMERALS.get(handover.source_listing), handover.quantity.given
        words = say(_ACTIONS[kind], part=part, given=given)
        if lacks_its_chart(handover.name, handover.source):
            words = say("take k_v (we lack its chart)")
        letters = f"{earlier_letter(handover, record)}→{handover.letter}".removeprefix("→")
        actions.setdefault((kind, words), []).append(Carried(letters, handover.quantity.words))
    order = sorted(actions, key=lambda key: (list(_ACTIONS).index(key[0]), key[1]))
    return [Action(kind, words, actions[kind, words]) for kind, words in order]
