"""The user's own folders for what is kept between runs."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from zlib import crc32


def user_folder(variable: str, default: str) -> Path | None:
    """Create and return the `nairi` folder under this XDG variable, or under ~/`default`.

    Return None if it cannot be made or written, or if it belongs to another user.
    """
    try:
        # The XDG specification says to ignore a relative path.
        named = Path(os.environ.get(variable, ""))
        folder = (named if named.is_absolute() else Path.home() / default) / "nairi"
        # With HOME unset or relative, the folder would land wherever the command was run.
        if not folder.is_absolute():
            return None
        folder.mkdir(0o700, parents=True, exist_ok=True)
        if hasattr(os, "geteuid") and folder.stat().st_uid != os.geteuid():
            return None
    except (OSError, RuntimeError):
        return None
    return folder if os.access(folder, os.W_OK) else None


@contextmanager
def sealed_cache(name: str) -> Iterator[str | None]:
    """Yield the path of a cache file to read or create, or None if no cache can be kept.

    A damaged pickle may still load, so the file is deleted first unless its checksum matches.
    """
    folder = user_folder("XDG_CACHE_HOME", ".cache")
    if folder is None:
        yield None
        return
    path, seal = folder / f"{name}.pickle", folder / f"{name}.sum"
    # A damaged file is removed before the caller reads it. A new one gets its checksum afterwards.
    try:
        if not _is_sealed(path, seal):
            path.unlink(missing_ok=True)
    except OSError:
        yield None
        return
    yield str(path)
    with suppress(OSError):
        if not _is_sealed(path, seal):
            seal.write_bytes(_checksum(path))


def _is_sealed(path: Path, seal: Path) -> bool:
    return path.is_file() and seal.is_file() and seal.read_bytes() == _checksum(path)


def _checksum(path: Path) -> bytes:
    return b"%08x" % crc32(path.read_bytes())
