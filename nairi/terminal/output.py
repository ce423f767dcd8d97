"""Write to the terminal. All output passes through here, and its control characters are escaped."""

import re
import sys
from collections.abc import Sequence
from itertools import islice
from typing import TextIO

from nairi.terminal.abilities import takes_unicode, wants_colour
from nairi.terminal.respelling import with_whole_powers
from nairi.text.problems import visible
from nairi.views.view import Span

ScreenLine = Sequence[Span]
"""One line of the screen."""

_STYLES = {"strong": "1", "quiet": "2", "bad": "1;31", "good": "32", "warning": "33", "gloss": "36"}
_BEYOND_PLAIN_ASCII = re.compile(r"[^\n -~]")


def write(row: ScreenLine, aside: bool = False, end: str = "\n") -> None:
    """Write a row to standard output or, as an aside, to standard error."""
    stream = sys.stderr if aside else sys.stdout
    pieces = [_styled(span, stream) for span in row]
    if aside:
        sys.stdout.flush()
    _put("".join(pieces) + end, stream)
    if aside:
        stream.flush()


def _styled(span: Span, stream: TextIO) -> str:
    text = visible(span.text)
    if text and span.tone in _STYLES and wants_colour(stream):
        return f"\x1b[{_STYLES[span.tone]}m{text}\x1b[0m"
    return text


def write_plain(text: str) -> None:
    """Write text for a file or another program. It is neither wrapped nor paged."""
    _put("\n".join(map(visible, text.split("\n"))), sys.stdout)


def _put(text: str, stream: TextIO) -> None:
    stream.write(text if takes_unicode(stream) else with_whole_powers(text, stream.encoding))


def write_json(data: object) -> None:
    import json

    def escaped_if_need_be(found: re.Match[str]) -> str:
        char = found[0]
        if char.isprintable() and takes_unicode(sys.stdout):
            return char
        return json.dumps(char).strip('"')

    # In pieces, since the text of a long comparison would not fit in memory twice.
    pieces = json.JSONEncoder(indent=2, ensure_ascii=False).iterencode(data)
    while text := "".join(islice(pieces, 10_000)):
        sys.stdout.write(_BEYOND_PLAIN_ASCII.sub(escaped_if_need_be, text))
    sys.stdout.write("\n")
