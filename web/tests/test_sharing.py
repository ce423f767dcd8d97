import json

from playwright.sync_api import expect
from support.driving import SAVED, press, saved, write

from tools.browser import ROOT

ROWS = ["1 let a=2", "2 compute b = a*a*3", "3 print b"]


def test_a_link_is_whole_or_says_that_it_is_not(visit, site):
    page = visit("#workbench")
    write(page, "\n".join(ROWS))
    press(page, "Link")
    link = page.get_by_label("Link").input_value()
    page.locator(".cm-content").press("4")
    expect(page.get_by_label("Link")).to_have_count(0)

    rows, notice = page.locator(".cm-line"), page.locator(".workbench .notice")
    page.goto(link)
    expect(rows).to_have_text(ROWS)
    expect(notice.locator("b")).to_be_empty()
    page.goto(link[:-8])
    expect(notice).to_contain_text("The link is damaged or cut short.")
    expect(rows).to_have_text([*ROWS[:2], "3 pri"])
    page.locator(".cm-content").press("4")
    expect(page.locator(".picker option:checked")).to_have_text("damaged-link")
    page.goto(f"{site}#progr")
    expect(page.locator("#status")).to_contain_text("the link is cut short")

    for old in json.loads((SAVED / "links.json").read_text("utf-8")):
        page.goto(site + old["address"])
        expect(rows).to_have_text(old["listing"].split("\n"))
        expect(notice).to_contain_text("with no check")


def test_from_a_disk_a_file_is_offered(visit, tmp_path):
    page = visit("#workbench", (ROOT / "dist/nairi.html").as_uri())
    write(page, "1 Введем а")
    press(page, "Link")
    expect(page.locator(".workbench .notice")).to_contain_text("the link works only here")
    assert saved(page, "Save it as a file", tmp_path).read_text("utf-8") == "1 Введем а\n"
