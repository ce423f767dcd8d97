import subprocess
import sys

import pytest
from playwright.sync_api import expect

from tools.browser import ROOT, chromium, served

expect.set_options(timeout=90_000)


@pytest.fixture(scope="session")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture(scope="session")
def site():
    with served(ROOT / "dist/site") as address:
        yield address


@pytest.fixture
def visit(browser, site):
    """Opens a room. Every test fails on an uncaught error, or on a request to another address."""
    contexts, failures = [], []

    def opened(room="", address=site, **options):
        def watch(request):
            if not request.url.startswith((address, "data:", "blob:")):
                failures.append(request.url)

        contexts.append(context := browser.new_context(**options))
        context.set_default_timeout(90_000)
        context.on("request", watch)
        context.on("weberror", lambda error: failures.append(error.error))
        context.on("console", lambda said: "Security Policy" in said.text and failures.append(said))
        page = context.new_page()
        page.goto(address + room)
        return page

    yield opened
    for context in contexts:
        context.close()
    assert not failures


@pytest.fixture
def nairi(tmp_path):
    def command(*arguments):
        line = [sys.executable, "-m", "nairi", "--lang", "en", *map(str, arguments)]
        done = subprocess.run(line, capture_output=True, text=True, cwd=tmp_path, input="")
        assert done.returncode == 0, done.stderr
        return done.stdout

    return command
