"""Show what the checks found in a listing."""

from collections import Counter
from collections.abc import Iterator, Sequence

from nairi.text.problems import Problem, Severity
from nairi.text.words import command_hint, counted, say
from nairi.views.view import Aside, Finding, Paragraph, View, remark

_SHOWN = 10


def all_findings(problems: Sequence[Problem], name: str) -> Iterator[View]:
    """Yield a view of each error, warning and note in a file, and then a count of each kind."""
    yield from (Finding(name, problem) for problem in problems)
    found = Counter(problem.severity for problem in problems)
    counts = (
        counted(found[Severity.ERROR], "{count} error", "{count} errors"),
        counted(found[Severity.WARNING], "{count} warning", "{count} warnings"),
        counted(found[Severity.NOTE], "{count} note", "{count} notes"),
    )
    yield Paragraph(f"{name}: {', '.join(counts)}")


def gravest_findings(problems: Sequence[Problem], name: str) -> Iterator[View]:
    """Yield the first few problems as asides, choosing errors and warnings before notes.

    A last remark counts those that are left out.
    """
    graver = [problem for problem in problems if problem.severity is not Severity.NOTE]
    notes = [problem for problem in problems if problem.severity is Severity.NOTE]
    gravest = [*graver, *notes][:_SHOWN]
    for problem in sorted(gravest, key=lambda problem: problem.row):
        yield Aside(Finding(name, problem))
    if (more := len(problems) - _SHOWN) > 0:
        hint = command_hint("; `nairi check` lists them all")
        yield remark(say("{name}: {more} more", name=name, more=more) + hint)
