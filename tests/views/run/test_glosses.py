from nairi.library import bundled_listing
from nairi.views.render.html import as_html
from nairi.views.run.glosses import glossed
from tests.support.markup import Parsed


def test_a_gloss_is_typeset():
    listing = bundled_listing("squares")
    markup = as_html([glossed(listing.program.lines, listing.notes)], None)
    assert "<msup><mi>k</mi><mn>2</mn></msup>" in markup
    seen, copied = "k≤n", "k ≤ n"
    assert f"if {seen}{copied}, go to line 3" in Parsed(markup).text
