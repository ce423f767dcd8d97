"""The ranges of a sweep, and its gears."""

import pytest

from nairi.gear.analysis.cautions import doubts_about
from nairi.gear.analysis.results import figures, judge
from nairi.gear.analysis.sweep import parse_axes, points
from nairi.gear.design.gearfile import read_gear
from nairi.gear.design.keys import GearError
from nairi.gear.design.values import checked
from tests.support.gears import calculate


@pytest.mark.parametrize(
    ("text", "unit", "values"),
    [
        ("module=4:5:2", "mm", [4, 5]),
        (" Module = 5 : 4 mm : 3 ", "mm", [5, 4.5, 4]),
        ("hardness=50:60", "HRC", range(50, 61)),
        ("module=1:2:4", "mm", [1, 1.333333333, 1.666666667, 2]),
        ('face_width="20:30:2"', "mm", [20, 30]),
        ('face_width="20":"30":2', "mm", [20, 30]),
        ("face_width='20:30:2'", "mm", [20, 30]),
        ('face_width=1":2":3', "in", [25.4, 38.1, 50.8]),
        ('face_width=1":30 mm:3', "in", [25.4, 27.7, 30]),
        ("spiral_angle=30°30′:31°30′:3", "degrees", [30.5, 31, 31.5]),
        ("pinion_teeth=14:16", "", [14, 15, 16]),
        ("oil=VG32:VG68", "", ["VG 32", "VG 46", "VG 68"]),
        ("oil=VG68:VG32", "", ["VG 68", "VG 46", "VG 32"]),
        ("oil='VG68,VG32;VG68'", "", ["VG 68", "VG 32"]),
        ("oil=VG32:VG100:VG46", "", ["VG 32", "VG 100", "VG 46"]),
        ("oil=VG32:VG100,VG46", "", ["VG 32", "VG 100", "VG 46"]),
        ("duty= ALL", "", ["ordinary", "critical", "noncritical"]),
    ],
)
def test_a_range(text, unit, values):
    [axis] = parse_axes([text])
    assert (axis.unit, list(axis.values)) == (unit, list(values))
    assert read_gear(None, [f"{axis.key}={axis.first}"])[axis.key] == values[0]


@pytest.mark.parametrize(
    ("texts", "message"),
    [
        (["module"], "KEY=FROM:TO or KEY=FROM:TO:COUNT, not «module»"),
        (["module=4:5:x"], "KEY=FROM:TO or"),
        (["module=4:5:1"], "from 2 to 10,000"),
        (["module=4:5:10001"], "from 2 to 10,000"),
        (["module=4:5:73", "hardness=55:60:137"], "from 2 to 10,000"),
        (["oil=VG32,VG32"], "from 2 to 10,000"),
        (["module=4:500"], "module must be"),
        (['face_width=1":30'], "at both ends"),
        (['face_width=1:2"'], "at both ends"),
        (["module=4:5", "module=1:2"], "the same thing, module"),
        (["safety_factor=1:2", "duty=all"], "the same thing, safety_factor"),
        (["duty=all", "safety_factor=1:2"], "the same thing, safety_factor"),
        (["module=4:5", "duty=all", "oil=all"], "one key or two, not 3"),
    ],
)
def test_a_range_that_is_refused(texts, message):
    with pytest.raises(GearError, match=message):
        parse_axes(texts)


def test_the_largest_sweeps():
    assert len(parse_axes(["module=4:5:10000"])[0].values) == 10_000
    assert len(parse_axes(["module=4:5:100", "hardness=55:60:100"])) == 2


def test_each_gear_is_the_one_that_settings_give():
    swept = list(points(read_gear(), parse_axes(["face_width=80:20:2", "power=10:20:2"])))
    assert [tuple(each.settings.values()) for each in swept] == [
        (width, power) for width in (80, 20) for power in (10, 20)
    ]
    assert [bool(each.problem) for each in swept] == [True, True, False, False]
    single = calculate("face_width=20", "power=20")
    assert swept[3][1:] == (figures(single), judge(single), 3, "МС-20", [], None)


@pytest.mark.parametrize("span", ["1.450:3000:3", "3000:1.450:3"])
def test_a_doubtful_end_makes_every_gear_of_a_sweep_doubtful(span):
    doubt = next(doubts_about("pinion_speed", checked("pinion_speed", "1.450")))
    swept = points(read_gear(), parse_axes([f"pinion_speed={span}"]))
    assert [point.cautions for point in swept] == [[doubt]] * 3
