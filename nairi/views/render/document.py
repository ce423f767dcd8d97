"""Views as one HTML file that needs nothing else: its style and its font are inside."""

from base64 import b64encode
from pathlib import Path

from nairi.text.words import language
from nairi.views.render.markup import Html, element


def document(title: str, content: Html, more_style: str = "") -> str:
    """Return a whole HTML file with this title and content."""
    font = b64encode(Path(__file__).with_name("math.woff2").read_bytes()).decode()
    sheets = (Path(__file__).with_name(name) for name in ("views.css", "gear.css"))
    style = "".join(sheet.read_text(encoding="utf-8") for sheet in sheets) + more_style
    style = style.replace('url("math.woff2")', f'url("data:font/woff2;base64,{font}")')
    meta = Html('<meta charset="utf-8"><meta name="viewport" content="width=device-width">')
    head = element("head", meta, element("title", title), element("style", Html(style)))
    body = element("body.report", element("h1", title), content)
    return f"<!DOCTYPE html>\n{element('html', head, body, lang=language.get())}\n"
