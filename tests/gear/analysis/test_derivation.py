"""Where a number came from."""

import pytest

from nairi.gear.analysis.derivation import dependencies_of, figure_at
from nairi.gear.job.operators import published_record
from tests.support.gears import job_with


def dependencies(address, record=None):
    record = record or published_record()
    return [each.address for each in dependencies_of(figure_at(record, address), record)]


@pytest.mark.parametrize(
    ("asked", "found"),
    [
        ("contact_stress", "II.36"),
        ("Contact_Stress", "II.36"),
        ("ii.40.l", "II.36"),
        ("II.35", "II.35"),
        ("n_a", "II.34.n_a"),
        ("II.34.м", "II.34.n_a"),
        ("I.28.й", "I.24"),
        ("III.18.a", "III.17"),
        *[(asked, None) for asked in ("", "II.34", "II.99", "V.1", "I.2.ж", "I.8", "hardness")],
    ],
)
def test_a_figure_is_found_by_its_name_or_its_address(asked, found):
    figure = figure_at(published_record(), asked)
    assert (figure and figure.address) == found


def test_each_step_back_from_the_stress():
    assert dependencies("design_stress") == ["III.1.contact_stress", "III.2"]
    assert dependencies("III.1.l") == ["II.36"]
    assert dependencies("II.36") == ["II.34.n_a", "II.34.n_b", "II.35"]
    assert dependencies("n_a") == ["II.32"]
    assert dependencies("wheel_smaller") == ["II.11"]
    assert dependencies("I.1.ш") == dependencies("roughness") == dependencies("oil_parameter") == []


def test_a_value_that_a_condition_lets_stand_rests_on_that_condition():
    assert dependencies("I.24") == ["I.23"]


def test_a_reading_by_hand_rests_on_nothing_and_a_chosen_oil_on_the_need():
    assert dependencies("n_a", job_with("n_a=9,92").record) == []
    assert dependencies("oil_parameter", job_with("oil=").record) == ["III.13"]
