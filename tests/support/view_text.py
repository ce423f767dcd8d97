"""Views as the text that a terminal shows."""

from nairi.terminal.layout import rows_of


def rows(views):
    return [row for view in views for row in rows_of(view, fold=True)]


def text(views):
    return " ".join(" ".join("".join(span.text for span in row) for row in rows(views)).split())
