"""What the comparison and the workbench's menu ask."""

from nairi.dialogues.examining import Depth, examine
from nairi.dialogues.talk import Dialogue, tell
from nairi.library import PUBLISHED, bundled_listing, bundled_programs
from nairi.text.words import say
from nairi.views.restoration.collation import collation_views
from nairi.views.restoration.side_by_side import comparison_views
from nairi.views.view import Folded


def programs() -> list[list[str]]:
    return [[name, bundled_listing(name).notes.heading] for name in bundled_programs()]


def whole_comparison() -> Dialogue[None]:
    results = []
    for each in map(bundled_listing, PUBLISHED):
        results.append((yield from examine(each, each.own_transcript(), Depth(spread=True))))
    yield from tell(comparison_views(results, True, False))
    for result in results:
        title = say("{title}, beside the OCR text", title=result.listing.notes.heading)
        yield Folded(title, list(collation_views(result.listing)))
