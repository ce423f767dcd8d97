import pytest
from playwright.sync_api import expect
from support.driving import press, write


@pytest.fixture
def sheet(visit, nairi, tmp_path):
    """Opens the stand-alone sheet of these statements."""

    def opened(*statements):
        listing = "".join(f"{number} {each}\n" for number, each in enumerate(statements, 1))
        (tmp_path / "a.nairi").write_text(listing, "utf-8")
        nairi("run", "a.nairi", "--sheet", "a.html")
        page = visit(address=(tmp_path / "a.html").as_uri())
        page.evaluate("document.fonts.ready")
        return page

    return opened


@pytest.mark.parametrize("formula", ["8/(4/2)", "(8/4)/2", "1/√(2/3)", "(1/2)/(3/4)"])
def test_the_main_bar_reaches_past_the_others_and_the_result_has_no_line(sheet, formula):
    page = sheet(f"Вычислим x = {formula}")
    main, *inner = (each.bounding_box() for each in page.locator("mfrac").all())
    assert inner
    for bar in inner:
        assert bar["x"] - main["x"] > 9
        assert (main["x"] + main["width"]) - (bar["x"] + bar["width"]) > 9
    for style in ("border-style", "outline-style", "text-decoration-line", "box-shadow"):
        expect(page.locator(".result")).to_have_css(style, "none")


def copied_by_a_drag(page, first, last):
    """What is pasted as text, after a drag from the middle of one element to that of another."""
    last.scroll_into_view_if_needed()
    boxes = first.bounding_box(), last.bounding_box()
    # In whole pixels, as a mouse moves. From the very middle of a letter, Chromium selects nothing.
    start, end = (
        (round(box["x"] + box["width"] / 2), round(box["y"] + box["height"] / 2)) for box in boxes
    )
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=8)
    page.mouse.up()
    page.keyboard.press("Control+c")
    editor = page.context.new_page()
    editor.set_content("<textarea></textarea>")
    editor.press("textarea", "Control+v")
    return " ".join(editor.input_value("textarea").split())


def test_a_formula_copied_from_a_sheet_keeps_its_root(sheet):
    page = sheet("Вычислим x = √(3+4)")
    three, four = page.locator("msqrt mn").all()
    assert copied_by_a_drag(page, three, four) == "= √(3 + 4)"


def test_a_drag_from_a_lines_code_takes_all_its_formulas(sheet):
    page = sheet("Вычислим x = 1/(2+2)")
    copied = copied_by_a_drag(page, page.locator(".worked > code"), page.locator(".result"))
    assert copied == "x = 1/(2 + 2) = 0,25"


def test_a_line_copied_from_the_page_keeps_its_bars_and_powers(visit):
    page = visit("#workbench", viewport={"width": 1280, "height": 1000})
    write(page, "1 let a=3\n2 compute x=a^2/(1+a)")
    press(page, "Run")
    line = page.locator(".sheet .worked").last
    copied = copied_by_a_drag(page, line.locator("mi[data-letter]").first, line.locator(".result"))
    assert copied == "= a²/(1 + a) = 3²/(1 + 3) = 2,25"


def test_choosing_a_letter_on_the_workbench_shows_its_origin_alone(visit):
    page = visit("#workbench")
    write(page, "1 let a=1/3\n2 let b=2\n3 compute c=a+b")
    press(page, "Run")
    page.locator(".sheet mi[data-letter]", has_text="b").click()
    expect(page.locator(".origin:visible")).to_contain_text(["b = 2: computed in line 2"])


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
