"""Read HTML as a person sees it."""

import re
from html import unescape
from html.parser import HTMLParser


class Parsed(HTMLParser):
    def __init__(self, markup):
        super().__init__()
        self.tags, self.text = set(), ""
        self.feed(markup)

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)

    def handle_data(self, data):
        self.text += data


def words(html):
    """Return the visible words of the HTML, without the hidden text behind each formula."""
    html = re.sub('class="as-text"><span>[^<]*', ">", html)
    return " ".join(unescape(re.sub("<[^>]*>", " ", html)).split())


def words_in(html):
    return " ".join(unescape(re.sub("<[^>]*>", " ", re.sub("</?su[bp]>", "", html))).split())


def sections_of(html):
    return re.findall("<section.*?</section>", html, re.S)
