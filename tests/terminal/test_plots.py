"""A chart that is to be read, drawn in characters."""

import pytest

from nairi.gear.method import oil
from nairi.terminal.plots import plot_lines
from nairi.views.gear.ruled_charts import oil_to_read


def test_a_chart_to_read_has_its_one_curve_and_the_true_value_of_each_row():
    chosen = oil.oil_named("VG 220")
    lines = plot_lines(oil_to_read(chosen, 64, 0), 80, 15)
    assert "".join(lines).count("VG") == 1
    labels = [float(line.partition("┤")[0].replace(",", ".")) for line in lines if "┤" in line]
    assert len(labels) == 10
    ends = [chosen.parameter(celsius) * 1e6 for celsius in (34, 104)]
    assert [labels[0], labels[-1]] == pytest.approx(ends, rel=0.005)
