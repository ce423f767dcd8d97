"""The typed numbers and the margin of a roll, as HTML. The page's desk-paper.css styles them."""

from nairi.text.words import say
from nairi.views.render.markup import Html, element, joined
from nairi.views.render.scripts import scripted
from nairi.views.view import MarginNote, RollRow


def typed_number_html(number: str, answer: int | None) -> Html:
    """Render a typed number as HTML. With an `answer` index, it is a button to change it."""
    if answer is None:
        return element("div.typed", element("span.value", number))
    words = say("Change number {count}: {number}", count=answer + 1, number=number)
    button = element(
        "button.value", number, type="button", data_answer=answer, title=words, aria_label=words
    )
    return element("div.typed", button)


def margin_html(row: RollRow) -> Html:
    count = "" if row.answer is None else f"{row.answer + 1}."
    return element("div.margin", *(_note_html(note, count) for note in row.margin))


def _note_html(note: MarginNote, count: str) -> Html:
    """Render one note of a roll's margin as HTML.

    A note that compares a value with Lopato's is a <details>, which the page fills when opened.
    """
    words = joined(element("code", note.letter), element("span", scripted(note.meaning)))
    if note.sign is None:
        return element("p.margin-note", element("span.count", count), words)
    symbol, in_words = note.sign
    sign = element("span.sign-of-print", symbol, role="img", aria_label=in_words)
    summary = element("summary.margin-note", sign, words, title=in_words)
    return element("details.compared", summary, element("div.beside-print"))
