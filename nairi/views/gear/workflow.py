"""Who does what in the whole calculation, and what is carried where: all read off the chain."""

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import groupby

from nairi.gear.chain import Calculation, Handover, Stage
from nairi.gear.chart_readings import chart_of
from nairi.gear.gearfile import read_gear
from nairi.language import syntax
from nairi.language.notes import Quantity
from nairi.library import PUBLISHED
from nairi.machine.events import Printed
from nairi.text.alphabet import fold
from nairi.text.words import phrase, say
from nairi.views.view import Carried, Errand, Turn, Workflow

VERDICT = "verdict"
NUMERALS = dict(zip(PUBLISHED, ("I", "II", "III", "IV"), strict=True))

_ERRANDS = {
    "listing": phrase("copy from printout {part}"),
    "design": phrase("take from the design"),
    "table": phrase("look up in the tables"),
    "curvatures": phrase("put the curvatures in order"),
    "hertz": phrase("read the Hertz chart at {given}"),
    "oil": phrase("choose an oil on the oil chart"),
}
_JUDGED = ("contact_stress", "stress_factor", "film_ratio", "patch_percent")
_ALWAYS_NAMED = (*_JUDGED, "normal_load", "curvature_sum", "contact_shape", "wanted_oil_parameter")


@cache
def example() -> Calculation:
    return Calculation(read_gear())


def workflow(
    here: str = "", line: int | None = None, calculation: Calculation | None = None
) -> Workflow:
    """`here` is a listing's name, or VERDICT. With a `line`, only that line's turn is marked."""
    stages = (calculation or example()).stages
    turns = [
        turn._replace(is_here=stage.listing.name == here and (line is None or line in lines))
        for stage in stages
        for lines, turn in _turns(stage, stages)
    ]
    judged = [
        Carried(f"{letter}\xa0({NUMERALS[stage.listing.name]})", quantity.words, is_named=True)
        for stage in stages
        for letter, quantity in _printed(stage, stage.paper)
        if quantity.name in _JUDGED
    ]
    verdict = Turn([Errand(VERDICT, say("judge"), judged)], is_here=here == VERDICT)
    return Workflow(say("The whole calculation, turn by turn"), [*turns, verdict])


def excerpt(here: str) -> Workflow:
    """Only the turns of this listing, or of VERDICT."""
    turns = [turn for turn in workflow(here).turns if turn.is_here]
    return Workflow(say("Where you are in the whole calculation"), turns)


def earlier_letter(handover: Handover, stages: list[Stage]) -> str:
    """The letter under which a copied number was printed, if that is another one."""
    letters = (
        letter
        for stage in stages
        if stage.listing.name == handover.source
        for letter, quantity in _printed(stage, stage.paper)
        if quantity.name == handover.quantity.name and fold(letter) != fold(handover.letter)
    )
    return next(letters, "")


def _printed(stage: Stage, paper: Iterable[Handover | Printed]) -> Iterator[tuple[str, Quantity]]:
    values = (value for item in paper if isinstance(item, Printed) for value in item.values)
    return ((each.name, stage.listing.notes.quantity(each.line, each.name)) for each in values)


def _turns(stage: Stage, stages: list[Stage]) -> Iterator[tuple[range, Turn]]:
    """A turn is one «Введем», and all that the machine does up to the next."""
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
            _errands([each for each in typed if isinstance(each, Handover)], stages),
            NUMERALS[listing.name],
            listing.notes.heading,
            say("lines {first}–{last}", first=first, last=last),
            results,
        )
        yield range(first, last + 1), turn


def _errands(typed: list[Handover], stages: list[Stage]) -> list[Errand]:
    errands: dict[tuple[str, str], list[Carried]] = {}
    for each in typed:
        part = NUMERALS.get(each.source, "")
        kind = chart_of(each.quantity) or ("listing" if part else each.source)
        kind = kind if kind in _ERRANDS else "design"
        words = say(_ERRANDS[kind], part=part, given=each.quantity.given)
        letters = f"{earlier_letter(each, stages)}→{each.letter}".removeprefix("→")
        errands.setdefault((kind, words), []).append(Carried(letters, each.quantity.words))
    order = sorted(errands, key=lambda key: (list(_ERRANDS).index(key[0]), key[1]))
    return [Errand(kind, words, errands[kind, words]) for kind, words in order]
