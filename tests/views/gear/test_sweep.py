import pytest

from nairi.gear.analysis.sweep import parse_axes, points
from nairi.gear.design.gearfile import read_gear
from nairi.views.gear.sweep import Sweep


@pytest.mark.parametrize(
    ("text", "in_si", "column"),
    [
        ("oil_temperature=68 °F:104 °F:3", False, ["°F", "68", "86", "104"]),
        ("pinion_torque=1e4:2e4:2", True, ["N·m", "98,0665", "196,133"]),
        ("pinion_torque=1000 кг·см:2000 кг·см:2", True, ["kgf·cm", "1000", "2000"]),
    ],
)
def test_the_table_has_the_range_in_the_unit_that_was_asked_for(text, in_si, column):
    axes = parse_axes([text])
    table = next(Sweep(axes, list(points(read_gear(), axes)), in_si, []).table())
    assert [row[0] for row in table.rows[1:]] == column
