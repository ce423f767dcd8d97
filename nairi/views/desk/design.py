"""The gear that is on the desk, as its title block."""

from collections.abc import Collection

from nairi.gear.desk.sitting import Sitting
from nairi.gear.desk.variants import variant
from nairi.text.words import say
from nairi.views.gear.title_block import departures, title_block
from nairi.views.view import Datum, TitleBlock


def design_block(sitting: Sitting) -> TitleBlock:
    """Return the gear's title block, with any value that the operator has changed.

    A student's block stays as it was given, or it would point out each slip.
    """
    task = sitting.task
    if task.variant is not None:
        story = variant(task.variant).story
        return title_block(
            task.gear, say("Variant {number}. {story}", number=task.variant, story=story)
        )
    block = title_block(sitting.record.gear)
    changes = {each.key: each for each in departures(sitting.record)}
    data = [
        _changed(each, changes[each.key]) if each.key in changes else each for each in block.data
    ]
    return TitleBlock(_title(sitting), data)


def _changed(designed: Datum, typed: Datum) -> Datum:
    return typed._replace(remark=say("yours, for {value}", value=designed.value))


def _title(sitting: Sitting) -> str:
    if not sitting.task.is_published:
        return say("The gear")
    if sitting.follows_the_paper:
        return say("Lopato's gear")
    return say("Your gear: what you have not changed is still Lopato's")


def design_entries(sitting: Sitting, keys: Collection[str]) -> TitleBlock:
    """Return the gear's title block with only the entries for these keys, and no title."""
    return TitleBlock("", [each for each in design_block(sitting).data if each.key in keys])
