import pytest

from nairi.arithmetic import word
from nairi.arithmetic.printing import describe_bits, printed


@pytest.mark.parametrize(
    ("value", "digits", "text"),
    [
        (word.divide(31, 14), 9, "2,214285701"),
        (2.999, 0, "2"),
        (-2.999, 2, "-2,99"),
        (-1e-12, 9, "0,000000000"),
        (2.0**62, 1, "4611686018427387904,0"),
    ],
)
def test_printing_cuts(value, digits, text):
    assert printed(value, digits) == text


def test_bits():
    assert describe_bits(-5.0) == ["-0,101" + "0" * 24 + " × 2^3", "= -5", "→ -5,000000000"]
