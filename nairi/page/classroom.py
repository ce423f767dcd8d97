"""The calls of the teacher's room.

The page keeps a class as text, and sends that with each call.
"""

import json
from base64 import b64decode

from nairi.gear.desk.variants import numbers_in, numbers_or_all
from nairi.gear.handed_in.marking import MarkedWork, check_file_count
from nairi.gear.handed_in.parts import is_hidden
from nairi.page.kept_class import KeptClass
from nairi.page.upload import Upload
from nairi.text.problems import NairiError
from nairi.text.words import language, say
from nairi.views.classroom import pages
from nairi.views.classroom.key import AnswerKey
from nairi.views.classroom.marks import marks_cells
from nairi.views.json_output.classroom import key_as_json, marks_as_json
from nairi.views.render.markup import element, joined
from nairi.views.render.spreadsheet import csv_text

_upload = Upload()
_last_used: dict[tuple[str, str], KeptClass] = {}
"""The class that was last used, by its language and text, so that it need not be run again."""


def sheets(choice: str) -> str:
    return pages.sheets_html(numbers_or_all(choice))


def key(choice: str) -> str:
    return pages.key_html(AnswerKey(numbers_or_all(choice)))


def key_csv(choice: str) -> str:
    return csv_text(AnswerKey(numbers_or_all(choice)).cells(), for_excel=True)


def key_json(choice: str) -> str:
    return _json_text(key_as_json(AnswerKey(numbers_or_all(choice))))


def _opened(kept: str) -> KeptClass:
    opened = _last_used.get((language.get(), kept)) or KeptClass.from_text(kept)
    _remember(opened, kept)
    return opened


def _remember(opened: KeptClass, kept: str) -> str:
    _last_used.clear()
    _last_used[language.get(), kept] = opened
    return kept


def _stored(changed: KeptClass) -> str:
    """Serialise the class for the browser's storage, cache it, and return the text."""
    return _remember(changed, changed.as_text())


def begin_upload(paths: list[str]) -> list[int]:
    """Start an upload, and return the indexes of the paths to send. Hidden files are left out."""
    global _upload
    _upload = Upload()
    wanted = [place for place, path in enumerate(paths) if not is_hidden(path.partition("/")[2])]
    check_file_count(len(wanted))
    return wanted


def receive_block(base64: str, size: int) -> bool:
    return _upload.receive(b64decode(base64), size)


def read_received(path: str, size: int | None) -> None:
    _upload.read(path, size)


def end_upload(kept: str) -> dict[str, str]:
    """Add the uploaded files to the stored class `kept`. Return its new text and a summary."""
    before, arrived = _opened(kept), _upload.intake.in_file_order()
    if not arrived:
        raise NairiError(say("There is no file in what was dropped."))
    after = before.with_added(arrived)
    added = len(after.entries) - len(before.entries)
    report = say("Rows added: {count}.", count=added)
    if added < len(arrived):
        report += " " + say("In this class already: {count}.", count=len(arrived) - added)
    return {"kept": _stored(after), "report": report}


def remove_row(kept: str, row: int) -> str:
    return _stored(_opened(kept).without_row(row))


def put_back(kept: str, place: int) -> str:
    return _stored(_opened(kept).with_entry_put_back(place))


def marks(kept: str, given_out: str) -> str | None:
    """Return the class's table of marks as HTML, or None if the class has no files.

    `given_out` lists the assigned variants. If it does not parse, a warning is put above the table.
    """
    opened = _opened(kept)
    try:
        numbers, typo = numbers_in(given_out), ""
    except NairiError as error:
        if not opened.entries:
            raise
        numbers, typo = [], element("p.warning", str(error))
    if not opened.entries:
        return None
    table = pages.marks_html(opened.gradebook, numbers)
    return joined(typo, table, pages.removed_html(opened.removed))


def marks_csv(kept: str, given_out: str) -> str:
    return csv_text(marks_cells(_opened(kept).gradebook, numbers_in(given_out)), for_excel=True)


def marks_json(kept: str, given_out: str) -> str:
    return _json_text(marks_as_json(_opened(kept).gradebook, numbers_in(given_out)))


def paper(kept: str, row: int) -> str | None:
    """Return the marked work in this table row as HTML, or None if the row has no marked work."""
    found = dict(enumerate(_opened(kept).gradebook.rows, 1)).get(row)
    return pages.papers_html([found]) if isinstance(found, MarkedWork) else None


def papers(kept: str) -> str | None:
    return pages.papers_html(_opened(kept).gradebook.works) or None


def _json_text(data: object) -> str:
    return f"{json.dumps(data, ensure_ascii=False, indent=2)}\n"
