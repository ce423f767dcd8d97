"""Choose the encoding of a handed-in text, or of a file's name in a zip."""

import codecs
import re
from contextlib import suppress

from nairi.gear.design.gearfile import WORDS_EXPECTED
from nairi.gear.handed_in.parts import UnreadableError
from nairi.text.decoding import decode
from nairi.text.problems import NairiError
from nairi.text.words import phrase

_BYTE_ORDER_MARKS = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
# Python knows these names, but no text is sent in them, and some are very slow.
_NOT_CHARSETS = ("idna", "punycode", "unicode-escape", "raw-unicode-escape")
# Curly quotes or no-break spaces, as all the code pages of Windows write them.
_WINDOWS_TYPOGRAPHY = re.compile(rb"[\x84\x93\x94\xab]\xa0?nairi|\xa0[={]")


def decoded_text(content: bytes, declared: str | None) -> str:
    """Decode the bytes in their declared charset, or guess one if that is missing or wrong."""
    if not _shows_its_own_encoding(content):
        for charset in filter(None, (declared, _windows_code_page(content))):
            with suppress(LookupError, ValueError):
                return content.decode(_codec_for(charset))
    try:
        return decode(content, "", WORDS_EXPECTED)
    except NairiError:
        raise UnreadableError(phrase("its text is damaged, or it is no plain text")) from None


def _shows_its_own_encoding(content: bytes) -> bool:
    """Return whether the bytes have a byte order mark, or are valid UTF-8 beyond ASCII.

    That overrides a declared charset, since mail programs often mislabel an attachment.
    """
    return content.startswith(_BYTE_ORDER_MARKS) or (not content.isascii() and _is_utf8(content))


def _is_utf8(content: bytes) -> bool:
    return content.decode("utf-8", "ignore").encode() == content


def _codec_for(charset: str) -> str:
    name = codecs.lookup(charset).name
    if name in _NOT_CHARSETS:
        raise LookupError(charset)
    # As browsers do: text that is labelled Latin-1 often has the curly quotes of Windows.
    return "cp1252" if name == "iso8859-1" else name


def _windows_code_page(content: bytes) -> str | None:
    """Return cp1252 or cp1251 if the bytes show signs of it, and otherwise None.

    This covers the cases in which `decode` would guess wrong.
    """
    if b"\0" in content:
        return None
    if _has_accented_latin_words(content, rb"[\xc0-\xff]"):
        return "cp1252"
    return "cp1251" if _WINDOWS_TYPOGRAPHY.search(content) else None


def _has_accented_latin_words(content: bytes, other_letter: bytes) -> bool:
    """Return whether the non-ASCII bytes look like accented Latin letters, and not Russian.

    Accented letters mostly stand next to ASCII ones, and Russian letters next to each other.
    """
    among_latin = len(re.findall(rb"%s[a-z]|[a-z]%s" % (other_letter, other_letter), content))
    return among_latin > len(re.findall(other_letter * 2, content))


def decoded_file_name(name: bytes) -> str:
    """Decode a file name from a zip archive that does not state its encoding.

    A Mac writes UTF-8, and Windows writes the DOS code page of its language.
    """
    if _is_utf8(name):
        return name.decode()
    return name.decode("cp850" if _has_accented_latin_words(name, rb"[\x80-\xff]") else "cp866")
