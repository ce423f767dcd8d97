"""The words of the language, with the Latin spellings that lead to them."""

from typing import NamedTuple

from nairi.arithmetic import functions
from nairi.text.words import phrase


class Keyword(NamedTuple):
    russian: str
    latin: tuple[str, ...]
    """The English meaning first, then other meanings and transliterations."""
    example: str
    english_example: str
    """The same statement, as it may be typed in the console or on the workbench."""
    meaning: str
    is_attested: bool = True
    """False for a word that no listing has, and that only a language model recalls."""

    @property
    def in_both_languages(self) -> str:
        """Return the word with its English meaning, for a message whose reader may know no
        Russian."""
        return f"«{self.russian}» ({self.latin[0]})"


STATEMENTS = (
    Keyword(
        "Введем",
        ("input", "enter", "read", "vvedem"),
        "Введем a b",
        "input a b",
        phrase("Asks the operator for a number for each letter."),
    ),
    Keyword(
        "Вычислим",
        ("compute", "calculate", "vychislim"),
        "Вычислим c = √(a²+b²)",
        "compute c = sqrt(a^2+b^2)",
        phrase("Gives a letter the value of a formula. Letters side by side are multiplied."),
    ),
    Keyword(
        "допустим",
        ("let", "suppose", "assume", "dopustim"),
        "допустим k = 1 s = 0",
        "let k = 1 s = 0",
        phrase("Gives one letter or several a value, each in turn."),
    ),
    Keyword(
        "вставим",
        ("set", "insert", "vstavim"),
        "вставим k = k+1",
        "set k = k+1",
        phrase("Gives a letter a new value, as for a counter."),
        is_attested=False,
    ),
    Keyword(
        "Печатаем",
        ("print", "pechataem"),
        "Печатаем с 9 знаками a c",
        "print a c",
        phrase("Prints letters, not formulas or text, with 0 to 9 decimals. It cuts the rest off."),
    ),
    Keyword(
        "если",
        ("if", "esli"),
        "если k < 10 идти к 3",
        "if k < 10 goto 3",
        phrase("Jumps to a line if the comparison holds: < ≤ = ≠ ≥ >. A jump back makes a loop."),
    ),
    Keyword(
        "идти к",
        ("goto", "go to", "idti k", "idti"),
        "идти к 1",
        "goto 1",
        phrase("Jumps to a line."),
    ),
    Keyword(
        "интервал",
        ("feed", "skip", "interval"),
        "интервал 2",
        "feed 2",
        phrase("Feeds blank lines."),
        is_attested=False,
    ),
    Keyword(
        "останов",
        ("pause", "halt", "ostanov"),
        "останов",
        "pause",
        phrase("Waits for the operator."),
        is_attested=False,
    ),
    Keyword(
        "кончаем",
        ("end", "stop", "finish", "konchaem"),
        "кончаем",
        "end",
        phrase("Ends the run."),
        is_attested=False,
    ),
)
OPENING = Keyword(
    "ап", ("begin", "ap"), "ап", "begin", phrase("Opens a new listing. It takes no number.")
)
RUN = Keyword(
    "исполним",
    ("run", "execute", "ispolnim"),
    "исполним 1",
    "run 1",
    phrase("Runs the listing from this line, or from the first. No line number stands before it."),
)
DIGITS = Keyword(
    "знаками",
    ("digits", "decimals", "znakami"),
    "Печатаем с 4 знаками a",
    "print with 4 digits a",
    phrase("Says how many decimals are printed."),
)
KEYWORDS = (OPENING, *STATEMENTS, DIGITS, RUN)

FUNCTIONS = functions.FUNCTIONS
FUNCTION_BY_ALIAS = {alias: name for name, each in FUNCTIONS.items() for alias in each.other_names}
FUNCTION_SPELLINGS = (*FUNCTIONS, "sqrt")
"""All that a listing may call a function. No other alias parses."""
ANY_FUNCTION = "|".join(sorted(FUNCTION_SPELLINGS, key=len, reverse=True))
"""As a pattern. The longest come first, so that no name is taken for its own beginning."""

# A language model recalls these as words of the machine. We found no source for them.
UNDESCRIBED = ("спросим", "храним", "начертим", "массив", "программа", "решим")

RUSSIAN_WORDS = (*(keyword.russian.split()[0] for keyword in KEYWORDS), *UNDESCRIBED, "наири")
