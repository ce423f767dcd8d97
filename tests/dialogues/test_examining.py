from pathlib import Path

import pytest

import nairi as api
from nairi.arithmetic.models import DOUBLE
from nairi.dialogues.examining import Depth, examine
from nairi.library import Listing, bundled_listing
from nairi.transcripts.transcript import parse_transcript
from tests.support.exchange import exchange

SQUARES = bundled_listing("squares")


def examining(source, transcript=None, **depth):
    Path("a.nairi").write_text(source, "utf-8")
    printout = parse_transcript(transcript) if transcript else SQUARES.own_transcript()
    return examine(Listing("a.nairi"), printout, Depth(**depth))


def examined(*arguments, **depth):
    return exchange(examining(*arguments, **depth), []).result


def test_a_listing_that_does_not_parse_is_taken_only_for_repair():
    damaged = SQUARES.source.replace("Вычислим s", "Вычеслим s")
    with pytest.raises(api.NairiError, match="Вычеслим"):
        examined(damaged)
    with pytest.raises(api.NairiError):
        examined("1 Вычеслим a = 1", suggest=True)
    result = examined(damaged, suggest=True)
    assert "Вычеслим" in result.comparison.problem
    assert [row.emulated for row in result.comparison.rows] == [None] * 10
    assert [repair.line for repair in result.repair_report.repairs] == [3]
    assert examined(SQUARES.source, suggest=True).comparison.problem is None


def test_a_search_reports_its_progress_and_ends_at_the_full():
    steps = examining(SQUARES.source.replace("к 3", "к 8"), suggest=True)
    *under_way, last = (step for step in steps if step.total)
    assert last.done == last.total
    assert [each.done for each in under_way] == sorted(each.done for each in under_way)
    assert all(0 <= each.done < each.total for each in under_way)
    assert under_way[-1].done > 0


def test_a_spread_and_a_diagnosis_come_only_when_asked_for():
    plain = examined(SQUARES.source)
    assert (plain.spread, plain.repair_report) == (None, None)
    assert len(examined(SQUARES.source, spread=True).spread.ranges) == 10
    with pytest.raises(api.NairiError, match="not of doubles"):
        examined(SQUARES.source, spread=True, arithmetic=DOUBLE)


def test_the_spread_of_an_endless_run_stops_with_its_transcript():
    endless = "1 допустим a=1\n2 Печатаем с 0 знаками a\n3 идти к 2"
    result = examined(endless, "a = 1\na = 1\n#! unfinished", spread=True)
    assert len(result.spread.ranges) == 2
