"""The edition's sections, in their order. edition.css styles them."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from nairi.text.words import either, say
from nairi.views.edition.apparatus import Apparatus
from nairi.views.edition.method import numbered_formulas, symbol_table
from nairi.views.edition.parts import Part, run_parts
from nairi.views.edition.prose import Prose, listed, text
from nairi.views.edition.spread_figure import spread_figure
from nairi.views.render.document import document
from nairi.views.render.markup import Html, element, joined

# Not in edition.css, which the page shares: there it would hold for every room.
_PAGE = "@page { size: A4; @bottom-center { content: counter(page); font: 9pt serif; } }"


def edition_file() -> str:
    """Return the annotated edition of Lopato's listings as a self-contained HTML file."""
    style = Path(__file__).with_name("edition.css").read_text(encoding="utf-8")
    return document(edition_title(), edition_html(), style + _PAGE)


def edition_title() -> str:
    return either(text()["title"]["en"], text()["title"]["ru"])


def edition_html() -> Html:
    """Run the listings, and return the HTML of the whole edition except its title."""
    parts = run_parts()
    prose = Prose(parts)
    contents = {
        "certain": [prose.passage("certain"), spread_figure(parts, prose.line("figure"))],
        "source": [prose.passage("source"), *_subsections(prose, "editing", "language", "digits")],
        "method": list(_method(parts, prose)),
        "rolls": [prose.passage("rolls"), *(_roll(part, prose) for part in parts)],
        "questions": [_questions(prose)],
        "citing": [element("p.citation", prose.line("citation")), prose.passage("citing")],
    }
    headings = {key: f"{number}. {prose.heading(key)}" for number, key in enumerate(contents, 1)}
    links = [element("a", heading, href=f"#{key}") for key, heading in headings.items()]
    return element(
        "article.edition",
        element("p.subtitle", prose.line("subtitle")),
        element("p.contents", listed(links, " ")),
        *(
            element("section", element("h2", headings[key]), *content, id=key)
            for key, content in contents.items()
        ),
    )


def _subsections(prose: Prose, *keys: str) -> Iterator[Html]:
    for key in keys:
        yield joined(element("h3", prose.heading(key)), prose.passage(key))


def _method(parts: Sequence[Part], prose: Prose) -> Iterator[Html]:
    yield prose.passage("method")
    yield from _subsections(prose, "formulas")
    yield from numbered_formulas(parts, prose)
    yield from _subsections(prose, "result", "geometry", "symbols")
    yield symbol_table(parts, prose)


def _roll(part: Part, prose: Prose) -> Html:
    return joined(element("h3", part.listing.notes.heading), Apparatus(part, prose).table())


def _questions(prose: Prose) -> Html:
    items = (
        element(
            "li",
            element("p", element("b", prose.inline(each["title"])), " ", prose.inline(each)),
            element(
                "p", element("i", say("What would close it:")), " ", prose.inline(each["source"])
            ),
        )
        for each in text()["question"]
    )
    return element("ol.questions", *items)
