"""The machine's paper, a number to a line, each with its meaning."""

from collections.abc import Iterator

from nairi.gear.desk.sitting import Sitting
from nairi.gear.job.handover import Answer
from nairi.machine.events import Printed
from nairi.text.numerals import write_number
from nairi.views.desk.margin import counterparts, mark
from nairi.views.gear.calculation import traced_paper
from nairi.views.view import Heading, Typed, View


def paper_lines(sitting: Sitting) -> Iterator[list[View]]:
    """In the published session, each printed value has its mark in the margin."""
    record = sitting.record
    in_print = counterparts(record)
    for stage in record.stages:
        yield [Heading(record.heading_of(stage), level=3)]
        for item in stage.paper:
            if isinstance(item, Answer):
                handover = item.handover
                yield [Typed(handover.letter, write_number(item.number), handover.quantity.label)]
                continue
            for value in item.values:
                printed = traced_paper(stage, Printed((value,)))
                line: list[View] = [printed._replace(labels=[stage.quantity_of(value).label])]
                yield [*line, mark(next(in_print))] if sitting.task.is_published else line
