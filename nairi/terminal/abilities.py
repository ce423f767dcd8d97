"""What the device behind a standard stream can do."""

import os
from functools import cache
from typing import TextIO

from nairi.terminal import windows


@cache
def is_terminal(stream: TextIO) -> bool:
    if windows.IS_WINDOWS:
        return stream.isatty() and windows.is_console(stream)
    return stream.isatty()


@cache
def is_capable(stream: TextIO) -> bool:
    """Check whether the stream is a terminal that can move its cursor."""
    return is_terminal(stream) and os.environ.get("TERM") != "dumb"


@cache
def takes_escapes(stream: TextIO) -> bool:
    if windows.IS_WINDOWS:
        return is_capable(stream) and windows.switch_on_escapes(stream)
    return is_capable(stream)


def wants_colour(stream: TextIO) -> bool:
    return takes_escapes(stream) and not os.environ.get("NO_COLOR")


@cache
def takes_unicode(stream: TextIO) -> bool:
    """Check whether the stream's encoding is a UTF, so that it can write any character.

    Windows gives a pipe or a file a code page instead.
    """
    return "utf" in stream.encoding.lower()


def shows_braille(stream: TextIO) -> bool:
    """Check whether Braille can be shown. The fonts of Windows' old console have none."""
    if windows.IS_WINDOWS and is_terminal(stream) and windows.is_old_console():
        return False
    return takes_unicode(stream)
