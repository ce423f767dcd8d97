"""Reasons to distrust a result that the listings computed without complaint."""

from collections.abc import Iterator
from typing import NamedTuple

from nairi.gear.design.keys import GearError, key_names, named
from nairi.gear.design.values import Given
from nairi.gear.job.impossible import check_results
from nairi.gear.job.record import Record
from nairi.gear.method import oil
from nairi.gear.method.hertz import LARGEST_N, HertzReading, read_hertz
from nairi.gear.units.units import NEWTONS_PER_KGF, convert
from nairi.text.numerals import as_typed, rounded
from nairi.text.problems import quoted
from nairi.text.words import say

# Past this share, the loss in copying the elastic constant shows in the stress.
_NOTABLE_LOSS = 0.002
# Our allowance for a fair reading; the oil chart is itself only approximate.
_HERTZ_SLACK, _OIL_SLACK = 0.03, 0.15
# docs/gear.md gives the source of each of these, or says that it is ours.
_LOWEST_MEGAPASCALS = 400
_WIDEST_FACE = 0.35
_SHORTEST_PATCH = 0.5
_CUTTER_TO_CONE = 0.5, 1.6
_LEAST_TOTAL_RATIO, _MOST_PROFILE_RATIO = 1.3, 2


class Caution(NamedTuple):
    kind: str
    text: str


def cautions(record: Record) -> list[Caution]:
    return [
        *(each for pair in record.gear.items() for each in doubts_about(*pair)),
        *_impossibilities(record),
        *_inputs(record),
        *_proportions(record),
        *_stale_readings(record),
        *_contact(record),
    ]


def doubts_about(key: str, value: object) -> Iterator[Caution]:
    """Yield a caution for each other meaning that an ambiguous input value could have."""
    if isinstance(value, Given):
        for other, advice in value.doubts:
            text = say(
                "{name}: {typed} was taken as {taken}, but may mean {other}.",
                name=named(key),
                typed=quoted(value.typed),
                taken=value.read,
                other=other,
            )
            yield Caution("doubtful_input", f"{text} {say(advice)}")


def _impossibilities(record: Record) -> Iterator[Caution]:
    """Yield a caution if the record describes a gear that cannot be made.

    `nairi gear` refuses such a gear, but at the desk a person can still type its numbers.
    """
    try:
        check_results(record.numbers())
    except GearError as error:
        yield Caution("impossible", f"{error}.")


def _inputs(record: Record) -> Iterator[Caution]:
    if (megapascals := record["contact_stress"] * NEWTONS_PER_KGF) < _LOWEST_MEGAPASCALS:
        yield Caution(
            "low_stress",
            say(
                "σ₀ is only {stress} MPa ({in_kgf} kgf/mm²), where even soft steel is allowed over "
                "600 MPa (61 kgf/mm²). Is the torque's unit right? It was taken as {torque} "
                "kgf·mm, which is {si} N·m. For another unit write it, as in «290 N·m», and do not "
                "group thousands.",
                in_kgf=rounded(record["contact_stress"], 3),
                stress=rounded(megapascals, 3),
                torque=as_typed(record["pinion_torque"]),
                si=rounded(convert(record["pinion_torque"], "kgf·mm", "N·m"), 3),
            ),
        )
    if record["accuracy_factor"] > 1:
        yield Caution(
            "accuracy_above_one",
            say(
                "k_v = {factor} lowers the stress, because this k_v divides the load. The K_v of "
                "today's standards multiplies it: for that, give {accuracy_factor} = {inverse}.",
                factor=as_typed(record["accuracy_factor"]),
                inverse=rounded(1 / record["accuracy_factor"], 3),
                **key_names(),
            ),
        )


def _proportions(record: Record) -> Iterator[Caution]:
    if (share := 1 / record["cone_ratio"]) > _WIDEST_FACE:
        yield Caution(
            "wide_face",
            say(
                "The face width is {percent} % of the cone distance, and about a third is the "
                "usual most. Towards the tip the teeth grow too small to cut or to carry their "
                "share.",
                percent=rounded(100 * share, 2) if share < 0.99 else 100,
            ),
        )
    low, high = _CUTTER_TO_CONE
    if not low <= (ratio := record["cutter_radius"] / record["mean_cone_distance"]) <= high:
        yield Caution(
            "unusual_cutter",
            say(
                "The cutter radius is {ratio} times the mean cone distance; we know the method "
                "only from {low} to {high}. Is {cutter_radius} a radius, and in the right unit?",
                ratio=rounded(ratio, 2),
                low=as_typed(low),
                high=as_typed(high),
                **key_names(),
            ),
        )
    total, profile = record["total_contact_ratio"], record["profile_contact_ratio"]
    if total < _LEAST_TOTAL_RATIO or profile >= _MOST_PROFILE_RATIO:
        yield Caution(
            "unusual_contact_ratio",
            say(
                "The contact ratio is {total}, of which {profile} is the profile's. Near 1, a pair "
                "of teeth lets go as the next takes hold, and the gears knock; a profile ratio of "
                "2 is beyond even today's rating standard. Check the teeth and the angles.",
                total=rounded(total, 3),
                profile=rounded(profile, 3),
            ),
        )


def _contact(record: Record) -> Iterator[Caution]:
    patch, aim = record["patch_percent"], record["patch_length"]
    if patch > 100:
        yield Caution(
            "patch_overruns",
            say(
                "The contact ellipse is longer than the tooth, so Hertz's solution no longer holds "
                "and the real stress is higher."
            ),
        )
    if patch < _SHORTEST_PATCH * aim:
        yield Caution(
            "short_patch",
            say(
                "The patch covers {patch} % of the face, where {aim} % is aimed at. The contact "
                "ratio and the load are computed from the aim, so they are too hopeful; or else "
                "the torque is far too low for this gear.",
                patch=rounded(patch, 2),
                aim=as_typed(aim),
            ),
        )
    if (loss := copying_loss(record)) > _NOTABLE_LOSS:
        yield Caution(
            "coarse_constant",
            say(
                "The elastic constant loses {loss} % in its shortened copy: leave out "
                "{elastic_constant_decimals}.",
                loss=rounded(100 * loss, 2),
                **key_names(),
            ),
        )


def copying_loss(record: Record) -> float:
    """Return the relative error from dropping decimals when the elastic constant is copied."""
    [copy] = (each for each in record.answers if each.handover.name == "elastic_constant")
    printed = record.computed["elastic_constant"].number
    return float(1 - copy.handover.right / printed) if printed else 0.0


def _stale_readings(record: Record) -> Iterator[Caution]:
    """Yield a caution for each chart value in the gear's data that is far from the chart's own."""
    gear, n = record.gear, record["contact_shape"]
    charted = {}
    if n <= LARGEST_N and gear.keys() & HertzReading._fields:
        charted = {key: (value, _HERTZ_SLACK) for key, value in read_hertz(n)._asdict().items()}
    if record.oil and oil.chart_covers(gear["oil_temperature"]):
        charted["oil_parameter"] = record.oil.parameter(gear["oil_temperature"]), _OIL_SLACK
    for key, (value, slack) in charted.items():
        if abs(gear.get(key, value) / value - 1) > slack:
            details = say(
                "These results use {name} = {given}, given by hand; for this gear and oil the "
                "chart has {charted}.",
                name=named(key),
                given=rounded(gear[key]),
                charted=rounded(value),
            )
            yield Caution("stale_reading", details)
