"""The class's table of marks, and its commonest slips."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from nairi.gear.desk.sitting import Sitting
from nairi.gear.handed_in.marking import Gradebook, MarkedWork, Unmarked
from nairi.gear.handed_in.parts import in_each_language
from nairi.gear.job.operators import published_numbers
from nairi.text.words import say, yes_or_no
from nairi.views.gear.slip_wording import common_cause_words, slip_summary
from nairi.views.render.spreadsheet import UsersText
from nairi.views.view import Gap, Heading, Paragraph, Span, Table, Text, View

_CSV_COLUMNS = (
    *("file", "student", "variant", "finished"),
    *("slips", "verdict_right", "problem", "slipped_on"),
    *("numbers_typed", "stopped", "slips_in_words"),
)


def headings() -> list[str]:
    return [say("student"), say("variant"), say("finished"), say("slips"), say("verdict")]


def name_of(work: MarkedWork) -> str:
    return work.student or say("no name, in {file}", file=work.file)


class RowLabel(NamedTuple):
    name: str
    """The student's name, or the file's if the row is not marked."""
    version: str = ""
    """What tells this record from the same student's others."""

    def __str__(self) -> str:
        return f"{self.name} ({self.version})" if self.version else self.name


def row_labels(gradebook: Gradebook) -> Iterator[RowLabel]:
    """Yield the label of each row of marks: the student's name, or the file's.

    Several records of one student are told apart by their file names, and then by a number.
    """
    records_by_student = Counter(work.student.casefold() for work in gradebook.works)
    seen: Counter[tuple[str, str]] = Counter()
    for row in gradebook.rows:
        if isinstance(row, Unmarked):
            yield RowLabel(row.file)
        elif row.student and records_by_student[row.student.casefold()] > 1:
            seen[row.student, row.file] += 1
            count = seen[row.student, row.file]
            yield RowLabel(row.student, f"{row.file}, {count}" if count > 1 else row.file)
        else:
            yield RowLabel(name_of(row))


def marks_of(work: MarkedWork) -> list[Text]:
    """Return a student's cells in the table of marks: variant, progress, slips and verdict."""
    variant = say("Lopato's") if work.variant is None else str(work.variant)
    return [variant, _progress(work), str(len(work.slips)), _verdict(work.verdict_right)]


def _progress(work: MarkedWork) -> Text:
    sitting = work.sitting
    return say("yes") if sitting.is_finished else (Span(_how_far(sitting), "warning"),)


def _how_far(sitting: Sitting) -> str:
    """Describe unfinished work, such as «no, 20/47» under the heading «finished»."""
    if sitting.job.is_finished:
        return say("no verdict")
    typed, due = len(sitting.record.answers), len(published_numbers())
    return f"{say('stopped') if sitting.record.stop else say('no')}, {typed}/{due}"


def _verdict(is_right: bool | None) -> Text:
    if is_right is None:
        return "–"
    return say("follows") if is_right else (Span(say("wrong"), "bad"),)


def marks_table(gradebook: Gradebook) -> Table:
    """Return the class's table of marks for a terminal.

    Its rows are numbered, so that a command can ask for one.
    """
    rows: list[list[Text]] = [["", *headings()]]
    for row, (each, label) in enumerate(zip(gradebook.rows, row_labels(gradebook), strict=True), 1):
        if isinstance(each, MarkedWork):
            rows.append([str(row), str(label), *marks_of(each)])
        else:
            rows.append([str(row), (Span(f"{label}: {each.problem}", "warning"),), "", "", "", ""])
    return Table(rows, "><><><", head=1, indent=0)


def below_the_table(gradebook: Gradebook, given_out: Iterable[int]) -> Iterator[View]:
    legend = say("A verdict follows if both answers are right for the student's own numbers.")
    yield from (Gap(), Paragraph(legend, "quiet"))
    if missing := gradebook.missing(given_out):
        words = say("Variants with no marked record: {numbers}.", numbers=_as_ranges(missing))
        yield Paragraph(words, "warning")
    if commonest := gradebook.commonest_slips:
        rows = [
            [str(records), slip.handover.quantity.words, common_cause_words(cause) or "–"]
            for records, cause, slip in commonest
        ]
        head = [say("records"), say("number"), say("likely cause")]
        yield from (Gap(), Heading(say("The commonest slips"), level=3))
        yield Table([head, *rows], "><<", head=1, indent=0)


def _as_ranges(numbers: list[int]) -> str:
    """Return ascending numbers in the form 2, 5–9."""
    firsts = [number for number in numbers if number - 1 not in numbers]
    lasts = [number for number in numbers if number + 1 not in numbers]
    runs = zip(firsts, lasts, strict=True)
    return ", ".join(str(first) if first == last else f"{first}–{last}" for first, last in runs)


def marks_cells(gradebook: Gradebook, given_out: Iterable[int]) -> list[list[object]]:
    """Return the class's marks as rows for a CSV file, with the header first.

    A variant that was given out but not handed in has a row too.
    """
    reason = in_each_language(lambda: say("missing"))
    absent = [Unmarked("", reason, variant=each) for each in gradebook.missing(given_out)]
    rows = map(_cells_by_column, [*gradebook.rows, *absent])
    return [list(_CSV_COLUMNS), *([row.get(column) for column in _CSV_COLUMNS] for row in rows)]


def _cells_by_column(each: MarkedWork | Unmarked) -> dict[str, object]:
    who = {
        "file": UsersText(each.file),
        "student": UsersText(each.student or ""),
        "variant": each.variant,
    }
    if isinstance(each, Unmarked):
        return {**who, "problem": UsersText(each.problem)}
    record = each.sitting.record
    return {
        **who,
        "finished": yes_or_no(each.sitting.is_finished),
        "slips": len(each.slips),
        "verdict_right": None if each.verdict_right is None else yes_or_no(each.verdict_right),
        "slipped_on": " ".join(slip.handover.name for slip in each.slips),
        "numbers_typed": len(record.answers),
        "stopped": yes_or_no(record.stop is not None),
        "slips_in_words": " | ".join(slip_summary(slip, record) for slip in each.slips),
    }
