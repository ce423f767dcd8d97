"""Show the repairs that the search suggests, and its doubts."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from nairi.proofing.repairs import RepairReport, Suggestion
from nairi.text.words import counted, say
from nairi.transcripts.comparison import Comparison, Status
from nairi.views.restoration.collation import differences
from nairi.views.view import Gap, Heading, Marked, Paragraph, View

_MOST_NAMED = 40


class _Change(NamedTuple):
    """Views of a line before and after a suggested repair, with the differences marked."""

    was: View
    now: View


def repair_views(report: RepairReport, comparison: Comparison) -> Iterator[View]:
    """Yield the repairs that are suggested for a listing, or the reason why there are none.

    `comparison` is of the listing before any repair.
    """
    yield from (Gap(), Heading(say("Suggested repairs")))
    different = [row for row in comparison.rows if row.status is Status.DIFFERENT]
    extra = [row.emulated.name for row in different if row.emulated and not row.published]
    if report.repairs or report.still_wrong:
        if extra and len(extra) == len(different):
            yield _lack(extra)
        yield from _search_views(report)
    elif report.damaged or report.stray_rows:
        yield Paragraph(say("None can be tested: every value comes out without the damaged rows."))
    elif extra:
        yield from (_lack(extra), Paragraph(say("No repair is suggested.")))
    elif comparison.problem:
        ending = say("None is suggested: the run goes wrong only after the printout's last value.")
        yield Paragraph(ending, "warning")
    else:
        yield Paragraph(say("None is needed: every value comes out, or is a misprint."))
    yield from (Paragraph(remark, "warning") for remark in _doubts(report))


def _lack(extra: Sequence[str]) -> View:
    """Warn that the run printed values, under these letters, which the printout lacks."""
    letters = ", ".join(dict.fromkeys(extra))
    if len(extra) == 1:
        lack = say("The printout lacks a value that the listing prints: {letter}.", letter=letters)
    else:
        lack = say("The printout lacks values that the listing prints: {letters}.", letters=letters)
    advice = say(
        "Check the page: either the printout is not whole, or the listing prints too much."
    )
    return Paragraph(f"{lack} {advice}", "warning")


def _search_views(report: RepairReport) -> Iterator[View]:
    """Yield the suspect lines, the repairs, any undecided ones, and how many values stay wrong."""
    if suspects := report.suspects:
        yield Paragraph(
            say("Lines behind the first wrong value: {lines}.", lines=_listed(suspects))
        )
    for suggestion in report.repairs:
        values = counted(suggestion.mends, "{count} value", "{count} values")
        title = say("Line {line}, mending {values}:", line=suggestion.line, values=values)
        yield from (Gap(), Paragraph(title, "strong"), *_change(suggestion, say("write")))
    if report.undecided:
        yield from (Gap(), Paragraph(_indecision(report), "warning"))
    for _, readings in groupby(report.undecided, lambda reading: reading.row):
        changes = [_change(reading, say("may be")) for reading in readings]
        yield changes[0].was
        yield from (change.now for change in changes)
    yield Gap()
    if not report.repairs:
        yield Paragraph(say("No repair is suggested."))
    elif report.still_wrong:
        wrong = counted(report.still_wrong, "{count} value", "{count} values")
        yield Paragraph(say("Still wrong after that: {values}.", values=wrong))
    else:
        yield Paragraph(say("Then every value comes out. No file has been changed."))
    if report.is_cut_short:
        yield Paragraph(say("The search stopped at its bound, before it had tried everything."))


def _indecision(report: RepairReport) -> str:
    """Return the sentence that introduces several repairs which fit the printout equally well."""
    if report.undecided[0].mends >= report.still_wrong:
        return say("These all fit, and the printout cannot choose between them. Check the page.")
    return say(
        "These all mend the first wrong value, and leave others wrong. The printout cannot choose "
        "between them. Check the page."
    )


def _doubts(report: RepairReport) -> Iterator[str]:
    """Yield warnings of repairs that may be chance, and of damaged, untested or skipped lines."""
    for line in dict.fromkeys(report.may_be_chance):
        yield say(
            "Line {line} missed by so little that its repair may fit by chance. Check the page.",
            line=line,
        )
    damaged, untested = set(report.damaged), set(report.untested)
    for line in sorted(damaged & untested)[:_MOST_NAMED]:
        yield say(
            "Line {line} is damaged, and untested: no printed value depends on it.", line=line
        )
    if lines := sorted(damaged - untested):
        yield say("Lines that are still damaged: {lines}.", lines=_listed(lines))
    if lines := sorted(untested - damaged):
        yield say(
            "Untested lines, on which no printed value depends: {lines}.", lines=_listed(lines)
        )
    if rows := report.stray_rows:
        yield say("Rows that were left out, as they hold no statement: {rows}.", rows=_listed(rows))


def _listed(numbers: Sequence[int]) -> str:
    named = ", ".join(map(str, numbers[:_MOST_NAMED]))
    return f"{named}…" if len(numbers) > _MOST_NAMED else named


def _change(suggestion: Suggestion, verb: str) -> _Change:
    was, now = differences(suggestion.was, f"{suggestion.line} {suggestion.statement}")
    return _Change(Marked(f"  {say('is'):7}", was), Marked(f"  {verb:7}", now))
