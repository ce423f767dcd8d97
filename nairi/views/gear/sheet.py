"""The worked sheet of a gear: each listing, with the source of each number that is typed."""

from collections.abc import Iterator
from decimal import Decimal

from nairi.gear.chain import Calculation, Handover, Stage
from nairi.machine.events import Executed, NeedsValue
from nairi.machine.machine import Machine
from nairi.machine.running import events_of
from nairi.text.words import say
from nairi.views.gear.calculation import SOURCES
from nairi.views.gear.workflow import NUMERALS, earlier_letter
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
        source = say(sources[handover.source])
        if letter := earlier_letter(handover, calculation.stages):
            source = say("{source}, printed as {letter}", source=source, letter=letter)
        sheet.follower.typed(request, handover.number, source)
        return handover.number

    for event in events_of(machine, typist):
        if isinstance(event, Executed):
            sheet.add(event)
    return sheet


def sheet_views(calculation: Calculation, is_linked: bool) -> Iterator[View]:
    yield from legend()
    for stage in calculation.stages:
        yield Heading(stage.listing.notes.heading, level=3)
        anchor = f"{NUMERALS[stage.listing.name]}-" if is_linked else ""
        yield from stage_sheet(stage, calculation).views(anchor)
