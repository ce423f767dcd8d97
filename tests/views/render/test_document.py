import re

from nairi.views.render.document import document
from nairi.views.render.markup import element


def test_a_document_carries_its_font():
    page = document("<", element("p"))
    assert [address[:27] for address in re.findall(r'url\("(.*?)"', page)] == [
        "data:font/woff2;base64,d09G"
    ]
    assert "<h1>&lt;</h1><p></p>" in page
