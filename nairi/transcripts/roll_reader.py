"""Read the values of a roll as a transcript. docs/files.md states the rules."""

from typing import NamedTuple

from nairi.language.listing import Draft
from nairi.text.problems import LineError, Problem, Severity, TextError
from nairi.text.words import say
from nairi.transcripts.roll_order import first_misplaced
from nairi.transcripts.roll_parts import RollText
from nairi.transcripts.roll_rows import transcript_row
from nairi.transcripts.transcript import MOST_ERRORS, BadRows, Transcript, parse_transcript


class RollValues(NamedTuple):
    transcript: Transcript
    """Its rows and columns are those of the roll's file."""
    text: str
    """The same values in the format of a transcript, with the editor's words as comments."""


def read_values(roll: RollText, draft: Draft) -> RollValues:
    """Parse the rows below the roll's «исполним» as a transcript. Raises TextError.

    `draft` is the roll's parsed listing, against which the order of the values is checked.
    """
    name = draft.program.name
    rows = dict(enumerate(roll.values, roll.first_value_row))
    if not any(map(str.strip, roll.values)):
        message = say("this listing has no «исполним» (run) with values below it")
        raise TextError(name, Problem(message, roll.first_row, 1, roll.listing[0]))
    text = "\n".join(_transcript_rows(rows, name))
    try:
        transcript = parse_transcript(text, name, roll.first_value_row)
    except TextError as error:
        raise BadRows(name, *(_quoting(rows, each) for each in error.problems)) from None
    warnings = [_quoting(rows, each) for each in transcript.warnings]
    # A line that does not parse may be an «Введем», and then the order is unknown.
    if not draft.errors and (misplaced := first_misplaced(draft.program, transcript, rows)):
        if misplaced.severity is Severity.ERROR:
            raise TextError(name, misplaced)
        warnings.append(misplaced)
    return RollValues(transcript._replace(warnings=tuple(warnings)), text)


def problems_of_values(roll: RollText, draft: Draft) -> tuple[Problem, ...]:
    """Return the errors, or else the warnings, about the rows below the roll's «исполним»."""
    try:
        return read_values(roll, draft).transcript.warnings
    except TextError as error:
        return error.problems


def _transcript_rows(rows: dict[int, str], name: str) -> list[str]:
    """Convert a roll's value rows to transcript syntax. Raises TextError listing the bad rows."""
    rewritten, errors = [], []
    for number, row in rows.items():
        try:
            rewritten.append(transcript_row(row))
        except LineError as error:
            errors.append(error.at(number, row))
        if len(errors) == MOST_ERRORS:
            errors.append(Problem(say("too many errors: the rest is not read"), number, 1, row))
            break
    if errors:
        raise BadRows(name, *errors)
    return rewritten


def _quoting(rows: dict[int, str], problem: Problem) -> Problem:
    """Return the problem, quoting the roll's original row and not its transcript form."""
    return problem._replace(text=rows[problem.row])
