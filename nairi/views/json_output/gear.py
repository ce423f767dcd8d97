"""A gear's results, the effects on one of them, and a sweep as JSON."""

from typing import Any

from nairi.gear.analysis.cautions import cautions
from nairi.gear.analysis.derivation import figure_at
from nairi.gear.analysis.effects import Effects
from nairi.gear.analysis.results import allowance, figures, in_si, judge
from nairi.gear.design.values import conversions_in
from nairi.gear.job.record import Record
from nairi.gear.method import tables
from nairi.views.gear.sweep import Sweep, point_columns, verdict_columns


def gear_as_json(record: Record) -> dict[str, Any]:
    results, limits, judgement = figures(record), allowance(record), judge(record)
    factors = (
        sorted(tables.SAFETY_FACTORS.values()) if judgement.duty else [judgement.safety_factor]
    )
    allowed = {factor: limits.at(factor) for factor in factors} if limits else {}
    return {
        **results,
        "regime": tables.regime(results["film_ratio"]),
        "oil": record.oil and record.oil.name,
        "cautions": [caution.kind for caution in cautions(record)],
        "verdict": judgement._asdict(),
        "stress_limit": limits and limits.limit,
        "allowed_stress": [
            {"safety_factor": factor, "stress": stress, "met": results["design_stress"] <= stress}
            for factor, stress in allowed.items()
        ],
        "si": in_si(results),
        "gear": record.gear,
        "converted": [each._asdict() for each in conversions_in(record.gear.items())],
        "values": {
            name: {"value": float(number), "source": listing or source}
            for name, (number, source, listing) in record.known.items()
        },
    }


def why_as_json(record: Record, address: str) -> dict[str, Any]:
    figure = figure_at(record, address)
    assert figure
    inputs = [
        {
            "name": answer.handover.name,
            "value": float(answer.number),
            "source": answer.handover.source_listing or answer.handover.source,
            "effect": float(f"{change:.6g}") if isinstance(change, float) else None,
        }
        for answer, change in Effects(record).on(address)
    ]
    return {"result": figure.quantity.name or figure.address, "inputs": inputs}


def sweep_as_json(sweep: Sweep) -> dict[str, Any]:
    keys = [axis.key for axis in sweep.axes]
    gears = [
        point_columns(point) | verdict_columns(point) | {"si": sweep.in_si(point)}
        for point in sweep.points
    ]
    converted = [each._asdict() for each in sweep.conversions]
    return {"key": keys[0], "keys": keys, "gears": gears, "converted": converted}
