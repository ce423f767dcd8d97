from playwright.sync_api import expect
from support.driving import pairs_of_the_command, press

from tools.browser import ROOT


def test_the_single_file_gives_the_commands_31_values_offline(visit, nairi):
    file = ROOT / "dist/nairi.html"
    assert file.stat().st_size <= 13_000_000
    page = visit("#replay", file.as_uri(), offline=True)
    expect(page.locator(".spread .emulated")).to_have_count(31)
    columns = (
        page.locator(f".spread .{side}").all_inner_texts() for side in ("published", "emulated")
    )
    assert list(zip(*columns, strict=True)) == pairs_of_the_command(nairi)


def test_a_line_has_an_address_and_its_links_stay_in_the_room(visit):
    page = visit("#replay/II.26")
    expect(page.locator("[id='replay/II.26']")).to_be_in_viewport()
    page.get_by_role("link", name="I.27").first.click()
    expect(page.locator("[id='replay/I.27']")).to_be_in_viewport()
    assert page.url.endswith("#replay/I.27")
    expect(page.locator("#status")).to_be_empty()


def test_it_outlasts_a_change_of_language_and_fits_a_phone(visit):
    page = visit("#replay", viewport={"width": 360, "height": 700})
    page.wait_for_selector(".edition")
    press(page, "Русский")
    expect(page.locator(".edition")).to_contain_text("Часть I")
    expect(page.locator(".spread .emulated")).to_have_count(31)
    assert page.evaluate("document.documentElement.scrollWidth") == 360
