import re

from nairi.gear.analysis.derivation import figure_at
from nairi.gear.job.operators import published_record
from nairi.views.gear.calculation import stage_views
from nairi.views.gear.why import headline, level_views
from nairi.views.render.html import as_html
from nairi.views.view import Dependencies, Lookup, Plot, TitleBlock
from tests.support.view_text import text


def test_every_printed_number_leads_down_to_the_design_a_table_or_a_chart():
    record = published_record()
    html = "".join(as_html(stage_views(stage), str) for stage in record.stages)
    waiting = re.findall('data-why="([^"]+)"', html)
    assert len(waiting) == 31
    seen = set()
    while waiting:
        if (address := waiting.pop()) not in seen:
            seen.add(address)
            *_, last = level_views(figure_at(record, address), record)
            if isinstance(last, Dependencies):
                waiting += [dependency.address for dependency in last.dependencies]
            elif figure_at(record, address).answer:
                assert isinstance(last, TitleBlock | Lookup | Plot), address


def test_the_papers_stress_rests_on_its_own_readings():
    record = published_record()
    figure = figure_at(record, "II.40.l")
    told = text([headline(figure), *level_views(figure, record)])
    assert told.startswith("contact stress σ₀: 136,5 kgf/mm²")
    assert "9,92; figure 1, as the paper reads" in told
