"""Split a saved e-mail message into its body and its attachments."""

import codecs
import re
from collections.abc import Iterator
from email.errors import MessageError
from email.header import decode_header, make_header
from email.message import Message
from email.parser import BytesParser
from functools import partial
from io import BytesIO
from typing import Any

from nairi.gear.handed_in.parts import (
    Allowance,
    Part,
    UnreadableError,
    content_of,
    path_within,
    too_deep,
    too_many_files,
)
from nairi.text import limits
from nairi.text.words import phrase

_FIRST_HEADER = re.compile(rb"From |[!-9;-~]+:")
_MIME_HEADER = re.compile(rb"^(mime-version|content-type|content-transfer-encoding):", re.I | re.M)
_END_OF_HEADERS = re.compile(rb"\n\r?\n")
_MAILBOX_SEPARATOR = re.compile(rb"^From .*\n(?=[!-9;-~]+:)", re.M)
_LONGEST_HEADER = 2_000


def is_a_message(content: bytes) -> bool:
    """Return whether the file is an e-mail message with MIME headers.

    A message without them can be read as plain text.
    """
    start = _without_leading_space(content[: limits.FILE_BYTES])
    headers = _END_OF_HEADERS.split(start, maxsplit=1)[0]
    return bool(_FIRST_HEADER.match(headers) and _MIME_HEADER.search(headers))


def _without_leading_space(content: bytes) -> bytes:
    return content.removeprefix(codecs.BOM_UTF8).lstrip()


def mailbox_parts(name: str, content: bytes, allowance: Allowance) -> list[Part]:
    """Return the messages of an mbox file, or nothing if the file is a single message."""
    if not content.startswith(b"From "):
        return []
    messages = _MAILBOX_SEPARATOR.split(content, maxsplit=limits.CLASS_FILES + 1)[1:]
    if len(messages) < 2:
        return []
    allowance.spend(len(messages))
    return [
        Part(path_within(name, str(number)), partial(bytes, message))
        for number, message in enumerate(messages, 1)
    ]


def message_parts(name: str, content: bytes, allowance: Allowance) -> Iterator[Part]:
    """Parse an e-mail message, and yield its bodies and attachments.

    An attachment is named by its file name, and a body by the message's `name`.
    """
    # The parser holds each line as an object of its own.
    if max(content.count(b"\n"), content.count(b"\r")) > limits.MESSAGE_LINES:
        message = phrase("it has more lines than the limit of {most:,}")
        raise UnreadableError(message, most=limits.MESSAGE_LINES)
    whole = BytesParser(_LimitedMessage).parsebytes(_without_leading_space(content))
    leaves = [part for part in whole.walk() if not part.is_multipart()]
    allowance.spend(len(leaves))
    for leaf in leaves:
        file_name = _file_name(leaf)
        yield Part(
            path_within(name, file_name) if file_name else name,
            partial(_decoded, leaf),
            leaf.get_content_charset(),
            is_declared_html=leaf.get_content_type() == "text/html",
        )


class _LimitedMessage(Message):
    """An e-mail message that raises as soon as it exceeds a limit, while it is being parsed."""

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.depth = 0
        self.all_parts: list[Message] = []
        """One list, shared by every part of the whole message."""

    def attach(self, payload: Message | str) -> None:
        assert isinstance(payload, _LimitedMessage)
        payload.depth, payload.all_parts = self.depth + 1, self.all_parts
        self.all_parts.append(payload)
        if payload.depth > limits.FOLDER_DEPTH:
            raise too_deep(limits.FOLDER_DEPTH)
        if len(self.all_parts) > limits.CLASS_FILES:
            raise too_many_files()
        super().attach(payload)

    def set_raw(self, name: str, value: str) -> None:
        # The time to split a header into its parameters grows with its length squared.
        super().set_raw(name, value[:_LONGEST_HEADER])


def _file_name(part: Message) -> str:
    written = part.get_filename("")
    try:
        return str(make_header(decode_header(written)))
    except (MessageError, LookupError, ValueError):
        return written


def _decoded(part: Message) -> bytes:
    content = part.get_payload(decode=True)
    assert isinstance(content, bytes)
    return content_of(BytesIO(content), len(content))
