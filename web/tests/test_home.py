"""The first screen."""

import pytest
from playwright.sync_api import expect
from support.driving import answer, saved, write

from tools.browser import ROOT


@pytest.fixture
def stalled(browser):
    """A page whose machine never arrives."""
    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        context.route("**/wasm-*", lambda _route: None)
        yield context.new_page()


@pytest.mark.parametrize(
    ("language", "question", "gloss"),
    [("en", "Will the teeth last?", "gear ratio"), ("ru", "Выдержат ли зубья?", "передаточное")],
)
def test_it_is_whole_without_the_machine(stalled, site, language, question, gloss):
    stalled.goto(f"{site}?lang={language}")
    expect(stalled.get_by_role("heading", level=2)).to_have_text(question)
    expect(stalled.locator(".gloss:visible").first).to_contain_text(gloss)
    expect(stalled.locator(".printed:visible")).to_contain_text("и = 2,214285701")
    expect(stalled.locator(".way:visible")).to_have_count(3)
    for part in stalled.locator(".way:visible, .strip:visible, .turning").all():
        expect(part).to_be_in_viewport(ratio=1)
    expect(stalled.locator("progress")).to_be_hidden()
    starts = "document.querySelector('.home').getAnimations({subtree: true}).map(a => a.startTime)"
    stalled.wait_for_function(f"{starts}.length && !{starts}.includes(null)")
    assert len(set(stalled.evaluate(starts))) == 1


@pytest.mark.parametrize(("width", "height"), [(390, 844), (683, 384)], ids=["phone", "zoomed"])
def test_the_gears_and_the_ways_in_fit_a_small_screen(stalled, site, width, height):
    stalled.set_viewport_size({"width": width, "height": height})
    stalled.goto(f"{site}?lang=ru")
    stalled.wait_for_selector("nav a")
    for part in stalled.locator(".way:visible, .turning").all():
        expect(part).to_be_in_viewport(ratio=1)


def test_a_room_says_that_it_is_starting_and_the_title_leads_home(stalled, site):
    stalled.goto(site)
    stalled.get_by_role("link", name="Operate").click()
    expect(stalled.get_by_text("Starting the machine…")).to_be_visible()
    expect(stalled.locator(".home")).to_have_count(0)
    stalled.get_by_role("link", name="Наири-С").click()
    expect(stalled.locator(".home")).to_be_visible()
    stalled.go_back()
    expect(stalled.locator("nav [aria-current]")).to_have_text("Desk")


def test_a_rooms_address_never_shows_it(stalled, site):
    stalled.route("**/page-*.js", lambda route: route.fulfill(body=""))
    stalled.goto(f"{site}#desk/variant/7")
    expect(stalled.locator(".home")).to_be_attached()
    expect(stalled.locator(".home")).to_be_hidden()


def test_a_returning_person_is_offered_their_place(visit, site):
    page = visit("#workbench")
    write(page, "1 let mine=1")
    page.evaluate("localStorage['nairi.1.lesson.name.1'] = 'lesson'")
    page.goto(site)
    offers = page.locator(".way .for-the-returning:visible")
    expect(offers).to_have_text(
        ["Go on with the lesson where you left it.", "Go on with your own program."]
    )
    offers.last.click()
    expect(page.locator(".cm-line")).to_have_text("1 let mine=1")


def test_in_the_single_file_it_comes_before_the_large_parts():
    text = (ROOT / "dist/nairi.html").read_text("utf-8")
    assert text.index("</main>") < 1_000_000 < text.index('id="wasm"')


@pytest.mark.parametrize(("width", "locale"), [(1366, "en-GB"), (320, "ru-RU")])
def test_it_fits_and_has_no_serious_finding(visit, width, locale):
    page = visit(viewport={"width": width, "height": 700}, locale=locale, reduced_motion="reduce")
    page.wait_for_selector("nav a")
    page.evaluate((ROOT / "web/node_modules/axe-core/axe.min.js").read_text("utf-8"))
    findings = page.evaluate("async () => (await axe.run()).violations")
    assert not [each["id"] for each in findings if each["impact"] in ("serious", "critical")]
    assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_a_students_variant_is_offered_also_in_another_browser(visit, tmp_path):
    page = visit("#desk/variant/7")
    page.locator(".question input").first.focus()
    answer(page, "35")
    page.wait_for_function("localStorage['nairi.1.desk.place.variant-7']?.includes('35')")
    file = saved(page, "Save all your work", tmp_path)
    page = visit()
    page.locator("footer [type=file]").set_input_files(file)
    page.get_by_role("link", name="Go on at the desk where you left it.").click()
    expect(page.locator("select[aria-label=Variant]")).to_have_value("7")
    assert "35" in page.evaluate("localStorage['nairi.1.desk.place.variant-7']")
