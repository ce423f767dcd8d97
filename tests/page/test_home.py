"""The page's first screen, as the build draws it."""

import re

from nairi.page.home import first_screen


def test_it_asks_the_question_and_offers_three_ways_in_each_language():
    screen = str(first_screen())
    assert re.findall("<h2>(.*?)</h2>", screen) == ["Will the teeth last?", "Выдержат ли зубья?"]
    ways = re.findall(r'<a href="#(\w+)" class="way">', screen)
    assert ways == ["lesson", "desk", "workbench"] * 2


def test_its_specimen_shows_only_what_the_shown_line_prints():
    printed = re.findall('data-number="(.*?)"', str(first_screen()))
    assert printed == ["3,478776425", "2,214285701", "2,126875013"] * 2
