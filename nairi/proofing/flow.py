"""Find lost lines and unset variables, without running the listing."""

import re
from collections.abc import Iterator
from itertools import pairwise

from nairi.language import syntax
from nairi.language.listing import Draft
from nairi.language.syntax import Line, Program, Variable
from nairi.text.alphabet import GREEK, NAME_BY_LETTER, fold, plain
from nairi.text.problems import Problem, Severity
from nairi.text.words import say

# Different variables that a typist or OCR takes for one another.
_TWINS = ("mмш", "tт", "uи", "bβвь", "kкκ", "nп", "hн", "rг", "δб", "aα", "pρ", "йи", "шщ", "фφ")
# A line's number, its keyword, and the rest.
_DAMAGED_LINE = re.compile(r" *(?P<number>[0-9]{1,6})[ .]*[^\W\d]+(?P<rest>.*)")
# A longer step, as from 17 to 30, is taken to be meant.
_LONGEST_SUSPECT_STEP = 4


def finding(line: Line, column: int, message: str, severity: Severity) -> Problem:
    return Problem(message, line.row, column, line.text, severity)


def with_damaged_lines(draft: Draft) -> Program:
    """Return the program with a stand-in for each line that did not parse.

    A stand-in keeps its number and sets whatever the line might have set, so that one fault is not
    reported again at every line that depends on it.
    """
    if not draft.errors:
        return draft.program
    stand_ins = filter(None, map(_stand_in, draft.errors))
    lines = {line.number: line for line in stand_ins}
    lines |= {line.number: line for line in draft.program.lines}
    return Program(tuple(lines[number] for number in sorted(lines)), draft.program.run)


def _stand_in(error: Problem) -> Line | None:
    """Return an input statement to stand for a line that did not parse.

    It sets each letter that the line might have set. A line with no number gives None.
    """
    code = fold(plain(error.text.partition("#")[0]))
    if not (match := _DAMAGED_LINE.match(code)):
        return None
    letters = re.findall(r"(\w) *=", code) if "=" in code else re.findall(r"\w", match["rest"])
    letters += [fold(letter) for letter, name in NAME_BY_LETTER.items() if f"\\{name}" in code]
    statement = syntax.Input(tuple(Variable(letter, letter) for letter in letters))
    return Line(int(match["number"]), statement, error.text, error.row)


def lines_out_of_order(program: Program) -> Iterator[Problem]:
    for before, after in pairwise(program.lines):
        if after.row < before.row:
            message = say(
                "line {line} stands below line {other}, but runs before it: the numbers decide",
                line=before.number,
                other=after.number,
            )
            yield finding(before, 1, message, Severity.NOTE)


def missing_lines(program: Program) -> Iterator[Problem]:
    """Report jumps to lines that do not exist, a start at one, and gaps in the numbering."""
    numbers = {line.number for line in program.lines}
    for line in program.lines:
        if isinstance(jump := line.statement, syntax.Jump) and jump.target not in numbers:
            message = say("jump to line {target}, which does not exist", target=jump.target)
            yield finding(line, jump.column, message, Severity.WARNING)
    if (run := program.run) and run.start is not None and run.start not in numbers:
        message = say(
            "«исполним» (run) starts at line {start}, which does not exist", start=run.start
        )
        yield Problem(message, run.row, run.column, run.text, Severity.WARNING)
    yield from _gaps_in_the_numbering(program)


def _gaps_in_the_numbering(program: Program) -> Iterator[Problem]:
    gaps = [(a, b) for a, b in pairwise(program.lines) if b.number > a.number + 1]
    # A listing that counts 10, 20, 30 is all gaps, and has lost nothing.
    if 2 * len(gaps) >= len(program.lines):
        return
    for before, after in gaps:
        if after.number - before.number <= _LONGEST_SUSPECT_STEP:
            message = say("line {number} is missing from the numbering", number=before.number + 1)
            yield finding(after, 1, message, Severity.NOTE)


def unset_variables(program: Program, preset: frozenset[str] = frozenset()) -> Iterator[Problem]:
    """Report the first place where each variable can be read before it has a value."""
    ever_set = set(program.spellings) | preset
    reported = set()
    for index, known in sorted(_surely_set(program, preset).items()):
        line = program.lines[index]
        for variable in _unset_reads(line, known):
            if variable.name not in reported:
                reported.add(variable.name)
                message = _unset_message(variable, ever_set)
                yield finding(line, variable.column, message, Severity.WARNING)


def _unset_reads(line: Line, known: frozenset[str]) -> Iterator[Variable]:
    """Yield the variables that the line reads before they have a value.

    `known` names those that are set before the line.
    """
    for variable in line.reads:
        if variable.name in known:
            continue
        # In «допустим a = 1 b = a» the a is set in time. Only the last target on the left of a
        # letter, here b, is still waiting for its value.
        begun = [target for target in line.targets if target.column < variable.column]
        if variable not in begun[:-1]:
            yield variable


def _unset_message(variable: Variable, ever_set: set[str]) -> str:
    if variable.name in ever_set:
        return say("{letter} can be read here before it has a value", letter=variable.spelling)
    message = say("{letter} is never given a value", letter=variable.spelling)
    groups = (twins for twins in _TWINS if variable.name in twins)
    set_twins = [twin for twins in groups for twin in twins if twin in ever_set]
    if not set_twins:
        return message
    return say(
        "{message}; only {twin} is set, and that is another variable",
        message=message,
        twin=described(set_twins[0]),
    )


def described(letter: str) -> str:
    """Return the letter with its alphabet and the way to type it, to tell it from a look-alike."""
    if letter.isascii():
        return say("Latin {letter}", letter=letter)
    if letter.lower() in GREEK.values():
        alphabet = say("Greek {letter}", letter=letter)
    else:
        alphabet = say("Cyrillic {letter}", letter=letter)
    return f"{alphabet} (\\{NAME_BY_LETTER[letter.lower()]})"


def _surely_set(program: Program, preset: frozenset[str]) -> dict[int, frozenset[str]]:
    """Return, by the index of each reachable line, the variables that every path to it has set."""
    index_of = {line.number: index for index, line in enumerate(program.lines)}
    start = index_of.get(program.run.start, 0) if program.run and program.run.start else 0
    known = {start: preset} if program.lines else {}
    pending = list(known)
    while pending:
        index = pending.pop()
        line = program.lines[index]
        after = known[index].union([target.name for target in line.targets])
        for following in _successors(line.statement, index, index_of):
            # A line that two paths reach can count only on what both have set.
            merged = known.get(following, after) & after
            if merged != known.get(following):
                known[following] = merged
                pending.append(following)
    return known


def _successors(statement: syntax.Statement, index: int, index_of: dict[int, int]) -> list[int]:
    """Return the indexes of the lines that can run next after the one at `index`."""
    onward = [index + 1] if index + 1 < len(index_of) else []
    match statement:
        case syntax.Jump(target, condition):
            taken = [index_of[target]] if target in index_of else []
            return taken + onward if condition else taken
        case syntax.Halt(final=True):
            return []
    return onward
