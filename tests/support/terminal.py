"""A program on a pseudo-terminal, read through a terminal emulator as a person would see it."""

import os
import re
import time

import pexpect
import pyte

CTRL_C, CTRL_D = "\x03", "\x04"
PATIENCE = 60


class Terminal:
    def __init__(self, command, environment):
        self.screen = pyte.HistoryScreen(80, 24, history=5000)
        self.raw = ""
        self._stream = pyte.Stream(self.screen)
        self._answered_at = None
        self.process = pexpect.spawn(
            command[0],
            command[1:],
            env=os.environ | {"TERM": "xterm"} | environment,
            dimensions=(24, 80),
            encoding="utf-8",
        )
        self.process.delaybeforesend = None

    def _row(self, cells):
        return "".join(cells[column].data for column in range(80)).rstrip()

    @property
    def text(self):
        rows = [*self.screen.history.top, *(self.screen.buffer[row] for row in range(24))]
        return "\n".join(map(self._row, rows)).rstrip()

    @property
    def in_sight(self):
        return "\n".join(self._row(self.screen.buffer[row]) for row in range(24))

    @property
    def _place(self):
        return len(self.screen.history.top) + self.screen.cursor.y

    def _wait(self, condition, what):
        deadline = time.monotonic() + PATIENCE
        while not condition():
            assert time.monotonic() < deadline, f"never saw {what!r} in:\n{self.text}"
            try:
                data = self.process.read_nonblocking(65536, 0.05)
            except pexpect.TIMEOUT:
                continue
            except pexpect.EOF:
                assert what == "the end", f"ended before {what!r}:\n{self.text}"
                return
            self.raw += data
            self._stream.feed(data)

    def see(self, text):
        self._wait(lambda: text in self.text, text)

    def prompt(self, pattern):
        """Wait for a new prompt, turning pages on the way, and return it."""

        def row():
            return self._row(self.screen.buffer[self.screen.cursor.y])

        def is_asked():
            if row().startswith("-- ") and not re.search(pattern, row()) and self._is_new():
                self.keys("\r")
            return self._is_new() and re.search(pattern, row())

        self._wait(is_asked, pattern)
        return row()

    def _is_new(self):
        return self._place != self._answered_at

    def keys(self, keys):
        self._answered_at = self._place
        self.process.send(keys)

    def answer(self, pattern, text=""):
        self.prompt(pattern)
        self.keys(f"{text}\r")

    def paste(self, pattern, text):
        self.answer(pattern, f"\x1b[200~{text}\x1b[201~")

    def exit_status(self):
        self._wait(lambda: False, "the end")
        assert "Traceback" not in self.text, self.text
        return self.process.wait()


READY = "^наири>$"
