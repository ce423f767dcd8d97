from nairi.gear.design.gearfile import read_gear
from nairi.gear.job.operators import calculate
from nairi.gear.job.right_numbers import entries_as_typed
from nairi.gear.method.tables import OPERATORS_TABLES
from nairi.terminal.folding import WIDTH, length
from nairi.text.words import speaking
from nairi.views.gear.tables import table_views, verdict_tables
from nairi.views.gear.title_block import title_block
from nairi.views.render.html import as_html
from tests.support.view_text import rows, text


def test_a_table_marks_the_cell_of_this_gear():
    record = calculate(read_gear(None, ["wheel_teeth=40", "pinion_teeth=12"]))
    table = OPERATORS_TABLES["thickness_correction"]
    assert "[0,18]" in text(table_views(table, entries_as_typed(record)))
    assert "[" not in text(table_views(table))


def test_only_a_table_that_is_asked_about_has_buttons():
    table = OPERATORS_TABLES["roughness"]
    assert "<button" in as_html(table_views(table, can_pick=True), str)
    assert "<button" not in as_html(table_views(table), str)


def test_every_table_and_the_title_block_fit_a_terminal():
    record = calculate(read_gear())
    for language in ("en", "ru"):
        with speaking(language):
            views = [view for table in OPERATORS_TABLES.values() for view in table_views(table)]
            views += [*verdict_tables(record), title_block(record.gear)]
            assert max(map(length, rows(views))) <= WIDTH


def test_a_limit_given_by_hand_needs_no_table():
    assert "Stress limit" in text(verdict_tables(calculate(read_gear())))
    by_hand = calculate(read_gear(None, ["stress_limit=150"]))
    assert "Stress limit" not in text(verdict_tables(by_hand))


def test_the_table_of_k_m_shows_the_papers_ranges_and_offers_their_lower_ends():
    table = OPERATORS_TABLES["distribution_factor"]
    shown = " ".join(text(table_views(table)).split())
    assert "take the lower end (our rule)" in shown
    assert "general 1,00–1,10 1,10–1,25 1,25–1,40 automotive 1,00–1,10 1,10–1,25 –" in shown
    assert "aircraft 1,00–1,25 1,10–1,40 1,25–1,50" in shown
    buttons = as_html(table_views(table, can_pick=True), str)
    assert 'data-number="1,25"' in buttons
    assert 'data-number="1,40"' not in buttons
