import math
from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from nairi.arithmetic.printing import printed_number
from nairi.proofing.lattice import Verdict, could_be_printed, prove
from tests.support.strategies import words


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
