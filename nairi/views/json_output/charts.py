"""The readings of the two charts as JSON."""

from typing import Any

from nairi.gear.method import oil
from nairi.gear.method.hertz import read_hertz


def hertz_as_json(n: float) -> dict[str, float]:
    return {"n": n} | read_hertz(n)._asdict()


def oil_as_json(chosen: oil.Oil, temperature: float) -> dict[str, Any]:
    return {
        "oil": chosen.name,
        "temperature": temperature,
        "parameter": chosen.parameter(temperature),
        "viscosity": chosen.viscosity(temperature),
        "pressure_coefficient": chosen.pressure_coefficient(temperature),
        "reconstruction": True,
        "surviving_point": {
            "oil": oil.MS_20.name,
            "temperature": oil.SURVIVING_CELSIUS,
            "parameter": oil.SURVIVING_PARAMETER,
            "miss": oil.reconstruction_miss(),
        },
    }
