import re

import pytest
from playwright.sync_api import expect
from support.driving import answer, drop, saved

from tools.browser import ROOT

ROOMS = {
    "desk": ".question",
    "replay": ".edition",
    "lesson": ".question",
    "workbench": ".token-keyword",
    "gear": ".chart svg",
}


def test_a_gear_follows_its_form_and_its_file_is_the_commands(visit, nairi, tmp_path):
    page = visit("#gear")
    verdict, torque = page.locator(".report p").first, page.get_by_label("pinion torque").first
    expect(verdict).to_contain_text("the stress is too high")
    torque.fill("lots")
    expect(torque).to_have_attribute("aria-invalid", "true")
    torque.fill("90")
    expect(verdict).not_to_contain_text("too high")
    expect(page.locator(".report .chart svg").first).to_be_visible()
    file, words = saved(page, "Save the gear file", tmp_path), verdict.inner_text()
    assert words in " ".join(nairi("gear", file).split())
    drop(page, {"old.toml": (ROOT / "tests/saved/1.0/gear.toml").read_bytes()})
    expect(torque).not_to_have_value("90")
    page.reload()
    page.get_by_label("Gear", exact=True).select_option(label="gear")
    expect(torque).to_have_value("90")
    page.get_by_label("power").first.fill("20")
    expect(torque).to_be_disabled()
    page.get_by_label("power").first.clear()
    expect(torque).to_be_enabled()
    expect(torque).to_have_value("90")
    page.emulate_media(media="print")
    expect(torque).to_be_hidden()
    expect(verdict).to_be_visible()


@pytest.mark.parametrize(("width", "locale"), [(1280, "en-GB"), (375, "ru-RU")])
def test_every_room_fits_and_has_no_serious_finding(visit, site, width, locale):
    size = {"width": width, "height": 700}
    page = visit(viewport=size, locale=locale, reduced_motion="reduce")
    page.evaluate((ROOT / "web/node_modules/axe-core/axe.min.js").read_text("utf-8"))
    expect(page.locator("html")).to_have_attribute("lang", locale[:2])
    for room, last_to_come in ROOMS.items():
        page.goto(f"{site}#{room}")
        page.wait_for_selector(f".{room} {last_to_come}")
        page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
        findings = page.evaluate("async () => (await axe.run()).violations")
        grave = [each for each in findings if each["impact"] in ("serious", "critical")]
        assert not [(room, each["id"], each["nodes"][0]["html"]) for each in grave]
        assert page.evaluate("document.documentElement.scrollWidth") <= width, room
        assert page.evaluate("document.getAnimations().length") == 0


def test_the_licences_name_what_is_bundled(visit):
    page = visit("#licences")
    seen_by_the_bundler = (
        "Mozilla Public License",
        "@codemirror/view",
        "SIL OPEN FONT",
        "d3-scale",
    )
    inlined = ("internmap", "isoformat", "ErrorStackParser", "HACL*", "MiniLZ4")
    for name in seen_by_the_bundler + inlined:
        expect(page.locator("pre")).to_contain_text(name)


def test_a_chart_keeps_its_paper_in_dark_high_contrast(visit):
    page = visit("#gear", forced_colors="active", color_scheme="dark")
    for picture in (".chart svg", ".drawing svg"):
        expect(page.locator(picture).first).to_have_css("background-color", "rgb(255, 255, 255)")
        expect(page.locator(picture).first).to_have_css("color", "rgb(32, 29, 25)")


def test_at_400_percent_nothing_covers_the_question(visit):
    page = visit("#desk", viewport={"width": 320, "height": 180})
    page.locator(".question input").focus()
    answer(page, "35")
    expect(page.locator(".asking")).to_be_in_viewport(ratio=0.95)
    expect(page.locator(".desk-design")).not_to_be_in_viewport()


def test_a_numbers_reasons_have_the_chosen_units_and_a_print_has_a_name_and_a_date(visit):
    page = visit("#gear")
    page.locator("#gear-pinion_teeth").fill("15")
    page.locator(".report [data-why=design_stress]").first.click()
    expect(page.locator(".why h2").first).to_contain_text(re.compile(r"σ: \d+ MPa"))
    expect(page.locator(".why .bars").first).to_contain_text("The new values are in MPa.")
    page.keyboard.press("Escape")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.emulate_media(media="print")
    expect(page.get_by_role("heading", name=re.compile(r"^gear · \w+ \d+, \d{4}$"))).to_be_visible()


def test_of_many_faults_only_the_first_stands_above_the_boxes(visit):
    page = visit("#gear")
    page.wait_for_selector(".brief:not(:empty)", state="attached")
    drop(page, {"half.toml": b"module = 5"})
    expect(page.locator(".report")).to_contain_text("face width: a value is needed")
    expect(page.locator(".brief")).to_have_text("teeth on the pinion: a value is needed")
