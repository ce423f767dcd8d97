"""A listing, with its glosses and errata; and the list of the bundled ones."""

from collections.abc import Iterable, Iterator

from nairi.language import syntax
from nairi.language.notes import Erratum, Notes
from nairi.library import Listing, bundled_listing, bundled_programs
from nairi.text.decoding import split_lines
from nairi.text.numerals import write_number
from nairi.text.words import either, say, translated
from nairi.transcripts.comparison import Status, compare
from nairi.views.run.formulas import maths
from nairi.views.view import Code, CodeLine, Gap, Heading, Paragraph, Span, Table, Text, View


def gloss(line: syntax.Line, notes: Notes) -> list[Text]:
    """Explain a statement in plain words and modern notation."""

    def label(variable: syntax.Variable) -> str:
        return notes.quantity(line.number, variable.spelling).label

    def named(variables: Iterable[syntax.Variable]) -> str:
        names = (f"{v.spelling} ({label(v)})" if label(v) else v.spelling for v in variables)
        return ", ".join(names)

    def caption(target: syntax.Variable) -> Span:
        return Span(f"{label(target)}: " if label(target) else "")

    match line.statement:
        case syntax.Input(variables):
            terms = (notes.quantity(line.number, v.spelling).term_of_today for v in variables)
            return [say("ask for {values}", values=named(variables)), *filter(None, terms)]
        case syntax.Print(_, variables):
            return [say("print {values}", values=named(variables))]
        case syntax.Assign(_, assignments):
            return [
                (caption(target), Span(maths(target, "=", formula)))
                for target, formula in assignments
            ]
        case syntax.Jump(target, (left, sign, right)):
            # The condition is set as mathematics, so the phrase is cut at its place.
            words = say("if {condition}, go to line {line}", condition="{}", line=target)
            before, after = words.split("{}")
            return [(Span(before), Span(maths(left, sign, right)), Span(after))]
        case syntax.Jump(target):
            return [say("go to line {line}", line=target)]
        case syntax.Feed(lines):
            return [say("feed blank lines: {lines}", lines=lines)]
        case syntax.Halt(final):
            return [say("end") if final else say("pause")]


def glossed(lines: Iterable[syntax.Line], notes: Notes) -> Code:
    """Show the lines, each with its explanation."""
    return Code([CodeLine(line.code, line.number, gloss(line, notes)) for line in lines])


def title_of(listing: Listing) -> Heading:
    return Heading(listing.notes.heading, name=listing.name)


def credits(listing: Listing) -> Iterator[View]:
    """Show the listing's title, its author, and whether it is restored or modern."""
    notes = listing.notes
    if notes.heading:
        yield Heading(notes.heading)
    if notes.credit and notes.historical:
        yield Paragraph(say("By {credit}.", credit=notes.credit))
    elif notes.credit:
        yield Paragraph(say("Formulas from {credit}.", credit=notes.credit))
    if remark := either(notes.remark, notes.remark_ru):
        yield Paragraph(remark)
    if listing.is_bundled and notes.historical:
        yield Paragraph(say("A model-made restoration from OCR text; no page images were at hand."))
    elif listing.is_bundled:
        yield Paragraph(say("A modern program, not a historical listing."))
    if notes.heading or notes.credit:
        yield Gap()


def listing_views(listing: Listing, explain: bool) -> Iterator[View]:
    """Show the listing as its file has it, or explained if `explain`, and then its errata."""
    yield from credits(listing)
    if explain:
        yield glossed(listing.program.lines, listing.notes)
    else:
        yield Code([CodeLine(row) for row in split_lines(listing.source.rstrip())])
    if errata := [*_errata(listing), *_corrections(listing)]:
        yield Gap()
        yield Heading(say("Errata: where the reading departs from the OCR text in meaning"))
        yield from errata


def _erratum(line: int, evidence: Span, ocr: str, reading: str, reason: str) -> list[View]:
    rows = [("OCR", ocr), (say("reading"), reading), (say("why"), reason)]
    return [Gap(), Paragraph((Span(say("Line {line}: ", line=line)), evidence)), Table(rows, "<<")]


def confirmation_of(erratum: Erratum) -> Span:
    """Return a coloured phrase on whether a printed number confirms the erratum's reading."""
    if erratum.confirmed:
        return Span(say("a printed number confirms it"), "good")
    return Span(say("no number confirms it"), "warning")


def _errata(listing: Listing) -> Iterator[View]:
    for each in listing.notes.errata:
        reason = either(each.reason, each.ru)
        yield from _erratum(each.line, confirmation_of(each), each.ocr, each.reading, reason)


def _corrections(listing: Listing) -> Iterator[View]:
    """Show our corrections of the printout, which are recorded in the transcript."""
    if not listing.is_bundled:
        return
    for row in compare(listing.program, listing.own_transcript()).rows:
        if row.published and row.emulated and (correction := row.published.correction):
            evidence = Span(say("our correction of the print; the run gives it too"), "warning")
            if row.status is Status.DIFFERENT:
                evidence = Span(say("no number confirms it"), "warning")
            yield from _erratum(
                row.emulated.line,
                evidence,
                f"{row.published.name} = {row.published.text}",
                f"{row.published.name} = {write_number(correction.number)}",
                say("In the printout: {reason}", reason=translated(correction.reason)),
            )


def catalogue_views() -> Iterator[View]:
    """List the bundled listings, in three groups."""
    historical, published, teaching = [], [], []
    for name in bundled_programs():
        notes = bundled_listing(name).notes
        row = [f"{name:18}", notes.heading]
        if notes.historical:
            historical.append(row)
        elif notes.credit:
            published.append(row)
        else:
            teaching.append(row)
    for heading, rows in (
        (say("Historical listings: G. A. Lopato's bevel-gear calculation"), historical),
        (say("Modern programs for published formulas (not historical listings)"), published),
        (say("Modern teaching programs"), teaching),
    ):
        yield from (Heading(heading), Table(rows, "<<"), Gap())
    yield Paragraph(say("Read one with `nairi show NAME`; run it with `nairi run NAME --example`."))
