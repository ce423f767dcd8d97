import pytest

from nairi.dialogues.replay import ReplayOptions, published_rolls, replay
from nairi.dialogues.talk import Keys
from nairi.library import PUBLISHED, bundled_listing
from nairi.text.words import speaking
from nairi.views.view import Aside, RollRow
from tests.support.exchange import exchange, text_of

PATCH = [bundled_listing("bevel-gear-patch")]


def without_the_margin(views):
    rows = text_of(*(view for view in views if isinstance(view, RollRow))).splitlines()
    return list(filter(None, (row.partition("#")[0].strip() for row in rows)))


def test_without_its_margin_the_operators_roll_is_the_bare_roll():
    listings = list(map(bundled_listing, PUBLISHED))
    bare = exchange(published_rolls(listings, ReplayOptions()), [])
    typed = exchange(replay(listings, Keys(), ReplayOptions()), [""] * 47)
    assert without_the_margin(typed.views) == list(filter(None, bare.text.splitlines()))
    assert typed.text.count("3,478776425") == 1
    assert "г: Lopato has 1,218965917 (close, 4 ulp)." in typed.prose
    assert "was fitted to Lopato's values" in typed.prose
    assert "estimate" not in typed.prose


@pytest.mark.parametrize("key", ["l", "L", "Л"])
def test_a_folded_listing_opens_at_any_prompt(key):
    dialogue = replay(PATCH, Keys(), ReplayOptions(folds_listings=True))
    record = exchange(dialogue, ["", key, "", "", ""])
    assert "4 идти к 1" not in without_the_margin(record.views)
    opened = [view.view for view in record.views if isinstance(view, Aside)]
    assert without_the_margin(opened)[-2:] == ["3 печатаем с 9 знаками щ", "4 идти к 1"]
    assert record.result.agrees()


def test_the_pace_and_the_spread_come_only_when_asked_for():
    plain, fancy = (
        exchange(replay(PATCH, Keys(), options), [""] * 4)
        for options in (ReplayOptions(), ReplayOptions(pace=True, spread=True))
    )
    for record, expected in ((plain, []), (fancy, ["щ = 79,020695686"])):
        paced = [view for view in record.views if getattr(view, "paced", False)]
        assert without_the_margin(paced) == expected
    assert ("Spread:" in plain.text, "Spread:" in fancy.text) == (False, True)


def test_the_whole_of_a_bare_roll_is_paced():
    views = exchange(published_rolls(PATCH, ReplayOptions(pace=True)), []).views
    assert [view.paced for view in views] == [True] * 12


@pytest.mark.parametrize("language", ["en", "ru"])
def test_the_whole_published_calculation_by_enter_alone(language):
    with speaking(language):
        record = exchange(
            replay(list(map(bundled_listing, PUBLISHED)), Keys(), ReplayOptions()), [""] * 47
        )
    assert list(record.result.counts.values()) == [25, 5, 1, 0, 0]
    assert all(question.explanation for question in record.questions)
    assert max(len(row.partition("◂")[0]) for row in record.text.splitlines()) < 80


def test_a_script_is_warned_of_degrees_but_asked_nothing():
    dialogue = replay([bundled_listing("bevel-gear-patch")], Keys(is_person=False), ReplayOptions())
    record = exchange(dialogue, ["11", "35", "22", "0"])
    assert "35 looks like degrees" in record.prose
    assert len(record.questions) == 4
