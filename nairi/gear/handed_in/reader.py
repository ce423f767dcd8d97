"""Open whatever holds records: a text, a page of HTML, a saved message, or a zip of any of these.

Each part is read by itself, so that none spoils another. Nothing is written to disk.
"""

from collections.abc import Hashable, Iterable, Iterator
from functools import partial
from io import BytesIO
from itertools import islice
from typing import IO, NamedTuple

from nairi.gear.desk.pasted import RecordText, record_texts
from nairi.gear.desk.record_file import RecordError, sitting_in
from nairi.gear.desk.sitting import Sitting
from nairi.gear.handed_in import html_text, messages
from nairi.gear.handed_in.archives import archive_parts
from nairi.gear.handed_in.charsets import decoded_text
from nairi.gear.handed_in.parts import (
    SIGNATURE_BYTES,
    TOO_LARGE,
    ZIP_SIGNATURES,
    Allowance,
    ForeignFileError,
    Part,
    Reason,
    UnreadableError,
    check_format,
    check_size,
    content_of,
    in_each_language,
    too_deep,
)
from nairi.text import limits
from nairi.text.words import language, phrase, say

_NO_RECORD = phrase("this is no record of the desk")


class FoundRecord(NamedTuple):
    file: str
    sitting: Sitting

    @property
    def fingerprint(self) -> Hashable:
        """Return a key that two copies of one piece of work share, however each was saved."""
        task = self.sitting.task
        typed = tuple(answer.number for answer in self.sitting.record.answers)
        return task.student.casefold(), task.variant, typed, tuple(self.sitting.judgements)


class Unreadable(NamedTuple):
    file: str
    reason: Reason
    is_foreign: bool = False
    """Whether it is plainly something other than a record, such as a photograph."""


Found = FoundRecord | Unreadable


def read_file(name: str, stream: IO[bytes], size: int) -> Iterator[Found]:
    """Yield each record in a handed-in file, and each part of it that could not be read.

    At least one item is yielded. A zip is read lazily, so keep the stream open until the end.
    """
    allowance = Allowance()
    try:
        if _is_a_seekable_zip(stream):
            check_size(size, limits.ARCHIVE_BYTES)
            parts = archive_parts(name, stream, allowance)
            yield from _read_parts(parts, allowance, depth=1)
        else:
            whole = Part(name, partial(content_of, stream, size))
            yield from _read_parts([whole], allowance, depth=0)
    except UnreadableError as error:
        yield _unreadable(name, error)


def read_bytes(name: str, content: bytes) -> Iterator[Found]:
    return read_file(name, BytesIO(content), len(content))


def may_hold_a_record(handed_in: Iterable[Found]) -> bool:
    """Return whether any of what was found is a record, or might be one if it could be read."""
    return not all(isinstance(found, Unreadable) and found.is_foreign for found in handed_in)


def only_record(name: str, content: bytes) -> Sitting:
    """Return the one record in a file, for the desk to go on with. Raises RecordError."""
    if len(content) > limits.FILE_BYTES:
        raise RecordError(name, say(TOO_LARGE, most=limits.FILE_BYTES // 1_000_000))
    sittings: dict[Hashable, Sitting] = {}
    problems = []
    for found in read_bytes(name, content):
        if isinstance(found, Unreadable):
            problems.append(found)
        else:
            sittings[found.fingerprint] = found.sitting
        if len(sittings) > 1:
            raise RecordError(name, say("it holds several records; each needs a file of its own"))
    if not sittings:
        problem = min(problems, key=lambda each: each.is_foreign)
        raise RecordError(problem.file, problem.reason[language.get()])
    return next(iter(sittings.values()))


def is_refused_unread(start: bytes, size: int) -> bool:
    """Return whether a file's first bytes and size are enough for `read_file` to refuse it."""
    try:
        check_format(start)
    except UnreadableError:
        return True
    return size > (limits.ARCHIVE_BYTES if start.startswith(ZIP_SIGNATURES) else limits.PART_BYTES)


def too_deep_a_folder(name: str) -> Unreadable:
    return _unreadable(name, too_deep(limits.FOLDER_DEPTH))


def _unreadable(name: str, error: UnreadableError) -> Unreadable:
    return Unreadable(name, error.reason, isinstance(error, ForeignFileError))


def _is_a_seekable_zip(stream: IO[bytes]) -> bool:
    if not stream.seekable():
        return False
    start = stream.read(SIGNATURE_BYTES)
    stream.seek(0)
    return start.startswith(ZIP_SIGNATURES)


def _read_parts(parts: Iterable[Part], allowance: Allowance, depth: int) -> Iterator[Found]:
    """Yield the records in each part, or why it is unreadable.

    `depth` is the number of zips and e-mail messages that the parts are nested in.
    """
    for part in parts:
        try:
            yield from _read_part(part, allowance, depth)
        except UnreadableError as error:
            yield _unreadable(part.name, error)


def _read_part(part: Part, allowance: Allowance, depth: int) -> Iterator[Found]:
    content = part.read()
    is_a_zip = content.startswith(ZIP_SIGNATURES)
    if not is_a_zip and not messages.is_a_message(content):
        return _read_text(part, content, allowance)
    if depth >= limits.ARCHIVE_DEPTH:
        raise too_deep(limits.ARCHIVE_DEPTH)
    if is_a_zip:
        files = archive_parts(part.name, BytesIO(content), allowance)
        return _read_parts(files, allowance, depth + 1)
    if mailbox := messages.mailbox_parts(part.name, content, allowance):
        return _read_parts(mailbox, allowance, depth + 1)
    inside = messages.message_parts(part.name, content, allowance)
    return _sifted_message(part.name, _read_parts(inside, allowance, depth + 1))


def _sifted_message(name: str, everything: Iterable[Found]) -> Iterator[Found]:
    """Filter what was found in an e-mail, dropping duplicate records and irrelevant parts.

    A record may be both pasted and attached. If there is a valid one, only damaged attachments are
    reported besides: not a greeting, a photograph, or a pasted copy that was mangled.
    """
    seen: set[Hashable] = set()
    in_body: list[Unreadable] = []
    attached: list[Unreadable] = []
    for found in everything:
        if isinstance(found, Unreadable):
            (in_body if found.file == name else attached).append(found)
        elif found.fingerprint not in seen:
            seen.add(found.fingerprint)
            yield found._replace(file=name)
    if seen:
        yield from (each for each in attached if not each.is_foreign)
        return
    # The body often comes twice, as plain text and as HTML.
    problems = [each for each in in_body if not each.is_foreign][:1] + attached
    if not problems:
        raise ForeignFileError(phrase("this message holds no record"))
    yield from problems


def _read_text(part: Part, content: bytes, allowance: Allowance) -> Iterator[Found]:
    records = list(islice(record_texts(_text_of(part, content)), limits.CLASS_FILES + 2))
    if not records:
        raise ForeignFileError(_NO_RECORD)
    allowance.spend(len(records) - 1)
    return (_opened(part.name, record) for record in records)


def _text_of(part: Part, content: bytes) -> str:
    # Decoding is slow, and most foreign files can do without. UTF-16 has a zero beside each letter.
    if b"nairi" not in content.replace(b"\0", b"").lower():
        raise ForeignFileError(_NO_RECORD)
    content = html_text.without_embedded_pictures(content)
    check_size(len(content), limits.FILE_BYTES)
    text = decoded_text(content, part.charset or html_text.meta_charset(content))
    is_html = part.is_declared_html or html_text.is_html(text)
    return html_text.text_of_html(text) if is_html else text


def _opened(name: str, record: RecordText) -> Found:
    try:
        return FoundRecord(name, sitting_in(record, name))
    except RecordError:
        return Unreadable(name, in_each_language(partial(_damage_in, record, name)))


def _damage_in(record: RecordText, name: str) -> str:
    """Return why the record is refused, in the language in use."""
    try:
        sitting_in(record, name)
    except RecordError as error:
        return error.reason.partition("\n")[0]
    raise AssertionError("the language decides whether a record opens")
