"""Read a table of data as a listing would."""

from decimal import Decimal

from hypothesis import strategies as st

from nairi.data.reader import Data
from nairi.text.decoding import split_lines


def read(text, inputs=("ab",), line_by_line=False):
    """Return the numbers that a listing with these «Введем» would get, and the warnings."""
    lines = split_lines(text)
    data = Data([[line] for line in lines] if line_by_line else [lines], "data", inputs)
    numbers = []
    while True:
        for letters in inputs:
            for place in range(len(letters)):
                if (number := data.take(len(letters) - place, place == 0)) is None:
                    return numbers, [warning.message for warning in data.warnings]
                numbers.append(number)


def decimals(text):
    return list(map(Decimal, text.split()))


numbers = st.builds(
    lambda units, places: Decimal(units).scaleb(-places),
    st.one_of(
        st.integers(-999, 999), st.integers(-(10**8), 10**8), st.sampled_from([21000, 10**6])
    ),
    st.sampled_from([0, 0, 1, 2, 3]),
)
