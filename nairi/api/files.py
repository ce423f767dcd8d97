"""Read the open files and other objects that a caller gives, and raise only NairiError."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from nairi.text import limits
from nairi.text.problems import NairiError
from nairi.text.words import say

NAME = "<inputs>"


@contextmanager
def reading_inputs() -> Iterator[None]:
    """Re-raise any exception from reading the caller's `inputs` as a chained NairiError."""
    try:
        yield
    except NairiError:
        raise
    except Exception as error:
        cause = f"{type(error).__name__}: {error}"
        raise NairiError(say("{path}: cannot read it: {cause}", path=NAME, cause=cause)) from error


def lines_of(file: io.IOBase) -> Iterator[Any]:
    """Yield a file's lines lazily. Raises NairiError for an overlong line or a wrong encoding."""
    with reading_inputs():
        try:
            while line := file.readline(limits.FILE_BYTES + 1):
                if len(line) > limits.FILE_BYTES:
                    message = say(
                        "the line is longer than the limit of {limit:,} characters",
                        limit=limits.FILE_BYTES,
                    )
                    raise NairiError(f"{NAME}: {message}")
                yield line
        except UnicodeDecodeError as error:
            message = say(
                "{name}: the file is not in {encoding}: open it with its own encoding",
                name=NAME,
                encoding=getattr(file, "encoding", error.encoding),
            )
            raise NairiError(message) from None
