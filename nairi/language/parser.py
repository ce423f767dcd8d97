"""Parse one line, or one formula."""

from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from lark import Lark, UnexpectedInput, UnexpectedToken

from nairi.language.keywords import ANY_FUNCTION
from nairi.language.syntax import Formula, Line, OpeningLine, Run
from nairi.language.tree_builder import TreeBuilder, spelled
from nairi.text.alphabet import fold, plain, spell_out
from nairi.text.decoding import check_length
from nairi.text.folders import sealed_cache
from nairi.text.problems import LineError

_BUILDER = TreeBuilder()


@cache
def lark(builder: TreeBuilder | None = None) -> Lark:
    """Return the Lark parser of the language, which takes text that has been through `fold`.

    It gives Lark's own trees unless there is a `builder`.
    """
    rules = Path(__file__).with_name("grammar.lark").read_text(encoding="utf-8")
    grammar = fold(f"{rules}FUNCTION.2: /{ANY_FUNCTION}/\n")
    starts = ["start", "formula"]
    with sealed_cache("parser") as path:
        return Lark(grammar, parser="lalr", start=starts, transformer=builder, cache=path or False)


def code_of(text: str) -> str:
    """Return the line without its comment, in plain lower-case letters. Columns are kept."""
    code = text.partition("#")[0]
    check_length(code)
    code = plain(code).replace(":", "/").replace("!=", "<>").replace("==", "= ")
    return (spell_out(code) if "\\" in code else code).rstrip()


def parse_line(text: str, row: int = 1) -> Line | Run | OpeningLine | None:
    """Parse one line of a listing, or return None if it is blank. Raises LineError."""
    code = code_of(text)
    if not code:
        return None
    parsed: Line | Run | OpeningLine = _parse(code, "start")
    if isinstance(parsed, Line):
        return Line(parsed.number, parsed.statement, text, row)
    return replace(parsed, text=text, row=row) if isinstance(parsed, Run) else parsed


def parse_formula(text: str) -> Formula:
    formula: Formula = _parse(code_of(text), "formula")
    return formula


def line_if_any(text: str) -> Line | None:
    """Parse the text as a numbered line, or return None if it is not one.

    This is quicker than `parse_line` on faulty text, because it does not diagnose the error.
    """
    try:
        parsed = _as_mended(code_of(text), "start")
    except (UnexpectedInput, LineError):
        return None
    return Line(parsed.number, parsed.statement, text) if isinstance(parsed, Line) else None


def _parse(code: str, start: str) -> Any:
    try:
        return _as_mended(code, start)
    except (UnexpectedInput, LineError) as error:
        from nairi.language.diagnosis import diagnose
        from nairi.language.mending import with_keywords_mended

        is_line = start == "start"
        code = with_keywords_mended(code) if is_line else code
        cause = error if isinstance(error, LineError) else _column_of(error, code)
        raise diagnose(code, cause, is_line) from None


def _column_of(error: UnexpectedInput, code: str) -> int:
    ends_early = isinstance(error, UnexpectedToken) and error.token.type == "$END"
    return len(code) + 1 if ends_early else error.column


def _as_mended(code: str, start: str) -> Any:
    """Parse the code; if that fails, parse it once more with its spaced-out keywords mended."""
    try:
        return _tree(code, start)
    except (UnexpectedInput, LineError):
        from nairi.language.mending import with_keywords_mended

        if start != "start" or (mended := with_keywords_mended(code)) == code:
            raise
    return _tree(mended, start)


def _tree(code: str, start: str) -> Any:
    spelled.set(code)
    return lark(_BUILDER).parse(fold(code), start)
