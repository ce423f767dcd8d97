"""A record that was pasted into a course's site, or saved as a web page."""

from html import escape

import pytest

from tests.support.containers import found_in
from tests.support.students import handed_in

NAME = "Анна <b> & Co"
RECORD = escape(handed_in(2, NAME, count=14).decode())
LINES = RECORD.splitlines()
WITH_BREAKS = "<br>".join(LINES)
FOLDED = [line.replace(" = ", " =\r\n") for line in LINES]


@pytest.mark.parametrize(
    "page",
    [
        f"<!DOCTYPE html><html><body><p>Hello!</p><p>{WITH_BREAKS}</p></body></html>",
        WITH_BREAKS,
        "".join(f"<div>{line.replace(' ', '&nbsp;')}</div>\n" for line in LINES),
        "".join(f"<p class=MsoNormal><span>{line}</span><o:p></o:p></p>\r\n" for line in FOLDED),
        f"<pre><code>{RECORD}</code></pre>",
        f'<div style="white-space: pre-wrap">{RECORD}</div>',
        f'<p><img src="data:image/png;base64,{"A" * 3_000_000}"><br>{WITH_BREAKS}',
        f"<script>\n{RECORD}</script><p>{WITH_BREAKS}<a <a <!--",
    ],
    ids=range(8),
)
def test_the_record_is_found(page):
    assert found_in(page.encode()) == [("a", NAME)]


def test_a_plain_record_keeps_what_looks_like_markup():
    assert found_in(b"<ann@example.org> wrote:\n" + handed_in(2, NAME, count=1)) == [("a", NAME)]
