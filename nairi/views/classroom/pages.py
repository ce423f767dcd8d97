"""The sheets, the key, the marks and the papers as HTML. classroom.css styles it."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from nairi.gear.desk.variants import Variant, variant
from nairi.gear.handed_in.marking import Gradebook, MarkedWork, Unmarked
from nairi.gear.handed_in.reader import Found, FoundRecord
from nairi.text.words import say
from nairi.views.classroom import leaf, marks, paper, sheet
from nairi.views.classroom.key import AnswerKey
from nairi.views.gear.ruled_charts import leaf_hertz_panels, leaf_oil_panel
from nairi.views.render.document import document
from nairi.views.render.html import as_html, text_html
from nairi.views.render.markup import Html, element, joined
from nairi.views.render.ruled import ruled_figure
from nairi.views.render.scripts import scripted
from nairi.views.view import Paper, View


def printable(title: str, content: Html) -> str:
    style = Path(__file__).with_name("classroom.css").read_text(encoding="utf-8")
    return document(title, content, f"{style}@page {{ size: A4; }}")


def _html(views: Iterable[View]) -> Html:
    return as_html(views, ruled_figure)


def sheets_html(numbers: Iterable[int]) -> Html:
    """Return the students' worksheets for these variants as HTML, after the shared leaf.

    The leaf is page 1, so that more copies of it are easy to print.
    """
    return joined(_leaf(), *(_sheet(variant(number)) for number in numbers))


def _leaf() -> Html:
    hertz = element("div", *map(ruled_figure, leaf_hertz_panels()))
    return element(
        "section.handout.leaf",
        element("h2", say("Tables and charts, for every variant")),
        element("div.tables", _html(leaf.leaf_tables())),
        element("div.panels", hertz, ruled_figure(leaf_oil_panel())),
        element("p.quiet", leaf.leaf_note()),
    )


def _sheet(given: Variant) -> Html:
    title = element("h2", sheet.sheet_title(given), element("span.name", say("Name:")))
    parts = (
        element("div", element("h3", heading), *map(_blank, blanks))
        for heading, blanks in sheet.blanks()
    )
    either_answer = element("span", f"    ☐\xa0{say('yes')}    ☐\xa0{say('no')}")
    questions = (
        element(
            "div.asked",
            element("p", element("b", question), either_answer),
            *(element("p", scripted(line)) for line in working),
        )
        for question, working in sheet.questions()
    )
    return element(
        "section.handout.sheet",
        title,
        _html(sheet.task_views(given)),
        element("div.blanks", *parts),
        *questions,
        _html([sheet.rules()]),
    )


def _blank(blank: sheet.Blank) -> Html:
    meaning = element("span", scripted(blank.meaning))
    return element("p", meaning, element("small", blank.action), element("code", blank.letter))


def key_html(key: AnswerKey) -> Html:
    return element("section.handout.key", _html(key.views()))


def marks_html(gradebook: Gradebook, given_out: Iterable[int]) -> Html:
    """Return the table of marks as HTML.

    A name leads to that student's marked work, and a row can be removed.
    """
    headings = (element("th", heading) for heading in marks.headings())
    head = element("tr", *headings, element("td.for-screen"))
    labelled = zip(gradebook.rows, marks.row_labels(gradebook), strict=True)
    rows = (_marks_row(number, row, label) for number, (row, label) in enumerate(labelled, 1))
    table = element("table.marks", element("thead", head), element("tbody", *rows))
    return joined(table, _html(marks.below_the_table(gradebook, given_out)))


def _marks_row(number: int, row: MarkedWork | Unmarked, label: marks.RowLabel) -> Html:
    spoken = f"{say('Remove')}: {label}"
    button = element("button", say("Remove"), type="button", data_remove=number, aria_label=spoken)
    remove = element("td.for-screen", button)
    if isinstance(row, Unmarked):
        reason = element("td.warning", row.problem, colspan=len(marks.headings()) - 1)
        return element("tr.unmarked", element("td", element("bdi", label.name)), reason, remove)
    name = element("a", label.name, href=f"#class/papers/{number}", title=row.file, dir="auto")
    version = element("small", f" ({label.version})") if label.version else ""
    cells = (element("td", text_html(cell)) for cell in marks.marks_of(row))
    return element("tr", element("td", name, version), *cells, remove)


def removed_html(removed: Mapping[int, Found]) -> Html:
    """Return a collapsed list of the rows that were removed from the table of marks.

    Each has a "Put back" button, which carries the row's key in `removed`.
    """
    if not removed:
        return Html()
    items = (
        element(
            "p",
            element("button", say("Put back"), type="button", data_put_back=key),
            element("bdi", _removed_label(found)),
        )
        for key, found in removed.items()
    )
    summary = element("summary", say("Removed rows: {count}", count=len(removed)))
    return element("details.removed.for-screen", summary, *items)


def _removed_label(found: Found) -> str:
    student = found.sitting.task.student if isinstance(found, FoundRecord) else ""
    return f"{student} ({found.file})" if student else found.file


def papers_html(works: Iterable[MarkedWork]) -> Html:
    return joined(*map(_paper, works))


def _paper(work: MarkedWork) -> Html:
    parts = (
        joined(
            element("h3", stage.listing.notes.heading),
            *map(_annotated, paper.annotated_lines(stage, work)),
        )
        for stage in paper.begun_stages(work)
    )
    return element(
        "section.handout.marked-paper",
        element("h2", paper.paper_title(work)),
        _html(paper.summary_views(work)),
        *parts,
    )


def _annotated(annotated: paper.Annotated) -> Html:
    line, margin = annotated
    if isinstance(line, Paper):
        values = (element("span", f"{each.name} = {each.text}") for each in line.printed.values)
        return element("div.line", element("code.printout", *values))
    typed = element("code", f"> {line.letter} {line.number}")
    meaning = element("span.note", scripted(line.label))
    if margin:
        return element("div.line.slipped", typed, meaning, element("span.remark", margin))
    return element("div.line", typed, meaning)
