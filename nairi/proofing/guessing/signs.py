"""Decide which signs can continue the beginning of a statement, and which seldom do."""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from string import digits as DIGITS
from typing import NamedTuple

from lark import Token, UnexpectedToken
from lark.parsers.lalr_interactive_parser import InteractiveParser

from nairi.language import keywords
from nairi.language.parser import lark
from nairi.text.alphabet import SUPERSCRIPTS, fold

# What parses, but is seldom written, costs more. Each pattern is of a beginning's last tokens,
# which have a space before each; its key shows what it is for.
_ODDITY = 5.0
_LETTER = r"[^\W\d²³⁰-⁹]"
_ODD_ENDINGS = {
    "0,50": r",[0-9]*0 .",
    "(a)": rf"\( ({_LETTER}|[0-9,]+) \)",
    "a2, but not a10²": rf" ([^\W\d]|\)) ([02-9]|1[1-9]|1 .|10 {_LETTER})",
    "1a, 0a": rf" [01] ({_LETTER}+|[(√*])",
    "0/a, a+0, a/1": r" 0 /|[-+] 0 .|[*/] 1 .",
    "1²": r" [01] [⁰-⁹²³]",
    "= +a": r"[=(/*] \+",
    "aa": rf" (?P<letter>{_LETTER})( \*)? (?P=letter)",
}
_ODD = re.compile(f"({'|'.join(_ODD_ENDINGS.values())})$")
_ENDING_LENGTH = 9
# A * is more often a misread power than a product.
_STAR = 2.0

# The names in capitals are terminals of grammar.lark, or those that Lark gives to its bare signs.
_TERMINAL_IN_A_FORMULA = {
    **dict.fromkeys(DIGITS, "NUMBER"),
    **dict.fromkeys(SUPERSCRIPTS, "POWER"),
    **dict.fromkeys(keywords.FUNCTIONS, "FUNCTION"),
    "+": "ADD",
    "-": "ADD",
    "/": "MULTIPLY",
    ",": "NUMBER",
    "(": "OPEN",
    ")": "RPAR",
    "π": "PI",
}
_AFTER_A_FORMULA = ("TARGET", "RELATION", "_GO_TO", "COMMA", "SEMICOLON", "DOT")
_OF_SEVERAL_SIGNS = ("NUMBER", "WHOLE", "POWER")

ANY_LETTER = ""


class Letters(NamedTuple):
    """The variables that a guessed line may read, set or print."""

    valued: Sequence[str]
    """The letters that have values when the run comes to the line."""
    wanted: Mapping[str, float]
    """The letters that the line may give a value, each with a cost."""
    printed: Sequence[str]
    """The letters that the printout has next, with ANY_LETTER for one that cannot be trusted."""


class Sign(NamedTuple):
    """A character of a statement, or a word that is taken whole, such as sin."""

    text: str
    terminal: str
    cost: float = 0
    """The cost of supposing this sign, even where it is just what was seen."""


NOTHING = Sign("", "")
"""The sign that is supposed where the scanner read a speck of dirt."""
FULL_STOP = Sign(".", "DOT")
"""Put after every reading, so that its last token is judged as the others are."""
END = Sign("", "$END")


class _Grammar:
    """A state of Lark's parser. Guessed statements that reach the same state share one object."""

    def __init__(self, parser: InteractiveParser, known: dict[tuple[int, ...], "_Grammar"]) -> None:
        self.choices = parser.choices()  # type: ignore[no-untyped-call]
        self._parser, self._known = parser, known
        self.after = cache(self._after)

    def _after(self, terminal: str) -> "_Grammar | None":
        """Return the state after a token of this kind, or None if none may come here."""
        parser = self._parser.copy(deepcopy_values=False)  # type: ignore[no-untyped-call]
        try:
            parser.feed_token(Token(terminal, ""))
        except UnexpectedToken:
            return None
        stack = tuple(parser.parser_state.state_stack)
        return self._known.setdefault(stack, _Grammar(parser, self._known))


@cache
def _opening(keyword: str) -> _Grammar:
    """Return the parser's state just after a line number and this keyword."""
    parser = lark().parse_interactive(fold(f"1 {keyword}"), "start")
    parser.exhaust_lexer()
    return _Grammar(parser, {})


def signs_after(keyword: str, letters: Letters) -> list[Sign]:
    """Return every sign that can stand anywhere in a statement with this keyword."""
    wholes = [Sign(digit, "WHOLE") for digit in DIGITS]
    valued = [Sign(letter, "LETTER") for letter in letters.valued]
    formula = [*valued, Sign("*", "MULTIPLY", _STAR)]
    formula += [Sign(text, terminal) for text, terminal in _TERMINAL_IN_A_FORMULA.items()]
    targets = [Sign(letter, "TARGET", cost) for letter, cost in letters.wanted.items()]
    separators = [Sign(",", "COMMA"), Sign(";", "SEMICOLON")]
    match keyword:
        case "введем":
            return [*separators, *(target._replace(terminal="LETTER") for target in targets)]
        case "печатаем с":
            words = [Sign(word, "_DIGITS") for word in ("знаками", "знаком")]
            return [*wholes, *words, *separators, *valued]
        case "если":
            relations = [Sign(sign, "RELATION") for sign in "<≤=≠≥>"]
            return [*formula, *relations, Sign("идти к", "_GO_TO"), *wholes]
        case "вычислим" | "вставим":
            return [*targets, Sign("=", "EQUAL"), *formula]
        case "допустим":
            # In «допустим a = 1 b = a» the a is read, though it had no value before the line.
            later = [Sign(letter, "LETTER") for letter in letters.wanted.keys() - letters.valued]
            return [*targets, Sign("=", "EQUAL"), *formula, *sorted(later), *separators]
    return wholes


class Beginning(NamedTuple):
    """The start of a guessed statement, with the parser's state after it."""

    keyword: str
    grammar: _Grammar
    text: str = ""
    """What follows the keyword, with a space before each token."""
    last: str = ""
    """The terminal of its last token."""

    @classmethod
    def of(cls, keyword: str) -> "Beginning":
        return cls(keyword, _opening(keyword))

    def may_take(self, sign: Sign) -> bool:
        """Check quickly that the sign may come next. Some wrong signs get through."""
        return sign.terminal in self.grammar.choices or sign.terminal in (
            NOTHING.terminal,
            self.last,
        )

    def followed_by(self, sign: Sign, letters: Letters) -> "Beginning | None":
        """Return this partly guessed statement with one more symbol added.

        Return None if the symbol cannot come next, so that impossible guesses are dropped early.
        """
        if not self._allows(sign, letters):
            return None
        lengthens_the_token = sign.terminal == self.last and sign.terminal in _OF_SEVERAL_SIGNS
        if lengthens_the_token or sign == NOTHING:
            return Beginning(self.keyword, self.grammar, self.text + sign.text, self.last)
        if not (grammar := self.grammar.after(sign.terminal)):
            return None
        return Beginning(self.keyword, grammar, f"{self.text} {sign.text}", sign.terminal)

    def _allows(self, sign: Sign, letters: Letters) -> bool:
        """Check the next sign against the rules that the grammar does not enforce.

        They cover malformed numbers and powers, doubled signs, and which letters may come.
        """
        if self.last == "NUMBER" and self.text.endswith(","):
            # A decimal comma needs a digit after it.
            return sign.text in DIGITS
        if self.text.endswith((" 0", " ⁰")) and sign.terminal == self.last:
            # 0,5 is a number, and 05 is not.
            return sign.text == ","
        if self.text.endswith((" ⁰", " ¹")):
            # a¹ would fit wherever a does, so the power must go on, as in a¹².
            return sign.terminal == "POWER"
        if sign == Sign(",", "NUMBER"):
            last_token = self.text.rpartition(" ")[2]
            return self.last == "NUMBER" and "," not in last_token
        if sign.terminal == self.last == "ADD":
            # a--b would fit wherever a+b does.
            return False
        if sign.terminal == "LETTER":
            return self._allows_letter(sign.text, letters)
        return True

    def _allows_letter(self, letter: str, letters: Letters) -> bool:
        if self.keyword == "введем":
            # No letter is asked for twice.
            return letter not in self.text
        if self.keyword == "печатаем с":
            # The letters are printed in the printout's order.
            place = len([word for word in self.text.split() if len(word) == 1 and word.isalpha()])
            if place >= len(letters.printed):
                return False
            return letters.printed[place] in (ANY_LETTER, fold(letter))
        is_set_in_this_line = f" {letter} =" in self.text
        return letter in letters.valued or is_set_in_this_line

    def oddity_of(self, longer: "Beginning") -> float:
        """Return a penalty if the sign that `longer` adds makes an unusual sequence, or else 0."""
        if longer.text == self.text or "WHOLE" in (longer.last, self.last):
            return 0
        # Whatever follows a formula only shows that it has ended, as a full stop would.
        ending = f"{self.text} ." if longer.last in _AFTER_A_FORMULA else longer.text
        return _ODDITY if _ODD.search(ending[-_ENDING_LENGTH:]) else 0
