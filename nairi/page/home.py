"""The page's first screen. The build draws it into index.html, so it is there before Python is.

It holds both languages, and the page's styles show one.
"""

import re
from collections.abc import Callable

from nairi.library import PUBLISHED, bundled_listing
from nairi.machine.events import Printed
from nairi.page.talking import html
from nairi.text.words import LANGUAGES, say, speaking
from nairi.transcripts.comparison import compare
from nairi.views.gear.turning import turning_pair
from nairi.views.gear.workflow import example
from nairi.views.render.markup import Html, element, joined
from nairi.views.run.glosses import glossed
from nairi.views.view import Paper

# Of part I: the shortest formula, and the line that prints its result.
_FORMULA_LINE, _PRINTING_LINE = 5, 8


def first_screen() -> Html:
    return element(
        "section.home",
        element("div.opening", _in_each_language(_opening)),
        _gears(),
        element("div.ways", _in_each_language(_ways_in)),
        element("div.specimen", _in_each_language(_specimen)),
    )


def _in_each_language(draw: Callable[[], str], tag: str = "div") -> Html:
    """Return the HTML of `draw` once for each language. The page's CSS shows only one."""
    versions = []
    for language in LANGUAGES:
        with speaking(language):
            versions.append(element(f"{tag}.in-{language}", draw(), lang=language))
    return joined(*versions)


def _opening() -> Html:
    story = say(
        "Can these teeth bear their load, and will a film of oil keep them apart? "
        "G. A. Lopato put the question to a Soviet computer, the Nairi-S, and published his "
        "programs. Here they run again."
    )
    return joined(element("h2", say("Will the teeth last?")), element("p", story))


def _gears() -> Html:
    """Draw the turning gears. The picture is large and has no words, so both languages share it."""
    picture = re.search("<svg.*</svg>", html([turning_pair(example())]), re.DOTALL)
    assert picture
    caption = _in_each_language(lambda: say("Lopato's spiral bevel gears, schematically."), "span")
    hold = _in_each_language(lambda: say("hold still"), "span")
    return element(
        "figure.drawing",
        element("div.turning", Html(picture[0]), aria_hidden="true"),
        element(
            "figcaption", caption, element("label", element("input", type="checkbox"), " ", hold)
        ),
    )


def _ways_in() -> Html:
    return joined(
        _way(
            "lesson",
            say("Learn"),
            say("A lesson of half an hour. It needs no Russian, and no knowledge of gears."),
            say("Go on with the lesson where you left it."),
        ),
        _way(
            "desk",
            say("Operate"),
            say("Type Lopato's numbers, read the charts, and get the verdict."),
            say("Go on at the desk where you left it."),
        ),
        _way(
            "workbench",
            say("Write"),
            say("Write a program in the machine's language, and run it step by step."),
            say("Go on with your own program."),
        ),
    )


def _way(room: str, title: str, for_newcomers: str, for_the_returning: str) -> Html:
    return element(
        "a.way",
        element("b", title),
        element("span.for-newcomers", for_newcomers),
        element("span.for-the-returning", for_the_returning),
        href=f"#{room}",
    )


def _specimen() -> Html:
    """Return HTML for two explained lines of Lopato's listing, and what the emulator prints."""
    listing = bundled_listing(PUBLISHED[0])
    shown = (_FORMULA_LINE, _PRINTING_LINE)
    lines = [line for line in listing.program.lines if line.number in shown]
    rows = compare(listing.program, listing.own_transcript()).rows
    values = [row.emulated for row in rows if row.emulated and row.emulated.line == _PRINTING_LINE]
    caption = say("Two of Lopato's lines, and what the machine printed.")
    return joined(
        element("div.strip", html([glossed(lines, listing.notes), Paper(Printed(tuple(values)))])),
        element("p.quiet", caption, " ", element("a", say("Check every digit"), href="#replay")),
    )
