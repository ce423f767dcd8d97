"""The syntax tree back into text: as a listing has it, or in modern notation."""

from collections.abc import Callable
from itertools import pairwise

from nairi.language import keywords, syntax
from nairi.language.notation import (
    RADICAL,
    Brackets,
    Notation,
    Raised,
    Row,
    Symbol,
    ends_in_a_function,
    kind_of,
)
from nairi.language.syntax import Call, Chain, Formula, Group, Negation, Power, Product
from nairi.text.alphabet import TO_SUPERSCRIPT, fold

_FUNCTION_STARTS = {name[:2] for name in (*keywords.FUNCTIONS, "sqrt")}


def written(formula: Formula) -> str:
    """Text that parses back to the same tree."""
    match formula:
        case syntax.Number(digits):
            return digits.replace(".", ",")
        case syntax.Pi():
            return "π"
        case syntax.Variable():
            return formula.spelling
        case Group(inner):
            return f"({written(inner)})"
        case Negation(operand):
            return f"-{written(operand)}"
        case Power(base, exponent):
            return written(base) + _superscript(exponent)
        case Call(function, argument):
            return (
                function
                + " " * (function != "√" and not isinstance(argument, Group))
                + written(argument)
            )
        case Product(factors):
            text = ""
            for factor in factors:
                piece = written(factor)
                # A space keeps the letters t and g from becoming the function tg.
                is_apart = (
                    isinstance(factor, Call) or fold(text[-1:] + piece[0]) in _FUNCTION_STARTS
                )
                text += " " * bool(text and is_apart) + piece
            return text
        case Chain(first, rest):
            return written(first) + "".join(sign + written(part) for sign, part in rest)


def written_statement(
    statement: syntax.Statement, write: Callable[[Formula], str] = written
) -> str:
    match statement:
        case syntax.Input(variables):
            return "Введем " + " ".join(map(written, variables))
        case syntax.Assign(keyword, assignments):
            each = (f"{written(target)} = {write(formula)}" for target, formula in assignments)
            return f"{keyword} {'; '.join(each)}"
        case syntax.Print(digits, variables):
            return f"Печатаем с {digits} знаками " + " ".join(map(written, variables))
        case syntax.Jump(target, (left, sign, right)):
            return f"если {write(left)} {sign} {write(right)} идти к {target}"
        case syntax.Jump(target):
            return f"идти к {target}"
        case syntax.Feed(lines):
            return f"интервал {lines}"
        case syntax.Halt(final):
            return "кончаем" if final else "останов"


def modern(formula: Formula) -> str:
    """For reading, not for typing back: sin a · b is b times the sine, as in a textbook."""
    return as_text(Notation(on_one_line=True).of(formula))


def as_text(row: Row) -> str:
    """A row that was made for one line."""
    text = ""
    for index, (before, item) in enumerate(pairwise((None, *row))):
        match item:
            case Symbol("add", sign):
                is_leading = before is None or kind_of(before) == "relation"
                text += sign if is_leading else f" {sign} "
            case Symbol("relation", sign):
                text += f" {sign} "
            case Symbol("multiply", "·") if ends_in_a_function(row[:index]):
                text += " · "
            case Symbol(kind, symbol):
                follows_a_name = before and before != RADICAL and kind_of(before) == "function"
                is_apart = follows_a_name and (kind == "number" or isinstance(before, Symbol))
                text += f" {symbol}" if is_apart else symbol
            case Brackets(inner):
                text += f"({as_text(inner)})"
            case Raised(base, exponent):
                text += as_text((base,)) + _superscript(exponent)
    return text


def _superscript(exponent: int) -> str:
    return str(exponent).translate(TO_SUPERSCRIPT)
