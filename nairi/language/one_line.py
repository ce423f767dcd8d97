"""Write a formula's notation on one line of text, where brackets do the work of bars and roots."""

from nairi.language.notation import (
    Applied,
    Brackets,
    Expression,
    Fraction,
    Item,
    Raised,
    Root,
    Symbol,
    has_sign,
    kind_of,
)
from nairi.text.alphabet import TO_SUPERSCRIPT


def as_text(expression: Expression) -> str:
    """Return the expression as text. If it begins with = or ≈, a space comes before that sign."""
    befores, afters = (None, *expression[:-1]), (*expression[1:], None)
    return "".join(map(_between, befores, expression, afters))


def superscript(exponent: int) -> str:
    return str(exponent).translate(TO_SUPERSCRIPT)


def _between(before: Item | None, item: Item, after: Item | None) -> str:
    """Return one item as text, with the spaces or brackets that its neighbours call for."""
    match item:
        case Symbol("add", sign) if before is None or kind_of(before) == "relation":
            return sign
        case Symbol("add" | "relation", sign):
            return f" {sign} "
        case Symbol("multiply"):
            # In sin a · b, the spaces show that the argument has ended.
            return " · " if isinstance(before, Applied | Root) else "·"
        case Symbol(_, text):
            return text
        case Brackets(inner):
            return _bracketed(inner)
        case Raised(base, exponent):
            return as_text((base,)) + superscript(exponent)
        case Root(inner):
            return "√" + (as_text(inner) if _is_one_symbol(inner) else _bracketed(inner))
        case Applied():
            return _applied(item)
        case Fraction(above, below):
            text = f"{_dividend(above)}/{_divisor(below)}"
            is_a_factor = "multiply" in (kind_of(before), kind_of(after))
            return f"({text})" if is_a_factor else text


def _bracketed(expression: Expression) -> str:
    return f"({as_text(expression)})"


def _is_one_symbol(expression: Expression) -> bool:
    return len(expression) == 1 and isinstance(expression[0], Symbol)


def _is_one_fraction(expression: Expression) -> bool:
    return len(expression) == 1 and isinstance(expression[0], Fraction)


def _applied(applied: Applied) -> str:
    function, argument, exponent = applied
    name = function if exponent is None else function + superscript(exponent)
    if applied.has_brackets:
        return name + as_text(argument)
    if not _is_one_symbol(argument):
        return name + _bracketed(argument)
    # cos²β needs no space, but cos² 2 and cos β do.
    is_apart = exponent is None or kind_of(argument[0]) == "number"
    return f"{name} {as_text(argument)}" if is_apart else name + as_text(argument)


def _dividend(expression: Expression) -> str:
    # sin a/2 could be read either way, and so could √a/2.
    match expression[-1]:
        case Applied(_, argument) | Root(argument) if _is_one_symbol(argument):
            return _bracketed(expression)
    return (
        _bracketed(expression)
        if has_sign(expression, "add") or _is_one_fraction(expression)
        else as_text(expression)
    )


def _divisor(expression: Expression) -> str:
    is_compound = has_sign(expression, "add", "multiply") or _is_one_fraction(expression)
    return _bracketed(expression) if is_compound else as_text(expression)
