"""A class as the browser keeps it: a JSON list with an entry for each row of the table.

An entry has the `file` that it came from, and either the text of its `record` or the `reason` why
there is none. A row that the teacher has `removed` stays in the list, so that it can be put back,
and so that it does not return when the same folder is dropped again.
"""

import json
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from nairi.gear.desk.pasted import record_texts
from nairi.gear.desk.record_file import record_text
from nairi.gear.handed_in.marking import Gradebook, Intake
from nairi.gear.handed_in.reader import Found, FoundRecord, Unreadable, read_bytes
from nairi.text.problems import NairiError
from nairi.text.words import say


@dataclass
class Entry:
    found: Found
    is_removed: bool = False


class KeptClass:
    def __init__(self, entries: list[Entry]) -> None:
        self.entries = entries

    @classmethod
    def from_text(cls, text: str) -> "KeptClass":
        """Load a class from stored JSON, replaying each record. Raises NairiError if damaged."""
        try:
            written = json.loads(text or "[]")
            return cls([Entry(_found_in(each), "removed" in each) for each in written])
        except (ValueError, TypeError, RecursionError):
            raise NairiError(say("this class is damaged, and cannot be opened")) from None

    def as_text(self) -> str:
        return json.dumps(list(map(_written, self.entries)), ensure_ascii=False)

    @cached_property
    def gradebook(self) -> Gradebook:
        return Gradebook(entry.found for entry in self.entries if not entry.is_removed)

    @property
    def removed(self) -> dict[int, Found]:
        """Return the removed entries, by their place in the list."""
        return {place: entry.found for place, entry in enumerate(self.entries) if entry.is_removed}

    def with_added(self, arrived: Iterable[Found]) -> "KeptClass":
        """Return a copy of the class with these files added, skipping those that it has already."""
        known = {_identity(entry.found) for entry in self.entries}
        new = [each for each in arrived if _identity(each) not in known]
        # The class as a whole must stay within the limits too.
        Intake(entry.found for entry in self.entries).add(new)
        return KeptClass([*self.entries, *map(Entry, new)])

    def without_row(self, row: int) -> "KeptClass":
        """Return a copy of the class with this table row marked as removed.

        A marked record's duplicates are removed too, or the first of them would take its place.
        """
        removed = self.gradebook.found_for_row(row)
        return KeptClass(
            [
                Entry(entry.found, entry.is_removed or any(entry.found is one for one in removed))
                for entry in self.entries
            ]
        )

    def with_entry_put_back(self, index: int) -> "KeptClass":
        return KeptClass(
            [
                Entry(entry.found, entry.is_removed and place != index)
                for place, entry in enumerate(self.entries)
            ]
        )


def _identity(found: Found) -> Hashable:
    """Return a key that recognises a file uploaded again, even in a zip of another name."""
    if isinstance(found, FoundRecord):
        return found.fingerprint
    return found.file.split("/", 1)[-1], found.reason["en"]


def _written(entry: Entry) -> dict[str, Any]:
    found = entry.found
    written: dict[str, Any] = {"file": found.file}
    if isinstance(found, Unreadable):
        written["reason"] = found.reason
    else:
        # Without its comments a record takes a third of the room, and the browser has little.
        [bare] = record_texts(record_text(found.sitting))
        written["record"] = "\n".join(filter(None, bare.text.split("\n")))
    return written | {"removed": True} if entry.is_removed else written


def _found_in(written: object) -> Found:
    match written:
        case {"file": str(file), "record": str(record)}:
            return next(read_bytes(file, record.encode()))
        case {"file": str(file), "reason": {"en": str(english), "ru": str(russian)}}:
            return Unreadable(file, {"en": english, "ru": russian})
    raise ValueError(written)
