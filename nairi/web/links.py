"""A listing in a link: what follows the # of the page's address.

A link is `program=`, then base 32 of the text's CRC-32 and the deflated text. Letters and digits
pass through mail and Markdown unharmed, and the check comes first, so that any cut shows.
"""

import re
import zlib
from base64 import b32decode, b32encode
from contextlib import suppress
from typing import Literal, TypedDict
from urllib.parse import unquote

from nairi.text import limits

_BARE_DEFLATE = -zlib.MAX_WBITS
_CHECK_BYTES = 4
_LOST = "\N{REPLACEMENT CHARACTER}"


class Opened(TypedDict):
    listing: str
    state: Literal["whole", "unchecked", "damaged"]


def made(listing: str) -> str:
    text = listing.encode(errors="replace")
    packed = _check(text) + zlib.compress(text, 9, _BARE_DEFLATE)
    return "program=" + b32encode(packed).decode().rstrip("=").lower()


def opened(fragment: str) -> Opened:
    """Of a damaged link, as much as can be read."""
    kind, rest = re.split("=|%3D|%253D|$", fragment, maxsplit=1, flags=re.IGNORECASE)
    return _of_release_1_1(rest) if kind.lower() == "listing" else _checked(rest)


def _check(text: bytes) -> bytes:
    return zlib.crc32(text).to_bytes(_CHECK_BYTES)


def _checked(written: str) -> Opened:
    # Mail may have wrapped the line, or taken in the sign that ends the sentence.
    digits = re.sub("[^a-z2-7]", "", unquote(unquote(written)).lower())
    packed = b32decode(digits + "a" * (-len(digits) % 8), casefold=True)[: len(digits) * 5 // 8]
    text = _inflated(packed[_CHECK_BYTES:])
    is_whole = packed[:_CHECK_BYTES] == _check(text)
    return Opened(listing=text.decode(errors="ignore"), state="whole" if is_whole else "damaged")


def _inflated(deflated: bytes) -> bytes:
    """A byte at a time, to keep what comes before a fault."""
    inflater, text = zlib.decompressobj(_BARE_DEFLATE), bytearray()
    with suppress(zlib.error):
        for byte in deflated:
            text += inflater.decompress(bytes([byte]))
            if inflater.eof or len(text) > limits.FILE_BYTES:
                break
    return bytes(text)


def _of_release_1_1(written: str) -> Opened:
    """Percent-encoded, with no check. Every listing has a space, which shows how it travelled."""
    if "%2520" in written and "%20" not in written:
        written = unquote(written)
    if not re.search("%20| ", written):
        written = written.replace("+", " ")
    listing = unquote(re.sub("%[0-9A-F]?$", _LOST, written))
    return Opened(
        listing=listing.replace(_LOST, ""), state="damaged" if _LOST in listing else "unchecked"
    )
