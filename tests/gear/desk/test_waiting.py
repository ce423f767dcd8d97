"""Which answers are asked again after a change."""

from decimal import Decimal

import pytest

from nairi.gear.analysis.slips import slips_in
from nairi.gear.desk.record_file import record_text
from tests.support.students import sat, times


def asked_again(sitting, name, number):
    """Change the first answer of this name, answer rightly, and return the names that came."""
    place = [answer.handover.name for answer in sitting.record.answers].index(name)
    sitting.change(place)
    sitting.type(Decimal(number))
    names = []
    while earlier := sitting.earlier:
        names.append(earlier.name)
        if sitting.job.wanted:
            sitting.type(sitting.job.wanted.right)
        else:
            sitting.keep()
    return names


def right(number, name):
    return sat(number).record.typed[name][0]


def test_degrees_for_radians_that_are_noticed_after_number_23():
    sitting = sat(7, slips={"pressure_angle": "20"}, count=23)
    assert asked_again(sitting, "pressure_angle", right(7, "pressure_angle")) == [
        "pressure_angle",
        "wheel_blade_radius",
        "pinion_blade_radius",
        "normal_load",
        "wheel_smaller",
    ]
    assert record_text(sitting) == record_text(sat(7, count=23))


def test_a_number_that_did_not_repeat_the_slip_stays():
    sitting = sat(7, slips={"face_width": times("1.1")}, count=15)
    sitting.type(right(7, "face_width"))
    assert asked_again(sitting, "face_width", "17") == []
    assert len(sitting.record.answers) == 16


@pytest.mark.parametrize(
    ("name", "again"),
    [
        ("wanted_film_ratio", ["film_met"]),
        ("roughness", ["film_met"]),
        ("pinion_speed", ["film_met"]),
        ("overload_factor", ["stress_met", "film_met"]),
    ],
)
def test_only_what_depends_on_the_change_is_asked_again(name, again):
    sitting = sat(7)
    assert asked_again(sitting, name, right(7, name) * Decimal("1.1")) == again
    assert sitting.is_finished


def test_other_teeth_lead_to_another_cell_of_the_table():
    assert asked_again(sat(7, count=13), "wheel_teeth", "40") == ["thickness_correction"]


@pytest.mark.parametrize("number", [1, 7, 22])
def test_a_corrected_slip_leaves_no_slip_behind(number):
    for name in sat(number).record.typed:
        sitting = sat(number, slips={name: times("0.93")})
        if sitting.is_finished:
            asked_again(sitting, name, right(number, name))
            assert not slips_in(sitting.record), name


@pytest.mark.parametrize("name", ["pinion_torque", "module", "spiral_angle", "n_a", "normal_load"])
def test_the_questions_do_not_tell_whether_a_number_is_right(name):
    def after(old, new, **other_slips):
        sitting = sat(7, slips={name: times(old), **other_slips})
        return asked_again(sitting, name, right(7, name) * Decimal(new))

    corrected = after("1.05", "1")
    assert corrected
    assert after("1", "1.05") == after("1.05", "1.1") == corrected
    assert after("1.05", "1", roughness=times(2), ellipse_width=times(2)) == corrected
