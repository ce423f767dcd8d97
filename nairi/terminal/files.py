"""Write a file whole or not at all, and replace no file unasked."""

import os
import re
import signal
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from stat import S_ISREG
from typing import BinaryIO, NoReturn

from nairi.terminal import windows
from nairi.text import limits
from nairi.text.problems import FileChanged, NairiError, cause_of
from nairi.text.words import phrase, say

_FORBIDDEN_BY_WINDOWS = re.compile(r'[<>:"|?*\x00-\x1f]')
_PAUSES_FOR_A_LOCK = (0.05, 0.1, 0.2, 0.4, 0.8)
"""Seconds between tries. On Windows, a virus scanner or a cloud folder holds a file briefly."""


def check_targets(
    paths: Iterable[Path | None], force: bool, inputs: Iterable[Path | None] = ()
) -> None:
    """Raise NairiError if any of these output files cannot or may not be written.

    Call this before the work is done, so that none is wasted.
    """
    in_use = {*_open_files(), *(_identity(path) for path in inputs if path)}
    for path in paths:
        if path is None or str(path) == "-":
            continue
        _check_target(path, force, in_use)
        in_use.add(_identity(path))
        _check_folder(path)
        if windows.IS_WINDOWS and path.exists():
            _check_replaceable(path)


def _check_target(path: Path, force: bool, in_use: set[object]) -> None:
    if windows.IS_WINDOWS and _FORBIDDEN_BY_WINDOWS.search(path.name):
        raise NairiError(say("{path}: not a usable file name", path=path))
    if _identity(path) in in_use:
        raise NairiError(say("{path}: this command already reads or writes that file", path=path))
    if not _resolved(path).parent.is_dir():
        raise NairiError(say("{path}: cannot write it: there is no such folder", path=path))
    if path.exists() and not path.is_file():
        raise NairiError(say("{path}: cannot write it: it is not an ordinary file", path=path))
    if path.exists() and not force:
        message = phrase("{path}: the file exists; give another name, or --force to replace it")
        raise NairiError(say(message, path=path))


def _check_folder(path: Path) -> None:
    """Raise NairiError if no file can be created in the folder of `path`.

    It creates a temporary file, because no other test works on every system.
    """
    with _termination_deferred(), _draft_for(path) as draft:
        draft.touch(exist_ok=False)


def _check_replaceable(path: Path) -> None:
    """Refuse a file that is read-only or open in a program, as Windows will not replace it."""
    try:
        _despite_a_brief_lock(lambda: path.open("r+b").close())
    except PermissionError:
        message = phrase("{path}: cannot write it: it is read-only, or open in another program")
        raise NairiError(say(message, path=path)) from None


def _identity(path: Path) -> object:
    """Return a value that is the same for every name of one file."""
    target = _resolved(path)
    try:
        status = target.stat()
    except OSError:
        return target
    # Some network drives give every file the number 0. There, only its name tells a file.
    return (status.st_dev, status.st_ino) if status.st_ino else target


def _open_files() -> Iterator[object]:
    """Yield the device and inode of each regular file that this process has open."""
    descriptors = [0, 1, 2]
    with suppress(OSError):
        descriptors += [int(entry.name) for entry in Path("/dev/fd").iterdir()]
    for descriptor in descriptors:
        with suppress(OSError):
            if S_ISREG((status := os.fstat(descriptor)).st_mode):
                yield status.st_dev, status.st_ino


def _resolved(path: Path) -> Path:
    try:
        return path.resolve()
    except (OSError, RuntimeError, ValueError):
        raise NairiError(say("{path}: not a usable file name", path=path)) from None


def write_file(path: Path, content: str | bytes, force: bool) -> None:
    with _termination_deferred(), atomic_file(path, force) as file:
        file.write(content.encode() if isinstance(content, str) else content)


@contextmanager
def atomic_file(path: Path, force: bool) -> Iterator[BinaryIO]:
    """Yield a temporary file to write, which replaces `path` if the block succeeds."""
    _check_target(path, force, set(_open_files()))
    with _draft_for(path) as draft:
        with _written_to_disk(draft) as file:
            yield file
        try:
            _despite_a_brief_lock(lambda: _put_in_place(draft, path))
        except PermissionError as error:
            _keep_beside(draft, path, error)


class GuardedFile:
    """A file that is saved repeatedly, but never over a change that someone else made."""

    def __init__(self, path: Path) -> None:
        """Remember the file's present content, to detect later changes by others.

        Call this before reading the file, so that no change is missed.
        """
        self.path = path
        self._known: bytes | None = None
        with suppress(OSError):
            self._known = self._content()

    def write(self, text: str, is_last_try: bool = False) -> None:
        """Replace the file's content atomically, or raise NairiError.

        If the file stays locked and `is_last_try` is set, the text is saved under a spare name.
        """
        content = text.encode()

        def replace_if_unchanged() -> None:
            if self._content() not in (None, self._known):
                message = phrase(
                    "{path}: another desk or program has changed it, so it is left as it is"
                )
                raise FileChanged(say(message, path=self.path))
            _put_in_place(draft, self.path)
            self._known = content

        _check_target(self.path, True, set(_open_files()))
        with _termination_deferred(), _draft_for(self.path) as draft:
            with _written_to_disk(draft) as file:
                file.write(content)
            try:
                _despite_a_brief_lock(replace_if_unchanged)
            except PermissionError as error:
                if is_last_try:
                    _keep_beside(draft, self.path, error)
                raise

    def _content(self) -> bytes | None:
        """Return the file's bytes, up to the size limit, or None if it does not exist."""
        try:
            with self.path.open("rb") as file:
                return file.read(limits.FILE_BYTES)
        except FileNotFoundError:
            return None


@contextmanager
def _draft_for(path: Path) -> Iterator[Path]:
    """Yield a path for a temporary file beside `path`, and delete that file afterwards.

    An OSError in the block is raised as a NairiError.
    """
    draft = _resolved(path).with_name(f".nairi-{os.urandom(6).hex()}.part")
    try:
        yield draft
    except OSError as error:
        message = say("{path}: cannot write it: {cause}", path=path, cause=cause_of(error))
        raise NairiError(message) from None
    finally:
        with suppress(OSError):
            draft.unlink()


@contextmanager
def _written_to_disk(draft: Path) -> Iterator[BinaryIO]:
    with draft.open("xb") as file:
        yield file
        file.flush()
        os.fsync(file.fileno())


def _put_in_place(draft: Path, path: Path) -> None:
    """Rename the temporary file over `path`, following links and keeping the permissions."""
    target = _resolved(path)
    mode = target.stat().st_mode if target.exists() else None
    draft.replace(target)
    # The mode is set last, since Windows could not remove a draft that had been made read-only.
    # A drive that knows no modes may refuse.
    if mode is not None:
        with suppress(OSError):
            target.chmod(mode)


def _despite_a_brief_lock(action: Callable[[], None]) -> None:
    """Call `action`, and retry it a few times if it raises PermissionError."""
    for pause in _PAUSES_FOR_A_LOCK:
        try:
            return action()
        except PermissionError:
            time.sleep(pause)
    return action()


def _keep_beside(draft: Path, path: Path, error: OSError) -> NoReturn:
    """Rename the temporary file to a spare name, and raise a NairiError that gives the name.

    This saves the result when `path` stays locked.
    """
    target = _resolved(path)
    spare = target.with_stem(f"{target.stem}-{os.urandom(3).hex()}")
    draft.rename(spare)
    message = phrase("{path}: cannot write it: {cause}. The result is in {spare} instead")
    raise NairiError(say(message, path=path, cause=cause_of(error), spare=spare)) from None


@contextmanager
def _termination_deferred() -> Iterator[None]:
    """Delay SIGTERM and SIGHUP until the block ends, so that no temporary file is left."""
    received: list[int] = []
    numbers = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    handlers = [signal.signal(each, lambda number, _: received.append(number)) for each in numbers]
    try:
        yield
    finally:
        for number, handler in zip(numbers, handlers, strict=True):
            signal.signal(number, handler)
        for number in received:
            signal.raise_signal(number)
