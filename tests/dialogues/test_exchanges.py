"""The dialogues against their recorded exchanges, in tests/dialogues/exchanges/NAME.LANGUAGE.txt.

After a change of words, `python -m tests.dialogues.test_exchanges` plays each record's answers
again and rewrites it. Read the difference before you keep it.
"""

import re
from pathlib import Path

import pytest

from nairi.dialogues.console.console import Console
from nairi.dialogues.desk.dialogue import Desk
from nairi.dialogues.lesson.lesson import Lesson
from nairi.dialogues.replay import ReplayOptions, replay
from nairi.dialogues.talk import Keys
from nairi.gear.desk.sitting import Sitting, published_task
from nairi.library import bundled_listing
from nairi.text.words import speaking
from tests.support.exchange import exchange

RECORDS = sorted(Path(__file__).with_name("exchanges").glob("*.txt"))
# How many things may be shown between two questions before Ctrl-C is pressed.
PATIENCE = {"lesson": 1000, "desk": 1000, "console-commands": 99, "console-prompts": 99}


def dialogue_of(name):
    if name.startswith("console"):
        return Console(Keys()).run()
    if name == "lesson":
        return Lesson(Keys()).run()
    if name == "desk":
        return Desk(Sitting(published_task()), Keys()).run()
    return replay([bundled_listing(name)], Keys(), ReplayOptions(folds_listings=True))


def played(path):
    name, language, _ = path.name.split(".")
    answers = [each.replace("⏎", "\n") for each in re.findall("◂ ?(.*)", path.read_text("utf-8"))]
    with speaking(language):
        record = exchange(dialogue_of(name), answers, patience=PATIENCE.get(name, 9), in_full=True)
    return re.sub(r"nairi \d+\.\d+\.\d+", "nairi X", record.text)


@pytest.mark.parametrize("path", RECORDS, ids=lambda path: path.stem)
def test_a_recorded_exchange(path):
    assert played(path) == path.read_text("utf-8")


def test_a_changed_input_makes_the_computed_reading_the_offer():
    text = exchange(dialogue_of("bevel-gear-2"), ["0,3", *[""] * 15]).text
    assert "Hertz coefficient n_a [" in text
    assert "[9,92]" not in text
    assert "[0,012552488]" not in text


if __name__ == "__main__":
    for each in RECORDS:
        each.write_text(played(each), "utf-8")
