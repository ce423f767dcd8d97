"""Type at the page's desk, and read what it shows."""

from nairi.page import desk
from tests.support.markup import Parsed


def words(html):
    return " ".join(Parsed(html).text.split())


def after(*lines, record=None):
    screen = desk.screen(record or desk.blank_record(None))
    for line in lines:
        screen = desk.answer(screen["record"], line)
    return screen
