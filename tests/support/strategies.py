"""Hypothesis strategies for the machine's numbers."""

import math

from hypothesis import strategies as st

TOP = 2**27
mantissas = st.one_of(
    st.integers(TOP // 2, TOP - 1),
    st.sampled_from([TOP // 2, TOP // 2 + 1, 3 * TOP // 4, 3 * TOP // 4 + 1, TOP - 2, TOP - 1]),
)
words = st.builds(
    lambda sign, mantissa, exponent: sign * math.ldexp(mantissa, exponent - 27),
    st.sampled_from([1, -1]),
    mantissas,
    st.one_of(st.integers(-2, 2), st.integers(-30, -24), st.integers(-62, 63)),
)
