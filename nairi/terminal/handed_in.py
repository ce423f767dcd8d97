"""Find and read the files that a class has handed in."""

from collections.abc import Iterable, Iterator, Sequence
from glob import iglob
from itertools import islice
from os.path import realpath
from pathlib import Path

from nairi.gear.desk.marking import MOST_FILES, Pile, check_file_count
from nairi.gear.desk.record_file import is_a_record
from nairi.text import limits
from nairi.text.decoding import read_text
from nairi.text.problems import NairiError, cause_of
from nairi.text.words import say


def files_under(named: Sequence[Path], outputs: Iterable[Path | None]) -> list[Path]:
    """A folder may hold the marks of an earlier run. Its `outputs` are not handed-in work, unless
    one names a record by mistake: then it is kept among the inputs, and so is not overwritten."""
    earlier_marks = {realpath(path) for path in outputs if path and not _holds_a_record(path)}
    files: list[Path] = []
    for path in (match for each in named for match in _matches(each)):
        if path.is_dir():
            inside = islice(_inside(path), MOST_FILES + 1)
            files += _in_order(each for each in inside if realpath(each) not in earlier_marks)
        else:
            files.append(path)
        check_file_count(len(files))
    if not files:
        raise NairiError(say("{path}: there is no file in it", path=named[0]))
    return files


def _holds_a_record(path: Path) -> bool:
    try:
        return path.is_file() and is_a_record(read_text(path))
    except NairiError:
        return False


def _in_order(paths: Iterable[Path]) -> list[Path]:
    """Without its ending, «Ann.txt» comes before its copy, «Ann (1).txt»."""
    return sorted(paths, key=lambda path: (path.parent, path.stem, path.suffix))


def _matches(path: Path) -> list[Path]:
    """The shells of Windows pass *.txt on as it is."""
    if path.exists():
        return [path]
    return sorted(map(Path, iglob(str(path)))) or [path]  # noqa: PTH207 - it may be absolute


def _inside(folder: Path) -> Iterator[Path]:
    """At any depth, since a school's site gives each student a folder. Hidden files are left."""
    for path in folder.rglob("*"):
        is_hidden = any(part.startswith(".") for part in path.relative_to(folder).parts)
        if not is_hidden and path.is_file():
            yield path


def pile_of(paths: Iterable[Path]) -> Pile:
    pile = Pile()
    for path in paths:
        try:
            with path.open("rb") as file:
                content = file.read(limits.FILE_BYTES + 1)
        except OSError as error:
            pile.add_unreadable(str(path), cause_of(error))
        else:
            pile.add(str(path), content)
    return pile
