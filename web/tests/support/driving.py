"""What a person does on the page."""

import re

from playwright.sync_api import expect

from tools.browser import ROOT

SAVED = ROOT / "tests/saved/1.1"
_DROP = """files => {
  const dataTransfer = new DataTransfer();
  for (const [name, bytes] of files)
    dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
  const target = document.querySelector(".cm-content") ?? document.body;
  target.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
}"""


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def drop(page, files):
    page.evaluate(_DROP, [[name, list(content)] for name, content in files.items()])


def write(page, listing):
    press(page, "New")
    page.keyboard.insert_text(listing)


def saved(page, button, folder):
    with page.expect_download() as waited:
        press(page, button)
    waited.value.save_as(path := folder / waited.value.suggested_filename)
    return path


def answer(page, text=""):
    """By the keyboard alone, wherever the page has put the focus."""
    form = page.wait_for_selector(".question")
    page.keyboard.type(text)
    page.keyboard.press("Enter")
    form.wait_for_element_state("hidden")


def answer_until(page, selector):
    """Enter at every question. Gives how many there were."""
    count = 0
    while True:
        expect(page.locator(f".question, {selector}").first).to_be_visible()
        if page.locator(selector).count():
            return count
        answer(page)
        count += 1


def pairs_of_the_command(nairi):
    found = re.findall(r"(-?\d+,\d{9}) +(-?\d+,\d{9})", nairi("replay"))
    assert len(found) == 31
    return found
