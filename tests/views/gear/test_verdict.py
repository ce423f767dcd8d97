"""The words of the verdict."""

import pytest

from nairi.gear.design.gearfile import read_gear
from nairi.gear.job.operators import calculate
from nairi.views.gear.verdict import verdict_views
from nairi.views.view import Paragraph
from tests.support.gears import with_results
from tests.support.view_text import text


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


def test_a_limit_that_is_just_missed_is_not_shown_as_reached():
    settings = ["stress_limit=146,47", "wanted_film_ratio=2,3412"]
    told = text(verdict_views(calculate(read_gear(None, settings)))).replace("\xa0", " ")
    assert "σ = 146,48 kgf/mm² is 100,00 % of the allowed 146,47 kgf/mm²" in told
    assert "λ = 2,3408, near-fluid lubrication (1,5 to 3). That is short of the λ = 2,3412" in told
