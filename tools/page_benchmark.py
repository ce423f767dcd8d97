"""Measure the page's speed, as ratios within one run: python -m tools.page_benchmark [REPEATS]"""

import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import NamedTuple

from playwright.sync_api import Browser, Page

from tools.browser import ROOT, chromium, served

_BARE = "a bare Pyodide start"
_BARE_PAGE = """<body><script>
new Worker("bare.mjs", {type: "module"}).onmessage = ({data}) =>
  document.body.innerHTML = `<div class=result>${data}</div>`
</script>"""
_BARE_WORKER = """import {loadPyodide} from "./pyodide.mjs";
postMessage((await loadPyodide()).runPython("31 / 14"));"""
# A timer that is set in an animation frame fires once that frame has been painted.
_NOTE_WHEN_PAINTED = """selector => new MutationObserver((_, observer) => {
  if (!document.querySelector(selector)) return;
  observer.disconnect();
  requestAnimationFrame(() => setTimeout(() => window.took = performance.now()));
}).observe(document, {childList: true, subtree: true})"""
# At the desk, the first result needs the first line's numbers: a button takes them all.
_GIVE_THE_FIRST_NUMBERS = """new MutationObserver(() => {
  if (!window.asked) (window.asked = document.querySelector(".desk .question .aside"))?.click();
}).observe(document, {childList: true, subtree: true})"""
_TIME_A_REACTION = """(act, selector) => new Promise(resolve => {
  const start = performance.now();
  new MutationObserver((_, observer) => {
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
  }).observe(document.querySelector(selector), {childList: true, subtree: true});
  act();
})"""
_PRESS_ENTER = "() => document.querySelector('.desk .question .main').click()"
_AN_ANSWER = "an answer at the desk"
_ACTIONS = 15
# This pause lets the last action's drawings begin, so that they delay the next as they would in
# use.
_BETWEEN_ACTIONS_MS = 500


class Measure(NamedTuple):
    label: str
    seconds: Callable[[Page], float]
    """A function that takes the measurement once, in a new page with an empty cache."""
    beside: str = _BARE
    """The label of the measure that this one is divided by."""
    at_most: float | None = None
    """The ratio that is aimed at."""


def _measures(bare: str, site: str, file: str) -> list[Measure]:
    """Return the measures, given the addresses of bare Pyodide, the site and the single file."""
    # The specimen is the last thing on the first screen.
    first_screen = partial(_load, selector=".home .specimen .printed")
    first_result = partial(_load, selector=".desk .printed", acting=_GIVE_THE_FIRST_NUMBERS)
    return [
        Measure(_BARE, partial(_load, address=bare, selector=".result")),
        Measure("the site, first screen", partial(first_screen, address=site), at_most=0.2),
        Measure("the single file, first screen", partial(first_screen, address=file), at_most=0.2),
        Measure("the site, first result", partial(first_result, address=f"{site}#desk")),
        Measure("the single file, first result", partial(first_result, address=f"{file}#desk")),
        Measure(
            "the site, all 31 values", partial(_load, address=f"{site}#replay", selector=".spread")
        ),
        Measure(_AN_ANSWER, partial(_an_answer, site=site), beside=_AN_ANSWER),
        Measure("the verdict after a changed answer", partial(_a_change, site=site), _AN_ANSWER, 5),
        Measure("the verdict after an edit", partial(_an_edit, site=site), _AN_ANSWER, 5),
        Measure("the verdict after a slider", partial(_a_slide, site=site), _AN_ANSWER, 5),
    ]


def _an_answer(page: Page, site: str) -> float:
    """Return the median time of an answer at the desk, over the start of the published session."""
    page.goto(f"{site}#desk")
    page.wait_for_selector(".desk .question")
    return median(_reaction(page, _PRESS_ENTER, ".desk-turn") for _ in range(_ACTIONS))


def _a_change(page: Page, site: str) -> float:
    """Time the costliest change: number 1 of a finished job, with all 46 later answers kept."""
    page.goto(f"{site}#desk")
    while not page.locator(".desk .ending").count():
        question = page.wait_for_selector(".desk .question")
        assert question
        page.evaluate(_PRESS_ENTER)
        question.wait_for_element_state("hidden")
    times = []
    for _ in range(_ACTIONS):
        page.locator("[data-answer='0']").click()
        page.wait_for_selector(".desk .question")
        times.append(_reaction(page, _PRESS_ENTER, ".desk-turn"))
    return median(times)


def _an_edit(page: Page, site: str) -> float:
    page.goto(f"{site}#gear")
    page.wait_for_selector(".report .appendix")
    edits = (_setting("#gear-pinion_speed", 1000 + 50 * step) for step in range(_ACTIONS))
    return median(_reaction(page, edit, ".report") for edit in edits)


def _a_slide(page: Page, site: str) -> float:
    """Return the median time of a move of the lesson's last slider, which reruns the whole job."""
    page.goto(f"{site}#lesson/sliders")
    page.wait_for_selector(".lesson [type=range]")
    slides = (_setting("[type=range]", 10_000 + 1000 * step) for step in range(_ACTIONS))
    return median(_reaction(page, slide, ".figures") for slide in slides)


def _setting(selector: str, value: float) -> str:
    """Return a script that gives a box or a slider this value, as a person would."""
    return f"""() => {{
      const input = document.querySelector({selector!r});
      input.value = {value};
      input.dispatchEvent(new Event("input", {{bubbles: true}}));
    }}"""


def _reaction(page: Page, action: str, watched: str) -> float:
    """Run the script `action`, and return the seconds until a change in `watched` is painted."""
    page.wait_for_timeout(_BETWEEN_ACTIONS_MS)
    took: float = page.evaluate(f"({_TIME_A_REACTION})({action}, {watched!r})")
    return took / 1000


def _load(page: Page, address: str, selector: str, acting: str = "") -> float:
    """Load the address, and return the seconds until `selector` is painted.

    `acting` is a script that does whatever a person must do on the way.
    """
    page.add_init_script(f"({_NOTE_WHEN_PAINTED})({selector!r}); {acting}")
    page.goto(address, wait_until="commit")
    took: float = page.wait_for_function("window.took", polling=200, timeout=120_000).json_value()
    return took / 1000


@contextmanager
def _bare_pyodide() -> Iterator[str]:
    with TemporaryDirectory() as scratch:
        folder = Path(shutil.copytree(ROOT / "web/node_modules/pyodide", Path(scratch, "bare")))
        (folder / "index.html").write_text(_BARE_PAGE)
        (folder / "bare.mjs").write_text(_BARE_WORKER)
        with served(folder) as address:
            yield address


def _medians(browser: Browser, measures: list[Measure], repeats: int) -> dict[str, float]:
    """Return each measure's median time. They take turns, so that a busy moment slows all alike."""
    times: dict[str, list[float]] = {measure.label: [] for measure in measures}
    for _ in range(repeats):
        for measure in measures:
            with browser.new_context() as context:
                times[measure.label].append(measure.seconds(context.new_page()))
    return {label: median(seconds) for label, seconds in times.items()}


def _line(measure: Measure, medians: dict[str, float]) -> str:
    seconds = medians[measure.label]
    line = f"{measure.label}: {seconds:.3f} s"
    if measure.beside != measure.label:
        line += f", {seconds / medians[measure.beside]:.2f} times {measure.beside}"
    if measure.at_most:
        line += f" (the aim is at most {measure.at_most:g})"
    return line


def main(repeats: str = "7") -> None:
    with _bare_pyodide() as bare, served(ROOT / "dist/site") as site, chromium() as browser:
        measures = _measures(bare, site, (ROOT / "dist/nairi.html").as_uri())
        medians = _medians(browser, measures, int(repeats))
        print(f"Chromium {browser.version}, medians of {repeats}")
    for measure in measures:
        print(_line(measure, medians))


if __name__ == "__main__":
    main(*sys.argv[1:])
