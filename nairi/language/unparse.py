"""Write the syntax tree back as text: as a listing has it, or in modern notation."""

from collections.abc import Callable

from nairi.language import keywords, syntax
from nairi.language.notation import Notation
from nairi.language.one_line import as_text, superscript
from nairi.language.syntax import Call, Chain, Formula, Group, Negation, Power, Product
from nairi.text.alphabet import fold

# The first two letters of each function's name.
_FUNCTION_STARTS = {name[:2] for name in (*keywords.FUNCTIONS, "sqrt")}


def written(formula: Formula, is_tight: bool = False) -> str:
    """Return the formula as source text, which parses back to the same tree.

    With `is_tight` it has no more spaces than the published listings: 2√a and (a+b)sin c.
    """
    match formula:
        case syntax.Number(digits):
            return digits.replace(".", ",")
        case syntax.Pi():
            return "π"
        case syntax.Variable():
            return formula.spelling
        case Group(inner):
            return f"({written(inner, is_tight)})"
        case Negation(operand):
            return f"-{written(operand, is_tight)}"
        case Power(base, exponent):
            return written(base, is_tight) + superscript(exponent)
        case Call(function, argument):
            text = written(argument, is_tight)
            if function == "√" or isinstance(argument, Group) or (is_tight and text[0] == "√"):
                return function + text
            return f"{function} {text}"
        case Product(factors):
            text = written(factors[0], is_tight)
            for factor in factors[1:]:
                piece = written(factor, is_tight)
                text += _gap(text, piece, factor, is_tight) + piece
            return text
        case Chain(first, rest):
            later = (sign + written(part, is_tight) for sign, part in rest)
            return written(first, is_tight) + "".join(later)


def _gap(before: str, piece: str, factor: Formula, is_tight: bool) -> str:
    """Return the space, if any, between a factor that is written as `piece` and those before it."""
    if isinstance(factor, Call):
        is_clear_without = factor.function == "√" or before.endswith(")")
        return "" if is_tight and is_clear_without else " "
    # A space keeps the letters t and g from becoming the function tg.
    return " " if fold(before[-1] + piece[0]) in _FUNCTION_STARTS else ""


def written_statement(
    statement: syntax.Statement, write: Callable[[Formula], str] = written, between: str = "; "
) -> str:
    """Return the statement as text. `between` separates the assignments of a «допустим»."""
    match statement:
        case syntax.Input(variables):
            return "Введем " + " ".join(map(written, variables))
        case syntax.Assign(keyword, assignments):
            each = (f"{written(target)} = {write(formula)}" for target, formula in assignments)
            return f"{keyword} {between.join(each)}"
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
    """Return the formula as text in modern notation, such as sin a · b for b times the sine.

    It is for people to read, and may not parse back to the same tree.
    """
    return as_text(Notation().of(formula))
