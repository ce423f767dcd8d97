"""What the page's desk asks of the package, with no browser."""

import json
import re
from base64 import b64encode
from email.message import EmailMessage

import pytest

from nairi.gear.design.gearfile import read_gear
from nairi.gear.desk.record_file import parse_record, record_text
from nairi.gear.desk.sitting import Sitting, Task
from nairi.gear.job.handover import OilChoice
from nairi.gear.job.operators import published_numbers
from nairi.page import desk, why
from nairi.page.old_desk import sitting_at
from nairi.text.numerals import write_number
from nairi.text.problems import NairiError
from tests.support.markup import Parsed
from tests.support.project import ROOT


def words(html):
    return " ".join(Parsed(html).text.split())


def after(*lines, record=None):
    screen = desk.screen(record or desk.blank_record(None))
    for line in lines:
        screen = desk.answer(screen["record"], line)
    return screen


def marks(screen):
    return "".join(re.findall('class="sign-of-print">(.)', "".join(screen["paper"])))


@pytest.fixture(scope="module")
def published():
    return after(*"*******")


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


def test_why_follows_the_record_that_it_is_given():
    assert "136,5 kgf/mm²" in words(why.opened(None, "II.40.l"))
    assert "−4,8 %140,0" in words(why.bars(None, "design_stress")).replace("\xa0", " ")
    halfway = after("35", "*")["record"]
    assert "gear ratio: 2,5" in words(why.opened(halfway, "gear_ratio"))
    assert "35" in words(why.level(halfway, "I.1.wheel_teeth"))
    assert "whole numbers: teeth on the wheel" in words(why.bars(halfway, "gear_ratio"))
    with pytest.raises(NairiError, match="not been computed"):
        why.opened(halfway, "film_ratio")


def test_why_draws_each_rounds_reading_on_that_rounds_oil(published):
    twice = after("VG 460 60", "*", "", record=published["record"])["record"]
    first, second = (why.opened(twice, address) for address in ("III.15", "III-2.15"))
    assert first == why.opened(published["record"], "III.15")
    assert "VG 460" in second
    assert "VG 460" not in first


def saved(name):
    return json.loads((ROOT / "tests/saved" / name).read_text("utf-8"))


@pytest.mark.parametrize("then", saved("1.1/desk-places.json"), ids=lambda then: len(then["kept"]))
def test_a_place_of_release_1_1(then):
    screen = desk.screen(then["kept"])
    sitting = parse_record(screen["record"], "")
    if then["asks"] is None:
        assert sitting.is_finished
    elif then["asks"].startswith("On to"):
        assert then["asks"] == f"On to {sitting.record.stages[-1].listing.notes.heading}"
        assert not sitting.record.stages[-1].answers
    else:
        assert then["asks"] == f"{sitting.job.wanted.letter}  {screen['turn']['title']}"
    printed = [row for stage in sitting.record.stages for row in stage.printout]
    assert printed[-1].text.endswith(then["last_printed"]) if printed else not then["last_printed"]


def typed_at(first, *answers):
    sitting = sitting_at(json.dumps({"step": first, "answers": {first: answers}}))
    return [write_number(answer.number) for answer in sitting.record.answers]


def test_a_place_of_release_1_2():
    [piece] = saved("1.2/nairi-work.json")["desk"]
    assert [each.number for each in sitting_at(piece["place"]).record.answers][:2] == [35, 12]
    assert typed_at("bevel-gear-1", "35", "12", "20", "y") == ["35", "12", "0,34907"]
    assert typed_at("bevel-gear-1", "35; 12; 20; 0,5", "?", "n") == ["35", "12", "20", "0,5"]
    assert typed_at("bevel-gear-1", "35\n12", "1e99") == ["35", "12"]


def test_an_old_place_in_a_later_listing_has_the_earlier_ones_as_published():
    assert typed_at("bevel-gear-patch", "20") == [
        *map(write_number, published_numbers()[:43]),
        "20",
    ]


def test_enter_at_an_old_chart_took_the_computed_reading_after_a_change():
    assert typed_at("bevel-gear-2", *[""] * 14)[-1] == "9,92"
    assert typed_at("bevel-gear-2", *[""] * 13, "c")[-1] == "9,92916"
    assert typed_at("bevel-gear-2", "", "", "23", *[""] * 11)[-1] != "9,92"
    kept = json.dumps(["bevel-gear-3", *[""] * 13, "VG 320 60", ""])
    *_, choice, reading = sitting_at(kept).record.moves
    assert (choice, reading.number) == (OilChoice("VG 320", 60), reading.handover.right)


@pytest.mark.parametrize("kept", ["", "7", "[]", '{"step": "none"}', '["bevel-gear-9", "1"]'])
def test_a_damaged_place_is_the_start(kept):
    assert desk.screen(kept)["record"] == desk.blank_record(None)
