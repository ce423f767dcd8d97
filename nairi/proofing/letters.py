"""Find letters that look different and are one variable, or look the same and are two."""

from collections.abc import Iterator, Sequence

from nairi.language.syntax import Input, Line, Variable
from nairi.proofing.flow import described, finding
from nairi.text.problems import Problem, Severity
from nairi.text.words import say

# Variables whose capitals look the same, though their small letters do not.
_CAPITALS = "aα bвβ eε hнη iι kкκ mмμ nν pρ tтτ xχ yυ zζ гγ фφ"
_TWINS_OF = {letter: twins for twins in _CAPITALS.split() for letter in twins}


def _is_capital(variable: Variable, line: Line) -> bool:
    return line.text[variable.column - 1].isupper()


def merged_letters(lines: Sequence[Line]) -> Iterator[Problem]:
    """Report a letter that is used in both cases, as R and r: they are one variable."""
    was_first_a_capital: dict[str, bool] = {}
    noted = set()
    for line in lines:
        earlier_in_line = set()
        for target in line.targets:
            name, letter = target.name, target.spelling
            is_capital = _is_capital(target, line)
            was_first_a_capital.setdefault(name, is_capital)
            if name in earlier_in_line and isinstance(line.statement, Input):
                message = say(
                    "{letter} is asked for twice; letter case makes no difference", letter=letter
                )
                yield finding(line, target.column, message, Severity.WARNING)
            elif is_capital != was_first_a_capital[name] and name not in noted:
                noted.add(name)
                message = say(
                    "{capital} and {letter} are one variable", capital=letter.upper(), letter=letter
                )
                yield finding(line, target.column, message, Severity.NOTE)
            earlier_in_line.add(name)


def twin_capitals(lines: Sequence[Line]) -> Iterator[Problem]:
    """Report capitals that look the same but are two variables, as Latin H and Cyrillic Н are."""
    # For each group of twins, the capitals met so far, by their variables' names.
    met: dict[str, dict[str, str]] = {}
    for line in lines:
        for variable in (*line.targets, *line.reads):
            if variable.name not in _TWINS_OF or not _is_capital(variable, line):
                continue
            capital = variable.spelling.upper()
            twins = met.setdefault(_TWINS_OF[variable.name], {})
            if twins and variable.name not in twins:
                first_met = next(iter(twins.values()))
                message = say(
                    "{one} and {other} look the same, but are two variables",
                    one=described(capital),
                    other=described(first_met),
                )
                yield finding(line, variable.column, message, Severity.WARNING)
            twins[variable.name] = capital
