"""The method: the paper's formulas with the lines that compute them, and its symbols."""

from collections.abc import Iterator, Sequence

from nairi.language.notes import Quantity
from nairi.text.words import say
from nairi.views.edition.formulas import formulas, symbol_html
from nairi.views.edition.parts import Part
from nairi.views.edition.prose import NO_BREAK_SPACE, Prose, code, line_link, listed, text
from nairi.views.render.markup import Html, element, joined
from nairi.views.render.scripts import scripted


def numbered_formulas(parts: Sequence[Part], prose: Prose) -> Iterator[Html]:
    """Yield each of the paper's formulas as HTML, with our prose and the lines that compute it."""
    statements = {
        part.place(line.number): line.code.partition(" ")[2]
        for part in parts
        for line in part.listing.program.lines
    }
    for number, formula in formulas().items():
        entry = text()["formula"][str(number)]
        display = element("div.display", formula, element("span", f"({number})"))
        lines = (
            element("li", line_link(place), code(statements[place])) for place in entry["lines"]
        )
        computed_by = element("ul.lines", *lines) if entry["lines"] else ""
        yield element("div.formula", prose.paragraphs(entry["before"]), display, computed_by)
        if "after" in entry:
            yield prose.paragraphs(entry["after"])


def symbol_table(parts: Sequence[Part], prose: Prose) -> Html:
    """Return an HTML table of the paper's symbols, with their letters and meanings.

    They are in the order in which the listings first set them.
    """
    letters: dict[tuple[str, str], list[Html]] = {}
    for part in parts:
        for quantity, use in _letters_with_symbols(part):
            letters.setdefault((quantity.symbol, quantity.label), []).append(use)
    rows = [
        _row(symbol, listed(uses), scripted(label)) for (symbol, label), uses in letters.items()
    ]
    rows += [_row(each["symbol"], "—", prose.inline(each)) for each in text()["without_a_letter"]]
    headings = say("symbol"), say("line and letter"), say("meaning and unit")
    head = element("tr", *(element("th", heading) for heading in headings))
    return element("table.symbols", element("thead", head), element("tbody", *rows))


def _letters_with_symbols(part: Part) -> Iterator[tuple[Quantity, Html]]:
    """Yield each quantity that has a symbol, with HTML for the line and letter that set it."""
    for line in part.listing.program.lines:
        for variable in line.targets:
            quantity = dict(part.listing.notes.values.get(variable.name, [])).get(line.number)
            if quantity and quantity.symbol:
                link = line_link(part.place(line.number))
                yield quantity, joined(link, NO_BREAK_SPACE, code(variable.spelling))


def _row(symbol: str, letters: str, meaning: Html) -> Html:
    return element("tr", *(element("td", cell) for cell in (symbol_html(symbol), letters, meaning)))
