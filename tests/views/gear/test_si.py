"""With SI chosen, no number stands in kgf alone, but in a listing's own formulas and printouts."""

import re

import pytest

from nairi.gear.analysis.derivation import figure_at
from nairi.gear.design.gearfile import read_gear
from nairi.gear.job.operators import calculate
from nairi.views.gear.effects import effect_bars
from nairi.views.gear.report import report_views
from nairi.views.gear.why import headline, level_views
from nairi.views.render.html import as_html
from nairi.views.render.markup import Html
from nairi.views.view import Bars, Folded, Paper, Typed, Worked
from tests.support.markup import words
from tests.support.view_text import text

NUMBER = r"[\d,]+(?:e[-+]\d+)?"


@pytest.fixture(scope="module")
def record():
    return calculate(read_gear(settings=["power=25 kW", "stress_limit=1400 MPa"]))


def in_kgf_alone(views):
    """Return each number in kgf that does not follow the same in SI."""
    shown = words(
        as_html([each for each in views if not isinstance(each, Worked)], lambda _: Html())
    )
    shown = re.sub(rf"(MPa|N|N·m)\s\(?{NUMBER}\s(mm²/)?kgf", "", shown)
    # What the operator typed is a part of the printout.
    return re.findall(rf"(?<!typed )(?<![\d,]){NUMBER}\s(?:mm²/)?kgf(?!\^)", shown)


def test_the_report(record):
    views = list(report_views(record, True))
    ours = [each for each in views if not isinstance(each, Typed | Paper | Folded)]
    assert in_kgf_alone(ours) == []
    assert in_kgf_alone(report_views(record, False))
    stress = next(each for each in views if isinstance(each, Bars))
    assert stress.title.endswith("The new values are in MPa. The limit is 1400\xa0MPa.")


@pytest.mark.parametrize(
    ("name", "unit"),
    [
        ("normal_load", "N"),
        ("contact_stress", "MPa"),
        ("design_stress", "MPa"),
        ("elastic_constant", "mm²/N"),
        ("pinion_torque", "N·m"),
    ],
)
def test_why(record, name, unit):
    figure = figure_at(record, name)
    bars = list(effect_bars(record, name, in_si=True))
    views = [headline(figure, True), *level_views(figure, record, True), *bars]
    assert in_kgf_alone(views) == []
    assert re.search(rf": {NUMBER} {unit} \(", text(views[:1]))
    assert f"The new values are in {unit}." in bars[0].title


@pytest.mark.parametrize(
    ("name", "factor"), [("design_stress", 9.80665), ("pinion_torque", 0.00980665)]
)
def test_a_bar_has_its_value_in_the_chosen_unit(record, name, factor):
    charts = (next(effect_bars(record, name, in_si=si)) for si in (False, True))
    in_kgf, in_si = (float(each.bars[0].outcome.replace(",", ".")) for each in charts)
    assert in_si == pytest.approx(in_kgf * factor, rel=1e-3)
