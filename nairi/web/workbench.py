"""What the page's workbench asks: about the text, and about a dropped file."""

from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypedDict

from nairi.dialogues.examining import Depth, check_spread_applies, examine, spread_beside
from nairi.dialogues.talk import Dialogue, tell
from nairi.language.completion import SYMBOLS, TOKEN, completions
from nairi.language.latin import in_russian
from nairi.language.listing import line_number_of, title_length
from nairi.language.notes import Notes, notes_path
from nairi.language.parser import line_if_any
from nairi.language.syntax import Line
from nairi.library import Listing, bundled_listing
from nairi.proofing.lattice import prove_all
from nairi.proofing.review import review
from nairi.text import limits
from nairi.text.alphabet import CYRILLIC, GREEK, fold
from nairi.text.decoding import split_lines
from nairi.text.numerals import write_number
from nairi.text.problems import NairiError
from nairi.text.words import say
from nairi.transcripts.transcript import Transcript, parse_transcript
from nairi.views.restoration.findings import gravest_findings
from nairi.views.restoration.proof import proof_views
from nairi.views.restoration.side_by_side import comparison_views
from nairi.views.run.glosses import gloss
from nairi.views.run.help import language_help
from nairi.views.view import Paragraph
from nairi.web.talking import html

# What the page marks and lists. The command has no such bounds.
_MARKED_ROWS, _LISTED_ROWS, _COMPARED_VALUES = 2_000, 200, 2_000


class Work(TypedDict):
    name: str
    listing: str
    notes: str
    data: str
    transcript: str


def translated_listing(text: str) -> str:
    """With its English keywords in Russian. A title is left as it is."""
    rows = split_lines(text)
    first = title_length(rows)
    is_sound = (
        len(row) > limits.LINE_CHARACTERS or ("\\" not in row and line_if_any(row)) for row in rows
    )
    return "\n".join(
        row if index < first or keep else in_russian(row)
        for index, (row, keep) in enumerate(zip(rows, is_sound, strict=True))
    )


def file_text(listing: str) -> str:
    return translated_listing(listing).rstrip("\n") + "\n"


def listing_of(work: Work) -> Listing:
    """As a file, so that it is read just as the command would read it."""
    with TemporaryDirectory() as folder:
        path = Path(folder, "work.nairi")
        path.write_text(translated_listing(work["listing"]), encoding="utf-8", errors="replace")
        notes_path(path).write_text(work["notes"], encoding="utf-8", errors="replace")
        listing = Listing(str(path))
        listing.name = work["name"]
        try:
            # Both are read now, while the files last.
            _ = listing.source, listing.notes
        except NairiError as error:
            message = str(error).replace(str(notes_path(path)), say("the notes"))
            raise NairiError(message.replace(str(path), say("the listing"))) from None
    return listing


def check(text: str, notes: str) -> dict[str, Any]:
    rows, work = text.split("\n"), Work(name="", listing=text, notes=notes, data="", transcript="")
    try:
        listing, notes_fault = listing_of(work), ""
    except NairiError as error:
        listing, notes_fault = listing_of(work | {"notes": ""}), str(error)
    findings = [
        # In a row that is still to be translated, the column would point at the wrong place.
        each._asdict()
        | {"column": each.column if each.text in rows[each.row - 1 : each.row] else 0}
        | {"line": line_number_of(each.text)}
        for each in review(listing.draft)[:_LISTED_ROWS]
    ]
    tokens = [
        [row, *token.span(), token.lastgroup]
        for row, typed in enumerate(rows[:_MARKED_ROWS], 1)
        for token in TOKEN.finditer(typed[: limits.LINE_CHARACTERS])
        if token.lastgroup
    ]
    lines = listing.draft.program.lines[:_MARKED_ROWS]
    return {
        "findings": findings if text.strip() else [],
        "notes_fault": notes_fault,
        "tokens": tokens,
        "glosses": [[line.row, _gloss_html(line, listing.notes)] for line in lines],
    }


def _gloss_html(line: Line, notes: Notes) -> str:
    return html(Paragraph(text, "gloss") for text in gloss(line, notes))


def complete(before_cursor: str) -> list[dict[str, Any]]:
    return [each._asdict() for each in completions(before_cursor[-limits.LINE_CHARACTERS :])]


def bundled(name: str) -> Work:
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
    transcript = _transcript(work)
    yield from tell(gravest_findings(transcript.warnings, transcript.name))
    listing = listing_of(work)
    result = yield from examine(listing, transcript, Depth(suggest=suggest))
    if not (suggest or result.comparison.problem):
        # A run in doubles, or a long one, has no spread.
        with suppress(NairiError):
            check_spread_applies(transcript.arithmetic)
            spread = yield from spread_beside(listing, transcript, result.comparison)
            result = result._replace(spread=spread)
    yield from tell(comparison_views([result], False, False))


def proofread(work: Work) -> Dialogue[None]:
    yield from tell(proof_views(prove_all(_transcript(work))))


def palette() -> list[list[str]]:
    """Each sign or letter that a plain keyboard lacks, with its spelling there."""
    signs = (SYMBOLS | GREEK | CYRILLIC).items()
    return [[sign, f"\\{name}"] for name, sign in signs if not fold(sign).isascii()]


def reference() -> str:
    return html(language_help())
