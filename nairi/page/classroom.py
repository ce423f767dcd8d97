"""What the teacher's room asks. The files that were handed in stay here until the page closes."""

import json
from base64 import b64decode
from typing import NamedTuple

from nairi.gear.desk.marking import MarkedWork, Pile, check_file_count
from nairi.gear.desk.variants import numbers_in, numbers_or_all
from nairi.text import limits
from nairi.text.problems import NairiError
from nairi.text.words import language, say, speaking
from nairi.views.classroom import pages
from nairi.views.classroom.key import AnswerKey
from nairi.views.classroom.marks import marks_cells
from nairi.views.json_output.classroom import key_as_json, marks_as_json
from nairi.views.render.spreadsheet import csv_text

_MOST_MEGABYTES = 100


class _HandedIn(NamedTuple):
    name: str
    content: bytes | None
    """None where the browser could not read it."""


_handed_in: list[_HandedIn] = []
_pile_by_language: dict[str, Pile] = {}


def sheets(choice: str) -> str:
    return pages.sheets_html(numbers_or_all(choice))


def key(choice: str) -> str:
    return pages.key_html(AnswerKey(numbers_or_all(choice)))


def key_csv(choice: str) -> str:
    return csv_text(AnswerKey(numbers_or_all(choice)).cells(), for_excel=True)


def key_json(choice: str) -> str:
    return _json_text(key_as_json(AnswerKey(numbers_or_all(choice))))


def add(name: str, base64: str | None) -> None:
    """It is marked at once, so that the page can show how far it has come."""
    check_file_count(len(_handed_in) + 1)
    if sum(len(each.content or b"") for each in _handed_in) > _MOST_MEGABYTES * 1e6:
        raise NairiError(say("at most {most} MB are marked at a time", most=_MOST_MEGABYTES))
    content = None if base64 is None else b64decode(base64)[: limits.FILE_BYTES + 1]
    _handed_in.append(_HandedIn(name, content))
    _pile()


def clear() -> None:
    _handed_in.clear()
    _pile_by_language.clear()


def _pile() -> Pile:
    """A pile holds words, so after a change of language the files are marked again."""
    pile = _pile_by_language.setdefault(language.get(), Pile())
    for name, content in _handed_in[len(pile.files) :]:
        if content is None:
            pile.add_unreadable(name, say("if it is a folder, use «Choose a folder»"))
        else:
            pile.add(name, content)
    return pile


def marks(given_out: str) -> str | None:
    """None until a file has come."""
    numbers = numbers_in(given_out)
    return pages.marks_html(_pile(), numbers) if _handed_in else None


def marks_csv(given_out: str) -> str:
    return csv_text(marks_cells(_pile(), numbers_in(given_out)), for_excel=True)


def marks_json(given_out: str) -> str:
    numbers = numbers_in(given_out)
    with speaking("en"):
        return _json_text(marks_as_json(_pile(), numbers))


def paper(row: int) -> str | None:
    """None for an address that has outlived its table, as after a reload."""
    found = dict(enumerate(_pile().files, 1)).get(row)
    return pages.papers_html([found]) if isinstance(found, MarkedWork) else None


def papers() -> str | None:
    return pages.papers_html(_pile().works) or None


def _json_text(data: object) -> str:
    return f"{json.dumps(data, ensure_ascii=False, indent=2)}\n"
