"""Views as HTML, for the report and the page. views.css styles it."""

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby, zip_longest

from nairi.views import view as views
from nairi.views.render.gear import bars_html, dependencies_html, title_block_html
from nairi.views.render.markup import Html, element, joined
from nairi.views.render.mathml import typeset
from nairi.views.render.roll import margin_html, typed_number_html
from nairi.views.render.scripts import scripted
from nairi.views.render.svg import drawing_html
from nairi.views.render.worked import worked_html
from nairi.views.render.workflow import workflow_html
from nairi.views.view import Maths, Plot, Text, View, spans

Plotter = Callable[[Plot], Html]


def as_html(shown: Iterable[View], plotter: Plotter) -> Html:
    """Render views as HTML. Consecutive typed and printed lines share one div.paper."""
    pieces = []
    for is_paper, group in groupby(shown, lambda view: isinstance(view, views.Paper | views.Typed)):
        drawn = [_view(view, plotter) for view in group]
        pieces += [element("div.paper", *drawn)] if is_paper else drawn
    return joined(*pieces)


def text_html(text: Text) -> Html:
    runs = []
    for tone, run in groupby(spans(text), lambda span: span.tone):
        # Words on which keys to press are for a terminal.
        if tone != "keys":
            pieces = joined(*(_piece(span.text) for span in run))
            runs.append(element(f"span.{tone}", pieces) if tone else pieces)
    return joined(*runs)


def _piece(text: str) -> Html:
    match text:
        case Maths():
            return typeset(text.expression)
        case views.Traced():
            return element("span.traced", text, data_why=text.address)
        case views.Pick():
            return element("button.pick", text, type="button", data_number=text)
    return scripted(text)


def _note(text: str) -> Html:
    return element("span.note", scripted(text))


def _view(view: View, plotter: Plotter) -> Html:
    match view:
        case views.Heading(text, level, name):
            return element(f"h{level}", scripted(text) or name)
        case views.Paragraph(_, "keys") | views.Gap():
            return Html()
        case views.Paragraph(text, tone):
            return element(f"p.{tone}", text_html(text))
        case views.Verbatim(text, tone):
            return element(f"pre.{tone}", text_html(text))
        case views.Marked(label, text):
            return element("div.marked", _note(label), element("code", text_html(text)))
        case views.Table():
            return _table(view)
        case views.Code(lines):
            return element("ol.code", *map(_code_line, lines))
        case views.Finding(file, problem):
            return element(f"pre.finding.{problem.severity}", problem.render(file))
        case views.Failure(message):
            return element("pre.finding.error", message)
        case views.Paper():
            return _printed(view)
        case views.Typed(letter, number, label, source):
            notes = (_note(text) for text in (label, source) if text)
            prompt = element("span.prompt", element("span", "> "), letter and f"{letter} ")
            value = element("span.value", prompt, number)
            return element("div.typed.named" if label else "div.typed", value, *notes)
        case views.Beside():
            return _beside(view)
        case views.Plot():
            return element(
                "figure.plot", element("figcaption", scripted(view.title)), plotter(view)
            )
        case views.Drawing():
            return drawing_html(view)
        case views.Worked():
            return worked_html(view)
        case views.Divider(words):
            return element("p.divider", words)
        case views.Workflow():
            return workflow_html(view)
        case views.Folded(title, inner_views, is_printed=True):
            # Beside the <details>, because not every browser can print inside a closed one.
            switch = element("details", element("summary", element("h2", title)))
            return element(
                "section.appendix", switch, element("div", as_html(inner_views, plotter))
            )
        case views.Folded(title, inner_views):
            return element("details", element("summary", title), as_html(inner_views, plotter))
        case views.RollRow():
            return _roll_row(view)
        case views.Lookup(title, table):
            return element("figure.lookup", element("figcaption", scripted(title)), _table(table))
        case views.TitleBlock():
            return title_block_html(view)
        case views.Bars():
            return bars_html(view)
        case views.Dependencies():
            return dependencies_html(view)
        case views.Aside(inner):
            return _view(inner, plotter)


def _printed(paper: views.Paper) -> Html:
    cells = [
        element("span.value", f"{value.name} = {value.text}", data_number=value.text, data_why=why)
        for value, why in zip_longest(paper.printed.values, paper.addresses)
    ]
    if not paper.labels:
        return element("div.printed", *(joined(cell, " ") for cell in cells))
    named = zip(cells, paper.labels, strict=True)
    return joined(*(element("div.printed.named", c, _note(label)) for c, label in named))


def _roll_row(view: views.RollRow) -> Html:
    match view.row:
        case views.Verbatim(text):
            return element("div.roll-row", element("code", *(span.text for span in spans(text))))
        case views.Typed(number=number):
            row = typed_number_html(number, view.answer)
        case views.Paper() as paper:
            row = _printed(paper)
    return element("div.roll-row", row, margin_html(view))


def _table(table: views.Table) -> Html:
    head = [_table_row("th", row, table.alignment) for row in table.rows[: table.head]]
    body = [_table_row("td", row, table.alignment) for row in table.rows[table.head :]]
    return element("table", element("thead", *head) if head else "", element("tbody", *body))


def _table_row(tag: str, row: Sequence[Text], alignment: str) -> Html:
    cells = (
        element(f"{tag}.number" if side == ">" else tag, text_html(cell))
        for cell, side in zip(row, alignment, strict=True)
    )
    return element("tr", *cells)


def _code_line(line: views.CodeLine) -> Html:
    glosses = (element("span.gloss", text_html(gloss)) for gloss in line.glosses)
    return element("li", element("code", line.text), *glosses, data_line=line.number)


def _beside(beside: views.Beside) -> Html:
    headings = (element("span.number", heading) for heading in beside.headings)
    rows = (
        element(
            "div.pair",
            element("span.label", element("b", pair.letter), scripted(f" {pair.label}")),
            element("span.number.expected", text_html(pair.expected)),
            element("span.number.emulated", text_html(pair.emulated)),
            element("span.verdict", text_html((pair.verdict,))),
            *(element("p.quiet", scripted(remark)) for remark in pair.remarks),
        )
        for pair in beside.pairs
    )
    return element("div.beside", element("div.pair.head", element("span.label"), *headings), *rows)
