"""What 5 % more of each of the operator's numbers does to a result."""

import pytest
from pytest import approx

from nairi.gear.analysis.derivation import answers_under, figure_at
from nairi.gear.analysis.effects import Effects, Unmeasurable
from nairi.gear.analysis.results import UNITS
from nairi.gear.design.gearfile import read_gear
from nairi.gear.job.handover import Kind
from nairi.gear.job.operators import calculate, published_record
from tests.support.gears import job_with


def changes(address, record):
    return {each.answer.handover.name: each.change for each in Effects(record).on(address)}


def test_n_a_read_high_brings_lopatos_stress_to_its_limit_and_n_delta_does_nothing():
    record = published_record()
    effects = changes("design_stress", record)
    assert effects["n_a"] == approx(-0.0476, abs=1e-4)
    assert record["design_stress"] / 1e6 * (1 + effects["n_a"]) == approx(140, abs=0.05)
    assert not {"n_delta", "pinion_speed", "roughness", "oil_parameter"} & effects.keys()
    assert "n_delta" in changes("approach", record)


def test_the_largest_comes_first_and_the_unmeasurable_last():
    effects = list(changes("film_ratio", calculate(read_gear())).values())
    sizes = [abs(each) for each in effects if isinstance(each, float)]
    assert sizes == sorted(sizes, reverse=True)
    assert all(isinstance(each, Unmeasurable) for each in effects[len(sizes) :])


@pytest.mark.parametrize(
    ("settings", "name", "reason"),
    [
        ([], "pinion_teeth", Unmeasurable.WHOLE),
        (["wheel_teeth=25"], "thickness_correction", Unmeasurable.ZERO),
        (["patch_length=99"], "patch_length", Unmeasurable.OUT_OF_RANGE),
        ([], "wheel_smaller", Unmeasurable.STOPS),
    ],
)
def test_where_five_per_cent_more_makes_no_sense(settings, name, reason):
    assert changes("design_stress", job_with(*settings).record)[name] is reason


def test_a_line_that_is_skipped_is_not_called_a_stop():
    record = job_with("face_width=28").record
    assert changes("I.27", record)["module"] is Unmeasurable.SKIPS
    larger = job_with("face_width=28", "module=4.725")
    assert larger.is_finished
    assert figure_at(larger.record, "I.27") is None


@pytest.mark.parametrize("result", UNITS)
def test_an_effect_is_what_the_changed_gear_gives_and_nothing_else_has_one(result):
    gear = read_gear()
    record = calculate(gear)
    effects, before = changes(result, record), figure_at(record, result).value
    under = {each.handover.name for each in answers_under(figure_at(record, result), record)}
    for name in {
        each.handover.name for each in record.answers if each.handover.kind is Kind.DESIGN
    }:
        if not name.endswith("teeth"):
            after = figure_at(calculate(gear | {name: gear[name] * 1.05}), result).value
            assert effects.get(name, 0) == approx(after / before - 1, abs=1e-7), name
            assert name in under or after == before


def test_a_job_that_is_half_done_has_its_effects_too():
    effects = changes("I.31.ж", job_with(until="cone_ratio").record)
    assert effects["pinion_torque"] == approx(0.05)
