from decimal import Decimal

import pytest

from nairi.gear.design.gearfile import read_gear
from nairi.gear.job.handover import Kind
from nairi.gear.job.operators import calculate
from tests.support.gears import job_with


def test_a_table_is_entered_with_the_teeth_that_were_typed():
    wanted = job_with(until="thickness_correction", wheel_teeth=40, pinion_teeth=12).wanted
    assert (wanted.kind, str(wanted.right), wanted.also_right) == (
        Kind.TABLE,
        "0.18",
        (Decimal("0.16"),),
    )


@pytest.mark.parametrize(("radians", "factor"), [(0.27925, "0.69"), (0.4, "0.49"), (20, "0.49")])
def test_an_angle_with_no_column_leaves_the_designs(radians, factor):
    wanted = job_with(until="pressure_angle_factor", pressure_angle=radians).wanted
    assert str(wanted.right) == factor


def test_no_teeth_at_all_leave_the_designs_column():
    assert str(job_with(until="thickness_correction", pinion_teeth=0).wanted.right) == "0.16"


def test_an_operators_own_number_is_carried_on():
    wanted = job_with(until="face_width", face_width=23).wanted
    assert (wanted.listing, wanted.right, wanted.source) == ("bevel-gear-2", 23, "carried")
    assert wanted.also_right == (22,)
    as_a_gear = calculate(read_gear(None, ["face_width=23"]))
    assert job_with(face_width=23).record.computed == as_a_gear.computed


def test_a_wrong_copy_changes_neither_the_result_nor_its_next_copy():
    job = job_with(until="cone_ratio", cone_ratio=3)
    assert (job.wanted.listing, str(job.wanted.right)) == ("bevel-gear-3", "3.478776425")
    assert job.record["cone_ratio"] == 3.478776425


def test_a_reading_by_hand_is_the_right_one():
    wanted = job_with("n_a=9,92", until="n_a").wanted
    assert (wanted.kind, str(wanted.right), wanted.source) == (Kind.HERTZ, "9.92", "by_hand")


def test_where_no_oil_is_named_and_none_will_do_the_thickest_is_read():
    crawling = "pinion_speed=20"
    unnamed, thickest = (job_with(crawling, oil).record for oil in ("oil=", "oil=VG680"))
    assert unnamed["film_ratio"] == thickest["film_ratio"] < 1
