"""Typed against right."""

from decimal import Decimal

import pytest

from nairi.gear.analysis.slips import passes, passing_range, slips_in
from nairi.gear.job.operators import published_record
from tests.support.gears import job_with


def names_of(slips):
    return [slip.handover.name for slip in slips]


def test_the_published_session_has_no_slip():
    assert slips_in(published_record()) == []


@pytest.mark.parametrize(
    ("name", "share"),
    [
        *[(name, "0.001") for name in ("module", "spiral_angle", "roughness", "normal_load")],
        ("pinion_smaller", "0.001"),
        ("n_b", "0.03"),
        ("oil_parameter", "0.05"),
    ],
)
def test_each_kind_has_one_tolerance_on_both_sides(name, share):
    handover, share = job_with(until=name).wanted, Decimal(share)
    edges = [handover.right * (1 + side * share) for side in (-1, 1)]
    assert list(passing_range(handover)) == sorted(edges)
    assert all(passes(handover, edge) for edge in edges)
    beyond = [handover.right * (1 + side * share * Decimal("1.01")) for side in (-1, 1)]
    assert not any(passes(handover, number) for number in beyond)


def test_a_full_copy_passes_where_the_gear_asks_for_a_short_one():
    handover = job_with("youngs_modulus=65100", until="elastic_constant").wanted
    assert passes(handover, Decimal("0.000027956"))


def test_all_slips_are_listed():
    record = job_with(module=4, n_a=5, roughness=0.63).record
    assert names_of(slips_in(record)) == ["module", "n_a", "roughness"]


def test_the_same_curvature_twice_is_one_slip_and_a_stray_number_after_it_another():
    assert names_of(slips_in(job_with(wheel_smaller=0.024356218).record)) == ["wheel_smaller"]
    record = job_with(wheel_smaller=0.0243, wheel_larger=0.012552465).record
    assert names_of(slips_in(record)) == ["wheel_smaller", "wheel_larger"]
