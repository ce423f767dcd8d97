from playwright.sync_api import expect
from support.driving import drop, press

from tools.browser import ROOT

ROLL = """ап
1 Введем a b
2 Вычислим x = 8ab
3 Печатаем с 9 знаками x
исполним 1
L 2,25
B 7,5
F x = 50,625000000
"""
PASTE = """text => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  const event = new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true});
  document.querySelector(".cm-content").dispatchEvent(event);
}"""


def test_dropped_rolls_become_programs_that_run_and_compare(visit):
    page = visit("#workbench")
    page.wait_for_selector(".cm-content")
    rolls = (ROOT / "tests/transcripts/lopato-rolls.txt").read_text("utf-8")
    drop(page, {"lopato.txt": rolls.encode("utf-16")})
    expect(page.locator("#status")).to_contain_text("lopato, lopato (2), lopato (3), lopato (4)")
    press(page, "Compare")
    expect(page.locator(".log")).to_contain_text("11 values: 10 identical")
    page.get_by_label("Program", exact=True).select_option(label="lopato (4)")
    press(page, "Run")
    expect(page.locator(".log .printed")).to_contain_text("79,020695686")


def test_a_pasted_roll_with_a_page_number_is_mended_and_then_parted(visit):
    page = visit("#workbench")
    page.wait_for_selector(".cm-content")
    page.evaluate(PASTE, f"{ROLL}47".replace("\n", "\r\n"))
    page.locator(".findings .error", has_text="may be a page number").click()
    page.keyboard.type("# ")
    expect(page.locator(".findings .error")).to_have_count(0)
    page.get_by_role("button", name="This is a roll").click()
    expect(page.locator(".cm-content")).not_to_contain_text("2,25")
    press(page, "Suggest repairs")
    expect(page.locator(".log")).to_contain_text("x = 3ab")
