import re

from driving import answer, answer_until, pairs_of_the_command, press
from playwright.sync_api import expect

from tools.browser import ROOT


def number(text):
    return float(re.search(r"\d+,\d+", text)[0].replace(",", "."))


def pairs(page):
    columns = (
        page.locator(f".pair .{side}").all_inner_texts() for side in ("expected", "emulated")
    )
    return [(published.strip(), ours.strip()) for published, ours in zip(*columns, strict=True)]


def test_the_single_file_gives_the_commands_31_values_offline(visit, nairi):
    file = ROOT / "dist/nairi.html"
    assert file.stat().st_size <= 13_000_000
    page = visit("#replay", file.as_uri(), offline=True)
    expect(page.locator(".pair .emulated")).to_have_count(31)
    assert pairs(page) == pairs_of_the_command(nairi)


def test_the_published_calculation_by_keyboard(visit, nairi):
    page = visit()
    page.locator(".question input").focus()
    expect(page.locator(".listing [aria-current]")).to_contain_text("teeth on the wheel")
    answer_until(page, ".log > :text('31 values')")
    assert pairs(page) == pairs_of_the_command(nairi)
    page.locator(".log summary").first.click()
    expect(page.locator(".log details .marked").first).to_be_visible()


def test_a_number_is_carried_and_a_chart_is_read(visit):
    page = visit()
    page.locator(".question input").focus()
    answer_until(page, ".log h2:has-text('Part II')")
    page.locator("[data-number='3,478776425']").click()
    expect(box := page.locator(".question input")).to_have_value("3,478776425")
    box.clear()
    answer_until(page, ".chart output")
    page.locator(".chart").focus()
    page.keyboard.press("ArrowRight")
    expect(page.locator(".chart output sub")).to_have_text("a")
    by_keys = box.input_value()
    page.locator(".chart svg").click(position={"x": 100, "y": 100})
    expect(box).not_to_have_value(by_keys)
    box.fill(by_keys)
    answer(page)
    computed = page.locator(".log p:has-text('Computed, the chart gives')").inner_text()
    assert abs(number(by_keys) / number(computed) - 1) < 0.02
    assert page.locator(".log p.warning").count() == 0
    press(page, "Take back the last answer")
    expect(page.locator(".question sub")).to_have_text("a")


def test_the_whole_lesson_by_keyboard_with_a_reload_on_the_way(visit):
    page = visit("#lesson")
    expect(page.locator(".frame")).to_have_count(8)
    page.locator(".question button").focus()
    answer_until(page, ".asking")
    answer(page, "18")
    before = page.locator(".log").inner_text()
    assert page.locator(".log p.warning").count() == 1
    page.reload()
    expect(page.locator(".log p.warning")).to_have_count(1)
    assert page.locator(".log").inner_text() == before

    answer_until(page, ".slider")
    ellipse = page.locator(".moving .contact")
    at_first = ellipse.get_attribute("points")
    page.keyboard.press("Home")
    expect(page.locator(".moving p")).to_contain_text("2000 kgf·mm")
    assert ellipse.get_attribute("points") != at_first
    press(page, "Next")

    expect(page.locator(".log h2")).to_have_text("9. Your own program")
    for line in ("1 input m z", "2 compute d = mz", "3 print d"):
        answer(page, line)
    answer_until(page, ".log :text('That is the end of the lesson.')")
    expect(page.locator(".log")).to_contain_text("Your program works.")


def test_the_comparison_outlasts_a_change_of_language(visit):
    page = visit("#replay")
    page.wait_for_selector(".replay")
    press(page, "Русский")
    expect(page.locator(".pair .emulated")).to_have_count(31)
    expect(page.locator(".log")).to_contain_text("Часть I")
