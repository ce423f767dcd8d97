import pytest

from nairi.dialogues.desk.answers import take_line
from nairi.gear.desk.record_file import record_text
from nairi.gear.desk.sitting import Sitting
from nairi.gear.desk.variants import variant_task
from nairi.text.problems import NairiError
from tests.support.desk import own, typed_until
from tests.support.exchange import text_of
from tests.support.students import sat


@pytest.mark.parametrize("line", ["many", "1e99", "31 x", "back"])
def test_a_line_that_is_no_answer_changes_nothing(line):
    sitting = Sitting(own())
    with pytest.raises(NairiError):
        take_line(sitting, line)
    assert not sitting.record.moves


def test_a_row_a_star_and_back():
    sitting = Sitting(own())
    take_line(sitting, "> 31; 14 ; 0.34907")
    assert sitting.job.wanted.name == "spiral_angle"
    take_line(sitting, "НАЗАД")
    assert sitting.job.wanted.name == "pressure_angle"
    take_line(sitting, "*")
    assert len(sitting.record.answers) == 13


def test_a_comma_is_doubted_only_where_thousands_could_be_meant():
    assert "if you mean" in text_of(*take_line(typed_until("pinion_torque", own()), "18,000"))
    assert "if you mean" not in text_of(*take_line(typed_until("n_a", own()), "9,906"))


@pytest.mark.parametrize(
    ("name", "typed", "is_doubted"),
    [
        ("face_width", "1,500", True),
        ("face_width", "2,300", False),
        ("module", "44,000", False),
        ("module", "46,000", True),
    ],
)
def test_a_comma_is_trusted_within_ten_times_the_number_that_is_due(name, typed, is_doubted):
    remarks = text_of(*take_line(typed_until(name, own()), typed))
    assert ("if you mean" in remarks) == is_doubted


def test_a_student_keeps_the_variants_oil():
    with pytest.raises(NairiError):
        take_line(typed_until("oil_parameter", variant_task(7)), "VG 320")


def test_a_student_is_cautioned_about_half_a_tooth():
    assert "whole" in text_of(*take_line(Sitting(variant_task(7)), "31,5"))


@pytest.mark.parametrize(
    "line", ["change 0", "change 13", "change x", "change 3 many", "=", "change"]
)
def test_a_faulty_change_changes_nothing(line):
    sitting = sat(7, count=12)
    before = record_text(sitting)
    with pytest.raises(NairiError):
        take_line(sitting, line)
    assert record_text(sitting) == before


def test_the_star_leaves_kept_answers_and_later_lines_alone():
    sitting = Sitting(own())
    for line in ("*", "*", "*", "change 11", "20000", "*"):
        take_line(sitting, line)
    assert (len(sitting.record.answers), sitting.job.wanted.name) == (26, "n_a")
