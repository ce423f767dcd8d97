import json
import re

import pytest
from playwright.sync_api import expect
from support.driving import answer, answer_until, press, saved

from nairi.dialogues.lesson.script import all_steps


def expect_step(page, name):
    expect(page.locator(".lesson-sheet")).to_have_attribute("data-step", name)
    expect(page).to_have_url(re.compile(f"#lesson/{name}$"))


def go_on(page, *names):
    for name in names:
        press(page, "Next")
        expect_step(page, name)


def test_several_numbers_have_a_box_each_and_keep_a_wrong_answer(visit):
    page = visit("#lesson/sorting")
    press(page, "Copy m = 0,024356242")
    expect(page.get_by_label("wheel, smaller")).to_have_value("0,024356242")
    page.keyboard.press("Enter")
    for text in ("0, 0126", "-0,0214"):
        page.keyboard.type(text)
        page.keyboard.press("Enter")
    expect(page.get_by_label("pinion, larger")).to_be_focused()
    press(page, "Hint")
    expect(page.locator(".log")).to_contain_text("as if they had no signs")
    page.get_by_label("pinion, larger").focus()
    answer(page, "0,0692")
    expect(page.locator(".log p.warning")).to_contain_text("in the wrong order")
    expect(page.get_by_label("pinion, smaller")).to_have_value("-0,0214")
    page.get_by_label("wheel, smaller").fill("0,0126")
    page.get_by_label("wheel, larger").fill("0,0244")
    answer(page)
    expect(page.locator(".log p.good")).to_be_visible()
    press(page, "Do it again")
    expect(page.get_by_label("wheel, smaller")).to_have_value("")
    answer(page, "1 2 3 4")
    expect(page.get_by_label("pinion, smaller")).to_have_value("3")


def test_back_and_the_browsers_back_do_the_same(visit):
    page = visit("#lesson")
    expect_step(page, "pair")
    go_on(page, "size", "cutter", "contact")
    press(page, "Back")
    expect_step(page, "cutter")
    page.go_back()
    expect_step(page, "size")
    page.go_forward()
    expect_step(page, "cutter")

    page.get_by_role("button", name="3. ").click()
    expect_step(page, "radians")
    press(page, "Back")
    expect_step(page, "first-lines")
    for address in ("#lesson", "#lesson/no-such-step"):
        page.get_by_role("link", name="Workbench").click()
        page.goto(page.url.partition("#")[0] + address)
        expect_step(page, "first-lines")


def test_a_slider_moves_the_figure_and_the_drawing_and_comes_back(visit):
    page = visit("#lesson/size")
    figures, tooth = page.locator(".figures"), page.locator(".pinion.tooth").first
    expect(figures).to_contain_text("136,5")
    at_rest = tooth.get_attribute("points")
    page.get_by_role("slider").press("End")
    expect(figures).to_contain_text("106,0")
    expect(tooth).not_to_have_attribute("points", at_rest)
    press(page, "As in the paper")
    expect(figures).to_contain_text("136,5")
    expect(tooth).to_have_attribute("points", at_rest)


def test_the_whole_lesson_by_keyboard_keeps_every_answer(visit, tmp_path):
    page = visit("#lesson")
    expect(page.locator(".lesson .frame")).to_have_count(8)
    page.locator(".question button").focus()
    answer_until(page, ".asking")
    answer(page, "18")
    before = page.locator(".log").inner_text()
    assert page.locator(".log p.warning").count() == 1
    page.reload()
    expect(page.locator(".log p.warning")).to_have_count(1)
    assert page.locator(".log").inner_text() == before
    expect(page.locator(".lesson nav .done")).to_have_text(["1. The machine and the question"])

    while page.locator(".lesson-sheet").get_attribute("data-step") != "program":
        form = page.wait_for_selector(".question")
        if page.locator(".asking").count():
            page.get_by_role("button", name="Show the answer").focus()
        page.keyboard.press("Enter")
        form.wait_for_element_state("hidden")
    for line in ("1 input m z", "2 compute d = m", "3 print d", "", ""):
        answer(page, line)
    expect(page.locator(".question input")).to_have_value("2 Вычислим d = m")
    answer(page, "z")
    answer_until(page, ".log :text('Your program works.')")
    answer(page)
    expect_step(page, "end")
    expect(page.locator(".lesson nav .done")).to_have_count(9)

    [piece] = json.loads(saved(page, "Save all your work", tmp_path).read_text("utf-8"))["lesson"]
    answers = json.loads(piece["place"])["answers"]
    assert (answers["precedence"], answers["program"][0]) == (["18", ""], "1 input m z")
    press(page, "Begin afresh; these answers are kept")
    expect_step(page, "pair")
    expect(page.locator(".lesson nav .done")).to_have_count(0)
    page.get_by_label("Version").select_option(index=1)
    expect_step(page, "end")


def test_one_action_from_the_end_finds_the_source_the_readings_and_their_effect(visit):
    page = visit("#lesson/end")
    page.get_by_text("Where 136,5 came from").click()
    expect(page.locator("dialog .worked").first).to_contain_text("36 Вычислим l")
    page.keyboard.press("Escape")
    page.get_by_text("What was read off charts").click()
    expect(page.get_by_text("as the paper reads it")).to_have_count(2)
    expect(page.get_by_role("row", name="130,0").first).to_contain_text("Hertz coefficient")


def test_a_number_that_is_to_be_copied_still_opens_its_derivation(visit):
    page = visit("#lesson/copy")
    page.get_by_text("s = 0,000086666").first.click()
    expect(page.locator("dialog")).to_contain_text("Вычислим s")
    expect(page.locator(".asking input")).to_have_value("")


@pytest.mark.parametrize(("width", "height"), [(1366, 768), (390, 844)])
def test_a_slider_is_in_sight_with_its_drawing_and_its_figure(visit, width, height):
    page = visit("?lang=ru#lesson/size", viewport={"width": width, "height": height})
    for name in ("size", "cutter", "contact", "film"):
        expect_step(page, name)
        for selector in (".drawing svg", ".slider input", ".figures", ".turning .main"):
            expect(page.locator(selector)).to_be_in_viewport(ratio=0.99)
        assert page.evaluate("document.documentElement.scrollWidth") == width
        press(page, "Дальше")


def test_on_a_phone_a_reading_turns_the_verdict_clear_of_the_buttons(visit):
    page = visit("#lesson/hertz", viewport={"width": 390, "height": 844})
    expect(page.locator(".asking")).to_be_visible()
    expect(page.get_by_role("slider")).to_be_hidden()
    press(page, "Show the answer")
    verdict = page.locator(".figures")
    expect(page.get_by_role("slider")).to_be_focused()
    expect(verdict).to_contain_text("The teeth fail.")
    page.keyboard.press("End")
    expect(verdict).to_contain_text("The teeth pass.")
    box = verdict.bounding_box()
    assert box["y"] + box["height"] <= page.locator(".turning").bounding_box()["y"]


def test_no_step_is_wider_than_a_phone(visit):
    page = visit("?lang=ru#lesson", viewport={"width": 390, "height": 844})
    for name in all_steps():
        page.goto(f"{page.url.partition('#')[0]}#lesson/{name}")
        expect_step(page, name)
        assert page.evaluate("document.documentElement.scrollWidth") == 390, name


def test_enter_on_an_empty_box_keeps_the_question_open(visit):
    page = visit("#lesson/first-lines")
    page.locator(".question button").focus()
    answer(page)
    expect(page.locator(".asking input")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator(".log")).to_have_text(
        "Type your answer, or press “Hint” or “Show the answer”."
    )
    answer(page, "0,349")
    expect(page.locator(".log p.good")).to_be_visible()


def test_a_chapter_left_by_the_list_is_ticked_or_says_how_far_it_has_come(visit):
    page = visit("#lesson/bits")
    go_on(page, "proof")
    page.get_by_role("button", name="2. ").click()
    expect(page.locator(".lesson nav .done")).to_have_text(re.compile("^7"))
    go_on(page, "precedence")
    page.get_by_role("button", name="3. ").click()
    expect_step(page, "radians")
    expect(page.get_by_role("button", name="2. ")).to_contain_text("1/3")


def test_an_address_entered_while_the_page_loads_is_kept(visit):
    page = visit("#lesson")
    expect(page.locator("html")).to_have_attribute("data-room", "lesson")
    page.evaluate("location.hash = '#lesson/cutter'")
    expect_step(page, "cutter")
