"""The job: its hand-overs, its stops and its rounds."""

from collections import Counter

import pytest

from nairi.gear.design.gearfile import read_gear
from nairi.gear.job.handover import By, OilChoice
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
