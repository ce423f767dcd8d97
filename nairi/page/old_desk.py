"""Convert the work that the page's desk kept in release 1.1 or 1.2 to a sitting.

Those releases had only the published session. They stored every typed line, including faulty
answers, requests for help, and the Enter between two listings.
"""

import json
from collections import deque
from decimal import Decimal

from nairi.arithmetic.models import NAIRI
from nairi.arithmetic.word import ArithmeticFault
from nairi.data.reader import numbers_of_line
from nairi.dialogues.talk import YES
from nairi.gear.design.lookups import in_radians
from nairi.gear.desk.sitting import Sitting, published_task
from nairi.gear.job.handover import Handover, Kind, OilChoice
from nairi.gear.job.operators import published_numbers
from nairi.gear.method import oil
from nairi.library import PUBLISHED
from nairi.text.decoding import split_lines
from nairi.text.problems import NairiError

_CHARTED = (Kind.ORDER, Kind.HERTZ, Kind.OIL)


def sitting_at(kept: str) -> Sitting:
    """Convert desk work stored by release 1.1 or 1.2 to a sitting, by replaying its answers.

    Unreadable text gives a new sitting.
    """
    first_listing, answers = _read_place(kept)
    sitting = Sitting(published_task())
    # The old desk could start at a later listing. The earlier ones get the published numbers.
    while (handover := sitting.job.wanted) and handover.listing != first_listing:
        sitting.type(published_numbers()[handover.place])
    _OldDesk(sitting, answers).play()
    return sitting


def _read_place(kept: str) -> tuple[str, list[str]]:
    try:
        place = json.loads(kept)
    except (ValueError, RecursionError):
        place = None
    match place:
        case [str(first), *answers] if first in PUBLISHED:  # the form of release 1.1
            return first, list(map(str, answers))
        case {"step": str(first), "answers": dict(by_step)} if first in PUBLISHED:
            given = by_step.get(first)
            return first, list(map(str, given)) if isinstance(given, list) else []
    return PUBLISHED[0], []


class _OldDesk:
    def __init__(self, sitting: Sitting, answers: list[str]) -> None:
        self._sitting = sitting
        self._answers = deque(answers)
        self._typed_ahead: deque[str] = deque()
        """The rest of a pasted row, and any further lines that were pasted with it."""

    def play(self) -> None:
        while (handover := self._sitting.job.wanted) and (self._typed_ahead or self._answers):
            try:
                self._answer(handover, self._next_line())
            except (NairiError, ArithmeticFault):
                continue  # The old desk refused it too, and asked again.
            following = self._sitting.job.wanted
            if following and following.listing != handover.listing:
                self._next_line()  # Skip the Enter that answered "On to part II".

    def _next_line(self) -> str:
        if self._typed_ahead:
            return self._typed_ahead.popleft()
        line, *rest = split_lines(self._answers.popleft().strip("\r\n") if self._answers else "")
        self._typed_ahead.extend(filter(str.strip, rest))
        return line

    def _answer(self, handover: Handover, line: str) -> None:
        if handover.kind in _CHARTED and line.strip().lower() in ("c", "с"):
            self._sitting.type(handover.right)
        elif handover.kind is Kind.OIL and oil.CHOICE.fullmatch(line):
            chosen, celsius = oil.read_choice(line, oil.SURVIVING_CELSIUS)
            self._sitting.choose_oil(OilChoice(chosen.name, celsius))
        elif numbers := numbers_of_line(
            line.lstrip(" ").removeprefix(">"), handover.request.wanted
        ):
            for number in numbers:
                NAIRI.read(number)
            self._typed_ahead.extendleft(f"{number:f}" for number in reversed(numbers[1:]))
            self._type_unless_in_degrees(handover, numbers[0])
        else:
            self._sitting.type(self._what_enter_took(handover))

    def _type_unless_in_degrees(self, handover: Handover, number: Decimal) -> None:
        """Type a stored number, converted to radians if the user had agreed to that.

        The old desk asked when a number looked like degrees, so the next stored answer is the
        reply.
        """
        if handover.quantity.doubt_about(number):
            while self._answers and self._answers[0].strip() == "?":
                self._answers.popleft()
            word = self._answers.popleft().strip().lower() if self._answers else ""
            if word in ("", *YES):
                number = in_radians(float(number))
        self._sitting.type(number)

    def _what_enter_took(self, handover: Handover) -> Decimal:
        """Return the number that an empty answer meant at the old desk, which is usually Lopato's.

        A chart's reading was computed instead if an earlier line of its listing had a changed
        number, or if another oil had just been chosen.
        """
        record, published = self._sitting.record, published_numbers()
        is_changed = any(
            each.number != published[each.handover.place] and each.handover.line != handover.line
            for each in record.stages[-1].answers
        )
        has_another_oil = bool(record.moves) and isinstance(record.moves[-1], OilChoice)
        if handover.kind in _CHARTED and (is_changed or has_another_oil):
            return handover.right
        return published[handover.place]
