from driving import press, write
from playwright.sync_api import expect


def test_choosing_a_letter_on_the_workbench_shows_its_origin_alone(visit):
    page = visit("#workbench")
    write(page, "1 let a=1/3\n2 let b=2\n3 compute c=a+b")
    press(page, "Run")
    page.locator(".sheet mi[data-letter]", has_text="b").click()
    expect(page.locator(".origin:visible")).to_have_text(["b=2: computed in line 2"])


def test_the_appendix_is_folded_on_the_screen_whole_in_print_and_fits_a_phone(
    visit, nairi, tmp_path
):
    nairi("gear", "--report", "report.html")
    page = visit(
        address=(tmp_path / "report.html").as_uri(), viewport={"width": 375, "height": 700}
    )
    line = page.locator("#I-20")
    expect(line).to_be_hidden()
    page.emulate_media(media="print")
    expect(line).to_be_visible()
    page.emulate_media(media="screen")
    page.get_by_text("Appendix").click()
    page.evaluate("document.fonts.ready")
    too_wide = "all => all.filter(each => each.scrollWidth > each.clientWidth).map(each => each.id)"
    assert page.locator(".worked").evaluate_all(too_wide) == []
    line.locator("mi:visible", has_text="щ").click()
    line.get_by_role("link", name="computed in line 18").click()
    expect(page.locator(":target > code")).to_contain_text("18 Вычислим щ")
