"""WebKitGTK and Firefox, which Playwright drives only in builds of its own.

For a picture of the built page: python -m tools.other_browsers webkit '#lesson' lesson.png 375
"""

import os
import signal
import socket
import sys
import time
from base64 import b64decode
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from subprocess import DEVNULL, Popen
from tempfile import TemporaryDirectory
from typing import Any

from marionette_driver.marionette import Marionette
from PIL import Image
from selenium import webdriver
from selenium.webdriver.common.utils import free_port

from tools.browser import ROOT, served

_PATIENCE_SECONDS = 180
_FRAME = """document.documentElement.innerHTML = `<body style="margin: 0"><iframe
  src="${arguments[0]}" width=${arguments[1]} height=${arguments[2]} style="border: 0"></iframe>`"""
# The driver's own profile already switches off updates, telemetry and the like.
_FIREFOX_OFFLINE = {
    "network.dns.disabled": True,
    "network.proxy.type": 0,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
}


def _until(get: Callable[[], Any], what: str) -> Any:
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while not (found := get()):
        if time.monotonic() > deadline:
            raise TimeoutError(what)
        time.sleep(0.3)
    return found


class Tab:
    """What the two drivers have in common."""

    def __init__(self, driver: Any) -> None:
        self._driver = driver
        self._is_firefox = isinstance(driver, Marionette)

    def go(self, address: str) -> None:
        if self._is_firefox:
            self._driver.navigate(address)
        else:
            self._driver.get(address)

    def open(self, address: str, width: int = 1280, height: int = 900) -> None:
        """Open the address in a frame, because neither browser's window can be as narrow as a
        phone."""
        self._driver.set_window_rect(width=max(width, 800) + 40, height=height + 200)
        # Any file of the same site will do to hold the frame.
        holder = address.partition("#")[0].partition("?")[0].rpartition("/")[0] + "/no-such-file"
        self.go(holder)
        self.run(_FRAME, address, width, height)
        self._enter(self.find("iframe"))

    def run(self, script: str, *arguments: object) -> Any:
        """Run a script, which is the body of a function, and return its result."""
        if self._is_firefox:
            return self._driver.execute_script(script, arguments, sandbox=None)
        return self._driver.execute_script(script, *arguments)

    def find(self, selector: str) -> Any:
        """Wait for an element and return it. It has `click()`, `send_keys()` and `text`."""
        return _until(lambda: self.find_all(selector), selector)[0]

    def find_all(self, selector: str) -> Any:
        return self._driver.find_elements("css selector", selector)

    def picture(self, path: Path) -> None:
        self._enter(None)
        frame = self.find("iframe")
        if self._is_firefox:
            png = self._driver.screenshot()
        else:
            png = self._driver.get_screenshot_as_base64()
        corners = 0, 0, frame.rect["width"], frame.rect["height"]
        Image.open(BytesIO(b64decode(png))).crop(corners).save(path)
        self._enter(frame)

    def _enter(self, frame: object) -> None:
        """Switch to the frame; or, with None, to the page around it."""
        if self._is_firefox:
            self._driver.switch_to_frame(frame)
        else:
            self._driver.switch_to.frame(frame)


@contextmanager
def firefox() -> Iterator[Tab]:
    with TemporaryDirectory() as scratch:
        driver = Marionette(
            bin="/usr/bin/firefox-esr",
            port=free_port(),
            headless=True,
            prefs=_FIREFOX_OFFLINE,
            workspace=scratch,
            gecko_log=f"{scratch}/log",
        )
        try:
            driver.start_session()
            yield Tab(driver)
        finally:
            driver.cleanup()


@contextmanager
def webkit() -> Iterator[Tab]:
    """Start WebKitGTK's MiniBrowser, which asks for nothing but the pages that it is given."""
    port, options = free_port(), webdriver.WebKitGTKOptions()
    options.binary_location = str(next(Path("/usr/lib").glob("*/webkit2gtk-*/MiniBrowser")))
    options.add_argument("--automation")
    screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1600x2400x24"]
    line = [*screen, "dbus-run-session", "WebKitWebDriver", f"--port={port}"]
    with Popen(line, start_new_session=True, stdout=DEVNULL, stderr=DEVNULL) as server:
        try:
            _until(lambda: _is_listening(port), "WebKitWebDriver")
            with webdriver.Remote(f"http://127.0.0.1:{port}", options=options) as driver:
                yield Tab(driver)
        finally:
            os.killpg(server.pid, signal.SIGTERM)


def _is_listening(port: int) -> bool:
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


BROWSERS = {"firefox": firefox, "webkit": webkit}


def main(browser: str, room: str, path: str, width: str = "1280") -> None:
    with served(ROOT / "dist/site") as site, BROWSERS[browser]() as tab:
        tab.open(site + room, int(width))
        tab.find("#room :is(.home.whole, .question, .log details, .token-keyword, .chart)")
        tab.picture(Path(path))


if __name__ == "__main__":
    main(*sys.argv[1:])
