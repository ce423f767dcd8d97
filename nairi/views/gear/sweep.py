"""A sweep as a table, a plot, a map and records."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from nairi.gear import units
from nairi.gear.keys import KEYS
from nairi.gear.results import UNITS, in_si
from nairi.gear.sweep import Axis, Point
from nairi.gear.values import Conversion
from nairi.text.numerals import as_typed
from nairi.text.words import say, translated
from nairi.views.gear.conversions import conversion_table
from nairi.views.gear.verdict import FIGURES, HISTORICAL, figure_text, shown_unit
from nairi.views.view import Curve, Gap, Paragraph, Plot, Table, View, remark


class Scale(NamedTuple):
    label: str
    positions: list[float]
    names: list[str]
    """For an axis of words; empty for one of numbers."""


class ContourMap(NamedTuple):
    """Each list has one entry a point, y changing fastest; NaN where there is no result."""

    title: str
    x: Scale
    y: Scale
    values: list[float]
    stress_margins: list[float]
    """From 0 up, the limit is met."""
    film_margins: list[float]


class Sweep(NamedTuple):
    axes: Sequence[Axis]
    points: Sequence[Point]
    si_first: bool
    conversions: Sequence[Conversion]

    def _unit(self, axis: Axis) -> str:
        return shown_unit(axis.unit, self.si_first)

    def _shown(self, axis: Axis, value: float | str) -> float | str:
        step = axis.values[value]
        return step if isinstance(step, str) else units.convert(step, axis.unit, self._unit(axis))

    def _texts(self, point: Point) -> list[str]:
        shown = (self._shown(axis, point.settings[axis.key]) for axis in self.axes)
        return [each if isinstance(each, str) else as_typed(each, 7) for each in shown]

    def place(self, point: Point) -> str:
        pairs = zip(self.axes, self._texts(point), strict=True)
        return ", ".join(f"{axis.key} = {text}" for axis, text in pairs)

    def notes(self) -> Iterator[View]:
        if refused := [each for each in self.points if each.problem]:
            yield remark(
                say(
                    "note: {count} of {total} gears have no result; at {place}, {problem}",
                    count=len(refused),
                    total=len(self.points),
                    place=self.place(refused[0]),
                    problem=refused[0].problem,
                )
            )
        if doubtful := [each for each in self.points if each.cautions]:
            yield remark(
                say(
                    "note: {count} of {total} results are doubtful. At {place}: {caution}",
                    count=len(doubtful),
                    total=len(self.points),
                    place=self.place(doubtful[0]),
                    caution=doubtful[0].cautions[0].text,
                )
            )

    def table(self) -> Iterator[View]:
        columns = {"design_stress": "σ", "film_thickness": say("film"), "film_ratio": "λ"}
        if not self.axes[1:]:
            columns = {
                "contact_stress": "σ₀",
                "design_stress": "σ",
                "patch_percent": say("patch"),
            } | columns
        has_oil = all(axis.key != "oil" for axis in self.axes)
        figure_units = (shown_unit(UNITS[name], self.si_first) for name in columns)
        rows = [
            [*(axis.key for axis in self.axes), *columns.values(), say("oil"), say("in limits")],
            [*map(translated, (*map(self._unit, self.axes), *figure_units)), "", ""],
        ]
        for point in self.points:
            found = point.figures
            cells = (figure_text(n, found[n], self.si_first) if found else "-" for n in columns)
            rows.append([*self._texts(point), *cells, point.oil or "", _met(point)])
        rows = [row if has_oil else [*row[:-2], row[-1]] for row in rows]
        yield from (Table(rows, ">" * (len(rows[0]) - 1) + "<", head=2, indent=0), Gap())
        for table in conversion_table(self.conversions):
            yield from (table, Gap())
        if any(point.cautions for point in self.points):
            yield Paragraph(say("! marks a result with a caution."))
        yield Paragraph(say(HISTORICAL))

    def _scale(self, axis: Axis) -> Scale:
        label = f"{axis.key}, {translated(self._unit(axis))}".rstrip(", ")
        if KEYS[axis.key].choices:
            return Scale(label, list(range(len(axis.values))), list(map(str, axis.values)))
        return Scale(label, [float(self._shown(axis, value)) for value in axis.values], [])

    def _result(self, name: str) -> tuple[str, list[float]]:
        unit = shown_unit(UNITS[name], self.si_first)
        values = (point.figures.get(name, math.nan) for point in self.points)
        title = f"{say(FIGURES[name])}, {translated(unit)}".rstrip(", ")
        return title, [units.convert(value, UNITS[name], unit) for value in values]

    def plot(self, result: str) -> Plot:
        x, (title, values) = self._scale(self.axes[0]), self._result(result)
        good = [pair for pair in zip(x.positions, values, strict=True) if not math.isnan(pair[1])]
        ticks = dict(zip(x.positions, x.names, strict=False))
        return Plot(title, x.label, [Curve("", *zip(*good, strict=True))], x_ticks=ticks)

    def contour_map(self, result: str) -> ContourMap:
        stress, film = [], []
        for point in self.points:
            allowed = point.judgement and point.judgement.allowed_stress
            stress.append(1 - point.figures["design_stress"] / allowed if allowed else math.nan)
            film.append(point.figures.get("film_ratio", math.nan) / point.wanted_film_ratio - 1)
        (title, values), (x, y) = self._result(result), map(self._scale, self.axes)
        return ContourMap(title, x, y, values, stress, film)

    def records(self) -> list[dict[str, Any]]:
        return [
            _record(point) | _judged(point) | {"si": self._in_si(point)} for point in self.points
        ]

    def cells(self) -> list[list[Any]]:
        """For CSV. With SI first, a column in SI has its unit in its name."""
        records = []
        for point in self.points:
            si = self._in_si(point) if self.si_first else {}
            unit_of = UNITS | {axis.key: KEYS[axis.key].unit for axis in self.axes}
            first = {f"{name}_{units.SI[unit_of[name]].replace('·', '')}": si[name] for name in si}
            records.append(first | _record(point) | (_judged(point) if self.axes[1:] else {}))
        return [list(records[0]), *(list(record.values()) for record in records)]

    def _in_si(self, point: Point) -> dict[str, float | None]:
        si: dict[str, float | None] = {
            key: units.convert(float(value), unit, units.SI[unit])
            for key, value in point.settings.items()
            if (unit := KEYS[key].unit) in units.SI
        }
        return si | {n: None for n in UNITS if UNITS[n] in units.SI} | in_si(point.figures)


def _met(point: Point) -> str:
    if not (judgement := point.judgement):
        return ""
    met = {(True, True): say("both"), (True, False): "σ", (False, True): "λ", (False, False): "-"}
    return met[bool(judgement.stress_met), judgement.film_met] + " !" * bool(point.cautions)


def _record(point: Point) -> dict[str, Any]:
    kinds = " ".join(caution.kind for caution in point.cautions)
    oil = point.oil or point.settings.get("oil")
    figures = {name: point.figures.get(name) for name in UNITS}
    return {**point.settings, **figures, "oil": oil, "cautions": kinds, "problem": point.problem}


def _judged(point: Point) -> dict[str, bool | None]:
    return {name: getattr(point.judgement, name, None) for name in ("stress_met", "film_met")}
