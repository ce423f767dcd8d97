"""The numbers that are prepared before the first run."""

from nairi.gear.design.gearfile import read_gear
from nairi.gear.design.lookups import prepare


def test_each_prepared_number_has_its_source():
    known = prepare(read_gear(None, ["power=10", "roughness=0,123456789012345"]))
    names = ("module", "roughness", "pinion_torque", "spiral_angle", "overload_factor")
    assert [(str(known[name].number), known[name].source) for name in names] == [
        ("4.5", "gear_file"),
        ("0.123456789012", "by_hand"),
        ("6491.71503", "power"),
        ("0.61087", "radians"),
        ("1.25", "table"),
    ]
