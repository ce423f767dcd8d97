"""Comparisons and proofs as JSON."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from nairi.language.notes import Notes
from nairi.proofing.lattice import Proof, Verdict, proof_of
from nairi.proofing.repairs import Suggestion
from nairi.proofing.rivals import Shift
from nairi.proofing.spread import Range
from nairi.text.numerals import write_number
from nairi.transcripts.comparison import TOLERANCE, ComparedValue
from nairi.transcripts.transcript import Entry
from nairi.views.restoration.side_by_side import (
    Examination,
    holds,
    letter_of,
    quantity_of,
    together,
)

JsonObject = dict[str, Any]


def proofs_as_json(proofs: Sequence[tuple[Entry, Proof]]) -> JsonObject:
    """Return what `nairi proof --json` prints."""
    found = Counter(proof.verdict for _, proof in proofs)
    values = [
        {"name": entry.name, "row": entry.row, "published": entry.text} | proof._asdict()
        for entry, proof in proofs
    ]
    return {"counts": {verdict: found[verdict] for verdict in Verdict}, "values": values}


def comparison_as_json(results: Sequence[Examination], exact: bool) -> JsonObject:
    """Return what `nairi diff --json` and `nairi replay --json` print."""
    whole = together(results)
    return {
        "agrees": whole.agrees(exact),
        "exact": exact,
        "tolerance": float(TOLERANCE),
        "counts": whole.counts,
        "listings": [_listing(result) for result in results],
    }


def _listing(result: Examination) -> JsonObject:
    listing, comparison, spread, repair_report, tried, _ = result
    values = [_value(row, listing.notes) for row in comparison.rows]
    record: JsonObject = {"program": listing.name, "values": values, "problem": comparison.problem}
    if spread:
        record["other_branches"] = spread.other_courses
        for value, row, bounds in zip(values, comparison.rows, result.ranges, strict=True):
            value["spread"] = _spread(row, bounds) if bounds else None
    if tried:
        record["tried"] = [reading for _, reading in tried.replacements]
        for value, shift in zip(values, result.shifts, strict=True):
            value["moved"] = _moved(shift) if shift else None
    if repair_report:
        record["suspects"] = repair_report.suspects
        record["suggestions"] = [
            _suggestion(each) | {"fault": number}
            for number, each in enumerate(repair_report.repairs, 1)
        ]
        record["undecided"] = list(map(_suggestion, repair_report.undecided))
        record["untested"] = repair_report.untested
    return record


def _moved(shift: Shift) -> JsonObject:
    before = shift.before.emulated
    return {"direction": shift.direction, "before": before.text if before else None}


def _suggestion(each: Suggestion) -> JsonObject:
    return {"line": each.line, "row": each.row, "statement": each.statement, "mends": each.mends}


def _spread(row: ComparedValue, bounds: Range) -> JsonObject:
    return {"low": bounds.low.text, "high": bounds.high.text, "holds": holds(row, bounds)}


def _value(row: ComparedValue, notes: Notes) -> JsonObject:
    """Return the JSON object for one compared value.

    `emulated` is null if the run did not print it, and `published` if the transcript lacks it.
    """
    entry, value = row.published, row.emulated
    quantity, proof = quantity_of(row, notes), proof_of(row)
    return {
        "name": letter_of(row),
        "published_name": entry.name if entry else None,
        **({"misread": True} if row.is_misread else {}),
        "meaning": quantity.meaning,
        "unit": quantity.unit,
        "line": value.line if value else None,
        "row": entry.row if entry else None,
        "published": entry.text if entry else None,
        "emulated": value.text if value else None,
        "status": row.status,
        "ulps": row.ulps,
        "difference": row.difference,
        "correction": _correction(entry) if entry else None,
        "proof": proof._asdict() if proof else None,
    }


def _correction(entry: Entry) -> JsonObject | None:
    if not entry.correction:
        return None
    return {"value": write_number(entry.correction.number), "reason": entry.correction.reason}
