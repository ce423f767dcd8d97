from io import BytesIO

from playwright.sync_api import expect
from pypdf import PdfReader
from support.driving import drop, press

STOP = "It stops here"


def printed(page):
    """Without its spaces, which a PDF does not keep faithfully."""
    pages = PdfReader(BytesIO(page.pdf(format="A4"))).pages
    return "".join("".join(each.extract_text() for each in pages).split())


def missing(page, *wanted):
    text = printed(page)
    return [each for each in wanted if "".join(each.split()) not in text]


def test_the_workbench_prints_its_whole_listing_data_paper_and_table(visit):
    page = visit("#workbench")
    page.wait_for_selector(".cm-content")
    rows = ["1 input a", "2 print 0 a", *(f"{n} let b={n}" for n in range(3, 200)), "200 goto 1"]
    data = "\n".join(f"{number},0" for number in range(1000, 1120))
    drop(page, {"long.nairi": "\n".join(rows).encode(), "long.csv": data.encode()})
    expect(page.get_by_label("Data", exact=True)).to_have_value(data)
    press(page, "Run")
    expect(page.locator(".log")).to_contain_text("The run has ended.")
    page.wait_for_selector(".scrolling table", state="attached")
    folds = page.locator("details[open]").count()
    paper = (f"a = {number}" for number in range(1000, 1120))
    assert not missing(page, *rows, *data.split(), *paper)
    assert page.locator("details[open]").count() == folds


def test_a_wide_table_stays_on_the_sheet(visit):
    page = visit("#workbench")
    page.get_by_label("Program", exact=True).select_option("bevel-gear-2")
    expect(page.locator(".cm-content")).to_contain_text("part II")
    press(page, "Run")
    page.get_by_text("Table and plot").click()
    page.wait_for_selector(".scrolling + button")
    page.set_viewport_size({"width": 670, "height": 900})
    page.emulate_media(media="print")
    assert page.evaluate("document.documentElement.scrollWidth") == 670


def test_the_other_rooms_print_all_or_say_where_they_stop(visit, site):
    page = visit("#lesson")
    page.wait_for_selector(".lesson .question")
    assert not missing(page, "Two toothed cones", STOP)
    page.goto(f"{site}#replay")
    expect(page.locator(".collation")).to_have_count(4)
    last_scanned = page.locator(".scanned").last.text_content()
    assert not missing(page, *page.locator(".spread .emulated").all_inner_texts(), last_scanned)


def test_the_desk_prints_its_title_block_and_its_paper_with_any_open_note(visit):
    page = visit("#desk")
    press(page, "Take the rest of this line")
    page.locator(".compared summary").nth(7).click()
    expect(page.locator(".beside-print .pair").last).to_be_visible()
    assert not missing(page, "44,45 mm", "s = 0,000086666", "1,218965917")
