from xml.etree import ElementTree

import numpy

from nairi.gear.method import oil
from nairi.views.gear import ruled_charts
from nairi.views.render.ruled import ruled_svg


def test_a_line_ties_each_name_to_the_end_of_its_own_curve():
    picture = ElementTree.fromstring(ruled_svg(ruled_charts.leaf_oil_panel()))
    heights = []
    for curve, leader, name in picture.findall("g"):
        start, end = leader.get("d").removeprefix("M").split("L")
        assert (start, end.split()[1]) == (curve.get("points").split()[-1], name.get("y"))
        heights.append(float(name.get("y")))
    assert len(heights) == len(oil.OILS)
    assert min(numpy.diff(sorted(heights))) > 2.6
