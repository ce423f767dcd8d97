"""The drawings of a gear."""

import cmath
import math

from pytest import approx

from nairi.views.gear import drawings
from tests.support.gears import calculate


def test_the_drawings_agree_with_the_listings_and_with_geometry():
    gear = calculate()
    inner, outer = drawings.cone_distances(gear)
    assert outer == approx(4.5 * math.hypot(14, 31) / 2)

    def lean(distance):
        here, there = (drawings.tooth_line(gear, distance + step) for step in (0, 1e-4))
        return cmath.phase((there - here) / here)

    assert lean(outer - 11) == approx(math.radians(35), 1e-4)
    # Line 3 of part I gives the spiral angle at the inner end.
    assert math.sin(lean(inner)) == approx(
        ((inner + 11) * math.sin(0.61087) + (inner**2 - (inner + 11) ** 2) / 88.9) / inner, 1e-4
    )
    tip = drawings.flank_and_contact(gear).shapes[2].points[0]
    assert 2 * abs(tip) == approx(gear["ellipse_length"])
    assert math.tan(cmath.phase(tip)) == approx(math.tan(0.61087) * math.sin(0.34907), 1e-4)
    upper, lower = (s.points[:-2] for s in drawings.film_and_roughness(gear).shapes[1:3])
    assert sum(p.imag for p in upper) / 151 - sum(p.imag for p in lower) / 151 == approx(1.06, 0.1)
