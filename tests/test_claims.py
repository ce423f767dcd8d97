"""The product says of the machine and the paper only what the sources support."""

import re

from nairi.gear.design.gearfile import read_gear
from nairi.gear.job.operators import calculate
from nairi.views.gear.report import report_views
from nairi.views.gear.title_block import title_block
from nairi.views.gear.verdict import verdict_views
from nairi.views.render.html import as_html
from tests.support.markup import words
from tests.support.view_text import text


def verdict(*settings):
    return " ".join(text(verdict_views(calculate(read_gear(None, settings)))).split())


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
