"""What the page's desk asks of the package, with no browser."""

import re
from base64 import b64encode
from email.message import EmailMessage

import pytest

from nairi.gear.design.gearfile import read_gear
from nairi.gear.desk.record_file import record_text
from nairi.gear.desk.sitting import Sitting, Task
from nairi.page import desk
from nairi.text.problems import NairiError
from tests.support.page_desk import after, words


def marks(screen):
    return "".join(re.findall('class="sign-of-print">(.)', "".join(screen["paper"])))


def test_the_published_session_has_the_print_in_its_margin(published):
    assert [marks(published).count(sign) for sign in "=≈*"] == [25, 5, 1]
    assert "Beside the print: 31 values: 25 identical, 5 close" in words(published["turn"]["more"])
    assert "was fitted to Lopato's values" in words(published["turn"]["more"])
    assert "the stress is too high" in words(published["turn"]["views"])


def test_a_mark_opens_on_the_print_the_spread_and_the_ocr(published):
    first, close, corrected = (
        words(desk.note_on_the_print(published["record"], n)) for n in (0, 7, 30)
    )
    for part in ("1,218965917", "1,218965977", "Spread: from", "Dotted", "An ulp", "OCR"):
        assert part in close
    assert "An ulp" not in first
    assert "79,020895686" in corrected


def test_after_a_change_nothing_is_compared_and_the_block_says_whose_gear_it_is():
    screen = after("33", "*")
    assert marks(screen) == "○" * 11
    assert (
        words(desk.note_on_the_print(screen["record"], 0))
        == "Lopato's numbers gave δ = 3,478776425."
    )
    assert "still Lopato's" in words(screen["design"])
    assert "33 yours, for 31" in words(screen["design"])
    assert screen["turn"]["offer_source"] == "still Lopato's"


def test_a_gear_of_ones_own_has_no_margin():
    own = record_text(Sitting(Task(read_gear(None, ["wheel_teeth=40"]))))
    assert marks(after("*", record=own)) == ""


def test_a_refused_line_leaves_the_sitting_as_it_was():
    screen = after("35")
    with pytest.raises(NairiError):
        desk.answer(screen["record"], "12 x")
    assert desk.screen(screen["record"])["paper"] == screen["paper"]


def test_an_earlier_record_is_not_taken_for_the_latest():
    first = after("35")
    desk.answer(first["record"], "12")
    assert len(desk.screen(first["record"])["paper"]) == 2


def test_the_oil_is_offered_at_its_chart_and_where_the_film_falls_short(published):
    assert after("*")["oils"] is None
    assert after(*"*****")["oils"]["celsius"] == "50"
    assert published["oils"]["likeliest"] == "VG 460"
    assert after("VG 460", record=published["record"])["turn"]["where"].startswith(
        "Number 48 of 61"
    )
    again = after("VG 460 50", "*", "", record=published["record"])
    assert (again["turn"]["kind"], again["oils"]) == ("end", None)
    assert marks(again).endswith("*○○○○○")


def test_the_strip_says_where_the_operator_is(published):
    def here(screen):
        return re.search('title="([^"]+)" aria-current', screen["strip"])[1]

    assert here(after(*"***")) == "read the Hertz chart at и"
    assert here(published) == "judge"


def test_a_student_signs_and_starts_again():
    signed = desk.sign(after("31", record=desk.blank_record(7))["record"], " Анна  <Ли> ")
    assert desk.file_name(signed["record"], "Variant 7") == "variant-07-Анна-Ли.txt"
    assert signed["turn"]["offer"] is None
    again = desk.start_again(signed["record"])
    assert (again["student"], again["variant"], again["is_begun"]) == ("Анна <Ли>", 7, False)


@pytest.mark.parametrize("title", ["pump 2", "record-pump-2", "pump/(2)"])
def test_a_record_of_ones_own_gear_is_named_after_it(title):
    assert desk.file_name(record_text(Sitting(Task(read_gear()))), title) == "record-pump-2.txt"
    assert desk.file_name(desk.blank_record(None), title) == "record.txt"


def test_work_is_found_by_its_variant_and_its_student():
    named = [desk.blank_record(*each) for each in [(3, "Ann"), (30, "Bo"), (3, "Bo")]]
    records = ['["bevel-gear-1", "3"]', "", desk.blank_record(None), *named]
    assert desk.find_work(records, 3, None) == 3
    assert desk.find_work(records, 3, " bo") == 5
    assert desk.find_work(records, 3, "Cy") is desk.find_work(records, 4, None) is None


def test_a_number_that_is_being_changed_is_at_hand_and_the_later_ones_are_in_sight():
    screen = after("61", "20", "0,3", "change 1", record=desk.blank_record(7))
    assert (screen["is_begun"], screen["can_take_back"], screen["remarks"]) == (True, False, "")
    assert screen["turn"]["earlier"]["answer"] == "61"
    assert "0,3pressure angle" in words(screen["waiting"])
    assert screen["progress"].endswith("0 of 47 numbers. Answers that wait behind a change: 3.")


def test_a_record_opens_however_it_was_saved(published):
    content = b64encode(published["record"].replace("\n", "\r\n").encode("utf-16")).decode()
    assert desk.holds_a_record("any.dat", content)
    assert desk.record_in_file("any.dat", content) == published["record"]
    assert not desk.holds_a_record("any.txt", b64encode(b"1 2 3").decode())


def test_a_record_opens_from_a_saved_message(published):
    message = EmailMessage()
    message.set_content("My work is attached.")
    message.add_attachment(published["record"], filename="work.txt", cte="base64")
    content = b64encode(bytes(message)).decode()
    assert desk.holds_a_record("mail.eml", content)
    assert desk.record_in_file("mail.eml", content) == published["record"]


def test_the_working_has_the_lines_that_ran_and_those_to_come():
    shown = words(desk.working(after("*")["record"]))
    assert "typed at line 1, the design" in shown
    assert "This gear skips these lines" in shown
    assert "ask for м (Hertz coefficient" in shown
