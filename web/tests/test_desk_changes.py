"""At the page's desk an answer can be changed, and no one's work is lost."""

import pytest
from playwright.sync_api import expect
from support.driving import answer, drop, press, saved

from nairi.gear.desk.record_file import read_record, record_text
from tests.support.students import sat


def with_work(visit, sitting, **options):
    page = visit("#desk", **options)
    page.wait_for_selector(".question")
    drop(page, {"work.txt": record_text(sitting).encode()})
    expect(page.locator("[data-answer]")).to_have_count(len(sitting.record.answers))
    return page


def test_a_number_on_the_paper_is_changed_and_the_waiting_answers_survive_a_reload(visit, tmp_path):
    page = with_work(visit, sat(7, slips={"pinion_torque": "10500"}, count=23))
    box = page.locator(".question input")
    page.locator("[data-answer='10']").dblclick()
    expect(box).to_have_value("10500")
    answer(page, "105000")
    expect(page.locator(".where")).to_contain_text("Number 21 of 47")
    page.reload()
    expect(page.locator(".asked-again")).to_contain_text("Your answer was «153,73")
    expect(page.locator(".desk-waiting tr")).to_have_count(3)
    expect(box).to_have_value("")
    page.locator(".pick", has_text="1537,3").click()
    answer(page)
    expect(page.locator(".where")).to_contain_text("Number 24 of 47")
    assert saved(page, "Hand in", tmp_path).read_text("utf-8") == record_text(sat(7, count=23))

    expect(page.locator(".notice")).to_contain_text("not finished: it has 23 of 47 numbers")
    box.fill("half typed")
    press(page, "Take back")
    expect(box).to_have_value("0,002152615")
    assert page.locator(".notice").count() == 0
    press(page, "Keep 0,002152615")
    expect(page.locator(".where")).to_contain_text("Number 24 of 47")


def test_a_second_student_gets_new_work_and_a_name_can_be_corrected(visit, tmp_path):
    page = with_work(visit, sat(7, "Ann"))
    name, typed = page.get_by_label("Your name"), page.locator("[data-answer]")
    name.fill("Bob")
    expect(page.locator(".whose-work")).to_contain_text("This is the work of Ann.")
    name.press("Enter")
    expect(page.locator(".notice")).to_contain_text("The earlier work is kept")
    expect(typed).to_have_count(0)
    answer(page, "61")
    for variant in ("8", "7"):
        page.get_by_label("Variant", exact=True).select_option(variant)
        expect(page.locator(".desk-design")).to_contain_text(f"Variant {variant}.")
    expect(name).to_have_value("Bob")

    name.fill("Ann")
    press(page, "I am another student")
    expect(typed).to_have_count(47)
    name.fill("Ann Lee")
    press(page, "Only correct the name")
    handed_in = read_record(saved(page, "Save the record", tmp_path))
    assert (handed_in.task.student, handed_in.is_finished) == ("Ann Lee", True)

    press(page, "Start again")
    expect(typed).to_have_count(0)
    page.get_by_label("Work", exact=True).select_option(label="work (2)")
    expect(typed).to_have_count(47)


def test_a_variants_address_finds_work_that_came_from_a_file(visit, site):
    page = with_work(visit, sat(3, count=5))
    page.get_by_label("Variant", exact=True).select_option("")
    expect(page.locator(".desk-design")).to_contain_text("Lopato's gear")
    page.goto(f"{site}#desk/variant/3")
    expect(page.locator("[data-answer]")).to_have_count(5)
    page.goto(f"{site}#desk/variant/abc")
    expect(page.locator(".notice")).to_contain_text("names no variant")


def test_a_double_click_gives_one_answer(visit):
    page = visit("#desk")
    enter = page.get_by_role("button", name="Enter", exact=True)
    enter.dblclick()
    expect(page.locator(".where")).to_contain_text("Number 2 of")
    # The second click of a slower one lands on the next question's button.
    enter.dispatch_event("click", {"detail": 2})
    page.locator(".question input").fill("15")
    enter.click()
    expect(page.locator("[data-answer]")).to_have_text(["31", "15"])


def test_the_typewriters_pace_does_not_hold_up_another_variant(visit):
    page = visit("#desk")
    page.get_by_label("at a typewriter's pace").check()
    page.clock.install()
    page.clock.pause_at(4e9)
    press(page, "Take the rest of this line")
    expect(page.locator(".desk-turn")).to_have_text("Working…")
    page.get_by_label("Variant", exact=True).select_option("5")
    expect(page.locator(".desk-design")).to_contain_text("Variant 5.")


@pytest.mark.parametrize("language", ["en", "ru"])
def test_the_roughness_table_fits_its_card_at_any_width(visit, language):
    page = visit(f"?lang={language}#desk")
    page.wait_for_selector(".question")
    drop(page, {"work.txt": record_text(sat(7, count=32)).encode()})
    last_cell = page.locator(".pick", has_text="0,04")
    for width in (900, 1024, 1366, 1920):
        page.set_viewport_size({"width": width, "height": 768})
        cell, card = last_cell.bounding_box(), page.locator(".desk-turn").bounding_box()
        assert cell["x"] + cell["width"] < card["x"] + card["width"]


def test_quick_presses_of_take_back_leave_each_question_its_own_number(visit):
    page = with_work(visit, sat(7, count=4))
    page.get_by_role("button", name="Take back").evaluate(
        "button => [1, 2, 3].forEach(() => button.click())"
    )
    expect(page.locator(".where")).to_contain_text("Number 2 of 47")
    assert page.locator(".question input").input_value() == "16"


def test_the_menu_of_work_follows_a_corrected_name(visit):
    page = with_work(visit, sat(7, "Ann", count=1))
    name, chosen = page.get_by_label("Your name"), page.locator(".picker option:checked")
    name.fill("Bbo")
    press(page, "I am another student")
    expect(chosen).to_have_text("Variant 7, Bbo")
    answer(page, "61")
    name.fill("Bob")
    press(page, "Only correct the name")
    expect(chosen).to_have_text("Variant 7, Bob")
    expect(name).to_be_focused()
