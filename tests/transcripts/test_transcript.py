import math
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

import nairi
from nairi.arithmetic.printing import printed_number
from nairi.proofing.lattice import Verdict, could_be_printed, prove
from nairi.transcripts.comparison import compare
from nairi.transcripts.transcript import parse_transcript
from tests.support.listings import THIRDS, A, B, C
from tests.support.strategies import words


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


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("> 1\n2 3", ":2:1: .*typed lines start with >"),
        ("> 1,2,3", ":1:3: .*ambiguous"),
        ("> 1\na = 1,5З", ":2:5: .*did you mean 1.53"),
        ("> 1\na = 1\n#! corrected a = 2", "the reason"),
        ("> 1\na = 1\n#! corrected b = 2: why", "no b to correct"),
        ("> 1\na = 1\n#! corected a = 2: why", "after #! comes"),
        ("# empty", "no typed or printed value"),
    ],
)
def test_faulty_transcript(text, cause):
    with pytest.raises(nairi.NairiError, match=cause):
        parse_transcript(text)


def test_proof_finds_the_published_misprint_and_its_only_repair():
    proof = prove(Decimal("79.020895686"))
    assert (proof.verdict, proof.repairs) == (Verdict.IMPOSSIBLE, ("79,020695686",))


@pytest.mark.parametrize(
    ("number", "verdict"),
    [
        ("2.214285701", "possible"),
        ("2.214285714", "impossible"),
        ("0.000086666", "too_small"),
        ("136.48", "too_short"),
        ("0", "too_small"),
        ("134217729", "impossible"),
        ("1e19", "impossible"),
        ("0.5000000000", "impossible"),
    ],
)
def test_proof_verdict(number, verdict):
    assert prove(Decimal(number)).verdict == verdict


@given(words, st.integers(0, 9))
def test_nothing_that_the_emulator_prints_is_flagged(value, digits):
    assert could_be_printed(printed_number(value, digits))


def test_proof_passes_exactly_what_can_be_printed():
    first = 3 * 2**25
    printable = {printed_number(math.ldexp(first + step, -25)) for step in range(40)}
    candidates = [3 + Decimal(units).scaleb(-9) for units in range(1100)]
    assert {n for n in candidates if could_be_printed(n)} == {
        n for n in printable if n <= candidates[-1]
    }


def test_an_unfinished_transcript_may_end_within_a_line():
    assert verdicts(f"> 100\n{A}\n#! unfinished") == "identical"


def test_long_numbers_keep_their_columns(nairi, save):
    listing = save("a.nairi", "1 допустим a=250000 b=1\n2 Печатаем с 9 знаками a b")
    out = nairi("diff", listing, save("a.txt", "a = 250000,000000000  b = 1,000000000")).out
    long, short = (row for row in out.splitlines() if row.endswith("identical"))
    assert (len(long), long.index(",")) == (len(short), short.index(","))


def test_a_listing_that_cannot_run_has_no_tally(nairi, save):
    listing = save("a.nairi", "1 допустим a=1\n2 допустим b=(\n3 Печатаем с 0 знаками a")
    done = nairi("diff", listing, save("a.txt", "a = 1"), "--suggest", status=1)
    assert "different" not in done.out
