"""A file inside a zip or a message, and the reasons why a file cannot be read."""

from collections.abc import Callable
from typing import IO, NamedTuple

from nairi.text import limits
from nairi.text.words import LANGUAGES, phrase, say, speaking

ZIP_SIGNATURES = (b"PK\x03\x04", b"PK\x05\x06")
SIGNATURE_BYTES = 8
TOO_LARGE = phrase("larger than the limit of {most} MB")
_FOREIGN_FORMATS = {
    (b"\xff\xd8\xff", b"\x89PNG", b"GIF8"): phrase("this is no record of the desk, but a picture"),
    (b"%PDF-",): phrase("this is PDF, not plain text; ask for the record's own file"),
    (b"{\\rtf",): phrase("this is RTF, not plain text; ask for the record's own file"),
    (b"\xd0\xcf\x11\xe0",): phrase(
        "this is a file of Word, Excel or Outlook; save the record from it as plain text"
    ),
}
_OTHER_ARCHIVES = (b"Rar!\x1a", b"7z\xbc\xaf", b"\x1f\x8b", b"\xfd7zXZ")

Reason = dict[str, str]
"""The same sentence in each language. A class is kept without its files, so the sentence cannot
be worked out again when the language changes."""


def in_each_language(sentence: Callable[[], str]) -> Reason:
    reason = {}
    for language in LANGUAGES:
        with speaking(language):
            reason[language] = sentence()
    return reason


class UnreadableError(Exception):
    """One handed-in file cannot be read. The marks table shows why, and the rest are still read."""

    def __init__(self, english: str, **values: object) -> None:
        self.reason = in_each_language(lambda: say(english, **values))


class ForeignFileError(UnreadableError):
    """The file is something other than a record, such as a greeting or a photograph."""


class Part(NamedTuple):
    name: str
    read: Callable[[], bytes]
    """A function that returns the content, or raises UnreadableError."""
    charset: str | None = None
    """The charset that a message declares for this part."""
    is_declared_html: bool = False


class Allowance:
    """How many more files and bytes may be unpacked from one handed-in file, at any depth."""

    def __init__(self) -> None:
        self.files, self.bytes = limits.CLASS_FILES, limits.ARCHIVE_BYTES

    def spend(self, files: int, size: int = 0) -> None:
        """Deduct these files and bytes, or raise UnreadableError if too few remain."""
        if files > self.files:
            raise too_many_files()
        if size > self.bytes:
            message = phrase("unpacking it would pass the limit of {most} MB")
            raise UnreadableError(message, most=limits.ARCHIVE_BYTES // 1_000_000)
        self.files -= files
        self.bytes -= size


def too_many_files() -> UnreadableError:
    message = phrase("unpacking it would pass the limit of {most:,} files")
    return UnreadableError(message, most=limits.CLASS_FILES)


def too_deep(most: int) -> UnreadableError:
    return UnreadableError(phrase("it is nested deeper than the limit of {most} levels"), most=most)


def check_size(size: int, most: int) -> None:
    if size > most:
        raise UnreadableError(TOO_LARGE, most=most // 1_000_000)


def check_format(start: bytes) -> None:
    """Raise UnreadableError if a file's first bytes show a format that is not read."""
    for signatures, reason in _FOREIGN_FORMATS.items():
        if start.startswith(signatures):
            raise ForeignFileError(reason)
    if start.startswith(_OTHER_ARCHIVES):
        raise UnreadableError(phrase("an archive of another kind than zip; unpack it first"))


def content_of(stream: IO[bytes], size: int) -> bytes:
    """Return the stream's bytes. A picture or an oversized file is refused before it is read."""
    start = stream.read(SIGNATURE_BYTES)
    check_format(start)
    check_size(size, limits.PART_BYTES)
    # A pipe has no size, so the limit is checked again.
    content = start + stream.read(size or limits.PART_BYTES)
    check_size(len(content), limits.PART_BYTES)
    return content


def is_hidden(path: str) -> bool:
    """Return whether a path is a hidden file or system clutter, such as __MACOSX or Thumbs.db."""
    names = path.lower().split("/")
    return any(
        name in ("__macosx", "thumbs.db", "desktop.ini")
        or (name.startswith(".") and name not in (".", ".."))
        for name in names
    )


def path_within(container: str, name: str) -> str:
    """Return the path "container/name", with the middle of an overlong name left out."""
    return f"{container}/{name if len(name) <= 200 else f'{name[:100]}…{name[-100:]}'}"
