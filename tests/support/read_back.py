"""Read a shown formula by the rules of ordinary mathematics, knowing nothing of how it was made.

A function takes brackets, or else what stands side by side after it; sin²x is (sin x)².
"""

import math
import re
from xml.etree.ElementTree import fromstring

from nairi.text.alphabet import FROM_SUPERSCRIPT, SUPERSCRIPTS, fold

FUNCTIONS = {
    **{"√": math.sqrt, "sin": math.sin, "cos": math.cos, "tg": math.tan, "exp": math.exp},
    **{"arcsin": math.asin, "arccos": math.acos, "arctg": math.atan},
    **{"ctg": lambda angle: 1 / math.tan(angle), "ln": math.log, "lg": math.log10},
}
BESIDE = "\N{INVISIBLE TIMES}"


def text_tokens(text):
    words = re.findall(rf"[a-z]{{2,}}|[0-9,]+|[{SUPERSCRIPTS}]+|\S", fold(text))
    return [int(w.translate(FROM_SUPERSCRIPT)) if w[0] in SUPERSCRIPTS else w for w in words]


def settings_of(markup):
    """Return the tokens of each setting of a formula: one, or one for each measure."""
    return [_tokens(setting) for setting in fromstring(f"<all>{markup}</all>")]


def _tokens(node):
    if node.tag in ("mi", "mn", "mo"):
        return [node.text.replace("−", "-").replace("⋅", "·")]
    parts = [_tokens(child) for child in node]
    if node.tag == "mfrac":
        return ["(", "(", *parts[0], ")", "/", "(", *parts[1], ")", ")"]
    if node.tag == "msqrt":
        return ["(", "√", "(", *parts[0], ")", ")"]
    if node.tag == "msup":
        assert node[0].tag in ("mi", "mn", "mo") or node[0][-1].text == ")"
        return [*parts[0], int(parts[1][0])]
    return [token for part in parts for token in part]


class Reader:
    def __init__(self, tokens, letters, number=float):
        """Prepare to read the tokens. With Fraction as `number`, sums and products are exact."""
        self.number = number
        self.tokens, self.letters = [*tokens, None], letters | {"π": math.pi}

    def value(self):
        value = self.sum()
        assert self.tokens == [None]
        return value

    def take(self, *wanted):
        return self.tokens[0] in wanted and self.tokens.pop(0)

    def sum(self):
        value = -self.term() if self.take("-") else self.term()
        while sign := self.take("+", "-"):
            value += self.term() * (1 if sign == "+" else -1)
        return value

    def term(self):
        value = self.side_by_side()
        while sign := self.take("·", "/"):
            value = value * self.side_by_side() if sign == "·" else value / self.side_by_side()
            assert sign == "·" or self.tokens[0] not in ("·", "/"), "a/b·c is ambiguous"
        return value

    def side_by_side(self):
        value = self.factor()
        while self.take(BESIDE):
            assert not self.tokens[0][0].isdigit(), "a number runs into what is before it"
            value *= self.factor()
        return value

    def power(self):
        return self.tokens.pop(0) if isinstance(self.tokens[0], int) else 1

    def factor(self):
        token = self.tokens.pop(0)
        if token in FUNCTIONS:
            power = self.power()
            assert power > 0, "sin⁻¹ is the arcsine"
            if self.take("("):
                return FUNCTIONS[token](self.bracketed()) ** power
            argument = self.side_by_side()
            assert self.tokens[0] != "/", "sin a/b is ambiguous"
            return FUNCTIONS[token](argument) ** power
        if token == "(":
            return self.bracketed() ** self.power()
        value = self.number(token.replace(",", ".")) if token[0].isdigit() else self.letters[token]
        return value ** self.power()

    def bracketed(self):
        value = self.sum()
        assert self.take(")")
        return value
