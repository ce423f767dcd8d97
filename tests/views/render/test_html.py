import re
from functools import partial

import pytest

from nairi.library import bundled_listing
from nairi.terminal.layout import rows_of
from nairi.terminal.picture import draw, paint_plot
from nairi.text.problems import Problem
from nairi.views import view
from nairi.views.render.document import document
from nairi.views.render.html import as_html
from nairi.views.render.markup import element
from nairi.views.render.scales import round_levels
from nairi.views.run.glosses import glossed, title_of
from tests.support.markup import Parsed

TRICK = '"><script>alert(1)</script>&amp;'


def test_text_stays_text_in_every_view():
    marked = (view.Span(TRICK, "bad"),)
    views = [
        *(kind(TRICK) for kind in (view.Heading, view.Paragraph, view.Verbatim, view.Failure)),
        view.Table([[TRICK], [marked]], "<", head=1),
        view.Code([view.CodeLine(TRICK, 1, [TRICK])]),
        view.Finding(TRICK, Problem(TRICK, 1, 1, TRICK)),
        view.Typed(TRICK, TRICK, TRICK, TRICK),
        view.Beside((TRICK, TRICK), [view.Pair(TRICK, TRICK, marked, marked, marked[0], [TRICK])]),
        view.Drawing(
            TRICK, TRICK, [view.Shape(TRICK, [0, 1 + 1j])], [view.Callout(0, *[TRICK] * 3)]
        ),
        view.Marked(TRICK, marked),
        view.Folded(TRICK, [view.Paragraph(TRICK)]),
        view.Aside(view.Plot(TRICK, TRICK, [])),
    ]
    for each in views:
        parsed = Parsed(as_html([each], lambda plot: element("img", alt=plot.title)))
        assert "script" not in parsed.tags
        assert TRICK in parsed.text


@pytest.mark.parametrize(
    ("text", "markup"),
    [
        ("n_a, n_δ and k_α.", "n<sub>a</sub>, n<sub>δ</sub> and k<sub>α</sub>."),
        ("μ₀^0,75·n^0,6 <", "μ₀<sup>0,75</sup>·n<sup>0,6</sup> &lt;"),
        ("кгс^0,15", "кгс<sup>0,15</sup>"),
        ("0,110000000 × 2^-3", "0,110000000 × 2<sup>-3</sup>"),
        *[(same, same) for same in ("n_a.nairi", "run_a", "n_delta", "a_b", "n^2", "a × 2^3")],
    ],
)
def test_our_subscripts_and_powers_are_real_and_a_users_are_left(text, markup):
    assert as_html([view.Paragraph(text)], None) == f"<p>{markup}</p>"


def test_a_picture_has_real_subscripts_unless_its_label_has_a_dollar():
    labels = ["n_δ μ₀^0,75", "n_a $", "$x^2$"]
    plot = view.Plot("", "", [view.Curve(label, [0, 1], [0, 1]) for label in labels])
    svg = draw(partial(paint_plot, plot), "svg").decode()
    for drawn in (r"n$_\mathregular{δ}$ μ₀$^\mathregular{0{,}75}$", *labels[1:]):
        assert f"<!-- {drawn} -->" in svg


def test_a_title_has_its_file_name_only_in_a_terminal_or_for_want_of_another():
    title = title_of(bundled_listing("squares"))
    assert as_html([title, view.Heading("", name="n_a")], None) == "<h2>A loop</h2><h2>n_a</h2>"
    assert rows_of(title, False)[0][-1].text == "squares  A loop"


def test_a_gloss_is_typeset():
    listing = bundled_listing("squares")
    markup = as_html([glossed(listing.program.lines, listing.notes)], None)
    assert "<msup><mi>k</mi><mn>2</mn></msup>" in markup
    seen, copied = "k≤n", "k ≤ n"
    assert f"if {seen}{copied}, go to line 3" in Parsed(markup).text


def test_a_document_carries_its_font():
    page = document("<", element("p"))
    assert [address[:27] for address in re.findall(r'url\("(.*?)"', page)] == [
        "data:font/woff2;base64,d09G"
    ]
    assert "<h1>&lt;</h1><p></p>" in page


@pytest.mark.parametrize(
    ("low", "high", "levels"),
    [
        (83.4, 191, [100, 120, 140, 160, 180]),
        (0.1, 0.7, [0.2, 0.3, 0.4, 0.5, 0.6]),
        (0, 6.1, [2, 4, 6]),
        (-7, 20, [-5, 0, 5, 10, 15]),
        (0, 31, [10, 20, 30]),
        (2, 2 + 1e-12, []),
    ],
)
def test_contours_have_round_levels(low, high, levels):
    assert round_levels(low, high) == levels
