"""The words of the verdict."""

import pytest

from nairi.views.gear.verdict import verdict_views
from nairi.views.view import Paragraph
from tests.support.gears import with_results


@pytest.mark.parametrize(
    ("settings", "stress", "film", "outcome", "tone"),
    [
        ([], 140, 3, "both the stress and the film are met", "good"),
        ([], 140.001, 3, "the stress is too high", "bad"),
        ([], 140, 2.999, "the stress is allowed, but the film is thinner than aimed at", "warning"),
        ([], 141, 2, "the stress is too high, and the film is thinner than aimed at", "bad"),
        (["hardness="], 1, 3, "none, since the stress cannot be judged", "warning"),
        (["n_a=11"], 1, 3, "none can be trusted until the cautions below are cleared", "warning"),
        (["n_a=11"], 141, 3, "the stress is too high", "bad"),
    ],
)
def test_the_verdict(settings, stress, film, outcome, tone):
    calculation = with_results(*settings, design_stress=stress * 1e6, film_ratio=film)
    verdict = Paragraph(f"Verdict for an ordinary drive: {outcome}.", tone)
    assert next(verdict_views(calculation)) == verdict
