"""The report on a gear."""

from contextlib import suppress

from hypothesis import given, settings
from hypothesis import strategies as st

from nairi import NairiError
from nairi.gear.analysis.results import figures
from nairi.gear.design.keys import KEYS
from nairi.terminal.layout import rows_of
from nairi.views.gear.report import report_views
from nairi.views.render.html import as_html
from nairi.views.render.markup import Html
from nairi.views.view import Drawing
from tests.support.gears import calculate

numeric_keys = [name for name, key in KEYS.items() if not key.choices]


@settings(max_examples=200)
@given(st.dictionaries(st.sampled_from(numeric_keys), st.floats(0, 1), max_size=5))
def test_any_gear_gives_results_or_a_refusal(shares):
    values = {
        n: KEYS[n].low + (KEYS[n].high - KEYS[n].low) * share**4 for n, share in shares.items()
    }
    with suppress(NairiError):
        gear = calculate(*(f"{n}={round(v) if KEYS[n].whole else v}" for n, v in values.items()))
        assert figures(gear)["contact_stress"] > 0
        views = list(report_views(gear, in_si=True))
        assert "nan" not in as_html(views, lambda _plot: Html())
        assert all(rows_of(view, True) for view in views if isinstance(view, Drawing))
