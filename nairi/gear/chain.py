"""The whole method: run the four listings in turn, and do the operator's work between them.

The notes give each input and result a name. An input takes the latest value of its name, so
this file holds no formula of the listings. One hand-over is more than a copy: the elastic
constant may be shortened on the way, as the paper's operator did.
"""

from collections.abc import Mapping
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from nairi.arithmetic.printing import printed_number
from nairi.gear import oil
from nairi.gear.chart_readings import as_read, chart_of, given_values, reading_of
from nairi.gear.gearfile import Gear
from nairi.gear.impossible import check_results, explain_fault
from nairi.gear.keys import GearError
from nairi.gear.lookups import Sourced, named_oil, prepare
from nairi.language.notes import Quantity
from nairi.library import PUBLISHED, Listing, bundled_listing
from nairi.machine.events import Executed, Fault, NeedsValue, Printed
from nairi.machine.machine import Machine
from nairi.machine.running import events_of
from nairi.text.problems import NairiError
from nairi.text.words import phrase


class Handover(NamedTuple):
    """One number that the operator types."""

    letter: str
    quantity: Quantity
    number: Decimal
    source: str


class Stage(NamedTuple):
    listing: Listing
    paper: list[Handover | Printed]


@cache
def _loaded(name: str) -> tuple[Listing, Machine]:
    listing = bundled_listing(name)
    machine = Machine(listing.program)
    # Tracing gives the values that the paper's summary has but no listing prints.
    machine.tracing = True
    return listing, machine


class Calculation:
    def __init__(self, gear: Gear, slips: Mapping[str, Decimal] | None = None) -> None:
        """`slips` are numbers typed in place of the right ones, by name; they go unchecked."""
        self.gear = gear
        self.oil = named_oil(gear)
        self.known = prepare(gear)
        self.stages: list[Stage] = []
        self.copying_loss = 0.0
        """The share of the elastic constant that its shortened copy drops."""
        self._slips = slips or {}
        for name in PUBLISHED:
            try:
                self.stages.append(self._run(*_loaded(name)))
            except Fault as fault:
                if slips:
                    raise
                self._check()
                raise explain_fault(fault) from None
            if not slips:
                self._check()

    def __getitem__(self, name: str) -> float:
        return float(self.known[name].number)

    def _check(self) -> None:
        check_results({name: float(known.number) for name, known in self.known.items()})

    def _run(self, listing: Listing, machine: Machine) -> Stage:
        paper: list[Handover | Printed] = []
        before_typing: dict[int, dict[str, float]] = {}

        def typist(request: NeedsValue) -> Decimal | None:
            if request.starts_next_set:
                return None
            # An input may overwrite a variable that the next reading of its line depends on.
            variables = before_typing.setdefault(request.line.number, dict(machine.variables))
            quantity = listing.notes.quantity(request.line.number, request.variable.name)
            typed = self.known[quantity.name] = self._input(quantity, variables)
            paper.append(Handover(request.variable.spelling, quantity, *typed))
            return typed.number

        machine.variables.clear()
        machine.start()
        for event in events_of(machine, typist):
            if isinstance(event, Printed):
                paper.append(event)
            elif isinstance(event, Executed) and event.line.number not in before_typing:
                for target, value in zip(event.line.targets, event.results, strict=True):
                    if name := listing.notes.quantity(event.line.number, target.name).name:
                        self.known[name] = Sourced(printed_number(value), listing.name)
        return Stage(listing, paper)

    def _input(self, quantity: Quantity, variables: dict[str, float]) -> Sourced:
        name = quantity.name
        if name in self._slips:
            return Sourced(self._slips[name], "by_hand")
        if name == "elastic_constant":
            decimals = self.gear.get("elastic_constant_decimals", 9)
            number, source = self.known[name]
            copy = number.quantize(Decimal(10) ** -decimals, "ROUND_DOWN")
            self.copying_loss = float(1 - copy / number)
            return Sourced(copy, source)
        if name in self.known:
            return self.known[name]
        given, chart = given_values(quantity, variables), chart_of(quantity)
        if chart == "oil":
            return Sourced(self._oil_reading(float(given[0])), chart)
        try:
            return Sourced(reading_of(quantity, given), chart)
        except NairiError as error:
            if self._slips:
                raise
            message = phrase("{error}: lower {patch_length}, or give {n_a}, {n_b} and {n_delta}")
            raise GearError.about("patch_length", message, error=error) from None

    def _oil_reading(self, wanted: float) -> Decimal:
        celsius = self.gear["oil_temperature"]
        try:
            self.oil = self.oil or oil.thinnest_reaching(wanted, celsius) or oil.OILS[-1]
            return as_read(self.oil.parameter(celsius))
        except NairiError as error:
            message = phrase("{name}: {error}; or give {oil_parameter} by hand")
            raise GearError.about("oil_temperature", message, error=error) from None
