from nairi.library import bundled_listing
from nairi.terminal.layout import rows_of
from nairi.text.problems import Problem
from nairi.views import view
from nairi.views.render.html import as_html
from nairi.views.render.markup import element
from nairi.views.run.glosses import title_of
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


def test_a_title_has_its_file_name_only_in_a_terminal_or_for_want_of_another():
    title = title_of(bundled_listing("squares"))
    assert as_html([title, view.Heading("", name="n_a")], None) == "<h2>A loop</h2><h2>n_a</h2>"
    assert rows_of(title, False)[0][-1].text == "squares  A loop"
