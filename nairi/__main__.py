"""Start the process, for `nairi` and for `python -m nairi`."""

import gc
import sys

_INTERRUPTED = 130


def main() -> None:
    try:
        status = _exit_status()
    except KeyboardInterrupt:
        # Caught here, because Ctrl-C may come while the modules load.
        status = _INTERRUPTED
    gc.freeze()
    sys.exit(status)


def _exit_status() -> int:
    # Garbage collection during imports and at exit takes a fifth of a short run, so it is put off.
    gc.set_threshold(100_000)
    from nairi.terminal import windows
    from nairi.terminal.commands.main import exit_status

    if windows.IS_WINDOWS:
        windows.take_ctrl_break_for_ctrl_c()
    return exit_status()


if __name__ == "__main__":
    main()
