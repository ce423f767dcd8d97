"""The spread of the printed values."""

import json
from decimal import Decimal
from statistics import median

import pytest

from nairi.library import PUBLISHED, bundled_listing
from nairi.proofing.spread import spread_of


def number(text):
    return Decimal(text.replace(",", "."))


def test_all_31_published_values_lie_in_a_narrow_spread(nairi):
    listings = json.loads(nairi("replay", "--spread", "--json").out)["listings"]
    values = [value for listing in listings for value in listing["values"]]
    assert [value["spread"]["holds"] for value in values] == [True] * 31
    ends = [(number(v["spread"]["low"]), number(v["spread"]["high"])) for v in values]
    assert 0 < median((high - low) / abs(high) for low, high in ends) <= 1e-6
    assert values[1]["spread"] == {"low": "2,214285701", "high": "2,214285701", "holds": True}
    assert [listing["other_branches"] for listing in listings] == [0] * 4


@pytest.mark.parametrize("seed", range(3))
def test_the_seed_is_not_what_puts_them_there(seed):
    for listing in map(bundled_listing, PUBLISHED):
        transcript = listing.own_transcript()
        ranges = spread_of(listing.program, transcript.typed, seed=seed).ranges
        assert all(r.holds(e.best_number) for r, e in zip(ranges, transcript.printed, strict=True))


def test_close_yet_outside(nairi, save):
    save("a.nairi", "1 Введем a b\n2 Вычислим c = a/b\n3 Печатаем с 9 знаками c")
    command = ("diff", "a.nairi", save("a.txt", "> 31 14\nc = 2,214287906"), "--spread")
    assert "Close, yet outside it" in nairi(*command).out
    [value] = json.loads(nairi(*command, "--json").out)["listings"][0]["values"]
    assert (value["status"], value["spread"]["holds"]) == ("close", False)


def test_run_marks_the_digits_in_doubt_and_tells_of_other_branches(nairi, save):
    listing = "1 Введем a\n2 Вычислим b = sin a\n3 Печатаем с 9 знаками a b\n"
    save("a.nairi", listing + "4 если b < 0,47942554 идти к 6\n5 останов\n6 кончаем")
    out = nairi("run", "a.nairi", "--spread", stdin="0,5").out
    assert "a = 0,500000000  the same on every machine\nb = 0,4794255" in out
    assert f"\n{' ' * 13}~~\n" in out
    assert "do not all take the same branches" in out


def test_what_the_spread_refuses(nairi):
    assert "at most 100,000" in nairi("run", "rounding", "--spread", stdin="100000", status=2).err
    assert "not of doubles" in nairi("replay", "--spread", "--arithmetic", "double", status=2).err
