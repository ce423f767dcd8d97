"""Run all the checks that need only a listing's text."""

from collections.abc import Iterator
from decimal import Decimal

from nairi.arithmetic.models import NAIRI, conversion_loss
from nairi.arithmetic.word import TOO_LARGE
from nairi.language import syntax
from nairi.language.listing import Draft
from nairi.language.unparse import written
from nairi.proofing import flow, letters
from nairi.proofing.arrays import subscripts
from nairi.proofing.damage import suspect_damage
from nairi.proofing.function_names import misread_functions
from nairi.proofing.precedence import old_precedence
from nairi.text import limits
from nairi.text.problems import Problem, Severity
from nairi.text.words import say


def review(draft: Draft) -> list[Problem]:
    """Check a listing without running it, and return its errors, warnings and notes in order."""
    return _findings(draft, frozenset(), notes_precedence=True)


def review_before_a_run(
    program: syntax.Program, preset: frozenset[str] = frozenset()
) -> list[Problem]:
    """Check a program, and return the warnings and notes to show before it runs.

    The variables in `preset` have values already. The notes on precedence are left out: (-b+√d)/2a
    is right, and their advice would break it.
    """
    return _findings(Draft(program, []), preset, notes_precedence=False)


def _findings(draft: Draft, preset: frozenset[str], notes_precedence: bool) -> list[Problem]:
    program = flow.with_damaged_lines(draft)
    ever_set = set(program.spellings) | preset
    problems = [*draft.errors, *flow.missing_lines(program), *flow.lines_out_of_order(program)]
    problems += letters.merged_letters(draft.program.lines)
    problems += letters.twin_capitals(draft.program.lines)
    problems += subscripts(draft.program.lines)
    # «sjn» is told once, as a misread sin, and not again as three letters with no value.
    explained: set[str] = set()
    for line in program.lines:
        for problem, unset in misread_functions(line, ever_set):
            problems.append(problem)
            explained |= unset
        problems += suspect_damage(line, ever_set)
        if notes_precedence:
            problems += old_precedence(line)
        problems += _inexact_constants(line)
        if len(problems) > limits.FINDINGS:
            message = say("too many findings: the rest is not checked")
            problems.append(flow.finding(line, 1, message, Severity.WARNING))
            break
    problems += flow.unset_variables(program, preset | explained)
    return sorted(problems, key=lambda problem: (problem.row, problem.column))


def _inexact_constants(line: syntax.Line) -> Iterator[Problem]:
    """Note each decimal that the machine does not hold exactly, where the difference can show."""
    for part in line.parts:
        if not isinstance(part, syntax.Number) or "." not in part.digits:
            continue
        number = Decimal(part.digits)
        if loss := conversion_loss(number):
            yield flow.finding(line, part.column, loss, Severity.NOTE)
        elif _tests_equality(line) and number < TOO_LARGE and NAIRI.read(number) != number:
            message = say(
                "the machine holds no such decimal as {number} exactly, so a test of equality may "
                "fail by one bit: compare with < or > instead",
                number=written(part),
            )
            yield flow.finding(line, part.column, message, Severity.NOTE)


def _tests_equality(line: syntax.Line) -> bool:
    match line.statement:
        case syntax.Jump(condition=(_, "=" | "≠", _)):
            return True
    return False
