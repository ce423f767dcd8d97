"""Build HTML and SVG in which text is always escaped."""

from html import escape

from nairi.text.problems import visible


class Html(str):
    """A string of trusted HTML, which is not escaped again. Any other string gets escaped."""


_WITHOUT_END_TAG = ("img", "input")


def joined(*children: str) -> Html:
    """Join pieces of markup. A piece that is a plain string is escaped."""
    return Html("".join(each if isinstance(each, Html) else _escaped(each) for each in children))


def _escaped(text: str) -> str:
    """Escape text for HTML, and spell out all control characters but the end of a line."""
    return escape("\n".join(map(visible, text.split("\n"))), quote=False)


def element(tag: str, *children: str, **attributes: object) -> Html:
    """Return an HTML element. `tag` may name classes, as in CSS: p.quiet.

    An attribute's _ is written as -, and one that is None is left out.
    """
    name, *classes = tag.split(".")
    attributes["class"] = " ".join(each for each in classes if each) or None
    written = "".join(
        f' {key.replace("_", "-")}="{escape(str(value))}"'
        for key, value in attributes.items()
        if value is not None
    )
    end_tag = "" if name in _WITHOUT_END_TAG else f"</{name}>"
    return Html(f"<{name}{written}>{joined(*children)}{end_tag}")
