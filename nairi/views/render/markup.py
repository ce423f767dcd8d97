"""HTML and SVG in which text is always escaped."""

from html import escape

from nairi.text.problems import visible


class Html(str):
    """Markup of our own making. Any other string is text."""


def joined(*children: str) -> Html:
    return Html("".join(c if isinstance(c, Html) else _escaped(c) for c in children))


def _escaped(text: str) -> str:
    return escape("\n".join(map(visible, text.split("\n"))), quote=False)


def element(tag: str, *children: str, **attributes: object) -> Html:
    """`tag` may name classes, as in CSS: p.quiet. An attribute's _ is written as -."""
    name, *classes = tag.split(".")
    attributes["class"] = " ".join(filter(None, classes)) or None
    written = "".join(
        f' {key.replace("_", "-")}="{escape(str(value))}"'
        for key, value in attributes.items()
        if value is not None
    )
    return Html(
        f"<{name}{written}>{joined(*children)}{'' if name in ('img', 'input') else f'</{name}>'}"
    )
