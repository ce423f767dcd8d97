"""A restored listing and its printout beside the OCR text that they were read from."""

from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher
from itertools import groupby, zip_longest

from nairi.language.notes import Erratum, Notes
from nairi.library import Listing
from nairi.proofing.dependence import Role, dependence_of
from nairi.text.alphabet import fold, plain
from nairi.text.numerals import write_number
from nairi.text.problems import NairiError
from nairi.text.words import either, phrase, say, translated
from nairi.transcripts.transcript import Entry, Transcript
from nairi.views.run.glosses import confirmation_of, credits, gloss
from nairi.views.view import Gap, Heading, Marked, Paragraph, Span, Table, Verbatim, View

_ROLES = {
    Role.FEEDS: phrase("A printed number depends on it."),
    Role.STEERS: phrase("It only steers the run: no printed number is computed from it."),
    Role.IDLE: phrase("No printed number depends on it, though it runs."),
    Role.NOT_RUN: phrase("No printed number depends on it: the run never comes here."),
}
Marks = tuple[Span, ...]


def differences(one: str, other: str) -> tuple[Marks, Marks]:
    """Return both texts with the characters marked in which they differ.

    Spaces, letter case and look-alike letters are ignored.
    """
    matcher = SequenceMatcher(None, _signs(one), _signs(other), autojunk=False)
    blocks = matcher.get_matching_blocks()
    same_in_one = {block.a + step for block in blocks for step in range(block.size)}
    same_in_other = {block.b + step for block in blocks for step in range(block.size)}
    return _marked(one, same_in_one), _marked(other, same_in_other)


def _signs(text: str) -> str:
    return fold(plain("".join(text.split())))


def _marked(text: str, same: set[int]) -> Marks:
    """Mark each character whose place, counted without the spaces, is not in `same`."""
    places = [at for at, char in enumerate(text) if not char.isspace()]
    changed = {at for count, at in enumerate(places) if count not in same}
    return tuple(Span(char, "bad" if at in changed else "") for at, char in enumerate(text))


def _above_its_scan(restored: str, scanned: str | None) -> Iterator[View]:
    if not scanned:
        yield Marked(f"{say('restored'):9}", (Span(restored),))
        return
    ours, theirs = differences(restored, scanned)
    yield Marked(f"{say('restored'):9}", ours)
    yield Marked(f"{'OCR':9}", theirs)


def _reason(erratum: Erratum) -> View:
    start = Span(say("Erratum, {reading}: ", reading=erratum.reading), "strong")
    reason = Span(f". {either(erratum.reason, erratum.ru)}")
    return Paragraph((start, confirmation_of(erratum), reason), indent=10)


def is_of_the_printout(erratum: Erratum, printed: str) -> bool:
    """Check whether the erratum corrects a value in the `printed` text, and not a statement."""
    return "=" in erratum.reading and erratum.reading in printed


def row_text(entries: Iterable[Entry]) -> str:
    return "  ".join(f"{entry.name} = {entry.text}" for entry in entries)


def printed_rows(transcript: Transcript) -> list[list[Entry]]:
    """Return the published values, grouped in rows as they stand on the paper."""
    return [list(row) for _, row in groupby(transcript.printed, lambda entry: entry.row)]


def row_views(entries: list[Entry], index: int, notes: Notes) -> Iterator[View]:
    """Show one printed row above its OCR text, with its errata and corrections."""
    text = row_text(entries)
    scanned = notes.ocr.printed[index] if index < len(notes.ocr.printed) else None
    yield from _above_its_scan(text, scanned)
    yield from (_reason(each) for each in notes.errata if is_of_the_printout(each, text))
    for correction in filter(None, (entry.correction for entry in entries)):
        start = say("Our correction, {value}: ", value=write_number(correction.number))
        yield Paragraph((Span(start, "warning"), Span(translated(correction.reason))), indent=10)


def _typed_views(transcript: Transcript, notes: Notes) -> Iterator[View]:
    """Show each typed value beside its OCR text, and the source's table of inputs."""
    pairs = zip_longest(map(write_number, transcript.typed), notes.ocr.typed, fillvalue="")
    yield Gap()
    yield Heading(say("The typed values"))
    yield Table([(say("restored"), "OCR"), *pairs], "<<", head=1)
    if notes.ocr.table:
        yield Paragraph(say("The source's table of inputs:"))
        yield Verbatim(notes.ocr.table)


def collation_views(listing: Listing, explain: bool = False) -> Iterator[View]:
    """Show each line, typed value and printed row with its OCR text and its errata."""
    program, notes, transcript = listing.program, listing.notes, listing.printout()
    if not (notes.ocr.lines or notes.ocr.printed):
        raise NairiError(say("{name}: its notes hold no OCR text under [ocr]", name=listing.name))
    yield from credits(listing)
    roles = {}
    if transcript:
        roles = dependence_of(program, transcript.typed, len(transcript.printed)).roles(program)
    else:
        path = listing.path.with_suffix(".txt")
        yield Paragraph(
            say("With no transcript {path}, no line can be checked by a run.", path=path)
        )
    rows = printed_rows(transcript) if transcript else []
    printed = " ".join(map(row_text, rows))
    errata = [each for each in notes.errata if not is_of_the_printout(each, printed)]
    if notes.ocr.heading:
        yield from _above_its_scan("\n".join(listing.heading_rows), notes.ocr.heading)
    for line in program.lines:
        yield Gap()
        yield from _above_its_scan(line.code, notes.ocr.lines.get(line.number))
        if explain:
            yield from (Paragraph(text, "gloss", indent=10) for text in gloss(line, notes))
        if role := roles.get(line.number):
            remark = Span(say(_ROLES[role]), "quiet" if role is Role.FEEDS else "warning")
            yield Paragraph((remark,), indent=10)
        yield from (_reason(each) for each in errata if each.line == line.number)
    if program.run and notes.ocr.run:
        yield Gap()
        yield from _above_its_scan(program.run.text, notes.ocr.run)
    if transcript and notes.ocr.typed:
        yield from _typed_views(transcript, notes)
    if transcript:
        yield Gap()
        yield Heading(say("The printout"))
        for index, row in enumerate(rows):
            yield Gap()
            yield from row_views(row, index, notes)
