"""Show whether the machine can have printed each of a transcript's values."""

from collections import Counter
from collections.abc import Iterator, Sequence

from nairi.proofing.lattice import Proof, Verdict
from nairi.text.numerals import write_number
from nairi.text.words import phrase, say
from nairi.transcripts.transcript import Entry
from nairi.views.view import Paragraph, Span, Verbatim, View

_VERDICTS = {
    Verdict.POSSIBLE: phrase("possible"),
    Verdict.IMPOSSIBLE: phrase("impossible"),
    Verdict.TOO_SMALL: phrase("too small to tell"),
    Verdict.TOO_SHORT: phrase("too short to tell"),
}


def repairs_text(proof: Proof) -> str:
    """Return a sentence on the one-digit changes that would make an impossible value possible."""
    if not proof.repairs:
        return say("No change of one digit mends it.")
    return say("One digit mends it: {repairs}.", repairs=say(" or ").join(proof.repairs))


def proof_views(proofs: Sequence[tuple[Entry, Proof]]) -> Iterator[View]:
    """Yield a row for each value on whether the machine can have printed it, and then totals."""
    for entry, proof in proofs:
        words = say(_VERDICTS[proof.verdict])
        if proof.verdict is Verdict.POSSIBLE:
            odds = f"{1 / proof.chance:,.0f}".replace(",", " ")
            words += say(": wrong digits would pass 1 time in {odds}", odds=odds)
        is_flagged = proof.verdict is Verdict.IMPOSSIBLE
        value = say("row {row:<3} ", row=entry.row) + f"{entry.name} = {entry.text:>14}  "
        yield Verbatim((Span(value), Span(words, "bad" if is_flagged else "")))
        if is_flagged:
            impossible = say("The machine cannot print this.")
            yield Paragraph(f"{impossible} {repairs_text(proof)}", indent=8)
        if entry.correction:
            value = write_number(entry.correction.number)
            yield Paragraph(say("A correction to {value} is recorded.", value=value), indent=8)
    yield _tally(proofs)


def _tally(proofs: Sequence[tuple[Entry, Proof]]) -> View:
    found = Counter(proof.verdict.value for _, proof in proofs)
    tally = say(
        "{total} in all: {possible} possible, {impossible} impossible, {too_small} too small to "
        "tell, {too_short} too short to tell.",
        total=len(proofs),
        **{verdict.value: found[verdict] for verdict in Verdict},
    )
    return Paragraph(tally, "strong")
