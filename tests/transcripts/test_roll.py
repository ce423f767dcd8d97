import pytest

from nairi.library import TextListing, bundled_listing
from nairi.transcripts.roll import listing_rows, run_rows


def roll_of(listing, typed):
    rows = run_rows(listing.program, typed)
    return [*listing_rows(listing.program, listing.heading_rows), *(row.text for row in rows)]


def test_typed_values_and_printed_rows_stand_in_the_order_of_the_run():
    listing = bundled_listing("bevel-gear-3")
    roll = roll_of(listing, listing.own_transcript().typed)
    assert roll[:3] == ["ап", "24-1-852г 4073 «наири»", "1 Введем t о l ш й л ф щ β у δ m g"]
    assert roll[20:25] == ["19 Идти к 1", "исполним 1", "14", "0,418131116", "136,483160"]
    assert roll[-4:] == [
        "1500",
        "н = 0,000001357  м = 0,000005266  с = 1,077216535",
        "0,000004243",
        "р = 0,000001093  а = 2,416954249",
    ]


@pytest.mark.parametrize(
    ("source", "last_row"),
    [
        ("# ours\n20 кончаем  # ours\n10 останов", "исполним 10"),
        ("A title\nАП.\nисполним 20\n10 останов\n20 кончаем", "исполним 20"),
    ],
)
def test_a_roll_has_its_first_and_last_word_and_no_comment_or_title(source, last_row):
    assert roll_of(TextListing("mine", source), []) == ["ап", "10 останов", "20 кончаем", last_row]
