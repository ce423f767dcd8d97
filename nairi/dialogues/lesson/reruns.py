"""Run the paper's calculation again, with a few of its numbers changed."""

from collections.abc import Mapping
from decimal import Decimal
from functools import lru_cache

from nairi.gear.design.lookups import as_decimal
from nairi.gear.job.handover import READ_OFF_A_CHART, Answer, Handover
from nairi.gear.job.operators import published_record, redone
from nairi.gear.job.record import Record
from nairi.gear.method import oil


def rerun(changes: Mapping[str, Decimal]) -> Record:
    """Run the published calculation with these numbers changed. The run may stop early.

    Chart readings follow the changed values, but keep the error of the published readings. With
    exact readings the stress would jump from 136,5 to 136,0 at the slightest change.
    """
    if all(number == published_answer(name).number for name, number in changes.items()):
        return published_record()
    return _rerun(published_record(), tuple(changes.items()))


@lru_cache(maxsize=32)
def _rerun(published: Record, changes: tuple[tuple[str, Decimal], ...]) -> Record:
    changed = dict(changes)

    def number_for(then: Answer, now: Handover) -> Decimal:
        if now.name in changed:
            return changed[now.name]
        if now.right == then.handover.right:
            return then.number
        if now.kind in READ_OFF_A_CHART:
            return now.right * then.number / then.handover.right
        return now.right

    return redone(published, number_for).record


def published_answer(name: str) -> Answer:
    """Return the first answer of this name in the published run."""
    return next(each for each in published_record().answers if each.handover.name == name)


def doubled(name: str) -> Record:
    return rerun({name: 2 * published_answer(name).number})


def with_thicker_oil() -> Record:
    parameter = oil.oil_named("VG 460").parameter(published_record()["oil_temperature"])
    return rerun({"oil_parameter": as_decimal(parameter)})


def misread_by(percent: float) -> Record:
    """Run the published calculation with n_a and n_b read this many per cent higher."""
    factor = 1 + as_decimal(percent) / 100
    return rerun({name: published_answer(name).number * factor for name in ("n_a", "n_b")})
