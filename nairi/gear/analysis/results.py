"""The figures of the paper's summary table, and the judgement that the tables allow."""

from typing import NamedTuple

from nairi.gear.job.record import Record
from nairi.gear.method import tables
from nairi.gear.units import units

UNITS = {
    "normal_load": "kgf",
    "contact_stress": "kgf/mm²",
    "design_stress": "kgf/mm²",
    "ellipse_length": "mm",
    "ellipse_width": "mm",
    "patch_percent": "%",
    "total_roughness": "µm",
    "film_thickness": "µm",
    "film_ratio": "",
}

# Part III works in metres.
_SCALES = {"design_stress": 1e-6, "film_thickness": 1e6}


class Allowance(NamedTuple):
    """The stress limit and the temperature factor, from which the allowed stress follows."""

    limit: float
    temperature_factor: float

    def at(self, safety_factor: float) -> float:
        return self.limit / (safety_factor * self.temperature_factor)


class Judgement(NamedTuple):
    duty: str | None
    """None where a safety factor is given by hand."""
    safety_factor: float
    allowed_stress: float | None
    """None where the hardness or the temperature is outside the paper's tables."""
    stress_met: bool | None
    film_met: bool


def figures(record: Record) -> dict[str, float]:
    return {name: in_results(name, record[name]) for name in UNITS}


def in_results(name: str, computed: float) -> float:
    """Convert the result `name` from the listing's unit to its unit in UNITS."""
    return float(f"{computed * _SCALES.get(name, 1):.12g}")


def in_si(results: dict[str, float]) -> dict[str, float]:
    """Return the results whose units contain kgf, converted to SI. The others are left out."""
    in_kgf = (name for name in results if UNITS[name] in units.SI)
    return {name: results[name] * units.NEWTONS_PER_KGF for name in in_kgf}


def allowance(record: Record) -> Allowance | None:
    """Return the gear's stress limit and temperature factor, or None if either is unknown.

    Each comes from the gear's data, or else from the paper's tables.
    """
    gear = record.gear
    limit = gear.get("stress_limit") or tables.stress_limit(gear.get("hardness", 0))
    heat = gear.get("temperature_factor") or tables.temperature_factor(gear["oil_temperature"])
    return None if limit is None or heat is None else Allowance(limit, heat)


def judge(record: Record) -> Judgement:
    gear, limits = record.gear, allowance(record)
    duty = None if "safety_factor" in gear else gear.get("duty", "ordinary")
    factor = tables.SAFETY_FACTORS[duty] if duty else gear["safety_factor"]
    allowed = limits.at(factor) if limits else None
    stress_met = None if allowed is None else figures(record)["design_stress"] <= allowed
    film_met = record["film_ratio"] >= record["wanted_film_ratio"]
    return Judgement(duty, factor, allowed, stress_met, film_met)


def judge_by_the_design(record: Record) -> Judgement:
    """Return the verdict on the gear, using the wanted oil-film ratio from the gear's data.

    A student is shown that ratio beside the question, so the one typed into part III is ignored.
    """
    film_met = record["film_ratio"] >= record.gear["wanted_film_ratio"]
    return judge(record)._replace(film_met=film_met)
