import re

from nairi.gear.desk.sitting import Sitting, published_task
from nairi.gear.job.operators import published_numbers
from nairi.library import PUBLISHED, bundled_listing
from nairi.page.talking import html
from nairi.transcripts.roll import listing_rows, run_rows
from nairi.views.desk.paper import paper_lines
from nairi.views.view import Heading
from tests.support.exchange import text_of


def published_paper():
    sitting = Sitting(published_task())
    for number in published_numbers():
        sitting.type(number)
    return [view for line in paper_lines(sitting) for view in line]


def test_without_its_margin_and_titles_the_published_paper_is_the_roll():
    roll, titles = [], []
    for listing in map(bundled_listing, PUBLISHED):
        program = listing.program
        roll += listing_rows(program, listing.heading_rows)
        roll += [row.text for row in run_rows(program, listing.own_transcript().typed)]
        titles += [f"lines 1 to {len(program.lines)}"]
    untitled = [view for view in published_paper() if not isinstance(view, Heading)]
    rows = [row.partition("#")[0].strip() for row in text_of(*untitled).splitlines()]
    assert [row for row in rows if row and row not in titles] == roll


def test_each_typed_number_is_a_button_with_its_place():
    buttons = re.findall(r'<button[^>]*data-answer="(\d+)" title="([^"]*)', html(published_paper()))
    assert [int(place) for place, _ in buttons] == list(range(47))
    assert buttons[2][1] == "Change number 3: 0,34907"
