import re

import pytest
from playwright.sync_api import expect
from support.driving import answer, answer_until, drop, pairs_of_the_command, press, saved

from tests.support.students import sat


def until(page, title):
    answer_until(page, f".question h2:has-text({title!r})")


def test_the_published_calculation_by_keyboard(visit, nairi):
    page = visit("#desk", viewport={"width": 1366, "height": 768})
    expect(page.locator(".question input")).to_be_focused()
    assert answer_until(page, ".ending") == 47
    printed = [text.split(" = ")[1] for text in page.locator(".printed .value").all_inner_texts()]
    assert printed == [ours for _, ours in pairs_of_the_command(nairi)]
    expect(page.locator(".ending p").first).to_contain_text("the stress is too high")
    expect(page.locator(".ending p").first).to_be_in_viewport()
    expect(page.locator(".strip .reached")).to_have_text("Verdict")
    page.get_by_title("but for its last digits").first.click()
    expect(page.locator(".beside-print:visible")).to_contain_text("1,218965917")
    expect(page.locator(".beside-print:visible .marked").last).to_contain_text("OCR")
    press(page, "Go round again with this oil")
    assert answer_until(page, ".question h2:has-text('teeth on the pinion')") == 0
    page.locator(".question input").focus()
    assert answer_until(page, ".ending") == 14
    expect(page.locator(".ending")).to_contain_text("VG 460")


def test_no_pane_scrolls_and_each_question_is_whole_on_a_laptop(visit):
    page = visit("#desk", viewport={"width": 1366, "height": 768})
    scrolling = """[...document.querySelectorAll('.desk *')].filter(each =>
        getComputedStyle(each).overflowY != 'visible' && each.scrollHeight > each.clientHeight + 1
    ).length"""
    for title in ("thickness correction", "normal load", "Hertz", "overload", "chosen oil"):
        until(page, title)
        for part in (".question h2", ".asking", ".needs", ".desk-design", ".strip > summary"):
            expect(page.locator(part)).to_be_in_viewport(ratio=0.99)
        expect(page.locator(".line").last).to_be_in_viewport()
        assert page.evaluate(scrolling) == 0


def test_a_printed_number_opens_its_derivation_a_level_at_a_time(visit):
    page = visit("#desk")
    page.locator(".question input").focus()
    until(page, "teeth on the pinion")
    press(page, "Take the rest of this line")
    page.locator("[data-number='866,966522216']").press("Enter")
    expect(page.locator(".why h2")).to_contain_text("normal load: 867,0 kgf")
    expect(page.locator(".why .bars li", has_text="pinion torque")).to_contain_text("+5,0")
    page.locator(".why [data-letter]:visible", has_text="ш").first.click()
    expect(page.locator(".why details[open] .title-block")).to_contain_text("18000")
    page.keyboard.press("Escape")
    expect(page.locator(".why")).to_have_count(0)


def test_the_working_leads_from_a_letter_to_the_line_that_set_it(visit):
    page = visit("#desk")
    page.get_by_text("The listings, line by line").click()
    expect(page.locator(".desk-working")).to_contain_text("ask for z")
    press(page, "Take the rest of this line")
    expect(page.locator(".desk-working")).to_contain_text("This gear skips these lines")
    page.locator("#I-3 [data-letter]:visible", has_text="δ").first.click()
    page.locator(".origin:visible a").click()
    expect(page.locator(".worked:focus")).to_contain_text("2 Вычислим δ")
    assert page.url.endswith("#desk")


def test_ones_own_gear_goes_to_the_desk_and_ends_on_the_forms_verdict(visit):
    page = visit("#gear")
    verdict = page.locator(".report p").first
    page.locator("#gear-wheel_teeth").fill("33")
    page.locator("#gear-pinion_torque").fill("90")
    expect(verdict).to_contain_text("the stress is allowed")
    words = page.locator(".report p", has_text="Film: λ").inner_text()
    page.locator(".report [data-why=film_ratio]").click()
    expect(page.locator(".why h2")).to_contain_text(re.search(r"\d,\d+", words)[0])
    page.keyboard.press("Escape")
    press(page, "Work it at the desk")
    expect(page.locator(".question input")).to_have_attribute("placeholder", "33")
    expect(page.locator(".question input")).to_be_focused()
    answer_until(page, ".ending")
    expect(page.locator(".ending")).to_contain_text(words)
    expect(page.locator(".compared")).to_have_count(0)


def test_a_stop_leads_back_to_the_answer_behind_it(visit):
    page = visit("#desk")
    until(page, "cutter radius")
    answer(page, "4")
    press(page, "Take the rest of this line")
    expect(page.locator(".question")).to_contain_text("Behind it is your 4 for cutter radius")
    press(page, "Change that answer")
    expect(page.locator(".question h2")).to_have_text("cutter radius, mm")
    expect(page.locator(".question input")).to_have_value("4")
    answer(page, "44,45")
    expect(page.locator(".where")).to_contain_text("Number 14 of 47")


def test_a_student_works_reloads_and_hands_in_what_the_command_goes_on_with(visit, nairi, tmp_path):
    page = visit("#desk/variant/7")
    expect(box := page.locator(".question input")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator(".remarks")).to_contain_text("No answer is offered")
    box.fill("many")
    page.keyboard.press("Enter")
    expect(page.locator(".remarks")).to_contain_text("many")
    expect(box).to_have_value("many")
    box.clear()
    answer(page, "33")
    press(page, "Hand in")
    page.keyboard.type("Анна <Ли>")
    expect(page.locator(".notice")).to_contain_text("Give your name")
    page.wait_for_function("localStorage['nairi.1.desk.place.variant-7'].includes('<Ли>')")
    page.reload()
    expect(page.locator(".typed .value")).to_have_text(["33"])
    file = saved(page, "Hand in", tmp_path)
    assert file.name == "variant-07-Анна-Ли.txt"
    expect(page.locator(".notice")).to_contain_text(f"to your teacher: {file.name}")
    kept = file.read_text("utf-8")
    nairi("desk", "--record", file)
    assert file.read_text("utf-8") == kept

    other = visit("#desk")
    other.wait_for_selector(".question")
    drop(other, {"from-home.txt": file.read_bytes()})
    expect(other.get_by_label("Your name")).to_have_value("Анна <Ли>")
    other.reload()
    expect(other.locator(".typed .value")).to_have_text(["33"])
    other.get_by_label("Variant", exact=True).select_option("8")
    expect(other.locator(".desk-design")).to_contain_text("Variant 8.")
    assert other.url.endswith("#desk/variant/8")


def test_an_address_of_no_variant_says_so(visit):
    page = visit("#desk/variant/41")
    expect(page.locator(".notice")).to_contain_text("from 1 to 40")
    expect(page.locator(".desk-design")).to_contain_text("Lopato's gear")


def test_on_a_phone_the_first_prompt_is_in_sight_and_takes_a_minus(visit):
    for language in ("en", "ru"):
        page = visit(
            f"?lang={language}#desk", viewport={"width": 375, "height": 600}, has_touch=True
        )
        expect(box := page.locator(".question input")).to_be_in_viewport(ratio=1)
        assert page.evaluate("[scrollY, document.documentElement.scrollWidth]") == [0, 375]
    box.fill("0,5")
    page.locator(".sign").tap()
    expect(box).to_have_value("-0,5")
    expect(box).to_be_focused()
    page.locator(".sign").tap()
    expect(box).to_have_value("0,5")


@pytest.mark.parametrize("language", ["en", "ru"])
def test_on_a_phone_all_that_a_student_needs_lies_within_the_card(visit, language):
    page = visit(f"?lang={language}#desk/variant/11", viewport={"width": 360, "height": 740})
    sticking_out = """card => [...card.querySelectorAll('th, td, dd, button, svg')]
        .filter(each => each.getBoundingClientRect().right > card.getBoundingClientRect().right)
        .map(each => each.textContent)"""
    card = page.locator(".desk-turn")
    for given in sat(11).record.answers:
        page.wait_for_selector(".question")
        card.locator("details").evaluate_all("folds => folds.forEach(each => each.open = true)")
        assert card.evaluate(sticking_out) == []
        answer(page, f"{given.number:f}")
    expect(card.locator(".lookup")).to_have_count(3)
    assert card.evaluate(sticking_out) == []


def test_a_cell_is_chosen_and_a_number_is_carried(visit):
    page = visit("#desk")
    box = page.locator(".question input").first
    until(page, "thickness correction")
    press(page, "0,17")
    expect(box).to_have_value("0,17")
    box.clear()
    until(page, "cone distance")
    page.locator(".pick[data-number='3,478776425']").click()
    expect(box).to_have_value("3,478776425")
    box.clear()
