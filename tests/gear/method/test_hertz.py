import mpmath
import pytest

from nairi import NairiError
from nairi.gear.method.hertz import read_hertz


@pytest.mark.parametrize("k", [1.000001, 1.0002, 1.01, 1.3, 2, 3.7, 10, 39.2, 111, 500, 1100, 1218])
def test_hertz_against_mpmath(k):
    with mpmath.workdps(40):
        k = mpmath.mpf(k)
        first, second = mpmath.ellipk(1 - k**-2), mpmath.ellipe(1 - k**-2)
        n = ((k**2 + 1) * second - 2 * first) / ((k**2 - 1) * second)
        expected = (
            mpmath.cbrt(2 * k**2 * second / mpmath.pi),
            mpmath.cbrt(2 * second / (mpmath.pi * k)),
            2 * first / mpmath.pi * mpmath.cbrt(mpmath.pi / (2 * k**2 * second)),
        )
    assert read_hertz(float(n)) == pytest.approx(
        [float(each) for each in expected], abs=1e-6, rel=0
    )


def test_hertz_at_its_ends():
    assert read_hertz(0) == (1, 1, 1)
    assert 90 < read_hertz(0.99999).n_a < 110
    for n in (-1e-9, 0.999991, 1, float("nan")):
        with pytest.raises(NairiError, match="outside"):
            read_hertz(n)
