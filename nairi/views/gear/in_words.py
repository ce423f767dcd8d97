"""Write a formula with the meaning of each letter in its place, and every sign written out."""

from collections.abc import Mapping

from nairi.language import syntax
from nairi.language.one_line import superscript
from nairi.language.syntax import Formula
from nairi.text.words import either


def _sign(operator: str) -> str:
    """Return the sign to show for an operator. Russian divides with :, since ÷ marks a range."""
    return {"+": "+", "-": "−", "*": "×", "/": either("÷", ":")}[operator]


def in_words(formula: Formula, meanings: Mapping[str, str]) -> str:
    """Return a formula as text, with each letter replaced by its meaning in square brackets.

    `meanings` is keyed by the letters' names. The brackets are needed since a meaning may itself
    contain an operator.
    """

    def written(part: Formula) -> str:
        match part:
            case syntax.Variable():
                return f"[{meanings[part.name]}]"
            case syntax.Number(digits):
                return digits.replace(".", ",")
            case syntax.Pi():
                return "π"
            case syntax.Group(syntax.Call() | syntax.Variable() | syntax.Power() as inner):
                return written(inner)
            case syntax.Group(inner):
                return f"({written(inner)})"
            case syntax.Negation(operand):
                return f"−{written(operand)}"
            case syntax.Power(base, exponent):
                return bracketed(base) + superscript(exponent)
            case syntax.Call(function, argument):
                return f"{function}({written(_ungrouped(argument))})"
            case syntax.Product() | syntax.Chain():
                words = written(part.first)
                for sign, operand in part.rest:
                    # The machine reads a/bc as a ÷ (b × c).
                    is_divisor = sign == "/" and isinstance(operand, syntax.Product)
                    words += (
                        f" {_sign(sign)} {bracketed(operand) if is_divisor else written(operand)}"
                    )
                return words

    def bracketed(part: Formula) -> str:
        if isinstance(part := _ungrouped(part), syntax.Variable | syntax.Number | syntax.Pi):
            return written(part)
        return f"({written(part)})"

    return written(_ungrouped(formula))


def _ungrouped(formula: Formula) -> Formula:
    while isinstance(formula, syntax.Group):
        formula = formula.inner
    return formula
