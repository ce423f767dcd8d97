"""Show a sweep as a table, a plot or a contour map."""

import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from nairi.gear.analysis.results import UNITS, in_si
from nairi.gear.analysis.sweep import Axis, Point
from nairi.gear.design.keys import KEYS
from nairi.gear.design.values import Conversion
from nairi.gear.units import units
from nairi.text.numerals import as_typed
from nairi.text.words import say, translated
from nairi.views.gear.conversions import conversion_table
from nairi.views.gear.verdict import FIGURES, HISTORICAL, figure_text, shown_unit
from nairi.views.view import Curve, Gap, Paragraph, Plot, Table, View, remark


class DrawnAxis(NamedTuple):
    label: str
    positions: list[float]
    names: list[str]
    """The labels of an axis of words. An axis of numbers has none."""


class ContourMap(NamedTuple):
    """The results of a sweep over two keys, for drawing as a contour map.

    Each list has one entry for each point, with y changing fastest. NaN means no result.
    """

    title: str
    x: DrawnAxis
    y: DrawnAxis
    values: list[float]
    stress_margins: list[float]
    """The share of the allowed stress that is to spare. From 0 up, the limit is met."""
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
        """Name a point by its settings, as in «module = 4 mm»."""
        pairs = zip(self.axes, self._texts(point), strict=True)
        return ", ".join(
            f"{axis.key} = {text} {translated(self._unit(axis))}".rstrip() for axis, text in pairs
        )

    def notes(self) -> Iterator[View]:
        """Yield a remark on the gears that have no result, and one on those with cautions."""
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

    @property
    def is_a_grid(self) -> bool:
        return len(self.axes) == 2

    def _figure_columns(self) -> dict[str, str]:
        """Return the headings of the table's result columns, by the results' names.

        A sweep over two keys has room for fewer.
        """
        film = {"film_thickness": say("film"), "film_ratio": "λ"}
        if self.is_a_grid:
            return {"design_stress": "σ"} | film
        return {"contact_stress": "σ₀", "design_stress": "σ", "patch_percent": say("patch")} | film

    def _figure_text(self, point: Point, name: str) -> str:
        return figure_text(name, point.figures[name], self.si_first) if point.figures else "-"

    def table(self) -> Iterator[View]:
        columns = self._figure_columns()
        figure_units = [shown_unit(UNITS[name], self.si_first) for name in columns]
        axis_units = [self._unit(axis) for axis in self.axes]
        rows = [
            [*(axis.key for axis in self.axes), *columns.values(), say("oil"), say("in limits")],
            [*map(translated, axis_units + figure_units), "", ""],
        ]
        for point in self.points:
            cells = [self._figure_text(point, name) for name in columns]
            rows.append([*self._texts(point), *cells, point.oil or "", _met(point)])
        if any(axis.key == "oil" for axis in self.axes):
            # The oil stands among the settings already.
            rows = [[*start, in_limits] for *start, _oil, in_limits in rows]
        yield from (Table(rows, ">" * (len(rows[0]) - 1) + "<", head=2, indent=0), Gap())
        for table in conversion_table(self.conversions, self.si_first):
            yield from (table, Gap())
        if any(point.cautions for point in self.points):
            yield Paragraph(say("! marks a result with a caution."))
        yield Paragraph(say(HISTORICAL))

    def _drawn(self, axis: Axis) -> DrawnAxis:
        label = f"{axis.key}, {translated(self._unit(axis))}".rstrip(", ")
        if KEYS[axis.key].choices:
            return DrawnAxis(label, list(range(len(axis.values))), list(map(str, axis.values)))
        return DrawnAxis(label, [float(self._shown(axis, value)) for value in axis.values], [])

    def _result(self, name: str) -> tuple[str, list[float]]:
        unit = shown_unit(UNITS[name], self.si_first)
        values = (point.figures.get(name, math.nan) for point in self.points)
        title = f"{say(FIGURES[name])}, {translated(unit)}".rstrip(", ")
        return title, [units.convert(value, UNITS[name], unit) for value in values]

    def plot(self, result: str) -> Plot:
        x = self._drawn(self.axes[0])
        title, values = self._result(result)
        pairs = zip(x.positions, values, strict=True)
        computed = [(position, value) for position, value in pairs if not math.isnan(value)]
        xs, ys = zip(*computed, strict=True)
        ticks = dict(zip(x.positions, x.names, strict=False))
        return Plot(title, x.label, [Curve("", xs, ys)], x_ticks=ticks)

    def contour_map(self, result: str) -> ContourMap:
        stress, film = [], []
        for point in self.points:
            allowed = point.judgement and point.judgement.allowed_stress
            stress.append(1 - point.figures["design_stress"] / allowed if allowed else math.nan)
            film.append(point.figures.get("film_ratio", math.nan) / point.wanted_film_ratio - 1)
        title, values = self._result(result)
        x, y = map(self._drawn, self.axes)
        return ContourMap(title, x, y, values, stress, film)

    def cells(self) -> list[list[Any]]:
        """Return the sweep as rows for a CSV file, with the header first.

        With `si_first`, columns in SI come first, with their units in their names.
        """
        records = []
        for point in self.points:
            record = point_columns(point)
            if self.si_first:
                record = self._si_columns(point) | record
            if self.is_a_grid:
                record |= verdict_columns(point)
            records.append(record)
        return [list(records[0]), *(list(record.values()) for record in records)]

    def _si_columns(self, point: Point) -> dict[str, float | None]:
        """Return the point's values in SI, under names such as pinion_torque_Nm."""
        unit_of = UNITS | {axis.key: KEYS[axis.key].unit for axis in self.axes}
        return {
            f"{name}_{units.SI[unit_of[name]].replace('·', '')}": value
            for name, value in self.in_si(point).items()
        }

    def in_si(self, point: Point) -> dict[str, float | None]:
        """Convert to SI those of a point's settings and results whose units involve kgf.

        A missing result is None.
        """
        si: dict[str, float | None] = {
            key: units.convert(float(value), unit, units.SI[unit])
            for key, value in point.settings.items()
            if (unit := KEYS[key].unit) in units.SI
        }
        no_results = {name: None for name, unit in UNITS.items() if unit in units.SI}
        return si | no_results | in_si(point.figures)


def _met(point: Point) -> str:
    """Return which requirements a swept gear meets: σ, λ, both or -. A ! marks a caution."""
    if not (judgement := point.judgement):
        return ""
    if judgement.stress_met:
        met = say("both") if judgement.film_met else "σ"
    else:
        met = "λ" if judgement.film_met else "-"
    return f"{met} !" if point.cautions else met


def point_columns(point: Point) -> dict[str, Any]:
    kinds = " ".join(caution.kind for caution in point.cautions)
    oil = point.oil or point.settings.get("oil")
    figures = {name: point.figures.get(name) for name in UNITS}
    return {**point.settings, **figures, "oil": oil, "cautions": kinds, "problem": point.problem}


def verdict_columns(point: Point) -> dict[str, bool | None]:
    return {name: getattr(point.judgement, name, None) for name in ("stress_met", "film_met")}
