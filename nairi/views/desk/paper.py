"""The desk's paper: the roll of each listing that has run, as far as it has come."""

from collections.abc import Iterator

from nairi.gear.desk.sitting import Sitting
from nairi.gear.job.handover import Answer
from nairi.transcripts.roll import TypedValue
from nairi.views.desk.margin import counterparts, sign_beside
from nairi.views.gear.calculation import traced_paper
from nairi.views.restoration.roll import folded_listing, printed_row, typed_row
from nairi.views.view import Heading, View


def paper_lines(sitting: Sitting) -> Iterator[list[View]]:
    """Yield the sitting's roll so far, as a list of views for each listing, input and printed row.

    For Lopato's own gear, each printed value is compared with his in the margin.
    """
    signs = map(sign_beside, counterparts(sitting.record))
    for stage in sitting.record.stages:
        notes = stage.listing.notes
        yield [Heading(sitting.record.heading_of(stage), level=3), *folded_listing(stage.listing)]
        for item in stage.paper:
            if isinstance(item, Answer):
                row = typed_row(TypedValue(item.handover.request, item.number), notes)
                yield [row._replace(answer=item.handover.place)]
            else:
                row_signs = [next(signs) for _ in item.values] if sitting.task.is_published else []
                yield [printed_row(traced_paper(stage, item), notes, row_signs)]
