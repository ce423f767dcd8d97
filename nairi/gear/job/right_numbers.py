"""The right number for each input of the listings, given what was typed before.

The notes give each input and result a name, and that is all that ties one listing to the next.
So no formula of the listings stands here.
"""

import math
from collections.abc import Mapping
from decimal import Decimal
from typing import Any, NamedTuple

from nairi.gear.design.lookups import ANGLES, as_decimal, table_entries
from nairi.gear.design.source import Source
from nairi.gear.job.handover import Handover, Kind, OilCurve
from nairi.gear.job.record import Record
from nairi.gear.method import oil
from nairi.gear.method.chart_readings import as_read, chart_of, given_values, reading_of
from nairi.gear.method.tables import OPERATORS_TABLES
from nairi.language.notes import Quantity
from nairi.machine.events import NeedsValue
from nairi.text.problems import NairiError


class OffTheChart(NairiError):
    """The job needs a chart reading at a value that is outside the chart's range."""

    def __init__(self, message: str, chart: Kind) -> None:
        super().__init__(message)
        self.chart = chart


class _Right(NamedTuple):
    """The fields of a Handover that depend on its kind."""

    kind: Kind
    number: Decimal
    source: Source
    also_right: tuple[Decimal, ...] = ()
    given: tuple[Decimal, ...] = ()
    source_listing: str = ""
    curve: OilCurve | None = None


def handover_for(request: NeedsValue, record: Record, variables: Mapping[str, float]) -> Handover:
    """Work out the right number for the machine's input request, and return it as a hand-over.

    `variables` are the machine's, as they were before this «Введем». Raises OffTheChart if a chart
    does not cover the value.
    """
    listing = record.stages[-1].listing
    quantity = listing.notes.quantity(request.line.number, request.variable.name)
    name = quantity.name
    if quantity.chart:
        right = _off_a_chart(quantity, record, given_values(quantity, variables))
    elif name in record.computed:
        right = _copied(name, record)
    elif record.design[name].source is Source.TABLE:
        right = _looked_up(name, record)
    else:
        right = _from_the_design(name, record)
    # One's own number may be used again. But each reading of a chart is a new one.
    own = [] if quantity.chart else record.typed.get(name, [])
    others = dict.fromkeys(each for each in (*right.also_right, *own) if each != right.number)
    right = right._replace(also_right=tuple(others))
    return Handover(len(record.answers), listing.name, request, quantity, *right)


def _from_the_design(name: str, record: Record) -> _Right:
    """Return the right value for an input that comes from the gear's data.

    If the operator has typed this input before, the last typed value is the right one, so that all
    listings calculate the same gear. The original value is accepted too.
    """
    kind = Kind.RADIANS if name in ANGLES else Kind.DESIGN
    number, source, _ = record.design[name]
    latest = record.typed.get(name, [number])[-1]
    if latest == number:
        return _Right(kind, number, source)
    return _Right(kind, latest, Source.CARRIED, (number,))


def _looked_up(name: str, record: Record) -> _Right:
    """Return the right value for an input that is looked up in a table.

    The look-up uses the tooth counts and pressure angle that the operator typed. If the table has
    no cell for those, the cell for the gear's original data is used.
    """
    by_design = record.design[name].number
    cell = OPERATORS_TABLES[name].look_up(entries_as_typed(record))
    number = by_design if cell is None else as_decimal(cell)
    return _Right(Kind.TABLE, number, Source.TABLE, (by_design,))


def entries_as_typed(record: Record) -> dict[str, Any]:
    """Return the values that select rows and columns in the operator's tables.

    They are the gear's data, but with the tooth counts and pressure angle that the operator first
    typed, even if those were wrong.
    """
    gear = dict(record.gear)
    for name in ("wheel_teeth", "pinion_teeth", "pressure_angle"):
        if (typed := record.typed.get(name)) and typed[0] != record.design[name].number:
            gear[name] = math.degrees(typed[0]) if name in ANGLES else float(typed[0])
    return table_entries(gear)


def _copied(name: str, record: Record) -> _Right:
    """Return the right value for an input that is copied from an earlier printout.

    The gear's data may ask for the elastic constant to be truncated, as Lopato did.
    """
    printed, source, listing = record.computed[name]
    if name == "elastic_constant" and "elastic_constant_decimals" in record.gear:
        last_place = Decimal(10) ** -record.gear["elastic_constant_decimals"]
        shortened = printed.quantize(last_place, "ROUND_DOWN")
        return _Right(Kind.COPY, shortened, source, (printed,), source_listing=listing)
    return _Right(Kind.COPY, printed, source, source_listing=listing)


def _off_a_chart(quantity: Quantity, record: Record, given: list[Decimal]) -> _Right:
    kind, name = Kind(chart_of(quantity)), quantity.name
    if name in record.gear:
        return _Right(kind, record.design[name].number, Source.BY_HAND, given=tuple(given))
    try:
        if kind is Kind.OIL:
            curve = _curve_to_read(record, given[0])
            number = as_read(curve.oil.parameter(curve.celsius))
            return _Right(kind, number, Source.OIL, given=tuple(given), curve=curve)
        number = reading_of(quantity, given)
    except NairiError as error:
        raise OffTheChart(str(error), kind) from None
    return _Right(kind, number, Source(kind.value), given=tuple(given))


def _curve_to_read(record: Record, needed: Decimal) -> OilCurve:
    """Choose the oil whose curve is read on the oil chart.

    It is the oil already chosen, or else the thinnest that reaches the `needed` parameter, or else
    the thickest.
    """
    celsius = record.gear["oil_temperature"]
    chosen = record.oil or oil.thinnest_reaching(float(needed), celsius) or oil.OILS[-1]
    return OilCurve(chosen, celsius, is_named=record.oil is not None)
