"""The job, and the right number for each hand-over."""

from collections import Counter
from decimal import Decimal

import pytest

from nairi.gear.design.gearfile import read_gear
from nairi.gear.job.handover import By, Kind, OilChoice
from nairi.gear.job.operators import calculate, finished, published_record
from nairi.gear.job.right_numbers import OffTheChart
from nairi.machine.events import Fault
from tests.support.gears import job_with


def test_there_are_47_hand_overs_of_seven_kinds():
    job = job_with()
    assert job.is_finished
    kinds = Counter(answer.handover.kind.value for answer in job.record.answers)
    charted = {"curvatures": 4, "hertz": 3, "oil": 1}
    assert kinds == {"design": 16, "radians": 6, "table": 5, "copy": 12} | charted
    assert [answer.handover.place for answer in job.record.answers] == list(range(47))


def test_the_papers_operator_gets_the_papers_summary():
    record = published_record()
    assert (round(record["contact_stress"], 1), round(record["film_ratio"], 2)) == (136.5, 2.42)
    assert {answer.by for answer in record.answers} == {By.PAPER}


def test_two_jobs_do_not_share_a_machine():
    halfway = job_with(until="n_a")
    calculate(read_gear(None, ["pinion_torque=5000"]))
    assert finished(halfway).known == calculate(read_gear()).known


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


@pytest.mark.parametrize(
    ("typed", "kind"),
    [
        ({"cutter_radius": 0}, Fault),
        ({"module": "1e30"}, Fault),
        ({"pinion_smaller": -1}, OffTheChart),
    ],
)
def test_a_stop_ends_the_job_unfinished(typed, kind):
    job = job_with(**typed)
    assert isinstance(job.record.stop, kind)
    assert (job.wanted, job.is_finished, job.takes_another_oil) == (None, False, False)


def test_where_no_oil_is_named_and_none_will_do_the_thickest_is_read():
    crawling = "pinion_speed=20"
    unnamed, thickest = (job_with(crawling, oil).record for oil in ("oil=", "oil=VG680"))
    assert unnamed["film_ratio"] == thickest["film_ratio"] < 1


def test_another_oil_at_the_chart_is_another_curve():
    job = job_with("oil_parameter=4e-6", until="oil_parameter")
    job.choose_oil(OilChoice("VG 680", 60))
    expected = calculate(read_gear(None, ["oil=VG680", "oil_temperature=60"]))
    assert finished(job).computed == expected.computed
    assert len(job.record.stages) == 4


def test_another_oil_at_the_end_is_another_round_of_part_three():
    job = job_with()
    job.choose_oil(OilChoice("VG 460", 50))
    assert (job.wanted.listing, job.wanted.line, job.is_finished) == ("bevel-gear-3", 1, False)
    record = finished(job)
    assert [stage.label for stage in record.stages] == ["I", "II", "III", "IV", "III-2"]
    assert record.stage_of("bevel-gear-3").label == "III-2"
    assert record.computed == calculate(read_gear(None, ["oil=VG460"])).computed
    assert (record.oil.name, record.first_gear["oil"]) == ("VG 460", "МС-20")


def test_each_round_keeps_and_names_its_own_oil():
    job = job_with()
    record = job.record
    assert record.heading_of(record.stages[2]) == record.stages[2].listing.notes.heading
    job.choose_oil(OilChoice("VG 460", 60))
    assert record.heading_of(record.stages[-1]).endswith("(VG 460, 60\xa0°C)")
    curves = [each.handover.curve for each in finished(job).answers if each.handover.curve]
    assert [(each.oil.name, each.celsius) for each in curves] == [("МС-20", 50), ("VG 460", 60)]
    assert record.heading_of(record.stages[2]).endswith("(МС-20, 50\xa0°C)")
