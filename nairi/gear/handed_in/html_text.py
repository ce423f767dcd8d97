"""Extract the text of an HTML page, in the lines that a browser would show."""

import re
from html.parser import HTMLParser

from nairi.gear.handed_in.parts import UnreadableError
from nairi.text.words import phrase

_STARTS_WITH_A_TAG = re.compile(r"\s*<(!|\?xml|[a-z][a-z0-9]*[\s/>])", re.I)
_RECORD_IN_MARKUP = re.compile(r"nairi(\s|&nbsp;)record.?[<&]", re.I)
_RECORD_IN_PLAIN_LINES = re.compile(r"nairi record[^\s<]{1,8} *\r?\n\s*version", re.I)
_META_CHARSET = re.compile(rb"<meta[^<>]{0,200}charset *= *[\"']?([\w-]+)", re.I)
_EMBEDDED_PICTURE = re.compile(rb";base64,[A-Za-z0-9+/=\r\n]+")
_LINE_BREAKING_TAGS = {
    *("br", "p", "div", "pre", "li", "tr", "td", "blockquote", "body", "hr", "textarea"),
    *("h1", "h2", "h3", "h4", "h5", "h6"),
}


def is_html(text: str) -> bool:
    """Return whether the text is an HTML page or fragment, as a course website may store it."""
    return bool(_STARTS_WITH_A_TAG.match(text) or _RECORD_IN_MARKUP.search(text))


def meta_charset(content: bytes) -> str | None:
    declared = _META_CHARSET.search(content)
    return declared[1].decode() if declared else None


def without_embedded_pictures(content: bytes) -> bytes:
    return _EMBEDDED_PICTURE.sub(b"", content)


def text_of_html(markup: str) -> str:
    # A style sheet, which is not read here, may keep the lines of a record that has no <br>.
    collector = _TextCollector(keeps_all_line_ends=bool(_RECORD_IN_PLAIN_LINES.search(markup)))
    try:
        # The tag flushes the last text. close() would too, but is very slow on unclosed tags.
        collector.feed(f"{markup}<br>")
    except (AssertionError, ValueError):
        raise UnreadableError(phrase("its HTML is damaged")) from None
    return "".join(collector.pieces)


class _TextCollector(HTMLParser):
    def __init__(self, keeps_all_line_ends: bool) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self._keeps_all_line_ends = keeps_all_line_ends
        self._open_tags: set[str] = set()

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self._open_tags.add(tag)
        self._break_line_at(tag)

    def handle_endtag(self, tag: str) -> None:
        self._open_tags.discard(tag)
        self._break_line_at(tag)

    def _break_line_at(self, tag: str) -> None:
        if tag in _LINE_BREAKING_TAGS and self.pieces[-1:] != ["\n"]:
            self.pieces.append("\n")

    def handle_data(self, data: str) -> None:
        if self._open_tags & {"script", "style"}:
            return
        keeps_line_ends = self._keeps_all_line_ends or self._open_tags & {"pre", "textarea"}
        self.pieces.append(data if keeps_line_ends else re.sub("[\r\n]", " ", data))
