"""A slip in words."""

from decimal import Decimal

import pytest

from nairi.gear.analysis.slips import slips_in
from nairi.gear.design.gearfile import read_gear
from nairi.gear.job.job import Job
from nairi.gear.job.operators import finished
from nairi.views.gear.slip_wording import cause_words, cost_words, slip_summary, slip_views
from tests.support.students import sat, swapped, times, typed_into
from tests.support.view_text import text


@pytest.mark.parametrize(
    ("number", "slips", "words"),
    [
        (1, {"spiral_angle": "28"}, "It is in degrees, and the machine takes radians."),
        # 0,49 is this gear's k_α too.
        (1, {"spiral_angle": "0.49"}, "Most likely it has too few figures."),
        (1, {"cone_ratio": "3.4"}, "It has too few figures."),
        (1, {"wheel_teeth": "30"}, ""),
        (1, {"contact_stress": "0.449313"}, "Most likely it is the number of another quantity."),
        (1, {"n_b": "0.37"}, "Most likely it is from the wrong curve."),
        (1, {"n_b": "0.295"}, "Most likely the chart was misread."),
        # The next oil's curve runs there.
        (5, {"oil_parameter": times("1.08")}, ""),
        (2, {"oil_parameter": "3"}, "The 10⁻⁶ of the chart's scale was forgotten."),
        (1, {"elastic_constant": "0.00089"}, "It is out by a power of ten."),
        (1, swapped(1, ("n_b", "n_delta")), "It is swapped with Hertz coefficient n_δ (II, f)."),
    ],
)
def test_a_cause_is_stated_as_a_fact_only_if_nothing_else_fits(number, slips, words):
    record = sat(number, slips=slips).record
    [slip] = slips_in(record)
    assert cause_words(slip, record) == words


def test_the_two_pairs_of_curvatures_in_each_others_places_are_called_a_swap():
    pairs = ("wheel_smaller", "pinion_smaller"), ("wheel_larger", "pinion_larger")
    record = sat(1, slips=swapped(1, *pairs)).record
    [slip] = slips_in(record)
    assert "in the wrong order. The same swap takes in" in slip_summary(slip, record)


def test_a_slip_that_stops_the_job_only_with_later_roundings_is_said_to_stop_it():
    record = typed_into(
        38,
        "38 23 0.2793 0.6981 19 44.45 0 0.69 2.75 350 7800 0.29 20500 0.2793 0.6981 19 3.214 "
        "43.03 1.652 43.04 138.9 0.00008936 0.01852 0.03015 -0.02146 0.07097",
    )
    [slip] = slips_in(record)
    assert cost_words(slip, record) == "It brings the job to a stop."


def test_a_slip_is_told_with_its_cause_and_its_cost():
    record = finished(Job(read_gear()), {"roughness": Decimal("3.2")})
    told = text(slip_views(slips_in(record), record))
    assert "3,2 for 0,32. It is out by a power of ten. It takes λ from 2,34 to 0,234." in told
