"""`python -m tests.support.windows ARGUMENTS` runs `nairi` on a mock of documented Windows.

A pseudo-terminal stands for the console, and /dev/null for NUL. MOCK_CONSOLE names the kind of
console; MOCK_DRIVE=network gives every file the number 0; a file NAME is open in another program
while NAME.open exists. No real Windows machine was tried.
"""

import ctypes
import errno
import io
import os
import signal
import stat
import sys
from pathlib import Path
from types import SimpleNamespace

from nairi.__main__ import main
from nairi.terminal import windows

# The class of each console's window, and whether it can be set to obey escape codes.
CONSOLES = {
    "windows-terminal": ("PseudoConsoleWindow", True),
    "old": ("ConsoleWindowClass", True),
    "legacy": ("ConsoleWindowClass", False),
}
VIRTUAL_TERMINAL_PROCESSING = 0x4
# Like SIGBREAK, it ends a process that has no handler for it.
CTRL_BREAK = signal.SIGUSR1
FIRST_HANDLE, WINDOW = 100, 7


class Stream(io.TextIOWrapper):
    def isatty(self):
        """Return True for any character device, NUL among them, as the C runtime's _isatty does."""
        return stat.S_ISCHR(os.fstat(self.fileno()).st_mode)


def mock_console(window_class, obeys_escapes):
    def get_console_mode(handle, mode):
        mode.contents.value = 0x3
        return os.isatty(handle.value - FIRST_HANDLE)

    def get_class_name(window, name, _size):
        name.value = window_class if window.value == WINDOW else ""
        return len(name.value)

    libraries = {
        "kernel32": SimpleNamespace(
            GetStdHandle=lambda name: FIRST_HANDLE + [-10, -11, -12].index(name),
            GetConsoleMode=get_console_mode,
            SetConsoleMode=lambda _, mode: obeys_escapes or not mode & VIRTUAL_TERMINAL_PROCESSING,
            GetConsoleWindow=lambda: WINDOW,
        ),
        "user32": SimpleNamespace(GetClassNameW=get_class_name),
    }
    ctypes.WinDLL = libraries.__getitem__
    for name in ("stdin", "stdout", "stderr"):
        buffer = getattr(sys, name).detach()
        setattr(sys, name, Stream(buffer, "utf-8", line_buffering=True))


def is_read_only(path):
    return Path(path).exists() and not Path(path).stat().st_mode & stat.S_IWUSR


def mock_files():
    """Refuse to write, replace or remove a file that is read-only, or open elsewhere."""

    def refuse_if_locked(path):
        if is_read_only(path) or Path(f"{path}.open").exists():
            raise PermissionError(errno.EACCES, "Access is denied", str(path))

    real_open, real_replace, real_unlink = Path.open, Path.replace, Path.unlink

    def open_file(path, mode="r", *arguments, **options):
        if set(mode) & set("wa+"):
            refuse_if_locked(path)
        return real_open(path, mode, *arguments, **options)

    def replace(path, target):
        refuse_if_locked(target)
        return real_replace(path, target)

    def unlink(path, missing_ok=False):
        refuse_if_locked(path)
        real_unlink(path, missing_ok)

    Path.open, Path.replace, Path.unlink = open_file, replace, unlink


def mock_network_drive():
    def unnumbered(real_stat):
        def mocked(*arguments, **options):
            mode, _number, *rest = real_stat(*arguments, **options)
            return os.stat_result((mode, 0, *rest))

        return mocked

    Path.stat, os.fstat = unnumbered(Path.stat), unnumbered(os.fstat)


if __name__ == "__main__":
    windows.IS_WINDOWS = True
    signal.SIGBREAK = CTRL_BREAK
    mock_console(*CONSOLES[os.environ.get("MOCK_CONSOLE", "windows-terminal")])
    mock_files()
    if os.environ.get("MOCK_DRIVE") == "network":
        mock_network_drive()
    main()
