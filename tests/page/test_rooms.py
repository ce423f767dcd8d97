from nairi.library import PUBLISHED
from nairi.page import rooms
from nairi.views.edition.document import edition_file


def test_the_programs_on_offer():
    assert dict(rooms.programs()).keys() > {*PUBLISHED, "squares"}


def test_the_room_has_the_edition_that_the_command_writes():
    assert rooms.edition() in edition_file()
