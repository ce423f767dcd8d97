"""Text folded to the width of a terminal."""

import pytest

from nairi.terminal.folding import WIDTH, length, wrapped


@pytest.mark.parametrize("before", ["", "The result is in "])
@pytest.mark.parametrize(("indent", "hang"), [(0, 0), (0, 2), (5, 2)])
def test_a_word_of_any_length_loses_nothing_and_stays_on_the_screen(before, indent, hang):
    for size in range(1, 3 * WIDTH):
        text = f"{before}{'x' * size} instead"
        rows = wrapped(text, indent, hang)
        assert max(map(length, rows)) <= WIDTH
        shown = "".join(span.text for row in rows for span in row)
        assert shown.replace(" ", "") == text.replace(" ", "")
