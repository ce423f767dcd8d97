"""Ask a person for the numbers that «Введем» wants."""

from collections import deque
from collections.abc import Iterable
from decimal import Decimal

from nairi.arithmetic.word import ArithmeticFault
from nairi.dialogues.advice import Advice, advise, advise_on_oil
from nairi.dialogues.talk import Choice, Dialogue, Entered, Keys, Question, aside
from nairi.gear.design.lookups import in_radians
from nairi.language.notes import Notes, Quantity
from nairi.machine.events import NeedsValue
from nairi.machine.machine import Machine
from nairi.text.numerals import as_typed, write_number
from nairi.text.problems import NairiError
from nairi.text.typed_numbers import read_answer
from nairi.text.words import phrase, say
from nairi.views.view import Aside, Span, Typed, Verbatim, View, remark

# A Latin c, and a Cyrillic one.
_FOR_THE_CHARTS_READING = ("c", "с")


class CommandAtPrompt(Exception):
    """The operator answered «Введем» with a command of the console."""


class Person:
    """An Operator that gets each number by prompting the user."""

    def __init__(
        self,
        machine: Machine,
        notes: Notes,
        keys: Keys,
        published: Iterable[Decimal] = (),
        takes_commands: bool = False,
        is_on_a_roll: bool = False,
    ) -> None:
        """Prepare the prompts.

        With `published` values, Enter takes the next of them. With `takes_commands`, an answer that
        starts with a colon raises CommandAtPrompt.
        """
        self._machine, self._notes, self._keys = machine, notes, keys
        self._takes_commands, self._is_on_a_roll = takes_commands, is_on_a_roll
        self._published = deque(published)
        self._is_replay = bool(self._published)
        self._rest_of_the_row: deque[str] = deque()
        """The numbers of a pasted row that wait among the keys, and have had their warnings."""
        self._first_change: int | None = None
        """The machine's count of steps when a value first differed from the published one."""

    @property
    def has_changed_a_value(self) -> bool:
        return self._first_change is not None

    def __call__(self, request: NeedsValue) -> Dialogue[Decimal | None]:
        """Ask for one number and return it, or None if the person ends the run."""
        if request.starts_next_set and self._is_replay:
            return None
        if request.place == 0 and not self._is_on_a_roll:
            yield _heading_of(request)
        published = self._published.popleft() if self._published else None
        try:
            number = yield from self._ask(request, published)
        except EOFError:
            return None
        if number is not None:
            yield Entered(Typed(request.variable.spelling, write_number(number)))
        if number != published and not self.has_changed_a_value:
            self._first_change = self._machine.steps
        return number

    def _ask(self, request: NeedsValue, published: Decimal | None) -> Dialogue[Decimal | None]:
        variables = self._machine.variables_before_input
        quantity = self._notes.quantity(request.line.number, request.variable.spelling)
        advice = yield from _advice_on(quantity, variables)
        offered = published
        if advice and (published is None or self._has_changed_an_earlier_line):
            offered = advice.reading
        idle_lines = 0
        while True:
            self._keys.check_patience(idle_lines)
            idle_lines += 1
            question = _question(request, quantity, offered, advice)
            answer = yield from self._keys.ask(question._replace(is_transient=self._is_on_a_roll))
            if self._takes_commands and answer.lstrip().startswith(":"):
                self._keys.pending.appendleft(answer)
                raise CommandAtPrompt
            try:
                if advice and answer.strip().lower() in _FOR_THE_CHARTS_READING:
                    return advice.reading
                if advice and (on_another_oil := advise_on_oil(quantity, variables, answer)):
                    advice, offered = on_another_oil, on_another_oil.reading
                    continue
                number = yield from self._first_number(answer, request.wanted, offered)
            except (NairiError, ArithmeticFault) as error:
                cause = str(error) if str(error).endswith("?") else f"{error}."
                yield remark(f"{cause} {say('Try again.')}", "bad", indent=2)
                continue
            if number is not None:
                if caution := quantity.caution_about(number):
                    yield remark(caution, "warning", indent=2)
                return (yield from self._in_radians(number, quantity))
            # Enter alone ends the run, or takes what is offered. With neither, it asks again.
            if request.starts_next_set:
                return None
            if offered is not None:
                return offered

    @property
    def _has_changed_an_earlier_line(self) -> bool:
        """Return whether a value typed at an earlier «Введем» differed from the published one.

        The published chart readings may then be out of date.
        """
        return self._first_change not in (None, self._machine.steps)

    def _first_number(
        self, answer: str, wanted: int, offered: Decimal | None
    ) -> Dialogue[Decimal | None]:
        """Parse an answer and return its first number, queueing the rest for the next prompts."""
        numbers, warnings = read_answer(answer, wanted, offered, can_ask=self._keys.is_person)
        for number in numbers:
            self._machine.arithmetic.read(number)
        if self._rest_of_the_row and answer == self._rest_of_the_row.popleft():
            return numbers[0]
        self._rest_of_the_row = deque(map(write_number, numbers[1:]))
        self._keys.pending.extendleft(reversed(self._rest_of_the_row))
        for warning in warnings:
            yield remark(warning, "warning", indent=2)
        return numbers[0] if numbers else None

    def _in_radians(self, number: Decimal, quantity: Quantity) -> Dialogue[Decimal]:
        """Return the number, after offering to convert it to radians if it looks like degrees."""
        if not (doubt := quantity.doubt_about(number)):
            return number
        yield remark(doubt, "warning", indent=2)
        if not self._keys.is_person:
            return number
        radians = in_radians(float(number))
        question = "  " + say("Type {radians} instead?", radians=write_number(radians))
        explanation = say("The machine's functions take radians: 180° is π = 3,14159.")
        # A new Keys is used, because the rest of a pasted row is no answer to this question.
        return radians if (yield from Keys().agrees(question, explanation, True)) else number


def _heading_of(request: NeedsValue) -> View:
    code = Span(request.line.code, "strong")
    if not request.starts_next_set:
        return Aside(Verbatim((code,)))
    ending = Span(say("   (the next set of data; Enter or Ctrl-D ends)"), "keys")
    return Aside(Verbatim((code, ending)))


def _advice_on(quantity: Quantity, variables: dict[str, float]) -> Dialogue[Advice | None]:
    """Return the suggested chart reading for this input, or None if none can be given."""
    if not quantity.chart:
        return None
    try:
        return advise(quantity, variables)
    except NairiError as error:
        yield remark(say("No reading can be offered: {error}.", error=error), indent=2)
        return None


def _question(
    request: NeedsValue, quantity: Quantity, offered: Decimal | None, advice: Advice | None
) -> Question:
    letter = request.variable.spelling
    explanation = _what_is_asked(request, quantity)
    in_brackets = ""
    if offered is not None:
        in_brackets = f" [{write_number(offered)}]"
        explanation.append(say("Enter alone takes {number}.", number=write_number(offered)))
    if advice and advice.reading != offered:
        reading = write_number(advice.reading)
        in_brackets = " " + say("(c: the chart's {reading})", reading=reading) + in_brackets
        explanation.append(say("The chart gives {reading}: type c for that.", reading=reading))
    # The unit is left out where the prompt would leave no room to type.
    label = quantity.label if len(quantity.label + in_brackets) < 60 else quantity.words
    return Question(
        f"  {letter}  {label}".rstrip() + f"{in_brackets}: ",
        [" ".join(explanation)],
        context=aside(advice.views) if advice else (),
        label=f"{letter}  {quantity.label}".rstrip(),
        choices=_button_for_enter(request, offered, advice),
    )


def _what_is_asked(request: NeedsValue, quantity: Quantity) -> list[str]:
    line, letter = request.line.number, request.variable.spelling
    asked = say("Line {line} asks for {letter}", line=line, letter=letter)
    sentences = [f"{asked}: {quantity.label}." if quantity.label else f"{asked}."]
    if quantity.usual:
        low, high = map(as_typed, quantity.usual)
        sentences.append(say("It is usually from {low} to {high}.", low=low, high=high))
    if quantity.term_of_today:
        sentences.append(quantity.term_of_today)
    how = say("Type a number, such as 1,5 or 1.5 or 4e-6; several numbers answer several prompts.")
    return [*sentences, how]


def _button_for_enter(
    request: NeedsValue, offered: Decimal | None, advice: Advice | None
) -> list[Choice]:
    if request.starts_next_set:
        return [Choice(say("End the run"))]
    if offered is None:
        return []
    is_computed = advice and advice.reading == offered
    words = phrase("computed: {number}") if is_computed else phrase("take {number}")
    return [Choice(say(words, number=write_number(offered)))]
