"""The workbench's calls about its listing and its transcript."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple, TypedDict

from nairi.dialogues.examining import Depth, check_spread_applies, examine, spread_beside
from nairi.dialogues.talk import Dialogue, tell
from nairi.language.completion import SYMBOLS, TOKEN, completions
from nairi.language.listing import line_number_of
from nairi.language.notes import Notes, parse_notes
from nairi.language.syntax import Line
from nairi.library import Listing, TextListing, bundled_listing
from nairi.page.english import translated_listing
from nairi.page.rolls import problems_of, typed_rolls_in
from nairi.page.talking import html
from nairi.proofing.lattice import prove_all
from nairi.proofing.repairs import Suggestion
from nairi.proofing.review import review
from nairi.text import limits
from nairi.text.alphabet import CYRILLIC, GREEK, fold
from nairi.text.decoding import split_lines
from nairi.text.numerals import write_number
from nairi.text.problems import NairiError, Problem, TextError, quoted
from nairi.text.words import say
from nairi.transcripts.transcript import Transcript, parse_transcript
from nairi.views.render.document import document
from nairi.views.restoration.findings import gravest_findings
from nairi.views.restoration.proof import proof_views
from nairi.views.restoration.repairs import repair_views
from nairi.views.restoration.side_by_side import comparison_views
from nairi.views.run.glosses import gloss
from nairi.views.run.help import language_help
from nairi.views.view import Gap, Paragraph, View

# The most rows, findings and values that the page shows. The commands have no such bounds.
_MARKED_ROWS = 2_000
_LISTED_FINDINGS = 200
_COMPARED_VALUES = 2_000


class Work(TypedDict):
    """The texts that are open on the workbench."""

    name: str
    listing: str
    notes: str
    data: str
    transcript: str


class _Report(NamedTuple):
    """A comparison or a proof, kept so that it can be saved and its repairs applied."""

    work: Work
    views: list[View]
    repairs: Sequence[Suggestion] = ()


_reports: list[_Report] = []
"""The report that is being shown, if any."""


def file_text(listing: str) -> str:
    """Return the listing as it is saved: in Russian, and with one final line end."""
    return translated_listing(listing).rstrip("\n") + "\n"


def listing_of(work: Work) -> Listing:
    notes = parse_notes(work["notes"], say("the notes"))
    name = work["name"] or say("the listing")
    return TextListing(name, translated_listing(work["listing"]), notes)


def runnable_listing(work: Work) -> Listing:
    """Return the work's listing. Raises TextError if any line does not parse."""
    listing, typed_rows = listing_of(work), split_lines(work["listing"])
    if errors := listing.draft.errors:
        raise TextError(listing.name, *(_with_typed_row(each, typed_rows) for each in errors))
    return listing


def _with_typed_row(problem: Problem, typed_rows: list[str]) -> Problem:
    """Quote the row as it was typed, in a problem that was found in its Russian translation."""
    if _is_as_typed(problem, typed_rows):
        return problem
    typed = quoted(typed_rows[problem.row - 1].strip())
    return problem._replace(message=say("in {typed}: {cause}", typed=typed, cause=problem.message))


def _is_as_typed(problem: Problem, typed_rows: list[str]) -> bool:
    return typed_rows[problem.row - 1 : problem.row] == [problem.text]


def check(text: str, notes: str) -> dict[str, Any]:
    """Check the editor's listing, and return its problems, highlighting and line explanations.

    If the notes are invalid, their error is returned too and the listing is checked without them.
    """
    rolls = typed_rolls_in(text)
    source = rolls[0].source if rolls else text
    work = Work(name="", listing=source, notes=notes, data="", transcript="")
    try:
        listing, notes_fault = listing_of(work), ""
    except NairiError as error:
        listing, notes_fault = listing_of(work | {"notes": ""}), str(error)
    rows = text.split("\n")
    if rolls:
        problems = [problem for roll in rolls for problem in problems_of(roll)]
    else:
        problems = review(listing.draft) if text.strip() else []
    lines = listing.draft.program.lines[:_MARKED_ROWS]
    return {
        "findings": [_finding(problem, rows) for problem in problems[:_LISTED_FINDINGS]],
        "is_a_roll": bool(rolls),
        "notes_fault": notes_fault,
        "tokens": _tokens(rows[:_MARKED_ROWS]),
        "glosses": [[line.row, _gloss_html(line, listing.notes)] for line in lines],
    }


def _finding(problem: Problem, typed_rows: list[str]) -> dict[str, Any]:
    # «2 input (» was checked as «2 Введем (», so the column would point at the wrong place.
    # Column 0 marks the whole row.
    column = problem.column if _is_as_typed(problem, typed_rows) else 0
    return problem._asdict() | {"column": column, "line": line_number_of(problem.text)}


def _tokens(rows: list[str]) -> list[list[object]]:
    """Return the row, start, end and kind of each token, for syntax highlighting."""
    return [
        [row, *token.span(), token.lastgroup]
        for row, typed in enumerate(rows, 1)
        for token in TOKEN.finditer(typed[: limits.LINE_CHARACTERS])
        if token.lastgroup
    ]


def _gloss_html(line: Line, notes: Notes) -> str:
    return html(Paragraph(text, "gloss") for text in gloss(line, notes))


def complete(before_cursor: str) -> list[dict[str, Any]]:
    return [each._asdict() for each in completions(before_cursor[-limits.LINE_CHARACTERS :])]


def bundled(name: str) -> Work:
    """Load a bundled program for the workbench, with its transcript's inputs as the data."""
    listing = bundled_listing(name)
    typed = " ".join(map(write_number, listing.own_transcript().typed))
    notes, transcript = (path.read_text("utf-8") for path in listing.companions)
    return Work(name=name, listing=listing.source, notes=notes, data=typed, transcript=transcript)


def _transcript(work: Work) -> Transcript:
    if not work["transcript"].strip():
        raise NairiError(say("There is no transcript yet: drop one on the page, or paste it."))
    transcript = parse_transcript(work["transcript"], say("the transcript"))
    if len(transcript.printed) > _COMPARED_VALUES:
        most = _COMPARED_VALUES
        raise NairiError(say("The page takes a transcript of at most {most:,} values.", most=most))
    return transcript


def compare(work: Work, suggest: bool) -> Dialogue[None]:
    """Run the listing, and show its comparison with the transcript.

    With `suggest`, search for repairs too. Otherwise add each value's spread, where possible.
    """
    _reports.clear()
    transcript = _transcript(work)
    yield from tell(gravest_findings(transcript.warnings, transcript.name))
    listing = listing_of(work)
    result = yield from examine(listing, transcript, Depth(suggest=suggest))
    if not (suggest or result.comparison.problem):
        # A run in doubles, or a long one, is refused a spread, and is shown without one.
        with suppress(NairiError):
            check_spread_applies(transcript.arithmetic)
            spread = yield from spread_beside(listing, transcript, result.comparison)
            result = result._replace(spread=spread)
    table = comparison_views([result._replace(repair_report=None)], is_published=False, exact=False)
    if found := result.repair_report:
        # The repairs come first, because the table would push them out of sight.
        views = [*repair_views(found, result.comparison), Gap(), *table]
        yield from _show(_Report(work, views, found.repairs))
    else:
        yield from _show(_Report(work, list(table)))


def proofread(work: Work) -> Dialogue[None]:
    _reports.clear()
    yield from _show(_Report(work, list(proof_views(prove_all(_transcript(work))))))


def _show(report: _Report) -> Dialogue[None]:
    _reports.append(report)
    yield from tell(report.views)


def repaired() -> dict[str, Any] | None:
    """Return the listing with the repairs that were last suggested, and the rows that they change.

    The other rows stay as they were typed, and a repaired row keeps its comment.
    """
    if not (_reports and _reports[0].repairs):
        return None
    work, _, repairs = _reports[0]
    rows = split_lines(work["listing"])
    for repair in repairs:
        old = rows[repair.row - 1]
        comment = old[len(old.partition("#")[0].rstrip()) :]
        rows[repair.row - 1] = f"{repair.line} {repair.statement}{comment}"
    return {"listing": "\n".join(rows), "rows": [repair.row for repair in repairs]}


def report_file() -> str:
    """Return the latest comparison or proofreading report as a standalone HTML document."""
    if not _reports:
        raise NairiError(say("There is no comparison to save."))
    return document(_reports[0].work["name"], html(_reports[0].views))


def palette() -> list[list[str]]:
    """Return each non-ASCII sign or letter of the language, with its backslash spelling."""
    signs = (SYMBOLS | GREEK | CYRILLIC).items()
    return [[sign, f"\\{name}"] for name, sign in signs if not fold(sign).isascii()]


def reference() -> str:
    """Return the help on the language, as HTML."""
    return html(language_help())
