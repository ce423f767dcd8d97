"""The workbench's editor takes English keywords, which the parser must get in Russian."""

from nairi.language.latin import in_russian
from nairi.language.listing import title_length
from nairi.language.parser import line_if_any
from nairi.text import limits
from nairi.text.decoding import split_lines


def translated_listing(text: str) -> str:
    """Return the listing with its English keywords in Russian. A title is left as it is."""
    rows = split_lines(text)
    title_rows = title_length(rows)
    return "\n".join([*rows[:title_rows], *map(_translated_row, rows[title_rows:])])


def _translated_row(row: str) -> str:
    if len(row) > limits.LINE_CHARACTERS:
        # The parser will refuse it as too long, so it need not be translated.
        return row
    if "\\" not in row and line_if_any(row):
        # The row is valid and has no \delta to spell out, so it keeps its writer's capitals.
        return row
    return in_russian(row)
