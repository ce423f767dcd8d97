"""The teacher's key and a class's marks as JSON."""

from collections.abc import Iterable
from typing import Any

from nairi.gear.handed_in.marking import CommonSlip, Gradebook, MarkedWork, Unmarked
from nairi.gear.job.handover import Answer
from nairi.gear.job.record import Record
from nairi.views.classroom.key import AnswerKey

_LARGEST_IN_JSON = 1e308


def key_as_json(key: AnswerKey) -> dict[str, Any]:
    """Return the teacher's answer key as JSON: each variant's results and right answers.

    The 47 answers are in the order of typing.
    """
    variants = [row | {"answers": _right_answers(key.records[row["variant"]])} for row in key.rows]
    return {"variants": variants}


def _right_answers(record: Record) -> list[dict[str, Any]]:
    asked = (answer.handover for answer in record.answers)
    return [
        {"listing": each.listing, "name": each.name, "right": float(each.right)} for each in asked
    ]


def marks_as_json(gradebook: Gradebook, given_out: Iterable[int]) -> dict[str, Any]:
    return {
        "files": list(map(_file_as_json, gradebook.rows)),
        "missing": gradebook.missing(given_out),
        "commonest_slips": list(map(_common_slip_as_json, gradebook.commonest_slips)),
    }


def _file_as_json(each: MarkedWork | Unmarked) -> dict[str, Any]:
    who = {"file": each.file, "student": each.student, "variant": each.variant}
    if isinstance(each, Unmarked):
        problem = each.reason["en"]
        return who | {"finished": None, "slips": [], "verdict_right": None, "problem": problem}
    return who | {
        "finished": each.sitting.is_finished,
        "slips": list(map(_slip_as_json, each.slips)),
        "verdict_right": each.verdict_right,
        "problem": None,
    }


def _slip_as_json(slip: Answer) -> dict[str, Any]:
    handover = slip.handover
    return {
        "listing": handover.listing,
        "name": handover.name,
        "typed": _finite(float(slip.number)),
        "right": _finite(float(handover.right)),
    }


def _finite(number: float) -> float:
    """Clamp the number to a finite one. A student may type 1e999, and JSON has no infinity."""
    return max(-_LARGEST_IN_JSON, min(number, _LARGEST_IN_JSON))


def _common_slip_as_json(common: CommonSlip) -> dict[str, Any]:
    cause = common.cause.name.lower() if common.cause else None
    return {"name": common.example.handover.name, "cause": cause, "records": common.records}
