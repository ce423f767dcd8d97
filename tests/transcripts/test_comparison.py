import pytest

import nairi
from nairi.transcripts.comparison import compare
from nairi.transcripts.transcript import parse_transcript
from tests.support.listings import THIRDS, A, B, C


def verdicts(text, program=THIRDS):
    rows = compare(program, parse_transcript(text)).rows
    return " ".join(row.difference or row.status for row in rows)


@pytest.mark.parametrize(
    ("printed", "expected"),
    [
        (f"{A} {B} {C}", "identical identical identical"),
        (f"А=100\n{B};{C}.", "identical identical identical"),
        (f"{A} b = 33,333333015 {C}", "identical close identical"),
        (f"{A} b = 33,333433492 {C}", "identical value identical"),
        (f"{A} b = -33,333333492 {C}", "identical value identical"),
        (f"{A} b = 33 {C}", "identical value identical"),
        (f"{A} d = 33,333333492 {C}", "identical misnamed identical"),
        (f"{A} {C}", "identical extra identical"),
        (f"{A} {B}", "identical identical extra"),
        (f"{A} x = 1 {B} {C}", "identical missing identical identical"),
        (
            f"{A} b = 3,3\n#! corrected {B}: why\n{C}",
            "identical identical_after_correction identical",
        ),
        (
            f"{A} b = 3,3\n#! corrected b = 33,33333: why\n{C}",
            "identical close_after_correction identical",
        ),
        (f"{A} b = 3,3\n#! corrected b = 5: why\n{C}", "identical value identical"),
    ],
)
def test_status(printed, expected):
    assert verdicts(f"> 100\n{printed}") == expected


def test_a_lost_row_of_a_table_upsets_no_other():
    rows = "\n".join(f"k = {k}  s = {k * k}" for k in (1, 3, 4))
    expected = "identical identical extra extra" + " identical" * 4
    assert verdicts(f"> 4\n{rows}", nairi.load("squares")) == expected


def test_one_unit_is_close_only_in_the_ninth_decimal():
    for square in (0, 2):
        assert verdicts(f"> 1\nk = 1 s = {square}", nairi.load("squares")) == "identical value"
    assert verdicts("> 0\na = 0 b = 0,000000001 c = 0,000000002") == "identical close value"


def test_the_uncorrected_patch_is_a_difference():
    text = "> 21,822826147 0,61087 22 0,34907\nщ = 79,020895686"
    assert verdicts(text, nairi.load("bevel-gear-patch")) == "value"


@pytest.mark.parametrize(
    ("listing", "text", "problem"),
    [
        ("1 Введем a", "> 1 2", "1 of the typed numbers unread"),
        ("1 Введем a b", "> 1", "value for b"),
        ("1 Введем a\n2 допустим a=1/a", "> 0", "division by zero"),
        ("1 Введем a\n2 Печатаем с 0 знаками a\n3 идти к 2", "> 1\na = 1", "goes on printing"),
    ],
)
def test_a_run_that_ends_otherwise_does_not_agree(listing, text, problem):
    comparison = compare(nairi.parse(listing), parse_transcript(text))
    assert problem in comparison.problem
    assert not comparison.agrees()


def test_an_unfinished_transcript_may_end_within_a_line():
    assert verdicts(f"> 100\n{A}\n#! unfinished") == "identical"
