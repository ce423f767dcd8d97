from decimal import Decimal

from nairi.gear.design.gearfile import read_gear
from nairi.gear.job.job import Job
from nairi.gear.job.operators import finished
from nairi.views.gear.title_block import departures, title_block
from tests.support.view_text import text


def test_the_title_block_has_degrees_and_the_torque_behind_a_power():
    shown = text([title_block(read_gear(None, ["power=20 kW"]))])
    assert "spiral angle: 35°" in shown
    assert "pinion torque: 12983,43" in shown


def test_a_departure_from_the_design_is_given_in_its_units():
    record = finished(
        Job(read_gear()), {"spiral_angle": Decimal("0.5236"), "pressure_angle": Decimal("0.3491")}
    )
    assert [(each.label, each.value) for each in departures(record)] == [("spiral angle", "30°")]
