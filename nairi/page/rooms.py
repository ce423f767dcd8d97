"""The calls that supply the edition's room and the workbench's menu of programs."""

from nairi.library import bundled_listing, bundled_programs
from nairi.views.render.markup import element, joined


def programs() -> list[list[str]]:
    return [[name, bundled_listing(name).notes.heading] for name in bundled_programs()]


def edition() -> str:
    # Imported here, so that the workbench's menu does not wait for it.
    from nairi.views.edition.document import edition_html, edition_title

    return joined(element("h1", edition_title()), edition_html())
