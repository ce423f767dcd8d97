"""The coefficients of Hertz's elliptical contact, computed in place of the missing figure 1."""

import math
from functools import lru_cache
from typing import NamedTuple

from nairi.text.numerals import as_typed
from nairi.text.problems import NairiError
from nairi.text.words import say

LARGEST_N = 0.99999


class HertzReading(NamedTuple):
    n_a: float
    n_b: float
    n_delta: float


def _solution(k: float) -> tuple[float, HertzReading]:
    """Return n and the coefficients for an ellipse whose axes are in the ratio k.

    The elliptic integrals K and E come from the arithmetic-geometric mean.
    """
    m = 1 - k**-2
    high, low, tail = 1.0, 1 / k, 0.0
    for step in range(8):
        tail += 2**step * ((high - low) / 2) ** 2
        high, low = (high + low) / 2, math.sqrt(high * low)
    share = 1 - m / 2 - tail
    # K is π/(2·high) and E is K·share. In this form n loses no digits near a circle.
    n = (m * m / 2 - (2 - m) * tail) / (m * share)
    n_a = math.cbrt(k * k * share / high)
    return n, HertzReading(n_a, n_a / k, 1 / (high * n_a))


@lru_cache(256)
def read_hertz(n: float) -> HertzReading:
    """Compute the three coefficients of the Hertz chart for the contact's shape parameter n.

    Raises NairiError if n is outside the chart.
    """
    if not 0 <= n <= LARGEST_N:
        raise NairiError(
            say(
                "n = {n} is outside the Hertz chart, which runs from 0 to {largest}",
                n=as_typed(n),
                largest=as_typed(LARGEST_N),
            )
        )
    if n < 1e-9:
        return HertzReading(1.0, 1.0, 1.0)
    # ln k is nearly proportional to artanh n, so scaling by the miss converges quickly.
    log_k = wanted = math.atanh(n)
    for _ in range(15):
        found, reading = _solution(math.exp(log_k))
        log_k *= (miss := wanted / math.atanh(found))
        if abs(miss - 1) < 1e-11:
            break
    return reading
