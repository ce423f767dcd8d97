"""The range of each key."""

import pytest

from nairi.gear.design.keys import KEYS, GearError
from nairi.gear.design.values import checked

# Narrowing one of these would shut out a file that someone has saved.
RANGES = {
    "pinion_teeth wheel_teeth": (5, 500),
    "module wanted_film_ratio": (0.1, 100),
    "face_width": (0.5, 2000),
    "pressure_angle": (5, 45),
    "spiral_angle": (2, 60),
    "cutter_radius": (1, 5000),
    "patch_length": (5, 100),
    "pinion_torque": (1, 1e10),
    "power": (1e-4, 1e6),
    "pinion_speed": (0.1, 5e5),
    "youngs_modulus": (100, 1e5),
    "poisson_ratio": (0, 0.5),
    "hardness": (0, 80),
    "finish_class": (6, 12),
    "overhung_gears pressure_angle_factor": (0, 2),
    "accuracy_factor": (0.05, 10),
    "oil_temperature": (-60, 300),
    "elastic_constant_decimals": (7, 9),
    "oil_viscosity_40 oil_viscosity_100": (2, 3000),
    "n_a": (1, 200),
    "n_b n_delta": (0.01, 1),
    "oil_parameter": (1e-8, 1e-3),
    "thickness_correction": (-1, 1),
    "roughness": (0.001, 100),
    "overload_factor distribution_factor": (0.1, 20),
    "stress_limit": (1, 1000),
    "temperature_factor safety_factor": (0.1, 10),
}
WHOLE = "pinion_teeth wheel_teeth finish_class overhung_gears elastic_constant_decimals"


@pytest.mark.parametrize("key", [name for name, key in KEYS.items() if not key.choices])
def test_a_key_takes_its_whole_range_and_no_more(key):
    [(low, high)] = [span for keys, span in RANGES.items() if key in keys.split()]
    assert [checked(key, str(each)) for each in (low, high)] == [low, high]
    is_whole = key in WHOLE.split()
    assert isinstance(checked(key, str(low)), int) is is_whole
    step = 1 if is_whole else (abs(low) or 1) / 10_000
    for outside in (low - step, high + step):
        with pytest.raises(GearError, match="must be a"):
            checked(key, str(outside))
