"""Pack a listing into a link, and unpack it. It goes after the # of the page's address.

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
    """Compress and encode a listing as the URL fragment of a shareable link, without the #."""
    text = listing.encode(errors="replace")
    packed = _check(text) + zlib.compress(text, 9, _BARE_DEFLATE)
    return "program=" + b32encode(packed).decode().rstrip("=").lower()


def opened(fragment: str) -> Opened:
    """Decode the listing in a link's URL fragment, or as much of it as a damaged link holds."""
    # On its way, the = may have been percent-encoded once or twice, or cut off.
    kind, rest = re.split("=|%3D|%253D|$", fragment, maxsplit=1, flags=re.IGNORECASE)
    return _of_release_1_1(rest) if kind.lower() == "listing" else _checked(rest)


def _check(text: bytes) -> bytes:
    return zlib.crc32(text).to_bytes(_CHECK_BYTES)


def _checked(written: str) -> Opened:
    # Mail may have wrapped the line, or taken in the sign that ends the sentence.
    digits = re.sub("[^a-z2-7]", "", unquote(unquote(written)).lower())
    packed = _from_base_32(digits)
    text = _inflated(packed[_CHECK_BYTES:])
    is_whole = packed[:_CHECK_BYTES] == _check(text)
    return Opened(listing=text.decode(errors="ignore"), state="whole" if is_whole else "damaged")


def _from_base_32(digits: str) -> bytes:
    """Decode unpadded base32 text that may be truncated, and return its complete bytes."""
    filled = digits + "a" * (-len(digits) % 8)
    whole_bytes = len(digits) * 5 // 8
    return b32decode(filled, casefold=True)[:whole_bytes]


def _inflated(deflated: bytes) -> bytes:
    """Decompress a byte at a time, so as to keep all that comes before any damage."""
    inflater, text = zlib.decompressobj(_BARE_DEFLATE), bytearray()
    with suppress(zlib.error):
        for byte in deflated:
            text += inflater.decompress(bytes([byte]))
            if inflater.eof or len(text) > limits.FILE_BYTES:
                break
    return bytes(text)


def _of_release_1_1(written: str) -> Opened:
    """Decode a link of release 1.1, which is percent-encoded and has no checksum.

    Every listing has a space, so the way that spaces appear shows if the link was encoded again.
    """
    if "%2520" in written and "%20" not in written:
        # Encoded a second time, as by a mail filter.
        written = unquote(written)
    if not re.search("%20| ", written):
        # Encoded as a form is, with + for a space.
        written = written.replace("+", " ")
    # A link that ends in % or %D is cut within a letter.
    listing = unquote(re.sub("%[0-9A-F]?$", _LOST, written))
    return Opened(
        listing=listing.replace(_LOST, ""), state="damaged" if _LOST in listing else "unchecked"
    )
