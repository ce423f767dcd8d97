"""Detect and set up the console of Windows.

It is tested against a mock: tests/support/windows.py.
"""

import os
import signal
from functools import cache
from typing import Any, TextIO

IS_WINDOWS = os.name == "nt"

# GetStdHandle's names for the descriptors 0, 1 and 2.
_STANDARD_HANDLES = {0: -10, 1: -11, 2: -12}
# ENABLE_PROCESSED_OUTPUT and ENABLE_VIRTUAL_TERMINAL_PROCESSING.
_TAKES_ESCAPES = 0x1 | 0x4


def take_ctrl_break_for_ctrl_c() -> None:
    """Treat Ctrl-Break as Ctrl-C. Otherwise it ends the process before any record is written."""
    ctrl_break = signal.SIGBREAK  # type: ignore[attr-defined]
    signal.signal(ctrl_break, lambda _number, _frame: signal.raise_signal(signal.SIGINT))


def is_console(stream: TextIO) -> bool:
    """Check for a real console. NUL also claims to be a terminal, but it has no console mode."""
    return _console_mode(stream) is not None


def switch_on_escapes(stream: TextIO) -> bool:
    """Enable ANSI escape codes in the console, and return whether that succeeded."""
    mode = _console_mode(stream)
    if mode is None:
        return False
    return bool(_library("kernel32").SetConsoleMode(_handle(stream), mode | _TAKES_ESCAPES))


def is_old_console() -> bool:
    """Check whether this is the old console, and not a terminal such as Windows Terminal.

    WT_SESSION cannot tell: it is unset where Windows Terminal is started as the default terminal,
    and an old console inherits it when it is opened from there.
    """
    import ctypes

    get_window = _library("kernel32").GetConsoleWindow
    get_window.restype = ctypes.c_void_p
    window_class = ctypes.create_unicode_buffer(64)
    _library("user32").GetClassNameW(ctypes.c_void_p(get_window()), window_class, len(window_class))
    return window_class.value != "PseudoConsoleWindow"


def _console_mode(stream: TextIO) -> int | None:
    import ctypes

    mode = ctypes.c_ulong()
    has_mode = _library("kernel32").GetConsoleMode(_handle(stream), ctypes.pointer(mode))
    return mode.value if has_mode else None


def _handle(stream: TextIO) -> object:
    import ctypes

    get_handle = _library("kernel32").GetStdHandle
    get_handle.restype = ctypes.c_void_p
    # Where the process has no standard stream, ours is NUL under some other descriptor.
    name = _STANDARD_HANDLES.get(stream.fileno())
    return ctypes.c_void_p(None if name is None else get_handle(name))


@cache
def _library(name: str) -> Any:
    """Load a private instance of a Windows DLL.

    Those of `ctypes.windll` are shared with prompt_toolkit, and so are their functions' types.
    """
    import ctypes

    return ctypes.WinDLL(name)  # type: ignore[attr-defined]
