"""The paper's tables, as far as they are legible. Each gives None where it has no entry."""

DRIVERS = ("uniform", "light shocks", "moderate shocks")
DRIVEN = ("uniform", "moderate shocks", "heavy shocks")
APPLICATIONS = ("general", "automotive", "aircraft")

# The middle heading of the table is legible. That the specially critical drive gets the lower
# stress is inferred; the third heading has lost its first half, and our name for it is assumed.
SAFETY_FACTORS = {"ordinary": 1.0, "critical": 1.25, "noncritical": 0.8}

_OVERLOAD = ((1.0, 1.25, 1.75), (1.25, 1.5, 2.0), (1.5, 1.75, 2.25))
# The low end of each range of k_m, which is what the paper's own example takes.
_DISTRIBUTION = ((1.0, 1.1, 1.25), (1.0, 1.1, None), (1.0, 1.1, 1.25))
_ROUGHNESS = {6: 2.5, 7: 1.25, 8: 0.63, 9: 0.32, 10: 0.16, 11: 0.08, 12: 0.04}


def thickness_correction(wheel_teeth: float, pinion_teeth: float) -> float:
    ratio = wheel_teeth / pinion_teeth
    return 0 if ratio < 2 else 0.16 if ratio < 2.5 else 0.17 if ratio <= 3 else 0.18


def pressure_angle_factor(degrees: float) -> float | None:
    # Rounded, for an angle that was given in radians.
    return {20.0: 0.49, 16.0: 0.69}.get(round(degrees, 1))


def roughness(finish_class: int) -> float:
    return _ROUGHNESS[finish_class]


def overload_factor(driver: str, driven: str) -> float:
    return _OVERLOAD[DRIVERS.index(driver)][DRIVEN.index(driven)]


def distribution_factor(application: str, overhung_gears: int) -> float | None:
    return _DISTRIBUTION[APPLICATIONS.index(application)][overhung_gears]


def stress_limit(hardness: float) -> float | None:
    return None if hardness < 55 else 140 if hardness <= 60 else 175


def temperature_factor(celsius: float) -> float | None:
    return 1 if celsius <= 71 else (273 + celsius) / 344 if celsius <= 149 else None


def regime(film_ratio: float) -> str:
    if film_ratio < 1.5:
        return "below_table"
    return "near_fluid" if film_ratio <= 3 else "almost_fluid" if film_ratio <= 4 else "fluid"
