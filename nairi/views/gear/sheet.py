"""The worked sheet of a gear: each listing, with the source of each number that is typed."""

from collections.abc import Iterator
from decimal import Decimal

from nairi.gear.chain import Calculation, Handover, Stage
from nairi.machine.events import Executed, NeedsValue
from nairi.machine.machine import Machine
from nairi.machine.running import events_of
from nairi.text.words import say
from nairi.views.gear.calculation import OPERATORS_SOURCES, SOURCES
from nairi.views.gear.workflow import NUMERALS, earlier_letter, example
from nairi.views.run.sheet import Sheet, legend
from nairi.views.run.worked import named_results
from nairi.views.view import Heading, View


def stage_sheets(calculation: Calculation, sources: dict[str, str] = SOURCES) -> Iterator[Sheet]:
    """The listings are run again on the same numbers, so that a sweep need not keep its steps."""
    computed_at: dict[str, str] = {}
    for stage in calculation.stages:
        yield _sheet(stage, calculation, sources, computed_at)


def _sheet(
    stage: Stage, calculation: Calculation, sources: dict[str, str], computed_at: dict[str, str]
) -> Sheet:
    """`computed_at` gathers the anchor of each named result."""
    machine = Machine(stage.listing.program)
    machine.tracing = True
    sheet = Sheet(machine, stage.listing.notes)
    handovers = (item for item in stage.paper if isinstance(item, Handover))

    def typist(request: NeedsValue) -> Decimal | None:
        if (handover := next(handovers, None)) is None:
            return None
        source = _source(handover, calculation, sources)
        anchor = computed_at.get(handover.quantity.name, "")
        sheet.follower.typed(request, handover.number, source, anchor)
        return handover.number

    for event in events_of(machine, typist):
        if isinstance(event, Executed):
            anchor = f"{anchor_of(stage.listing.name)}{sheet.add(event).number}"
            computed_at |= dict.fromkeys(named_results(event, sheet.notes), anchor)
    return sheet


def anchor_of(listing: str) -> str:
    """What the anchors of its worked lines begin with."""
    return f"{NUMERALS[listing]}-"


def _source(handover: Handover, calculation: Calculation, sources: dict[str, str]) -> str:
    source = say(sources[handover.source])
    letter = earlier_letter(handover, calculation.stages)
    return say("{source}, printed as {letter}", source=source, letter=letter) if letter else source


def source_of_input(listing: str, name: str) -> str:
    """Where the method has the operator find this input of this listing."""
    [paper] = (stage.paper for stage in example().stages if stage.listing.name == listing)
    [handover] = (e for e in paper if isinstance(e, Handover) and e.quantity.name == name)
    return _source(handover, example(), OPERATORS_SOURCES)


def sheet_views(calculation: Calculation) -> Iterator[View]:
    yield from legend()
    for stage, sheet in zip(calculation.stages, stage_sheets(calculation), strict=True):
        yield Heading(stage.listing.notes.heading, level=3)
        yield from sheet.views(anchor_of(stage.listing.name))
