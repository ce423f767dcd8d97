"""Mark a class's records. Each is run again from its typed numbers; nothing else is trusted."""

from collections import Counter
from collections.abc import Hashable, Iterable
from functools import cached_property
from typing import NamedTuple

from nairi.gear.analysis.causes import Cause, likely_cause
from nairi.gear.analysis.results import judge_by_the_design
from nairi.gear.analysis.slips import slips_in
from nairi.gear.design.gearfile import read_gear
from nairi.gear.desk.sitting import VERDICT_QUESTIONS, Sitting
from nairi.gear.handed_in.parts import Reason, in_each_language
from nairi.gear.handed_in.reader import Found, FoundRecord, Unreadable
from nairi.gear.job.handover import Answer
from nairi.text import limits
from nairi.text.problems import NairiError
from nairi.text.sorting import alphabetical, path_order
from nairi.text.words import language, say

_COMMONEST_SHOWN = 8


class MarkedWork(NamedTuple):
    """A student's handed-in record, with the slips found in it."""

    file: str
    sitting: Sitting
    slips: list[Answer]

    @property
    def student(self) -> str:
        return self.sitting.task.student

    @property
    def variant(self) -> int | None:
        """Return the variant's number, or None for Lopato's gear."""
        return self.sitting.task.variant

    @property
    def due_judgements(self) -> list[bool]:
        """Return the right answers to the two yes-or-no questions, by the student's own results."""
        judgement = judge_by_the_design(self.sitting.record)
        return [getattr(judgement, question) for question in VERDICT_QUESTIONS]

    @property
    def verdict_right(self) -> bool | None:
        """Return whether both yes-or-no answers agree with the student's own results.

        Returns None if the work is unfinished, or is not on a variant.
        """
        if self.variant is None or not self.sitting.is_finished:
            return None
        return self.sitting.judgements == self.due_judgements


class Unmarked(NamedTuple):
    """A handed-in file that gets no mark, with the reason.

    It is no record, or is damaged, of a later release, of an unknown gear, or a duplicate.
    """

    file: str
    reason: Reason
    student: str | None = None
    variant: int | None = None

    @property
    def problem(self) -> str:
        return self.reason[language.get()]


class CommonSlip(NamedTuple):
    """A slip in one quantity with one likely cause, and how many records have it."""

    records: int
    cause: Cause | None
    example: Answer


class Gradebook:
    """The table of marks, with a row for each record and for each file that holds none.

    Students come in alphabetical order, and then the files that name no student. Of two copies
    of one record, the first that is given is marked.
    """

    def __init__(self, handed_in: Iterable[Found]) -> None:
        self._first_copies: dict[Hashable, FoundRecord] = {}
        rows = [(self._row_for(found), found) for found in handed_in]
        rows.sort(key=lambda pair: _row_order(pair[0]))
        self.rows = [row for row, _ in rows]
        self._found = [found for _, found in rows]

    @property
    def works(self) -> list[MarkedWork]:
        return [row for row in self.rows if isinstance(row, MarkedWork)]

    def _row_for(self, found: Found) -> MarkedWork | Unmarked:
        if isinstance(found, Unreadable):
            return Unmarked(found.file, found.reason)
        task = found.sitting.task
        # Any other gear is known only from the file, which is not trusted.
        if task.variant is None and task.gear != read_gear():
            reason = in_each_language(
                lambda: say("a record of one's own gear, and not of a variant")
            )
            return Unmarked(found.file, reason, task.student)
        first = self._first_copies.setdefault(found.fingerprint, found)
        if first is not found:
            reason = in_each_language(lambda: say("a duplicate of {file}", file=first.file))
            return Unmarked(found.file, reason, task.student, task.variant)
        return MarkedWork(found.file, found.sitting, slips_in(found.sitting.record))

    def found_for_row(self, row: int) -> list[Found]:
        """Return the records or the unreadable file behind a table row, counted from 1.

        A marked record comes with its duplicates.
        """
        found = self._found[row - 1]
        if isinstance(found, Unreadable) or isinstance(self.rows[row - 1], Unmarked):
            return [found]
        records = (each for each in self._found if isinstance(each, FoundRecord))
        return [each for each in records if each.fingerprint == found.fingerprint]

    def missing(self, given_out: Iterable[int]) -> list[int]:
        """Return those of the variants for which no record was marked."""
        marked = {work.variant for work in self.works}
        return [number for number in given_out if number not in marked]

    @cached_property
    def commonest_slips(self) -> list[CommonSlip]:
        """Return the few most frequent slips, grouped by input and cause, the commonest first."""
        counts: Counter[tuple[str, Cause | None]] = Counter()
        examples = {}
        for work in self.works:
            record = work.sitting.record
            # A number that goes into several listings counts once for each record.
            found = {(slip.handover.name, likely_cause(slip, record)): slip for slip in work.slips}
            counts.update(found.keys())
            examples.update(found)
        return [
            CommonSlip(records, cause, examples[name, cause])
            for (name, cause), records in counts.most_common(_COMMONEST_SHOWN)
        ]


def _row_order(row: MarkedWork | Unmarked) -> tuple[bool, object]:
    return (False, alphabetical(row.student)) if row.student else (True, path_order(row.file))


class Intake:
    """Collects the records and unreadable files of a class, and enforces its size limits."""

    def __init__(self, handed_in: Iterable[Found] = ()) -> None:
        self.found: list[Found] = []
        self._answers = 0
        self.add(handed_in)

    def add(self, handed_in: Iterable[Found]) -> None:
        """Add records or unreadable files. Raises NairiError at the first that exceeds a limit."""
        for found in handed_in:
            check_file_count(len(self.found) + 1)
            if isinstance(found, FoundRecord):
                self._answers += len(found.sitting.record.answers)
            if self._answers > (most := limits.CLASS_ANSWERS):
                raise NairiError(say("at most {most:,} answers are marked at a time", most=most))
            self.found.append(found)

    def in_file_order(self) -> list[Found]:
        return sorted(self.found, key=lambda found: path_order(found.file))


def check_file_count(count: int) -> None:
    if count > limits.CLASS_FILES:
        most = limits.CLASS_FILES
        raise NairiError(say("at most {most:,} files are marked at a time", most=most))
