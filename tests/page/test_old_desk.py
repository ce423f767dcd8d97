import json

import pytest

from nairi.gear.desk.record_file import parse_record
from nairi.gear.job.handover import OilChoice
from nairi.gear.job.operators import published_numbers
from nairi.page import desk
from nairi.page.old_desk import sitting_at
from nairi.text.numerals import write_number
from tests.support.project import ROOT


def saved(name):
    return json.loads((ROOT / "tests/saved" / name).read_text("utf-8"))


@pytest.mark.parametrize("then", saved("1.1/desk-places.json"), ids=lambda then: len(then["kept"]))
def test_a_place_of_release_1_1(then):
    screen = desk.screen(then["kept"])
    sitting = parse_record(screen["record"], "")
    if then["asks"] is None:
        assert sitting.is_finished
    elif then["asks"].startswith("On to"):
        assert then["asks"] == f"On to {sitting.record.stages[-1].listing.notes.heading}"
        assert not sitting.record.stages[-1].answers
    else:
        assert then["asks"] == f"{sitting.job.wanted.letter}  {screen['turn']['title']}"
    printed = [row for stage in sitting.record.stages for row in stage.printout]
    assert printed[-1].text.endswith(then["last_printed"]) if printed else not then["last_printed"]


def typed_at(first, *answers):
    sitting = sitting_at(json.dumps({"step": first, "answers": {first: answers}}))
    return [write_number(answer.number) for answer in sitting.record.answers]


def test_a_place_of_release_1_2():
    [piece] = saved("1.2/nairi-work.json")["desk"]
    assert [each.number for each in sitting_at(piece["place"]).record.answers][:2] == [35, 12]
    assert typed_at("bevel-gear-1", "35", "12", "20", "y") == ["35", "12", "0,34907"]
    assert typed_at("bevel-gear-1", "35; 12; 20; 0,5", "?", "n") == ["35", "12", "20", "0,5"]
    assert typed_at("bevel-gear-1", "35\n12", "1e99") == ["35", "12"]


def test_an_old_place_in_a_later_listing_has_the_earlier_ones_as_published():
    assert typed_at("bevel-gear-patch", "20") == [
        *map(write_number, published_numbers()[:43]),
        "20",
    ]


def test_enter_at_an_old_chart_took_the_computed_reading_after_a_change():
    assert typed_at("bevel-gear-2", *[""] * 14)[-1] == "9,92"
    assert typed_at("bevel-gear-2", *[""] * 13, "c")[-1] == "9,92916"
    assert typed_at("bevel-gear-2", "", "", "23", *[""] * 11)[-1] != "9,92"
    kept = json.dumps(["bevel-gear-3", *[""] * 13, "VG 320 60", ""])
    *_, choice, reading = sitting_at(kept).record.moves
    assert (choice, reading.number) == (OilChoice("VG 320", 60), reading.handover.right)


@pytest.mark.parametrize("kept", ["", "7", "[]", '{"step": "none"}', '["bevel-gear-9", "1"]'])
def test_a_damaged_place_is_the_start(kept):
    assert desk.screen(kept)["record"] == desk.blank_record(None)
