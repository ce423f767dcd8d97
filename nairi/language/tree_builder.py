"""Build the syntax tree: one method for each rule of grammar.lark."""

from contextvars import ContextVar
from dataclasses import replace
from itertools import pairwise
from typing import Any

from lark import Token, Transformer, v_args

from nairi.language import syntax
from nairi.language.syntax import Formula, Variable
from nairi.text import limits
from nairi.text.alphabet import FROM_SUPERSCRIPT
from nairi.text.numerals import check_digits
from nairi.text.problems import LineError
from nairi.text.words import phrase, say

spelled = ContextVar[str]("spelled")
"""The line that is being parsed, before its look-alike letters were folded."""

_RELATIONS = {"<=": "≤", ">=": "≥", "<>": "≠"}
_BARE_DIGITS = FROM_SUPERSCRIPT | dict.fromkeys(map(ord, " ^()"))
_KEYWORDS = {"COMPUTE": "Вычислим", "INSERT": "вставим", "SUPPOSE": "допустим"}


def _column(token: Token) -> int:
    return token.column or 1


def _whole(token: Token, most: int, what: str) -> int:
    number = int(token.translate(_BARE_DIGITS))
    if abs(number) > most:
        raise LineError(
            say("{what} is at most {most:,}", what=say(what), most=most), _column(token)
        )
    return number


def _line_number(token: Token) -> int:
    return _whole(token, limits.LINE_NUMBER, phrase("a line number"))


def _with_both_sides(digits: str) -> str:
    return f"0{digits}" if digits[0] == "." else digits.rstrip(".")


@v_args(inline=True)
class TreeBuilder(Transformer[Token, syntax.Tree]):
    """Builds the syntax tree. Lark calls its methods as it parses, from the leaves up."""

    def opening(self) -> syntax.OpeningLine:
        return syntax.OpeningLine(opens=True)

    def header(self, _text: Token) -> syntax.OpeningLine:
        return syntax.OpeningLine(opens=False)

    def numbered(self, number: Token, statement: syntax.Statement) -> syntax.Line:
        return syntax.Line(_line_number(number), statement)

    def run(self, start: Token | None = None) -> syntax.Run:
        if start is None:
            return syntax.Run(None)
        return syntax.Run(_line_number(start), column=_column(start))

    def input(self, variables: tuple[Variable, ...]) -> syntax.Input:
        return syntax.Input(variables)

    def assign(self, keyword: Token, *assignments: tuple[Variable, Formula]) -> syntax.Assign:
        return syntax.Assign(_KEYWORDS[keyword.type], assignments)

    def print(self, digits: Token, variables: tuple[Variable, ...]) -> syntax.Print:
        return syntax.Print(
            _whole(digits, limits.PRINTED_DIGITS, phrase("the count of digits")), variables
        )

    def branch(self, left: Formula, sign: Token, right: Formula, target: Token) -> syntax.Jump:
        condition = (left, _RELATIONS.get(sign, str(sign)), right)
        return replace(self.jump(target), condition=condition)

    def jump(self, target: Token) -> syntax.Jump:
        return syntax.Jump(_line_number(target), column=_column(target))

    def feed(self, lines: Token) -> syntax.Feed:
        return syntax.Feed(_whole(lines, limits.FEED_LINES, phrase("the count of lines to feed")))

    def pause(self) -> syntax.Halt:
        return syntax.Halt(final=False)

    def end(self) -> syntax.Halt:
        return syntax.Halt(final=True)

    def variables(self, *variables: Variable) -> tuple[Variable, ...]:
        return variables

    def assignment(self, target: Token, formula: Formula) -> tuple[Variable, Formula]:
        return self.variable(target), formula

    def formula(self, formula: Formula) -> Formula:
        """Return the formula, or raise LineError if it is nested too deeply.

        So later code can recurse over any formula safely.
        """
        # Each level takes at least one character, so a short line need not be checked.
        pending = [(formula, 0)] if len(spelled.get()) > limits.NESTING else []
        while pending:
            part, depth = pending.pop()
            if isinstance(part, syntax.Group | syntax.Call | syntax.Negation):
                depth += 1
            if depth > limits.NESTING:
                message = say(
                    "brackets, functions and signs nest at most {nesting} deep",
                    nesting=limits.NESTING,
                )
                raise LineError(message, part.column)
            pending += [(operand, depth) for operand in part.operands]
        return formula

    def chain(self, first: Formula, *rest: Any) -> syntax.Chain:
        links = tuple(zip(map(str, rest[::2]), rest[1::2], strict=True))
        return syntax.Chain(first, links, column=first.column)

    sum = chain

    def signed(self, sign: Token, operand: Formula) -> Formula:
        return syntax.Negation(operand, column=_column(sign)) if sign == "-" else operand

    def product(self, *factors: Formula) -> Formula:
        for left, right in pairwise(factors):
            base = right.base if isinstance(right, syntax.Power) else right
            if isinstance(left, syntax.Number) and isinstance(base, syntax.Number):
                message = say("two numbers stand side by side: join them, or put * between them")
                raise LineError(message, right.column)
        return syntax.Product(factors, column=factors[0].column) if factors[1:] else factors[0]

    def call(self, function: Token, argument: Formula) -> syntax.Call:
        name = "√" if function == "sqrt" else str(function)
        return syntax.Call(name, argument, column=_column(function))

    def power(self, base: Formula, exponent: Token) -> syntax.Power:
        return syntax.Power(
            base, _whole(exponent, limits.POWER, phrase("a power")), column=base.column
        )

    def number(self, digits: Token) -> syntax.Number:
        check_digits(digits, _column(digits))
        return syntax.Number(_with_both_sides(digits.replace(",", ".")), column=_column(digits))

    def pi(self, letter: Token) -> syntax.Pi:
        return syntax.Pi(column=_column(letter))

    def group(self, bracket: Token, inner: Formula) -> syntax.Group:
        return syntax.Group(inner, column=_column(bracket))

    def variable(self, letter: Token) -> Variable:
        column = _column(letter)
        return Variable(str(letter), spelled.get()[column - 1], column=column)
