"""The worked sheet of a gear: each listing, with the source of each number that is typed."""

from collections.abc import Collection, Iterator

from nairi.arithmetic.models import NAIRI
from nairi.gear.analysis.derivation import figure_at
from nairi.gear.job.handover import Answer, Kind
from nairi.gear.job.record import Record, Stage
from nairi.machine.events import Executed, Printed
from nairi.text.words import say
from nairi.views.gear.calculation import traced_paper
from nairi.views.gear.sources import source_with_letter
from nairi.views.run.glosses import glossed
from nairi.views.run.sheet import legend
from nairi.views.run.worked import Follower
from nairi.views.view import Heading, Paragraph, View, Worked


class StageSheet:
    """Shows the statements of one listing's run in a job, with their numbers and results."""

    def __init__(self, stage: Stage, record: Record) -> None:
        self._stage = stage
        self._follower = Follower(stage.listing.notes, NAIRI)
        self._steps = []
        for event in stage.events:
            if isinstance(event, Answer):
                source, anchor = source_with_letter(event, record), _anchor_behind(event, record)
                self._follower.typed(event.handover.request, event.number, source, anchor)
            elif isinstance(event, Executed):
                self._steps.append(self._follower.step(event))
        self._anchors = {
            step.number: _anchor(stage, place) for place, step in enumerate(self._steps)
        }

    def worked(self, step: int) -> Worked:
        """Return one executed statement with its numbers, given its index in the run.

        It has no links to other statements.
        """
        return self._follower.written(self._steps[step])

    def lines(self, numbers: Collection[int]) -> Iterator[Worked]:
        """Yield the executed statements that have these line numbers, with their values put in."""
        for place, executed in enumerate(self._stage.steps):
            if executed.line.number in numbers:
                yield self.worked(place)

    def views(self) -> Iterator[View]:
        steps = iter(self._steps)
        for event in self._stage.events:
            if isinstance(event, Executed):
                yield self._follower.written(next(steps), self._anchors)
            elif isinstance(event, Printed):
                yield traced_paper(self._stage, event)

    def skipped(self) -> Iterator[View]:
        """Show the lines that this gear's run jumped over."""
        listing, ran = self._stage.listing, [step.line.number for step in self._stage.steps]
        passed = [line for line in listing.program.lines if line.number < max(ran, default=0)]
        if skipped := [line for line in passed if line.number not in ran]:
            yield Paragraph(say("This gear skips these lines:"))
            yield glossed(skipped, listing.notes)


def _anchor(stage: Stage, step: int) -> str:
    return f"{stage.label}-{step + 1}"


def _anchor_behind(answer: Answer, record: Record) -> str:
    """Return the HTML id of the line that computed a copied number, or "" for another number."""
    original = answer.handover.kind is Kind.COPY and figure_at(record, answer.handover.name)
    return _anchor(original.stage, original.step) if original else ""


def sheet_views(record: Record) -> Iterator[View]:
    yield from legend()
    for stage in record.stages:
        yield Heading(stage.listing.notes.heading, level=3)
        yield from StageSheet(stage, record).views()
