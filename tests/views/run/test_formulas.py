from decimal import Decimal

import pytest

from nairi.arithmetic.models import NAIRI
from nairi.views.run.formulas import numeral_of


@pytest.mark.parametrize(
    ("number", "text", "is_rounded"),
    [
        ("0.1", "0,1", False),
        ("-0.34907", "-0,34907", False),
        ("0.349071", "0,34907", True),
        ("1.218966", "1,2190", True),
        ("0", "0", False),
        ("9999999", "9999999", False),
        ("10000001", "1,0000e+7", True),
        ("10000000", "1e+7", False),
        ("99999.4", "99999", True),
        ("99999.6", "1,0000e+5", True),
        ("0.00125", "0,00125", False),
        ("0.000866666", "8,6667e-4", True),
    ],
)
def test_a_number_is_rounded_for_reading(number, text, is_rounded):
    assert numeral_of(NAIRI.read(Decimal(number)), NAIRI) == (text, is_rounded)
