"""Set up the standard streams, so that they work in any code page."""

import codecs
import io
import os
import sys
from pathlib import Path

from nairi.terminal.respelling import respell_for_codec


def prepare_streams() -> None:
    """Make sure that all three streams exist, and that no character can make writing fail."""
    codecs.register_error("nairi", respell_for_codec)
    # Under pythonw, or after the shell's `>&-`, a stream is None.
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            setattr(sys, name, Path(os.devnull).open(mode, encoding="utf-8"))  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # The C locale says nothing of the terminal, so take UTF-8, as Python by default does.
            is_unknown = stream.encoding == "ascii" and "PYTHONIOENCODING" not in os.environ
            stream.reconfigure(encoding="utf-8" if is_unknown else None, errors="nairi")


def use_utf8_when_redirected() -> None:
    """Switch standard output to UTF-8 if it is a file or a pipe.

    A listing that was respelled to suit a code page might not parse again.
    """
    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        sys.stdout.reconfigure(encoding="utf-8", errors="nairi")


def silence_streams() -> None:
    """Redirect standard output and standard error to the null device.

    After a broken pipe, Python's flush at exit would otherwise print an error.
    """
    null = os.open(os.devnull, os.O_WRONLY)
    os.dup2(null, sys.stdout.fileno())
    os.dup2(null, sys.stderr.fileno())


def standard_input() -> io.BufferedReader:
    """Return standard input as bytes, since piped text may be in any encoding that a file may."""
    assert isinstance(sys.stdin.buffer, io.BufferedReader)
    return sys.stdin.buffer
