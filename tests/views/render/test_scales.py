import pytest

from nairi.views.render.scales import round_levels


@pytest.mark.parametrize(
    ("low", "high", "levels"),
    [
        (83.4, 191, [100, 120, 140, 160, 180]),
        (0.1, 0.7, [0.2, 0.3, 0.4, 0.5, 0.6]),
        (0, 6.1, [2, 4, 6]),
        (-7, 20, [-5, 0, 5, 10, 15]),
        (0, 31, [10, 20, 30]),
        (2, 2 + 1e-12, []),
    ],
)
def test_contours_have_round_levels(low, high, levels):
    assert round_levels(low, high) == levels
