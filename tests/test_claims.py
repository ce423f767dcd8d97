"""The product says of the machine and the paper only what the sources support."""

import re
import tomllib

import pytest

from nairi.gear.design.gearfile import read_gear
from nairi.gear.job.operators import calculate
from nairi.language.keywords import FUNCTIONS, STATEMENTS
from nairi.views.gear.report import report_views
from nairi.views.gear.title_block import title_block
from nairi.views.gear.verdict import verdict_views
from nairi.views.render.html import as_html
from nairi.views.run.help import language_help, word_help
from tests.support.markup import words
from tests.support.project import ROOT
from tests.support.view_text import text

# All that a user can read. The catalogues hold every phrase of the code, in both languages.
TEXTS = (
    *("README*.md", "docs/*.md", "nairi/text/ru/*.toml", "web/src/words/*.ts"),
    *("nairi/dialogues/lesson/script.toml", "nairi/gear/design/example.toml"),
    *("programs/*.nairi", "programs/*.toml", "nairi/views/edition/text.toml"),
)
UNSUPPORTED = {
    "nobody knows how the charts were read": "by eye|на глаз|line's thickness|толщин. линии",
    "they are only missing from our copy": r"(charts?|figures?|routines?)( \w+)? (is|are) lost"
    r"|lost (chart|figure|routine)|утрач[ее]н",
    "the paper cites three charts": "both of the paper's charts|the paper's two charts",
    "the paper numbers the oil chart twice": "(on|off) figure 2|(по|на) рис. 2|fig. 2",
    "only a language model recalls the words": "(is|are) remembered|по воспоминаниям",
    "the venue is unknown": "in a journal|the journal's|в журнале",
    "the paper says «задано»": "черт[её]ж",
    "the machine's time is an estimate": "On the real machine|real machine needed",
    "in Russian this sign marks a range": '[а-яё]{3}[^"\n]{0,9}÷|÷ [а-яё]{3}',
}


def without_quoted_sources(path):
    """Return a file's text, less the OCR text that a listing's notes quote."""
    content = path.read_text("utf-8")
    if path.name.endswith(".notes.toml"):
        notes = tomllib.loads(content)
        return repr({key: value for key, value in notes.items() if key != "ocr"}).replace("'", '"')
    return content


@pytest.mark.parametrize("reason", UNSUPPORTED)
def test_no_text_makes_a_claim_that_the_paper_does_not_support(reason):
    paths = [path for pattern in TEXTS for path in ROOT.glob(pattern)]
    assert len(paths) > 50
    claim = re.compile(UNSUPPORTED[reason], re.IGNORECASE)
    found = {path.name: claim.search(without_quoted_sources(path)) for path in paths}
    assert {name: match[0] for name, match in found.items() if match} == {}


def test_the_help_marks_the_words_that_no_listing_has():
    listings = "".join(path.read_text("utf-8") for path in ROOT.glob("programs/bevel-*.nairi"))
    [marked] = re.findall("language model recalls the machine: (.*)Traps", prose(language_help()))
    known = [*(keyword.russian for keyword in STATEMENTS), *FUNCTIONS]
    assert marked.split() == [word for word in known if not re.search(rf"(?<!ar){word}", listings)]
    for word in marked.split():
        assert "language model" in prose(word_help(word))
    assert "language model" not in prose(word_help("sin"))


def prose(views):
    return " ".join(text(views).split())


def verdict(*settings):
    return prose(verdict_views(calculate(read_gear(None, settings))))


def test_the_verdict_on_lopatos_gear_gives_his_own_conclusion_too():
    assert "Lopato calls the calculation of this gear finished" in verdict()
    assert "Lopato" not in verdict("module=5")


def test_every_verdict_is_called_ours_and_credits_the_films_formula():
    assert re.search("The verdict is ours.*Kodnir and I. D. Ratner", verdict("module=5"))


def test_what_we_chose_for_lopatos_gear_is_marked():
    marked = {each.key for each in title_block(read_gear()).data if each.remark == "our choice"}
    assert marked == {"hardness", "duty", "driver", "driven", "application", "overhung_gears"}


def test_the_report_marks_our_choices_and_never_takes_k_v_from_the_design():
    report = words(as_html(report_views(calculate(read_gear()), in_si=False), lambda plot: ""))
    assert report.count("our choice") == 6
    sources = re.findall(r"accuracy factor k ?_?v[\W\d]*(the design|from the design|given)", report)
    assert len(sources) >= 4
    assert set(sources) == {"given"}
