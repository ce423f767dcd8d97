"""Show a run's values beside those of its transcript."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, repeat
from typing import NamedTuple

from nairi.arithmetic.models import MATCHES_WHEN_HELD_OUT, NAIRI, Arithmetic
from nairi.language.notes import Notes, Quantity
from nairi.library import Listing
from nairi.machine.events import Value
from nairi.proofing.lattice import Verdict, proof_of
from nairi.proofing.repairs import RepairReport
from nairi.proofing.rivals import Shift, TriedReading
from nairi.proofing.spread import Range, Spread
from nairi.text.numerals import write_number
from nairi.text.words import counted, say, translated
from nairi.transcripts.comparison import TOLERANCE, ComparedValue, Comparison, Status, is_close
from nairi.transcripts.transcript import Entry
from nairi.views.restoration.proof import repairs_text
from nairi.views.restoration.repairs import repair_views
from nairi.views.restoration.rivals import tried_views
from nairi.views.restoration.spread import range_text, spread_legend, with_doubt
from nairi.views.run.glosses import title_of
from nairi.views.view import Beside, Failure, Gap, Pair, Paragraph, Span, View


class Examination(NamedTuple):
    """A listing's comparison with its printout, with any spread, repairs or tried reading."""

    listing: Listing
    comparison: Comparison
    spread: Spread | None = None
    repair_report: RepairReport | None = None
    tried: TriedReading | None = None
    arithmetic: Arithmetic = NAIRI
    """The arithmetic in which the listing was run."""

    @property
    def ranges(self) -> list[Range | None]:
        """Return the spread of each of the comparison's rows."""
        rows = self.comparison.rows
        return list(self.spread.of_rows(rows)) if self.spread else [None] * len(rows)

    @property
    def shifts(self) -> list[Shift | None]:
        """Return, for each compared value, how the replaced lines changed it, or None."""
        by_row = {id(shift.after): shift for shift in self.tried.shifts} if self.tried else {}
        return [by_row.get(id(row)) for row in self.comparison.rows]


def together(results: Sequence[Examination]) -> Comparison:
    """Merge the comparisons of several listings into one, keeping the first problem if any."""
    problems = (result.comparison.problem for result in results)
    rows = tuple(row for result in results for row in result.comparison.rows)
    return Comparison(rows, next(filter(None, problems), None))


def letter_of(row: ComparedValue) -> str:
    """Return a compared value's letter: the run's, or the printout's if the run lacks it."""
    value = row.emulated or row.published
    assert value
    return value.name


def quantity_of(row: ComparedValue, notes: Notes) -> Quantity:
    return notes.quantity(row.emulated.line, row.emulated.name) if row.emulated else Quantity()


def beside(
    rows: Iterable[ComparedValue],
    notes: Notes,
    ranges: Iterable[Range | None] = (),
    is_published: bool = True,
    arithmetic: Arithmetic = NAIRI,
) -> Beside:
    """Return the table of published values, and those that were emulated in `arithmetic`."""
    headings = say("published") if is_published else say("transcript"), say("emulated")
    return Beside(
        headings,
        [
            _pair(row, notes, bounds, arithmetic)
            for row, bounds in zip(rows, chain(ranges, repeat(None)), strict=False)
        ],
    )


def _pair(row: ComparedValue, notes: Notes, bounds: Range | None, arithmetic: Arithmetic) -> Pair:
    expected, emulated = _aligned(row)
    if row.difference in (None, "value") and row.status is not Status.IDENTICAL:
        left, right = _marked(expected, emulated), _marked(emulated, expected)
    else:
        left, right = (Span(expected),), (Span(emulated),)
    remarks = [_letter_remark(row), _remark(row, arithmetic)]
    if bounds:
        right = with_doubt(emulated, bounds)
        remarks.append(_spread_remark(row, bounds))
    label = quantity_of(row, notes).label
    return Pair(letter_of(row), label, left, right, _verdict(row), list(filter(None, remarks)))


def _aligned(row: ComparedValue) -> tuple[str, str]:
    """Return the published and the emulated number, padded so that their commas line up."""
    expected = row.published.text if row.published else "-"
    emulated = row.emulated.text if row.emulated else "-"
    if row.published and row.emulated:
        longest = max(_tail_length(expected), _tail_length(emulated))
        expected += " " * (longest - _tail_length(expected))
        emulated += " " * (longest - _tail_length(emulated))
    width = max(len(expected), len(emulated))
    return expected.rjust(width), emulated.rjust(width)


def _tail_length(number: str) -> int:
    """Return the length of the comma and the decimals."""
    _, comma, decimals = number.partition(",")
    return len(comma + decimals)


def _marked(number: str, other: str) -> tuple[Span, ...]:
    """Return `number`, with each digit marked that `other` does not share."""
    return tuple(Span(a, "" if a == b else "bad") for a, b in zip(number, other, strict=True))


def _verdict(row: ComparedValue) -> Span:
    match row.status:
        case Status.IDENTICAL:
            return Span(say("identical"), "good")
        case Status.CLOSE:
            return Span(say("close, {ulps} ulp", ulps=row.ulps), "warning")
        case Status.DIFFERENT:
            return Span(say("different"), "bad")
    return Span(say("corrected"), "warning")


def _letter_remark(row: ComparedValue) -> str:
    if not (row.published and row.is_misread):
        return ""
    return say(
        "Compared by its place: row {row} has «{letter}» for its letter.",
        row=row.published.row,
        letter=row.published.name,
    )


def _remark(row: ComparedValue, arithmetic: Arithmetic) -> str:
    """Return a remark on why the published and the emulated value differ, or "" if none."""
    entry, value = row.published, row.emulated
    if entry is None:
        return say("Extra: the run printed it, and the transcript does not have it.")
    if value is None:
        return say("Missing: row {row} has it, and the run did not print it.", row=entry.row)
    if row.difference == "misnamed":
        remark = say("Misnamed: row {row} calls it {letter}.", row=entry.row, letter=entry.name)
        if is_close(entry.best_number, value):
            return f"{remark} {say('Its number agrees, so the letter may be misread.')}"
        return remark
    if entry.correction:
        outcome = _corrected(row, write_number(entry.correction.number))
        return f"{outcome}: {translated(entry.correction.reason)}"
    if _may_be_due_to_doubles(row, entry, value, arithmetic):
        return say("The run is in doubles, not the machine's 27 bits: suspect that first.")
    if row.status is Status.DIFFERENT and entry.number * value.as_printed < 0:
        return _sign_remark(entry, value)
    return _lattice_remark(row, entry, value)


def _may_be_due_to_doubles(
    row: ComparedValue, entry: Entry, value: Value, arithmetic: Arithmetic
) -> bool:
    """Return whether a run in doubles differs from the machine's print, for no plainer cause.

    The plainer causes are a lost minus, and a value that the machine cannot have printed.
    """
    if arithmetic is NAIRI or row.status is not Status.DIFFERENT or is_close(-entry.number, value):
        return False
    proof = proof_of(row)
    return proof is not None and proof.verdict is not Verdict.IMPOSSIBLE


def _sign_remark(entry: Entry, value: Value) -> str:
    if is_close(-entry.number, value):
        return say("It differs in sign only: a minus is lost or added, here or in the listing.")
    return say("It differs in sign, and in size too: suspect the listing or the input.")


def _lattice_remark(row: ComparedValue, entry: Entry, value: Value) -> str:
    """Return a remark on whether a difference is likelier a misprint or the listing's fault.

    It depends on whether the machine can have printed the published value, and may be empty.
    """
    proof = proof_of(row)
    if proof and proof.verdict is Verdict.IMPOSSIBLE:
        misprint = say("A misprint: the machine cannot print {value}", value=entry.text)
        if value.text in proof.repairs:
            return say("{misprint}, and one digit mends it.", misprint=misprint)
        return f"{misprint}. {repairs_text(proof)}"
    if row.status is not Status.DIFFERENT or not proof:
        return ""
    if proof.verdict is Verdict.POSSIBLE and proof.chance < 0.5:
        return say("The machine could have printed it, so suspect the listing or the input.")
    return say("It has too few digits to tell a misprint from a fault of the listing.")


def holds(row: ComparedValue, bounds: Range | None) -> bool | None:
    """Return whether the published value is within the spread. None if either is lacking."""
    if not (bounds and row.published):
        return None
    return row.difference != "misnamed" and bounds.holds(row.published.best_number)


def _spread_remark(row: ComparedValue, bounds: Range) -> str:
    remark = say("Spread: {span}.", span=range_text(bounds))
    if not row.published or holds(row, bounds):
        return remark if bounds.low.text != bounds.high.text else ""
    if row.status is Status.DIFFERENT:
        return f"{remark} {say('The expected value is outside it.')}"
    return f"{remark} {say('Close, yet outside it: no machine of the family strays so far.')}"


def _corrected(row: ComparedValue, value: str) -> str:
    """Say how the run agrees with `value`, which the transcript records as the right reading."""
    if row.status is Status.IDENTICAL_AFTER_CORRECTION:
        return say("Identical after a recorded correction to {value}", value=value)
    if row.status is Status.CLOSE_AFTER_CORRECTION:
        return say(
            "Close ({ulps} ulp) after a recorded correction to {value}", ulps=row.ulps, value=value
        )
    return say("The run does not bear out the recorded correction to {value}", value=value)


def tally(comparison: Comparison) -> str:
    """Return a sentence that counts the values that are identical, close, different and so on."""
    kinds = say(
        "{identical}\xa0identical, {close}\xa0close, {identical_after_correction}\xa0identical "
        "after correction, {close_after_correction}\xa0close after correction, "
        "{different}\xa0different.",
        **comparison.counts,
    )
    total = counted(len(comparison.rows), "{count} value", "{count} values")
    return f"{total}: {kinds}"


def fit_caveat() -> str:
    """Return the caveat that the arithmetic was fitted to Lopato's values.

    It must be shown beside any count of his values that the emulator reproduces.
    """
    return say(
        "The emulator's 27-bit arithmetic was fitted to Lopato's values, so agreement with them is "
        "no independent test of it."
    )


def summary(comparison: Comparison, is_published: bool) -> Iterator[View]:
    """Yield a comparison's counts, with any caveats, and the meaning of "close" if it occurs."""
    counts = comparison.counts
    yield Paragraph(tally(comparison), "strong")
    if is_published:
        yield Paragraph(fit_caveat())
        held_out = say(
            "With each listing left out of the fit in turn, {count} of the 31 come out.",
            count=MATCHES_WHEN_HELD_OUT,
        )
        yield Paragraph(held_out)
    if misread := len([row for row in comparison.rows if row.is_misread]):
        message = say("Compared by place, for a misread letter: {count}.", count=misread)
        yield Paragraph(message, "warning")
    if counts[Status.CLOSE] or counts[Status.CLOSE_AFTER_CORRECTION]:
        legend = say(
            "Close is within {millionths}·10⁻⁶ relative, or one unit of the ninth decimal. An ulp "
            "is one unit of the last of the machine's 27 binary places.",
            millionths=int(TOLERANCE * 10**6),
        )
        yield Paragraph(legend, "quiet")


def comparison_views(
    results: Sequence[Examination], is_published: bool, exact: bool
) -> Iterator[View]:
    """Yield each listing's table, one summary of all, and then any tried reading or repairs."""
    for result in results:
        listing, comparison = result.listing, result.comparison
        yield title_of(listing)
        if not listing.draft.errors:
            rows, ranges = comparison.rows, result.ranges
            yield beside(rows, listing.notes, ranges, is_published, result.arithmetic)
        yield from failure_of(result)
        yield Gap()
    whole = together(results)
    if not all(result.listing.draft.errors for result in results):
        yield from summary(whole, is_published)
    if spreads := [result.spread for result in results if result.spread]:
        yield _count_inside(results)
        yield from spread_legend(spreads)
    if exact and not whole.agrees(exact):
        yield Paragraph(say("Not exact: --exact accepts only identical values."))
    yield from findings_of(results)


def failure_of(result: Examination) -> Iterator[View]:
    if problem := result.comparison.problem:
        yield Failure(say("The run went wrong: {problem}", problem=problem))


def findings_of(results: Sequence[Examination]) -> Iterator[View]:
    """Yield, for each listing, the values changed by replaced lines, and any suggested repairs."""
    for result in results:
        if len(results) > 1 and (result.tried or result.repair_report):
            yield from (Gap(), title_of(result.listing))
        if result.tried:
            yield from tried_views(result.tried)
        if result.repair_report:
            yield from repair_views(result.repair_report, result.comparison)


def _count_inside(results: Sequence[Examination]) -> View:
    """Return a paragraph that counts the published values which lie within their spreads."""
    held = [
        holds(row, bounds)
        for result in results
        for row, bounds in zip(result.comparison.rows, result.ranges, strict=True)
        if row.published
    ]
    words = say("Inside the spread: {inside} of {total}.", inside=held.count(True), total=len(held))
    return Paragraph(words, "strong")
