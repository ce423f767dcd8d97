"""Time to the page's first result, beside a bare Pyodide start: python -m tools.page_benchmark"""

import shutil
import tempfile
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser

from tools.browser import ROOT, chromium, served

_REPEATS = 7
_BARE_PAGE = """<body><script>
new Worker("bare.mjs", {type: "module"}).onmessage = ({data}) =>
  document.body.innerHTML = `<div class=result>${data}</div>`
</script>"""
_BARE_WORKER = """import {loadPyodide} from "./pyodide.mjs";
postMessage((await loadPyodide()).runPython("31 / 14"));"""
# At the desk, the first result needs the first line's numbers: the second button gives them.
_WATCH = """new MutationObserver(() => {
  if (document.querySelector(".result, .printed, .beside")) window.took ??= performance.now();
  else if (!window.asked) (window.asked = document.querySelector(".choice + .choice"))?.click();
}).observe(document, {childList: true, subtree: true})"""


def _seconds(browser: Browser, address: str) -> float:
    """With an empty cache."""
    with browser.new_context() as context:
        page = context.new_page()
        page.add_init_script(_WATCH)
        page.goto(address)
        took: float = page.wait_for_function("window.took", polling=200).json_value()
        return took / 1000


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        bare = Path(shutil.copytree(ROOT / "web/node_modules/pyodide", Path(scratch, "bare")))
        (bare / "index.html").write_text(_BARE_PAGE)
        (bare / "bare.mjs").write_text(_BARE_WORKER)
        with served(bare) as plain, served(ROOT / "dist/site") as site, chromium() as browser:
            addresses = {
                "bare Pyodide": plain,
                "the site, first result at the desk": site,
                "the site, all 31 values": f"{site}#replay",
                "the single file, first result at the desk": (ROOT / "dist/nairi.html").as_uri(),
            }
            # Turn about, so that a busy moment slows all.
            rounds = [[_seconds(browser, a) for a in addresses.values()] for _ in range(_REPEATS)]
            print(f"Chromium {browser.version}, medians of {_REPEATS}")
    times = [median(column) for column in zip(*rounds, strict=True)]
    for label, seconds in zip(addresses, times, strict=True):
        print(f"{label}: {seconds:.2f} s, {seconds / times[0]:.2f} times")


if __name__ == "__main__":
    main()
