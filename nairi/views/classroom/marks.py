"""The class's table of marks, and its commonest slips."""

from collections import Counter
from collections.abc import Iterable, Iterator

from nairi.gear.desk.marking import MarkedWork, Pile, Unmarked
from nairi.gear.job.operators import published_numbers
from nairi.text.words import say
from nairi.views.classroom.key import yes_or_no
from nairi.views.gear.slip_wording import cause_words
from nairi.views.render.spreadsheet import UsersText
from nairi.views.view import Gap, Heading, Paragraph, Span, Table, Text, View

_CSV_COLUMNS = (
    *("file", "student", "variant", "finished"),
    *("slips", "verdict_right", "problem", "slipped_on"),
)


def headings() -> list[str]:
    return [say("student"), say("variant"), say("finished"), say("slips"), say("verdict")]


def name_of(work: MarkedWork) -> str:
    return work.student or say("no name, in {file}", file=work.file)


def row_labels(pile: Pile) -> list[str]:
    """A student who handed in two different records has the file's name beside each."""
    records_by_student = Counter(work.student for work in pile.works)

    def label(each: MarkedWork | Unmarked) -> str:
        if isinstance(each, Unmarked):
            return each.file
        if each.student and records_by_student[each.student] > 1:
            return f"{each.student} ({each.file})"
        return name_of(each)

    return list(map(label, pile.files))


def marks_of(work: MarkedWork) -> list[Text]:
    """The cells after the student's name."""
    variant = say("Lopato's") if work.variant is None else str(work.variant)
    return [variant, _progress(work), str(len(work.slips)), _verdict(work.verdict_right)]


def _progress(work: MarkedWork) -> Text:
    sitting = work.sitting
    if sitting.is_finished:
        return say("yes")
    if sitting.job.is_finished:
        return (Span(say("no verdict"), "warning"),)
    typed, due = len(sitting.record.answers), len(published_numbers())
    return (Span(f"{say('no')}, {typed}/{due}", "warning"),)


def _verdict(is_right: bool | None) -> Text:
    if is_right is None:
        return "–"
    return say("follows") if is_right else (Span(say("wrong"), "bad"),)


def marks_table(pile: Pile) -> Table:
    """Its rows are numbered, so that a command can ask for one."""
    rows: list[list[Text]] = [["", *headings()]]
    for row, (each, label) in enumerate(zip(pile.files, row_labels(pile), strict=True), 1):
        if isinstance(each, MarkedWork):
            rows.append([str(row), label, *marks_of(each)])
        else:
            rows.append([str(row), (Span(f"{label}: {each.problem}", "warning"),), "", "", "", ""])
    return Table(rows, "><><><", head=1, indent=0)


def below_the_table(pile: Pile, given_out: Iterable[int]) -> Iterator[View]:
    legend = say("A verdict follows if both answers are right for the student's own numbers.")
    yield from (Gap(), Paragraph(legend, "quiet"))
    if missing := pile.missing(given_out):
        words = say("Variants with no marked record: {numbers}.", numbers=_as_ranges(missing))
        yield Paragraph(words, "warning")
    if commonest := pile.commonest_slips():
        rows = [
            [str(records), slip.handover.quantity.words, cause_words(slip, record) or "–"]
            for records, _, slip, record in commonest
        ]
        head = [say("records"), say("number"), say("likely cause")]
        yield from (Gap(), Heading(say("The commonest slips"), level=3))
        yield Table([head, *rows], "><<", head=1, indent=0)


def _as_ranges(numbers: list[int]) -> str:
    """Such as 2, 5–9."""
    firsts = [number for number in numbers if number - 1 not in numbers]
    lasts = [number for number in numbers if number + 1 not in numbers]
    runs = zip(firsts, lasts, strict=True)
    return ", ".join(str(first) if first == last else f"{first}–{last}" for first, last in runs)


def marks_cells(pile: Pile, given_out: Iterable[int]) -> list[list[object]]:
    """For a spreadsheet. A missing variant has a row too."""
    absent = [Unmarked("", say("missing"), variant=each) for each in pile.missing(given_out)]
    rows = map(_cells_by_column, [*pile.files, *absent])
    return [list(_CSV_COLUMNS), *([row.get(column) for column in _CSV_COLUMNS] for row in rows)]


def _cells_by_column(each: MarkedWork | Unmarked) -> dict[str, object]:
    who = {
        "file": UsersText(each.file),
        "student": UsersText(each.student or ""),
        "variant": each.variant,
    }
    if isinstance(each, Unmarked):
        return {**who, "problem": UsersText(each.problem)}
    return {
        **who,
        "finished": yes_or_no(each.sitting.is_finished),
        "slips": len(each.slips),
        "verdict_right": None if each.verdict_right is None else yes_or_no(each.verdict_right),
        "slipped_on": " ".join(slip.handover.name for slip in each.slips),
    }
