"""One number is one answer in the page's boxes too, and a supposed array is pointed out."""

from playwright.sync_api import expect
from support.driving import answer, press, write


def test_at_the_desk(visit):
    page = visit("#desk/variant/3")
    for count, typed in enumerate(["６１", "1,3 x 10^1", "0, 2793"], 2):
        answer(page, typed)
        expect(page.locator(".question .where")).to_contain_text(f"Number {count} of")
    page.keyboard.type("0,558 51")
    page.keyboard.press("Enter")
    expect(page.get_by_text("type 0,55851 for one, or 0,558; 51 for several")).to_be_visible()
    expect(page.locator(".question .where")).to_contain_text("Number 4 of")


def test_on_the_workbench(visit):
    page = visit("#workbench")
    write(page, "1 let s=0 i=1\n2 input ai\n3 let s=s+ai i=i+1\n4 if i<3 goto 2\n5 print 1 s")
    expect(page.locator(".findings")).to_contain_text("there are no arrays")
    press(page, "Run")
    answer(page, "1 537,307")
    expect(page.locator(".log")).to_contain_text("may be one number or several")
