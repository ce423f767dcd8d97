"""Find the files that a class has handed in on the disk, and give them to the reader."""

import os
from collections.abc import Iterable, Iterator, Sequence
from glob import iglob
from itertools import islice
from os.path import realpath
from pathlib import Path

from nairi.gear.handed_in.marking import check_file_count
from nairi.gear.handed_in.parts import in_each_language, is_hidden
from nairi.gear.handed_in.reader import (
    Found,
    Unreadable,
    may_hold_a_record,
    read_file,
    too_deep_a_folder,
)
from nairi.text import limits
from nairi.text.problems import NairiError, cause_of
from nairi.text.words import say


def files_under(named: Sequence[Path], outputs: Iterable[Path | None]) -> list[Path | Unreadable]:
    """Return the named files, the files in the named folders, and any unreadable folders.

    Files in a folder that are also `outputs` come from an earlier run, and are left out. But one
    that holds a record was named as an output by mistake. It stays among the inputs, so it is not
    overwritten.
    """
    earlier_marks = {realpath(path) for path in outputs if path and not _may_hold_work(path)}
    files: list[Path | Unreadable] = []
    for path in (match for each in named for match in _matches(each)):
        if os.path.isdir(path):  # noqa: PTH112 - Path.is_dir raises for an overlong name
            files += islice(_inside(path, earlier_marks, depth=1), limits.CLASS_FILES + 1)
        else:
            files.append(path)
        check_file_count(len(files))
    if not files:
        raise NairiError(f"{named[0]}: {say('there is no file in it')}")
    return files


def _may_hold_work(path: Path) -> bool:
    return path.is_file() and may_hold_a_record(_read(path))


def _matches(path: Path) -> list[Path]:
    """Expand a pattern such as *.txt, which the shells of Windows pass on as it is."""
    if os.path.lexists(path):
        return [path]
    return sorted(map(Path, iglob(str(path)))) or [path]  # noqa: PTH207 - it may be absolute


def _inside(folder: Path, left_out: set[str], depth: int) -> Iterator[Path | Unreadable]:
    """Yield the files in a folder and its subfolders. Links to folders are not followed."""
    if depth > limits.FOLDER_DEPTH:
        yield too_deep_a_folder(str(folder))
        return
    try:
        with os.scandir(folder) as entries:
            for entry in (each for each in entries if not is_hidden(each.name)):
                if entry.is_dir(follow_symlinks=False):
                    yield from _inside(folder / entry.name, left_out, depth + 1)
                elif _is_a_file_or_a_broken_link(entry) and realpath(entry) not in left_out:
                    yield folder / entry.name
    except OSError as error:
        yield _unreadable(folder, error)


def _is_a_file_or_a_broken_link(entry: os.DirEntry[str]) -> bool:
    """Check that the entry is not a pipe or a device, since reading one could block.

    A broken link passes, so that it is reported as unreadable.
    """
    return not os.path.exists(entry) or entry.is_file()  # noqa: PTH110 - it never raises


def read_files(files: Iterable[Path | Unreadable]) -> Iterator[Found]:
    for each in files:
        yield from [each] if isinstance(each, Unreadable) else _read(each)


def _read(path: Path) -> Iterator[Found]:
    try:
        with path.open("rb") as stream:
            yield from read_file(str(path), stream, os.fstat(stream.fileno()).st_size)
    except OSError as error:
        yield _unreadable(path, error)


def _unreadable(path: Path, error: OSError) -> Unreadable:
    reason = in_each_language(lambda: say("cannot read it: {cause}", cause=cause_of(error)))
    return Unreadable(str(path), reason)
