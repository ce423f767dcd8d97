"""The tables, the title block and the words for a slip."""

from decimal import Decimal

from nairi.gear.analysis.slips import slips_in
from nairi.gear.design.gearfile import read_gear
from nairi.gear.job.job import Job
from nairi.gear.job.operators import calculate, finished
from nairi.gear.job.right_numbers import entries_as_typed
from nairi.gear.method.tables import OPERATORS_TABLES
from nairi.terminal.folding import WIDTH, length
from nairi.text.words import speaking
from nairi.views.gear.slip_wording import slip_views
from nairi.views.gear.tables import table_views, verdict_tables
from nairi.views.gear.title_block import departures, title_block
from nairi.views.gear.verdict import verdict_views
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


def test_the_title_block_has_degrees_and_the_torque_behind_a_power():
    shown = text([title_block(read_gear(None, ["power=20 kW"]))])
    assert "spiral angle: 35°" in shown
    assert "pinion torque: 12983,43" in shown


def test_a_departure_from_the_design_is_given_in_its_units():
    record = finished(
        Job(read_gear()), {"spiral_angle": Decimal("0.5236"), "pressure_angle": Decimal("0.3491")}
    )
    assert [(each.label, each.value) for each in departures(record)] == [("spiral angle", "30°")]


def test_a_slip_is_told_with_its_cause_and_its_cost():
    record = finished(Job(read_gear()), {"roughness": Decimal("3.2")})
    told = text(slip_views(slips_in(record), record))
    assert "3,2 for 0,32. It is out by a power of ten. It takes λ from 2,34 to 0,234." in told


def test_a_limit_that_is_just_missed_is_not_shown_as_reached():
    settings = ["stress_limit=146,47", "wanted_film_ratio=2,3412"]
    told = text(verdict_views(calculate(read_gear(None, settings)))).replace("\xa0", " ")
    assert "σ = 146,48 kgf/mm² is 100,00 % of the allowed 146,47 kgf/mm²" in told
    assert "λ = 2,3408, near-fluid lubrication (1,5 to 3). That is short of the λ = 2,3412" in told


def test_the_table_of_k_m_shows_the_papers_ranges_and_offers_their_lower_ends():
    table = OPERATORS_TABLES["distribution_factor"]
    shown = " ".join(text(table_views(table)).split())
    assert "take the lower end (our rule)" in shown
    assert "general 1,00–1,10 1,10–1,25 1,25–1,40 automotive 1,00–1,10 1,10–1,25 –" in shown
    assert "aircraft 1,00–1,25 1,10–1,40 1,25–1,50" in shown
    buttons = as_html(table_views(table, can_pick=True), str)
    assert 'data-number="1,25"' in buttons
    assert 'data-number="1,40"' not in buttons
