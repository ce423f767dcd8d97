"""List the files in a zip archive, and unpack them in memory, one at a time."""

import struct
import zlib
from functools import partial
from typing import IO
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from nairi.gear.handed_in.charsets import decoded_file_name
from nairi.gear.handed_in.parts import (
    Allowance,
    ForeignFileError,
    Part,
    UnreadableError,
    content_of,
    is_hidden,
    path_within,
    too_many_files,
)
from nairi.text import limits
from nairi.text.words import phrase

_ENTRY_SIGNATURE = b"PK\x01\x02"
# Folders and hidden files have entries too.
_MOST_ENTRIES = 10 * limits.CLASS_FILES
_IS_ENCRYPTED, _NAME_IS_UTF8 = 0x1, 0x800
_OFFICE_FILES = {"[Content_Types].xml", "META-INF/manifest.xml", "Index/Document.iwa"}
_DAMAGE = (
    *(BadZipFile, zlib.error, struct.error, EOFError),
    *(ValueError, OverflowError, NotImplementedError, OSError),
)


def archive_parts(name: str, stream: IO[bytes], allowance: Allowance) -> list[Part]:
    """List the files of a zip archive as parts, each of which is unpacked only when read.

    Raises UnreadableError if the archive as a whole is refused.
    """
    _check_entry_count(stream)
    try:
        archive = ZipFile(stream)
    except _DAMAGE:
        raise UnreadableError(phrase("the zip archive is damaged, or cut short")) from None
    if not _OFFICE_FILES.isdisjoint(archive.namelist()):
        message = phrase("this is an office document; save the record from it as plain text")
        raise ForeignFileError(message)
    entries = ((_path_of(entry), entry) for entry in archive.infolist())
    files = [(path, entry) for path, entry in entries if not (path[-1:] == "/" or is_hidden(path))]
    if not files:
        raise ForeignFileError(phrase("there is no file in it"))
    # An entry that understates its size is no danger, since no more than that is unpacked.
    size = sum(max(entry.file_size, entry.compress_size) for _, entry in files)
    allowance.spend(len(files), size)
    return [
        Part(path_within(name, path), partial(_unpacked, archive, entry)) for path, entry in files
    ]


def _check_entry_count(stream: IO[bytes]) -> None:
    """Refuse a zip archive with far too many entries, by counting their signatures.

    ZipFile loads every entry before it can count them, and millions would fill the memory.
    """
    stream.seek(0)
    blocks = iter(partial(stream.read, 2**20), b"")
    if sum(block.count(_ENTRY_SIGNATURE) for block in blocks) > _MOST_ENTRIES:
        raise too_many_files()


def _path_of(entry: ZipInfo) -> str:
    path = entry.orig_filename
    if not entry.flag_bits & _NAME_IS_UTF8:
        # ZipFile has read such a name as code page 437.
        path = decoded_file_name(path.encode("cp437"))
    return path.replace("\\", "/")


def _unpacked(archive: ZipFile, entry: ZipInfo) -> bytes:
    if entry.flag_bits & _IS_ENCRYPTED:
        raise UnreadableError(phrase("it is locked with a password; unpack the archive first"))
    # With any other method, ZipFile puts no bound on the bytes that one read may unpack.
    if entry.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
        raise UnreadableError(phrase("it is packed in an unusual way; unpack the archive first"))
    try:
        with archive.open(entry) as stream:
            return content_of(stream, entry.file_size)
    except _DAMAGE:
        raise UnreadableError(phrase("the zip archive is damaged at this file")) from None
