"""The edition's own sentences, from text.toml, with the figures of real runs put into them."""

import tomllib
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any

from nairi import __version__
from nairi.arithmetic.family import MACHINES, slack_of
from nairi.arithmetic.word import MANTISSA_BITS
from nairi.gear.method.hertz import read_hertz
from nairi.gear.method.tables import stress_limit
from nairi.text.numerals import read_number
from nairi.text.words import language, phrase, say
from nairi.transcripts.comparison import Status
from nairi.views.edition.formulas import symbol_html
from nairi.views.edition.parts import Part, Result
from nairi.views.render.markup import Html, element, joined

Wording = Mapping[str, str]
"""A text in each language."""

NO_BREAK_SPACE = Html("&nbsp;")
"""As markup, because the escaping of text would make it a plain space."""

_GRADES = {
    "attested": phrase("attested"),
    "inferred": phrase("inferred"),
    "assumed": phrase("assumed"),
}


@cache
def text() -> dict[str, Any]:
    """Load the edition's prose from text.toml, whose opening comment describes its keys."""
    return tomllib.loads(Path(__file__).with_name("text.toml").read_text("utf-8"))


def line_link(place: str) -> Html:
    return element("a", place, href=f"#{place}")


def code(letters: str) -> Html:
    return element("code", letters, lang="ru")


def listed(items: Sequence[str], separator: str = ", ") -> Html:
    """Join the items with the separator into HTML, escaping any that are plain strings."""
    return joined(*[piece for item in items for piece in (separator, item)][1:])


_MARKUP = {"line": line_link, "code": code, "symbol": symbol_html}


def filled(template: str, **figures: str) -> Html:
    """Fill the template's braces with `figures`, and return HTML with plain text escaped.

    Braces may also name a grade of evidence, or a kind of markup with its argument.
    """
    pieces: list[str] = []
    for literal, name, argument, _ in Formatter().parse(template):
        pieces.append(listed(literal.split("\xa0"), NO_BREAK_SPACE))
        if name in _GRADES:
            pieces.append(element("span.grade", say(_GRADES[name])))
        elif name and argument:
            pieces.append(_MARKUP[name](argument))
        elif name:
            pieces.append(figures[name])
    return joined(*pieces)


class Prose:
    """Renders the passages of text.toml as HTML, in the language in use."""

    def __init__(self, parts: Sequence[Part]) -> None:
        numbers = _published_numbers(parts)
        self._figures = (
            text()["figures"] | numbers | _counts(parts) | _other_figures(parts, numbers)
        )

    def inline(self, wording: Wording) -> Html:
        return filled(_on_one_line(wording[language.get()]), **self._figures)

    def line(self, key: str) -> Html:
        """Return this entry of text.toml as inline HTML, with no element around it."""
        return self.inline(text()[key])

    def passage(self, key: str) -> Html:
        """Return this entry of text.toml as HTML paragraphs."""
        return self.paragraphs(text()[key])

    def heading(self, key: str) -> Html:
        return self.inline(text()[key]["heading"])

    def paragraphs(self, wording: Wording) -> Html:
        blocks = map(_on_one_line, wording[language.get()].split("\n\n"))
        return joined(*(element("p", filled(block, **self._figures)) for block in blocks))


def _on_one_line(passage: str) -> str:
    """Join the passage's lines, and put a no-break space before each dash."""
    return passage.strip().replace("\n", " ").replace(" —", "\xa0—")


def _published_numbers(parts: Sequence[Part]) -> dict[str, str]:
    """Return the text of each published number, keyed by its name in the notes.

    Where a value was printed and later typed in again, the printed text is used.
    """
    typed = {part.quantity_of(each).name: each.text for part in parts for each in part.typed}
    printed = {each.quantity.name: each.published.text for part in parts for each in part.results}
    return typed | printed


def _counts(parts: Sequence[Part]) -> dict[str, str]:
    results = [result for part in parts for result in part.results]
    statuses = [result.status for result in results]
    counts = {
        "typed": sum(len(part.typed) for part in parts),
        "tabled": sum(len(part.tabled) for part in parts),
        "tabled_otherwise": sum(len(part.tabled_otherwise) for part in parts),
        "printed": len(results),
        "identical": statuses.count(Status.IDENTICAL),
        "corrected": statuses.count(Status.IDENTICAL_AFTER_CORRECTION),
        "missed": len(_missed(parts)),
        "inside": sum(each.spread.holds(each.published.best_number) for each in results),
        "bits": MANTISSA_BITS,
        "machines": MACHINES,
        "slack": slack_of("sin"),
        "slack_of_exp": slack_of("exp"),
    }
    return {name: str(count) for name, count in counts.items()}


def _other_figures(parts: Sequence[Part], numbers: Mapping[str, str]) -> dict[str, str]:
    """Return the remaining values for the prose's braces, such as the version and worst miss."""
    missed = _missed(parts)
    worst = max(abs(each.emulated.as_printed / each.published.best_number - 1) for each in missed)
    by_one_digit = [
        joined(line_link(each.place), NO_BREAK_SPACE, code(each.emulated.name))
        for each in missed
        if sum(a != b for a, b in zip(each.published.text, each.emulated.text, strict=True)) == 1
    ]
    theory = read_hertz(float(read_number(numbers["contact_shape"])))._asdict()
    misses = (abs(float(read_number(numbers[name])) / true - 1) for name, true in theory.items())
    return {
        "version": __version__,
        "source": parts[0].listing.notes.credit,
        "worst_miss": f"{worst * 10**8:.0f}·10⁻⁸",
        "missed_by_one_digit": listed(by_one_digit),
        "chart_miss": f"{max(misses) * 100:.1f}".replace(".", ","),
        "stress_limit": f"{stress_limit(int(text()['figures']['least_hardness'])):g}",
    }


def _missed(parts: Sequence[Part]) -> list[Result]:
    results = (result for part in parts for result in part.results)
    return [each for each in results if each.emulated.as_printed != each.published.best_number]
