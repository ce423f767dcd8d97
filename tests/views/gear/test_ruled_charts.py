"""The ruled charts hold every point that the desk can ask to be read."""

from math import log10

import numpy
import pytest

from nairi.gear.desk.variants import numbers_or_all, variant
from nairi.gear.job.operators import calculate
from nairi.gear.method import oil
from nairi.gear.method.hertz import LARGEST_N, read_hertz
from nairi.views.gear import ruled_charts
from nairi.views.gear.charts import HERTZ_LABELS


def read_at_the_guide(plot, label):
    [curve] = (each for each in plot.curves if each.label == label)
    assert curve.xs[0] <= plot.guide.x <= curve.xs[-1]
    height = numpy.interp(plot.guide.x, curve.xs, curve.ys)
    assert min(plot.y_ticks) <= height <= max(plot.y_ticks)
    assert sum(map(bool, plot.y_ticks.values())) >= 3
    return 10 ** (height + plot.guide.power_of_ten)


@pytest.mark.parametrize("n", [0, 0.31, 0.8, 0.93, 0.97, 0.9947, 0.996, 0.9991, 0.99997, LARGEST_N])
def test_figure_1_can_be_read_at_any_n(n):
    for label, right in zip(HERTZ_LABELS, read_hertz(n), strict=True):
        plot = ruled_charts.hertz_to_read(n, label)
        assert read_at_the_guide(plot, label) == pytest.approx(right, rel=0.002)


@pytest.mark.parametrize("chosen", [*oil.OILS, oil.own_oil(1500, 75), oil.own_oil(10, 2.6)])
def test_the_oil_chart_can_be_read_at_any_temperature(chosen):
    for celsius in (20, 33.3, 34, 38, 50, 77.7, 104, 120):
        plot = ruled_charts.oil_to_read(chosen, celsius, 3e-6)
        right = chosen.parameter(celsius)
        assert read_at_the_guide(plot, chosen.name) == pytest.approx(right, rel=0.002)


def test_every_variant_is_read_on_the_panels_of_the_printed_leaf():
    printed = [*ruled_charts.leaf_hertz_panels(), ruled_charts.leaf_oil_panel()]
    for number in numbers_or_all(""):
        record = calculate(variant(number).gear)
        shown = [ruled_charts.hertz_to_read(record["contact_shape"], each) for each in HERTZ_LABELS]
        shown[2] = ruled_charts.oil_to_read(record.oil, record.gear["oil_temperature"], 0)
        for on_paper, on_screen in zip(printed, shown, strict=True):
            assert (on_screen.x_ticks, on_screen.y_ticks) == (on_paper.x_ticks, on_paper.y_ticks)


def test_the_needed_level_is_drawn_only_where_the_scale_reaches_it():
    within, beyond = (ruled_charts.oil_to_read(oil.MS_20, 50, each) for each in (3e-6, 1e-3))
    assert within.curves[-1].ys == pytest.approx([log10(3)] * 2)
    assert len(beyond.curves) == len(oil.OILS)
