from html.parser import HTMLParser

from nairi.text.problems import Problem
from nairi.views import view
from nairi.views.render.html import as_html
from nairi.views.render.markup import element

TRICK = '"><script>alert(1)</script>&amp;'


class Parsed(HTMLParser):
    def __init__(self, markup):
        super().__init__()
        self.tags, self.text = set(), ""
        self.feed(markup)

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)

    def handle_data(self, data):
        self.text += data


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
