"""Calculate a gear again and again, with one or two of its keys stepped over a range."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import permutations, product
from typing import NamedTuple

from nairi.gear.analysis.cautions import Caution, cautions, doubts_about
from nairi.gear.analysis.results import Judgement, figures, judge
from nairi.gear.design.gearfile import RIVALS, Gear, changed
from nairi.gear.design.keys import KEYS, GearError, key_named
from nairi.gear.design.values import Conversion, Given, checked, conversions_in, quantity
from nairi.gear.job.operators import calculate
from nairi.gear.units import units
from nairi.gear.units.quantities import split, unquoted
from nairi.text.problems import quoted
from nairi.text.words import say

MOST_GEARS = 10_000
_DEFAULT_COUNT = 11


class Axis(NamedTuple):
    key: str
    values: Mapping[float | str, float | str]
    """Each step in the key's own unit, mapped to the same in `unit`."""
    unit: str
    """The unit in which the range was given."""
    first: str
    """The range's start, as it was written."""
    ends: Sequence[Given] = ()


class Point(NamedTuple):
    settings: dict[str, float | str]
    figures: dict[str, float]
    judgement: Judgement | None = None
    wanted_film_ratio: float = math.nan
    oil: str | None = None
    cautions: Sequence[Caution] = ()
    problem: str | None = None
    """Why this gear has no figures."""


def parse_axes(texts: Sequence[str]) -> list[Axis]:
    if len(texts) > 2:
        raise GearError(say("a sweep takes one key or two, not {count}", count=len(texts)))
    axes = list(map(_axis, texts))
    for one, other in permutations(axes, 2):
        if one.key == other.key or one.key in RIVALS.get(other.key, ()):
            raise GearError(say("both sweeps set the same thing, {key}", key=one.key))
    if math.prod(len(axis.values) for axis in axes) > MOST_GEARS:
        raise _too_many()
    return axes


def _too_many() -> GearError:
    return GearError(say("a sweep takes from 2 to {most:,} gears in all", most=MOST_GEARS))


def _axis(text: str) -> Axis:
    name, equals, span = text.partition("=")
    # Quotes may stand round the whole range, or round each end.
    span = unquoted(span) if span.count('"') + span.count("'") == 2 else span
    if equals and KEYS[key := key_named(name)].choices:
        return _named_axis(key, span)
    if not (match := re.fullmatch(r"([^:]+):([^:]+)(?::\s*([0-9]{1,9}))?\s*", span)):
        raise GearError(
            say("a sweep is KEY=FROM:TO or KEY=FROM:TO:COUNT, not {text}", text=quoted(text))
        )
    if not 2 <= (count := int(match[3] or _DEFAULT_COUNT)) <= MOST_GEARS:
        raise _too_many()
    return _measured_axis(key, quantity(key, match[1]), quantity(key, match[2]), count)


def _measured_axis(key: str, first: Given, last: Given, count: int) -> Axis:
    """Return a sweep axis of `count` numbers, evenly spaced in the unit of `first`."""
    start, unit = first.read
    own = KEYS[key].unit
    if unit != last.read.unit and not all(split(end.typed).unit for end in (first, last)):
        raise GearError(say("{key}: write the unit at both ends of the sweep", key=key))
    stop = units.convert(*last.read, unit)
    steps = [float(f"{start + (stop - start) * step / (count - 1):.10g}") for step in range(count)]
    values: dict[float | str, float | str]
    if KEYS[key].whole:
        values = {round(step): round(step) for step in steps}
    else:
        # The ends are taken as typed, so that they equal the values that a setting would give.
        between = (units.convert(step, unit, own) for step in steps[1:-1])
        values = dict(zip([float(first), *between, float(last)], steps, strict=True))
    return Axis(key, values, unit, first.typed, (first, last))


def _named_axis(key: str, span: str) -> Axis:
    """Parse the sweep axis of a key whose values are names, such as the oil.

    `span` is a list NAME,NAME,…, a range FROM:TO in the order of the key's choices, or "all".
    """
    names = choices = list(KEYS[key].choices)
    if span.strip().lower() != "all":
        names = [str(checked(key, word)) for word in re.split("[,;:]", span)]
    if ":" in span and len(names) == 2:
        first, last = map(choices.index, names)
        names = choices[min(first, last) : max(first, last) + 1]
        if first > last:
            names.reverse()
    if len(set(names)) < 2:
        raise _too_many()
    return Axis(key, {name: name for name in names}, "", names[0])


def sweep_conversions(gear: Gear, axes: Sequence[Axis]) -> list[Conversion]:
    """Return the unit conversions made for the ends of each axis and for the fixed keys."""
    ends = [(axis.key, end) for axis in axes for end in axis.ends]
    swept = {axis.key for axis in axes}
    fixed = [(key, value) for key, value in gear.items() if key not in swept]
    return conversions_in(ends + fixed)


def points(gear: Gear, axes: Sequence[Axis]) -> Iterator[Point]:
    """Calculate the gear for each combination of the axes' values, and yield the results.

    The last axis changes fastest. A gear that cannot be calculated yields its error message.
    """
    doubts = [each for axis in axes for end in axis.ends for each in doubts_about(axis.key, end)]
    for values in product(*(axis.values for axis in axes)):
        settings = {axis.key: value for axis, value in zip(axes, values, strict=True)}
        for key, value in settings.items():
            gear = changed(gear, key, value)
        try:
            record = calculate(gear)
        except GearError as error:
            yield Point(settings, {}, problem=str(error))
            continue
        yield Point(
            settings,
            figures(record),
            judge(record),
            gear["wanted_film_ratio"],
            record.oil.name if record.oil else None,
            doubts + cautions(record),
        )
