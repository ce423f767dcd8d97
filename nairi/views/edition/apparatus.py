"""One roll beside its OCR text, with a note under each exception."""

from collections.abc import Iterator

from nairi.language.notes import Erratum
from nairi.language.syntax import Line
from nairi.machine.events import Printed
from nairi.proofing.dependence import Role, dependence_of
from nairi.text.numerals import write_number
from nairi.text.words import either, phrase, say, translated
from nairi.transcripts.roll import listing_rows, run_rows
from nairi.transcripts.transcript import Entry
from nairi.views.edition.parts import Part
from nairi.views.edition.prose import NO_BREAK_SPACE, Prose, code, filled, listed, text
from nairi.views.edition.rivals import rival_lines, rival_number
from nairi.views.render.markup import Html, element, joined
from nairi.views.render.scripts import scripted
from nairi.views.restoration.collation import is_of_the_printout, printed_rows, row_text

_KINDS = {
    "reading": phrase("Reading"),
    "unchecked": phrase("Unchecked"),
    "witnesses": phrase("Witnesses"),
}
_UNCHECKED = {
    Role.NOT_RUN: phrase("The published run never comes to this line."),
    Role.STEERS: phrase("This line only steers the run: no printed digit is computed from it."),
}


class Apparatus:
    """Renders one listing's roll as an HTML table: the restored text beside the OCR text."""

    def __init__(self, part: Part, prose: Prose) -> None:
        self._part, self._prose = part, prose
        self._program, self._ocr = part.listing.program, part.listing.notes.ocr
        transcript = part.transcript
        dependence = dependence_of(self._program, transcript.typed, len(transcript.printed))
        self._roles = dependence.roles(self._program)

    def table(self) -> Html:
        title = f"{self._part.numeral}. {say('Restored text')}"
        head = element("tr", element("th", title), element("th", say("OCR text")))
        rows = *self._table_of_inputs(), *self._listing(), *self._run()
        return element("table.collation", element("thead", head), *rows)

    def _table_of_inputs(self) -> Iterator[Html]:
        if self._ocr.table:
            label = say(
                "The letters and numbers of the table of inputs, which stands before the roll"
            )
            yield _row(element("span.ours", label), self._ocr.table, tag="tbody.before")

    def _listing(self) -> Iterator[Html]:
        rows = listing_rows(self._program, self._part.listing.heading_rows)
        for restored, scanned in zip(rows, self._ocr.heading.split("\n"), strict=False):
            yield _row(code(restored), scanned)
        for line in self._program.lines:
            place = self._part.place(line.number)
            notes = self._notes_on(line)
            # Without this a long line would break inside a number.
            breakable = listed(line.code.split("+"), Html("+<wbr>"))
            yield _row(code(breakable), self._ocr.lines[line.number], *notes, anchor=place)
        yield _row(code(rows[-1]), self._ocr.run)

    def _notes_on(self, line: Line) -> Iterator[Html]:
        printout = row_text(self._part.transcript.printed)
        if words := _UNCHECKED.get(self._roles[line.number]):
            yield _note("unchecked", translated(words))
        for erratum in self._part.listing.notes.errata:
            if erratum.line == line.number and not is_of_the_printout(erratum, printout):
                yield _erratum(erratum)
                if erratum.rival:
                    yield rival_lines(self._part, [f"{line.number} {erratum.rival}"])
        for note in text()["note"]:
            if note["line"] == self._part.place(line.number):
                yield _note(note["kind"], self._prose.inline(note))
                if "rival" in note:
                    yield rival_lines(self._part, note["rival"])

    def _run(self) -> Iterator[Html]:
        """Yield the typed values and the published rows, in the order that a run gives them."""
        transcript = self._part.transcript
        printed = zip(printed_rows(transcript), self._ocr.printed, strict=True)
        typed = iter(range(len(transcript.typed)))
        for row in run_rows(self._program, transcript.typed):
            if isinstance(row, Printed):
                yield self._printed_row(*next(printed))
            else:
                yield self._typed_row(next(typed))

    def _typed_row(self, index: int) -> Html:
        typed = self._part.typed[index]
        meaning = scripted(self._part.quantity_of(typed).words)
        letter = code(typed.request.variable.spelling)
        gloss = element("span.ours", meaning, NO_BREAK_SPACE, "(", letter, ")")
        notes = []
        if number := self._part.tabled_otherwise.get(index):
            words = say("The table of inputs has fewer digits. We follow the roll.")
            notes = [_note("witnesses", words), rival_number(self._part, index, number)]
        restored = element("span.typed-value", code(typed.text), gloss)
        return _row(restored, self._ocr.typed[index], *notes)

    def _printed_row(self, entries: list[Entry], scanned: str) -> Html:
        errata = self._part.listing.notes.errata
        notes = [_erratum(each) for each in errata if is_of_the_printout(each, row_text(entries))]
        for correction in filter(None, (entry.correction for entry in entries)):
            words = filled(
                translated(phrase("We correct this to {number}: {reason}")),
                number=code(write_number(correction.number)),
                reason=translated(correction.reason),
            )
            notes.append(_note("reading", words))
        values = (joined(element("span.value", row_text([entry])), " ") for entry in entries)
        return _row(code(joined(*values)), scanned, *notes, tag="tbody.output")


def _row(
    restored: Html, scanned: str, *notes: Html, anchor: str | None = None, tag: str = "tbody"
) -> Html:
    """Return an HTML table row of restored and OCR text, with any notes in a row below.

    They share a <tbody>, so that no page break parts them.
    """
    texts = element("tr", element("td", restored), element("td.scanned", code(scanned)))
    below = element("tr", element("td.notes", *notes, colspan=2)) if notes else ""
    return element(tag, texts, below, id=anchor)


def _note(kind: str, *words: str) -> Html:
    return element("p", element("span.kind", translated(_KINDS[kind])), " ", *words)


def _erratum(erratum: Erratum) -> Html:
    lemma = filled(
        translated(phrase("{reading} for the OCR's {ocr}.")),
        reading=code(erratum.reading),
        ocr=code(erratum.ocr),
    )
    return _note("reading", lemma, " ", scripted(either(erratum.reason, erratum.ru)))
