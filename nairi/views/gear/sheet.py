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
from nairi.views.view import Heading, View


def stage_sheet(stage: Stage, calculation: Calculation, sources: dict[str, str] = SOURCES) -> Sheet:
    """The listing is run again on the same numbers, so that a sweep need not keep its steps."""
    machine = Machine(stage.listing.program)
    machine.tracing = True
    sheet = Sheet(machine, stage.listing.notes)
    handovers = (item for item in stage.paper if isinstance(item, Handover))

    def typist(request: NeedsValue) -> Decimal | None:
        if (handover := next(handovers, None)) is None:
            return None
        sheet.follower.typed(request, handover.number, _source(handover, calculation, sources))
        return handover.number

    for event in events_of(machine, typist):
        if isinstance(event, Executed):
            sheet.add(event)
    return sheet


def _source(handover: Handover, calculation: Calculation, sources: dict[str, str]) -> str:
    source = say(sources[handover.source])
    letter = earlier_letter(handover, calculation.stages)
    return say("{source}, printed as {letter}", source=source, letter=letter) if letter else source


def source_of_input(listing: str, name: str) -> str:
    """Where the method has the operator find this input of this listing."""
    [paper] = (stage.paper for stage in example().stages if stage.listing.name == listing)
    [handover] = (e for e in paper if isinstance(e, Handover) and e.quantity.name == name)
    return _source(handover, example(), OPERATORS_SOURCES)


def sheet_views(calculation: Calculation, is_linked: bool) -> Iterator[View]:
    yield from legend()
    for stage in calculation.stages:
        yield Heading(stage.listing.notes.heading, level=3)
        anchor = f"{NUMERALS[stage.listing.name]}-" if is_linked else ""
        yield from stage_sheet(stage, calculation).views(anchor)
