"""The operator's job: the four listings in turn, and the work between them.

Like the machine, it does no I/O, and stops whenever it needs a number.
"""

from collections import deque
from decimal import Decimal

from nairi.arithmetic.printing import printed_number
from nairi.gear.design.gearfile import Gear, changed
from nairi.gear.design.source import Source, Sourced
from nairi.gear.job.handover import Answer, By, Handover, Kind, OilChoice
from nairi.gear.job.record import NUMERALS, Record, Stage
from nairi.gear.job.right_numbers import OffTheChart, handover_for
from nairi.gear.method import oil
from nairi.language import syntax
from nairi.library import PUBLISHED, bundled_listing
from nairi.machine.events import Executed, Fault, NeedsValue, Printed
from nairi.machine.machine import Machine

_OIL_LISTING = "bevel-gear-3"


class Job:
    def __init__(self, gear: Gear) -> None:
        self.record = Record(gear)
        self.wanted: Handover | None = None
        """The number that is asked for now. It is None once the job is finished, or has stopped."""
        self._to_run = deque(PUBLISHED)
        self._start_a_listing()
        self._run()

    @property
    def is_finished(self) -> bool:
        return self.wanted is None and self.record.stop is None

    @property
    def takes_another_oil(self) -> bool:
        return self.is_finished or (self.wanted is not None and self.wanted.kind is Kind.OIL)

    def type(self, number: Decimal, by: By) -> None:
        """Type a number, right or wrong, for the current hand-over, and run on to the next."""
        handover, record = self.wanted, self.record
        assert handover
        answer = Answer(handover, number, by)
        record.answers.append(answer)
        record.moves.append(answer)
        record.stages[-1].events.append(answer)
        record.typed.setdefault(handover.name, []).append(number)
        if number == handover.right:
            record.known[handover.name] = Sourced(number, handover.source, handover.source_listing)
        else:
            record.known[handover.name] = Sourced(number, Source.BY_HAND)
        if handover.curve:
            record.oil = handover.curve.oil
        self._run(number)

    def choose_oil(self, choice: OilChoice) -> None:
        """Switch to another oil or temperature.

        If the job is waiting for the oil chart's reading, that reading is now for the new oil. If
        the job has finished, part III runs again.
        """
        assert self.takes_another_oil
        record = self.record
        record.moves.append(choice)
        record.gear = changed(record.gear, "oil", choice.name)
        if choice.celsius != record.gear["oil_temperature"]:
            record.gear["oil_temperature"] = choice.celsius
        # A reading that was given by hand belongs to the previous oil.
        record.gear.pop("oil_parameter", None)
        record.oil = oil.oil_named(choice.name)
        if self.is_finished:
            self._to_run.append(_OIL_LISTING)
            self._start_a_listing()
        self._run()

    def _start_a_listing(self) -> None:
        name, stages = self._to_run.popleft(), self.record.stages
        rounds = 1 + sum(1 for stage in stages if stage.listing.name == name)
        label = NUMERALS[name] if rounds == 1 else f"{NUMERALS[name]}-{rounds}"
        stages.append(Stage(listing := bundled_listing(name), label, [], []))
        self._machine = Machine(listing.program)
        # Tracing gives each line that ran, and so the values that no listing prints.
        self._machine.tracing = True

    def _run(self, number: Decimal | None = None) -> None:
        try:
            if number is not None:
                self._machine.supply(number)
            self.wanted = self._next_handover()
        except (Fault, OffTheChart) as stop:
            self.wanted, self.record.stop = None, stop

    def _next_handover(self) -> Handover | None:
        # Each listing ends by going back for the data of another gear.
        while (request := self._next_request()).starts_next_set:
            if not self._to_run:
                return None
            self._start_a_listing()
        return handover_for(request, self.record, self._machine.variables_before_input)

    def _next_request(self) -> NeedsValue:
        stage = self.record.stages[-1]
        while not isinstance(event := self._machine.resume(), NeedsValue):
            if isinstance(event, Executed):
                stage.steps.append(event)
                if isinstance(event.line.statement, syntax.Assign):
                    self._note_results(event)
            else:
                assert isinstance(event, Printed)
            stage.events.append(event)
        return event

    def _note_results(self, event: Executed) -> None:
        record = self.record
        listing = record.stages[-1].listing
        for target, value in zip(event.line.targets, event.results, strict=True):
            if name := listing.notes.quantity(event.line.number, target.name).name:
                result = Sourced(printed_number(value), Source.LISTING, listing.name)
                record.computed[name] = record.known[name] = result
