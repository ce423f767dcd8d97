"""The paper's tables."""

import pytest

from nairi.gear.design.gearfile import read_gear
from nairi.gear.design.lookups import table_entries
from nairi.gear.method import tables


def looked_up(name, **changes):
    return tables.OPERATORS_TABLES[name].look_up(table_entries(read_gear() | changes))


@pytest.mark.parametrize(
    ("table", "entries"),
    [
        (
            lambda teeth: looked_up("thickness_correction", wheel_teeth=teeth, pinion_teeth=100),
            {199: 0, 200: 0.16, 249: 0.16, 250: 0.17, 300: 0.17, 301: 0.18},
        ),
        (
            lambda angle: looked_up("pressure_angle_factor", pressure_angle=angle),
            {16: 0.69, 19.94: None, 19.96: 0.49, 20.06: None},
        ),
        (
            lambda finish: looked_up("roughness", finish_class=finish),
            {6: 2.5, 7: 1.25, 8: 0.63, 9: 0.32, 10: 0.16, 11: 0.08, 12: 0.04},
        ),
        (tables.stress_limit, {54.99: None, 55: 140, 60: 140, 60.01: 175}),
        (tables.temperature_factor, {70.5: 1, 71.5: 344.5 / 344, 149: 422 / 344, 149.01: None}),
        (tables.regime, {1.499: "below_table", 1.5: "near_fluid", 3: "near_fluid"}),
        (tables.regime, {3.001: "almost_fluid", 4: "almost_fluid", 4.001: "fluid"}),
    ],
)
def test_the_edges_of_a_table(table, entries):
    assert {entry: table(entry) for entry in entries} == entries


def test_the_tables_of_load_factors():
    overloads = [
        [looked_up("overload_factor", driver=a, driven=b) for b in tables.DRIVEN]
        for a in tables.DRIVERS
    ]
    assert overloads == [[1, 1.25, 1.75], [1.25, 1.5, 2], [1.5, 1.75, 2.25]]
    spreads = [
        [looked_up("distribution_factor", application=a, overhung_gears=n) for n in range(3)]
        for a in tables.APPLICATIONS
    ]
    assert spreads == [[1, 1.1, 1.25], [1, 1.1, None], [1, 1.1, 1.25]]
