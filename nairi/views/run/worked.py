"""A statement that has run, as an engineer writes it out: formula, numbers, result."""

import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from math import isclose
from typing import NamedTuple

from nairi.arithmetic.models import Arithmetic
from nairi.language import syntax
from nairi.language.notation import number_expression
from nairi.language.notes import Notes, Quantity
from nairi.language.one_line import as_text
from nairi.language.syntax import Formula, Variable
from nairi.machine.evaluation import RELATIONS, RUN_ERRORS, value_of
from nairi.machine.events import Executed, NeedsValue
from nairi.text.numerals import write_number
from nairi.text.words import phrase, say, translated
from nairi.views.run import by_hand
from nairi.views.run.formulas import Numeral, maths, number_maths, numeral_of, printed_with_size
from nairi.views.view import Equation, Origin, Worked

_ROUNDING_SHOWS = phrase("by hand this comes out otherwise: the machine's own rounding shows")
_NOTABLE_LOSS = 1e-4


class _Typing(NamedTuple):
    """A number as the operator typed it."""

    number: Decimal
    source: str
    anchor: str
    """The anchor of the line, in an earlier listing, that computed the number."""


class Provenance(NamedTuple):
    """How a letter got its value."""

    line: int
    statement: int
    """Which of the run's statements it was, counted from 1. It is 0 for the present one."""
    value: float
    typing: _Typing | None = None


class Followed(NamedTuple):
    """A statement that has run, with all that is needed to write it out later."""

    event: Executed
    number: int
    """Which of the run's statements it is, counted from 1."""
    provenances: Mapping[str, Provenance]
    """How each letter got its value before the statement or, for «Введем», after it."""


class Follower:
    """Records where each variable got its value, to show statements with their numbers put in."""

    def __init__(self, notes: Notes, arithmetic: Arithmetic) -> None:
        self._notes, self._arithmetic = notes, arithmetic
        self._provenances: dict[str, Provenance] = {}
        self._typed: dict[str, _Typing] = {}
        self._steps = 0

    def typed(
        self, request: NeedsValue, number: Decimal, source: str = "", anchor: str = ""
    ) -> None:
        """Note a typed number.

        `source` says where it came from, and `anchor` links to that place.
        """
        self._typed[request.variable.name] = _Typing(number, source, anchor)

    def worked(self, event: Executed) -> Worked:
        """Record an executed statement, and return its view, with formulas, numbers and results."""
        return self.written(self.step(event))

    def step(self, event: Executed) -> Followed:
        """Record an executed statement, and return what `written` needs to show it later."""
        self._steps += 1
        line, before = event.line, self._provenances
        is_input = isinstance(line.statement, syntax.Input)
        if event.results:
            # A copy, because the earlier statements keep the one that they saw.
            self._provenances = dict(before)
            for target, value in zip(line.targets, event.results, strict=True):
                typing = self._typed.get(target.name) if is_input else None
                self._provenances[target.name] = Provenance(line.number, self._steps, value, typing)
        return Followed(event, self._steps, self._provenances if is_input else before)

    def written(self, step: Followed, anchors: Mapping[int, str] | None = None) -> Worked:
        """Return the view of a recorded statement, with its formulas, numbers and results.

        `anchors` has the HTML ids of the statements that can be linked to, by their place in the
        run.
        """
        anchors = anchors or {}
        equations = _Writer(step, self._notes, self._arithmetic, anchors).equations()
        return Worked(step.event.line.code, list(equations), anchors.get(step.number, ""))


def outcome(event: Executed, arithmetic: Arithmetic) -> str:
    """Return, as text, the line that a jump led to, or the values that a statement assigned."""
    if isinstance(event.line.statement, syntax.Jump):
        following = event.following
        return say("line {line}", line=following.number) if following else say("the end")
    return "  ".join(
        f"{target.spelling} = {printed_with_size(value, arithmetic)}"
        for target, value in zip(event.line.targets, event.results, strict=True)
    )


def substituted(event: Executed, arithmetic: Arithmetic) -> Iterator[str]:
    """Yield each formula of the statement with its numbers put in, as plain text."""
    if not event.line.formulas:
        return
    for equation in _Writer(Followed(event, 0, {}), Notes(), arithmetic, {}).equations():
        if equation.numbers:
            yield f"{equation.letter or ''} {equation.numbers}".lstrip()
        if say(_ROUNDING_SHOWS) in equation.remark:
            yield f"({say(_ROUNDING_SHOWS)})"


class _Writer:
    """Turns one executed statement into equations: one for each letter set, or its condition."""

    def __init__(
        self, step: Followed, notes: Notes, arithmetic: Arithmetic, anchors: Mapping[int, str]
    ) -> None:
        self._step, self._notes, self._arithmetic, self._anchors = step, notes, arithmetic, anchors
        self._line = step.event.line
        self._values, self._provenances = dict(step.event.before), dict(step.provenances)

    def equations(self) -> Iterator[Equation]:
        match self._line.statement:
            case syntax.Input(variables):
                yield from map(self._input, variables)
            case syntax.Assign(_, assignments):
                for place, (target, formula) in enumerate(assignments):
                    value = self._result(place, formula)
                    yield self._assignment(target, formula, value)
                    if value is None:
                        return
                    # The line's next assignment may read it.
                    self._values[target.name] = value
                    self._provenances[target.name] = Provenance(self._line.number, 0, value)
            case syntax.Jump(line, (left, sign, right)):
                yield self._condition(left, sign, right, line)

    def _result(self, place: int, formula: Formula) -> float | None:
        """Return the value of the line's assignment at this index, or None if it has none.

        It is computed again after a fault, or if the line sets the same letter later.
        """
        results, targets = self._step.event.results, self._line.targets
        has_faulted = not results
        # Of «допустим c = 2; c = c²» the machine tells only the last value.
        is_set_again = targets[place] in targets[place + 1 :]
        return self._value(formula) if has_faulted or is_set_again else results[place]

    def _value(self, formula: Formula) -> float | None:
        try:
            return value_of(formula, self._values, self._arithmetic)
        except RUN_ERRORS:
            return None

    def _input(self, variable: Variable) -> Equation:
        provenance = self._provenances[variable.name]
        quantity = self._notes.quantity(self._line.number, variable.spelling)
        return Equation(
            maths(variable),
            result=number_maths(self._as_set(provenance)),
            unit=_unit(quantity),
            remark=_listed(quantity.words, *self._remarks_on_typing(provenance)),
        )

    def _remarks_on_typing(self, provenance: Provenance) -> Iterator[str]:
        if provenance.typing is None:
            return
        if provenance.typing.source:
            yield provenance.typing.source
        # The machine keeps about ten decimal places of a typed number: of 4e-12, nothing.
        if not isclose(provenance.typing.number, provenance.value, rel_tol=_NOTABLE_LOSS):
            stored = as_text(number_expression(numeral_of(provenance.value, self._arithmetic).text))
            yield say("stored as {number}", number=stored)

    def _as_set(self, provenance: Provenance) -> Numeral:
        """Format a variable's value. A typed number keeps the digits that were typed."""
        if provenance.typing is None:
            return numeral_of(provenance.value, self._arithmetic)
        return Numeral(write_number(provenance.typing.number), is_rounded=False)

    def _assignment(self, target: Variable, formula: Formula, value: float | None) -> Equation:
        """Return the equation for one assignment. `value` is None if the machine faulted here."""
        quantity = self._notes.quantity(self._line.number, target.spelling)
        letters = _letters_of(formula)
        equation = Equation(
            maths(target),
            maths("=", formula),
            remark=quantity.words,
            origins=self._origins(letters),
        )
        if (values := self._values_of(letters)) is None:
            return equation

        result = None if value is None else numeral_of(value, self._arithmetic)
        put_in = by_hand.for_result(formula, values, result, self._arithmetic)
        if letters and not _is_bare(formula):
            sign = "≈" if put_in.is_rounded else "="
            equation = equation._replace(numbers=maths(sign, formula, numbers=put_in.texts))
        if result is None:
            return equation

        equation = equation._replace(unit=_unit(quantity))
        if not put_in.agrees:
            equation = equation._replace(remark=_listed(quantity.words, say(_ROUNDING_SHOWS)))
        elif _is_bare(formula) and not letters:
            # In a = 2 the formula is its own result.
            return equation
        is_rounded = not by_hand.gives_exactly(formula, put_in, result)
        return equation._replace(result=number_maths(Numeral(result.text, is_rounded)))

    def _condition(self, left: Formula, sign: str, right: Formula, line: int) -> Equation:
        letters = _letters_of(left, right)
        equation = Equation(formula=maths(left, sign, right), origins=self._origins(letters))
        if (values := self._values_of(letters)) is None:
            return equation

        first, second = self._value(left), self._value(right)
        holds = None if first is None or second is None else RELATIONS[sign](first, second)
        put_in = by_hand.for_condition((left, sign, right), values, holds, self._arithmetic)
        remarks = []
        if holds is not None:
            remarks.append(
                say("true: go to line {line}", line=line) if holds else say("false: go on")
            )
        if holds is not None and not put_in.agrees:
            remarks.append(say(_ROUNDING_SHOWS))
        elif put_in.is_rounded:
            remarks.append(say("the numbers are rounded"))
        numbers = maths(left, sign, right, numbers=put_in.texts) if letters else None
        return equation._replace(numbers=numbers, remark=_listed(*remarks))

    def _values_of(self, letters: list[Variable]) -> dict[str, float] | None:
        """Return the values of these letters, or None if one of them has none."""
        if any(letter.name not in self._values for letter in letters):
            return None
        return {letter.name: self._values[letter.name] for letter in letters}

    def _origins(self, letters: list[Variable]) -> list[Origin]:
        return [self._origin(letter) for letter in letters if letter.name in self._values]

    def _origin(self, letter: Variable) -> Origin:
        value, provenance = self._values[letter.name], self._provenances.get(letter.name)
        if provenance is None or provenance.value != value:
            numeral = number_maths(numeral_of(value, self._arithmetic))
            source = say("set while the run was not followed")
            return Origin(letter.name, maths(letter), numeral, "", "", source)
        quantity = self._notes.quantity(provenance.line, letter.spelling)
        anchor = self._anchors.get(provenance.statement, "")
        if provenance.typing is None:
            place = say("computed in line {line}", line=provenance.line)
        else:
            place = say("typed at line {line}", line=provenance.line)
            anchor = provenance.typing.anchor or anchor
        return Origin(
            letter.name,
            maths(letter),
            number_maths(self._as_set(provenance)),
            _unit(quantity),
            quantity.words,
            ", ".join([place, *self._remarks_on_typing(provenance)]),
            anchor,
        )


def _listed(*remarks: str) -> str:
    return "; ".join(remark for remark in remarks if remark)


def _unit(quantity: Quantity) -> str:
    """Return a quantity's unit. 1/mm is written mm⁻¹, since its 1 would pass for a digit."""
    return re.sub(r"^1/(\w+)$", r"\1⁻¹", translated(quantity.unit))


def _letters_of(*formulas: Formula) -> list[Variable]:
    """Return the letters of the formulas, each once, in the order of the text."""
    parts = (part for formula in formulas for part in syntax.walk(formula))
    return list(dict.fromkeys(part for part in parts if isinstance(part, Variable)))


def _is_bare(formula: Formula) -> bool:
    """Check whether a formula is just one letter or one number, with nothing to work out."""
    match formula:
        case syntax.Group(inner) | syntax.Negation(syntax.Number() as inner):
            return _is_bare(inner)
    return isinstance(formula, syntax.Number | Variable)
