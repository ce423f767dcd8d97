import json

import pytest

from nairi.gear.method import oil


def test_chart_commands(nairi):
    reading = json.loads(nairi("chart", "hertz", "0,99472393", "--json").out)
    assert [reading[key] for key in ("n_a", "n_b", "n_delta")] == pytest.approx(
        [9.929, 0.2534, 0.3241], 2e-4
    )
    assert "outside" in nairi("chart", "hertz", "-0,5", status=2).err
    assert "not a number" in nairi("chart", "hertz", "x", status=2).err
    assert "outside" in nairi("chart", "oil", "--temperature", "121", status=2).err
    own = json.loads(nairi("chart", "oil", "--viscosities", "220", "19", "--json").out)
    assert own["parameter"] == oil.oil_named("ISO VG 220").parameter(50)
    assert own["reconstruction"]
