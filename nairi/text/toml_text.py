"""Parse TOML, with errors that name their place."""

import re
from collections.abc import Callable
from typing import Any

from nairi.text import limits
from nairi.text.decoding import check_length, split_lines
from nairi.text.problems import LineError, NairiError, TextError
from nairi.text.words import say, translated


def _unchanged(line: str) -> str:
    return line


def parse_toml(text: str, name: str, mend: Callable[[str], str] = _unchanged) -> dict[str, Any]:
    """Parse TOML text into a dict. Raises NairiError, with `name` and the place of the fault.

    `mend` may rewrite each line before it is parsed. Errors quote the line as it was.
    """
    # Imported here because a plain run reads no TOML, and start-up time counts.
    import tomllib

    if len(text) > limits.TOML_CHARACTERS:
        most = limits.TOML_CHARACTERS
        raise NairiError(
            say("{name}: larger than the limit of {most:,} characters", name=name, most=most)
        )
    lines = split_lines(text)
    for row, line in enumerate(lines, 1):
        try:
            check_length(line)
            _check_depth(line)
        except LineError as error:
            raise TextError(name, error.at(row, line)) from None
    try:
        return tomllib.loads("\n".join(map(mend, lines)).replace("\xa0", " "))
    except RecursionError:
        raise NairiError(say("{name}: not valid TOML: nested too deeply", name=name)) from None
    except tomllib.TOMLDecodeError as error:
        raise _with_its_place(str(error), name, lines) from None


def _with_its_place(message: str, name: str, lines: list[str]) -> NairiError:
    """Convert tomllib's message into a NairiError, with the row and column if it has them.

    tomllib gives those only in its message, and not at all for a fault at the very end.
    """
    place = re.fullmatch(r"(.*) \(at line (\d+), column (\d+)\)", message)
    if not place:
        return NairiError(say("{name}: not valid TOML: {error}", name=name, error=message))
    cause = translated(place[1].replace("Cannot overwrite a value", "the key is given twice"))
    row, column = int(place[2]), int(place[3])
    error = LineError(say("not valid TOML: {cause}", cause=cause), column)
    return TextError(name, error.at(row, lines[row - 1]))


def _check_depth(line: str) -> None:
    """Raise LineError for a dotted key, such as a.b.c.d, that has too many parts.

    The parser's memory grows with the square of their count.
    """
    most = limits.TOML_KEY_PARTS
    if line.count(".") >= most:
        # Each string and comment becomes one word, so that the dots within it do not count.
        bare = re.sub(r""""(?:[^"\\]|\\.)*"|\'[^\']*\'|#.*""", "s", line)
        if re.search(rf"(?:\.\s*[\w-]+\s*){{{most}}}", bare):
            raise LineError(say("a key has at most {most} parts", most=most))
