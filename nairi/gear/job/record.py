"""What has been done on a job. The verdict, the sheet, the reasons and the marks all read this."""

from decimal import Decimal
from typing import NamedTuple

from nairi.gear.design.gearfile import Gear
from nairi.gear.design.lookups import named_oil, prepare
from nairi.gear.design.source import Sourced
from nairi.gear.job.handover import Answer, Kind, Move
from nairi.language.notes import Quantity
from nairi.library import PUBLISHED, Listing
from nairi.machine.events import Executed, Printed, Value
from nairi.text.numerals import as_typed
from nairi.text.problems import NairiError
from nairi.text.words import say

NUMERALS = dict(zip(PUBLISHED, ("I", "II", "III", "IV"), strict=True))


class Stage(NamedTuple):
    """One run of one listing."""

    listing: Listing
    label: str
    """The listing's numeral. A second round of part III is III-2."""
    events: list[Answer | Executed | Printed]
    steps: list[Executed]
    """The lines that ran. They are among the events too."""

    @property
    def paper(self) -> list[Answer | Printed]:
        return [event for event in self.events if not isinstance(event, Executed)]

    @property
    def answers(self) -> list[Answer]:
        return [event for event in self.events if isinstance(event, Answer)]

    @property
    def printout(self) -> list[Printed]:
        return [event for event in self.events if isinstance(event, Printed)]

    def quantity_of(self, value: Value) -> Quantity:
        return self.listing.notes.quantity(value.line, value.name)

    def printed_value(self, name: str) -> Value:
        values = (value for row in self.printout for value in row.values)
        [value] = (value for value in values if self.quantity_of(value).name == name)
        return value


class Record:
    """Everything typed and computed in a job, by the names in the notes. Only a Job changes it."""

    def __init__(self, gear: Gear) -> None:
        self.first_gear = gear
        self.gear = gear
        """The gear, with the oil that was chosen last."""
        self.oil = named_oil(gear)
        self.design = prepare(gear)
        """What the operator has before the first run: the design, its radians and its tables."""
        self.typed: dict[str, list[Decimal]] = {}
        self.computed: dict[str, Sourced] = {}
        self.known = dict(self.design)
        """The latest number of each name, wherever it came from."""
        self.stages: list[Stage] = []
        self.answers: list[Answer] = []
        self.moves: list[Move] = []
        """The answers, with any choices of oil between them."""
        self.stop: NairiError | None = None
        """Why the job cannot go on: the machine's fault, or a number that is off a chart."""

    def __getitem__(self, name: str) -> float:
        """Return the value of this name: the computed one if there is one, or else the input."""
        return float((self.computed.get(name) or self.known[name]).number)

    def numbers(self) -> dict[str, float]:
        return {name: float(known.number) for name, known in self.known.items()}

    def stage_of(self, listing: str) -> Stage:
        """Return the latest run of this listing."""
        return [stage for stage in self.stages if stage.listing.name == listing][-1]

    def heading_of(self, stage: Stage) -> str:
        """Return the heading of one listing's run, with its oil if part III ran more than once."""
        heading = stage.listing.notes.heading
        if sum(each.listing.name == stage.listing.name for each in self.stages) == 1:
            return heading
        return f"{heading} ({self._oil_of(stage)})"

    def _oil_of(self, stage: Stage) -> str:
        """Return the oil's name and temperature in one run of part III, as text."""
        reading = next((each for each in stage.answers if each.handover.kind is Kind.OIL), None)
        if reading is None:
            # The round is under way, with the oil that was chosen last.
            name, celsius = self.gear["oil"], self.gear["oil_temperature"]
        elif curve := reading.handover.curve:
            name, celsius = curve.oil.name, curve.celsius
        else:
            return say("the oil's parameter given by hand")
        return f"{name}, {as_typed(round(celsius, 1))}\xa0°C"
