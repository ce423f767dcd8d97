"""A class's files, marked. Each record is run again from its typed numbers, and from no more."""

import re
from collections import Counter
from collections.abc import Hashable, Iterable
from typing import NamedTuple

from nairi.gear.analysis.causes import Cause, likely_cause
from nairi.gear.analysis.results import judge_by_the_design
from nairi.gear.analysis.slips import slips_in
from nairi.gear.design.gearfile import WORDS_EXPECTED, read_gear
from nairi.gear.desk.record_file import parse_record
from nairi.gear.desk.sitting import VERDICT_QUESTIONS, Sitting
from nairi.gear.job.handover import Answer
from nairi.gear.job.record import Record
from nairi.text.decoding import decode
from nairi.text.problems import NairiError
from nairi.text.words import say

MOST_FILES = 2_000
_COMMONEST_SHOWN = 8
_ZIP_SIGNATURE = b"PK\x03\x04"
_MAIL_HEADER = re.compile(rb"^mime-version:", re.I | re.M)


class MarkedWork(NamedTuple):
    """A student's record, marked."""

    file: str
    sitting: Sitting
    slips: list[Answer]

    @property
    def student(self) -> str:
        return self.sitting.task.student

    @property
    def variant(self) -> int | None:
        """None for Lopato's gear."""
        return self.sitting.task.variant

    @property
    def due_judgements(self) -> list[bool]:
        """The answers that follow from the student's own numbers, once the job is finished."""
        judgement = judge_by_the_design(self.sitting.record)
        return [getattr(judgement, question) for question in VERDICT_QUESTIONS]

    @property
    def verdict_right(self) -> bool | None:
        """None until both questions are answered. They are not asked for Lopato's gear."""
        if self.variant is None or not self.sitting.is_finished:
            return None
        return self.sitting.judgements == self.due_judgements


class Unmarked(NamedTuple):
    """A file that is foreign, damaged, of a later release, of an unknown gear, or a duplicate."""

    file: str
    problem: str
    student: str | None = None
    variant: int | None = None


class CommonSlip(NamedTuple):
    """The same number, wrong for the same likely cause."""

    records: int
    cause: Cause | None
    example: Answer
    record_of_the_example: Record


class Pile:
    """The files that were handed in, in the order in which they came."""

    def __init__(self) -> None:
        self.files: list[MarkedWork | Unmarked] = []
        self._first_file_with: dict[Hashable, str] = {}

    @property
    def works(self) -> list[MarkedWork]:
        return [each for each in self.files if isinstance(each, MarkedWork)]

    def add(self, file: str, content: bytes) -> None:
        try:
            sitting = parse_record(_text_of(content, file), file)
        except NairiError as error:
            self.files.append(Unmarked(file, _reason(error, file)))
        else:
            self.files.append(self._marked(file, sitting))

    def add_unreadable(self, file: str, cause: str) -> None:
        self.files.append(Unmarked(file, say("cannot read it: {cause}", cause=cause)))

    def _marked(self, file: str, sitting: Sitting) -> MarkedWork | Unmarked:
        student, variant = sitting.task.student, sitting.task.variant
        # Any other gear is known only from the file, which is not trusted.
        if variant is None and sitting.task.gear != read_gear():
            problem = say("a record of one's own gear, and not of a variant")
            return Unmarked(file, problem, student)
        typed = tuple(answer.number for answer in sitting.record.answers)
        content = student.casefold(), variant, typed, tuple(sitting.judgements)
        if content in self._first_file_with:
            problem = say("a duplicate of {file}", file=self._first_file_with[content])
            return Unmarked(file, problem, student, variant)
        self._first_file_with[content] = file
        return MarkedWork(file, sitting, slips_in(sitting.record))

    def missing(self, given_out: Iterable[int]) -> list[int]:
        """Those of the variants for which no record was marked."""
        marked = {work.variant for work in self.works}
        return [number for number in given_out if number not in marked]

    def commonest_slips(self) -> list[CommonSlip]:
        counts: Counter[tuple[str, Cause | None]] = Counter()
        examples = {}
        for work in self.works:
            record = work.sitting.record
            # A number that goes into several listings counts once for each record.
            found = {
                (slip.handover.name, likely_cause(slip, record)): (slip, record)
                for slip in work.slips
            }
            counts.update(found.keys())
            examples.update(found)
        return [
            CommonSlip(records, cause, *examples[name, cause])
            for (name, cause), records in counts.most_common(_COMMONEST_SHOWN)
        ]


def check_file_count(count: int) -> None:
    if count > MOST_FILES:
        raise NairiError(say("at most {most:,} files are marked at a time", most=MOST_FILES))


def _text_of(content: bytes, file: str) -> str:
    """Empty for a file that holds no record, such as a photograph, which is slow to decode."""
    if content.startswith(_ZIP_SIGNATURE):
        raise NairiError(say("a zip archive, which must be unpacked first, or an office document"))
    parts = _parts_of_mail(content) if _MAIL_HEADER.search(content) else [content]
    return "\n".join(decode(part, file, WORDS_EXPECTED) for part in parts if _may_be_a_record(part))


def _may_be_a_record(content: bytes) -> bool:
    # Notepad's UTF-16 has a zero beside each Latin letter.
    return b"nairi" in content.replace(b"\0", b"").lower()


def _parts_of_mail(saved_message: bytes) -> list[bytes]:
    """A message that was saved whole has its body and its attachments in codes of their own."""
    # Imported here because few files need it, and start-up time counts.
    from email import message_from_bytes

    try:
        parts = list(message_from_bytes(saved_message).walk())
    except RecursionError:
        return []
    # An HTML part only repeats the body.
    plain_parts = (part for part in parts if part.get_content_subtype() != "html")
    contents = (part.get_payload(decode=True) for part in plain_parts)
    return [content for content in contents if isinstance(content, bytes)]


def _reason(error: NairiError, file: str) -> str:
    """One line for a table that names the file already: no quoted line, and no caret."""
    place = rf"{re.escape(file)}:([0-9]+)(:[0-9]+: \w+)?"
    message = str(error).removeprefix(f"{file}: ")
    message = re.sub(place, lambda found: say("line {line}", line=found[1]), message, count=1)
    first_line, _, _ = message.partition("\n")
    return first_line
