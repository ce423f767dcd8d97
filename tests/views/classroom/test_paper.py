"""A student's marked paper."""

import re
from decimal import Decimal

import pytest

from nairi.gear.analysis.results import judge
from nairi.gear.analysis.slips import slips_in
from nairi.gear.desk.variants import VARIANT_COUNT
from nairi.gear.handed_in.marking import MarkedWork
from nairi.text.numerals import read_number
from nairi.views.classroom.paper import paper_in_lines
from nairi.views.desk.ending import account_of_the_work
from nairi.views.desk.needs import needs_to_judge
from tests.support.students import sat, times
from tests.support.view_text import text


def marked(sitting):
    return MarkedWork("ann.txt", sitting, slips_in(sitting.record))


def figure_on_the_screen(question, sitting):
    return re.search(r"[σλ] = ([0-9,]+[0-9])", text(needs_to_judge(question, sitting)))[1]


def test_the_film_is_judged_against_the_aim_that_was_shown_and_not_the_one_typed():
    work = marked(sat(7, slips={"wanted_film_ratio": "0.25"}, judgements=[True, False]))
    assert "2,5" in text(needs_to_judge("film_met", work.sitting))
    assert work.verdict_right
    assert "«no» follows: λ = 2,12, aimed at 2,5." in text(paper_in_lines(work))


@pytest.mark.parametrize("number", range(1, VARIANT_COUNT + 1, 6))
@pytest.mark.parametrize("miss", [-1e-4, 1e-4])
def test_the_screen_and_the_paper_show_enough_digits_to_decide_both_questions(number, miss):
    exact = sat(number).record
    aim, allowed = exact.gear["wanted_film_ratio"], judge(exact).allowed_stress
    to_the_limit = times(allowed * 1e6 / exact["design_stress"] * (1 + miss))
    near_the_limit = sat(number, slips={"contact_stress": to_the_limit})
    stress = figure_on_the_screen("stress_met", near_the_limit)
    assert (read_number(stress) <= Decimal(allowed)) is (miss < 0)
    assert marked(near_the_limit).due_judgements[0] is (miss < 0)
    assert f"σ = {stress}, allowed" in text(paper_in_lines(marked(near_the_limit)))
    assert stress in text(account_of_the_work(near_the_limit)).split()

    to_the_aim = times(aim / exact["film_ratio"] * (1 + miss))
    near_the_aim = sat(number, slips={"oil_parameter": to_the_aim})
    ratio = figure_on_the_screen("film_met", near_the_aim)
    assert (read_number(ratio) >= Decimal(aim)) is (miss > 0)
    assert marked(near_the_aim).due_judgements[1] is (miss > 0)
    assert f"λ = {ratio}, aimed" in text(paper_in_lines(marked(near_the_aim)))
    assert ratio in text(account_of_the_work(near_the_aim)).split()


@pytest.mark.parametrize(
    ("number", "slips", "margin"),
    [
        (38, {"wheel_teeth": "39"}, "Typed 39; 38 would have passed. No usual mistake gives"),
        (5, {"oil_parameter": times("1.08")}, "More than one usual mistake gives that number."),
    ],
)
def test_a_margin_claims_no_more_than_is_known(number, slips, margin):
    assert margin in text(paper_in_lines(marked(sat(number, slips=slips))))


def test_after_an_earlier_slip_the_margin_gives_both_numbers_that_would_have_passed():
    sitting = sat(1, slips={"face_width": "26"}, count=15)
    sitting.type(Decimal(27))
    assert "Typed 27; 26 or 25 would have passed." in text(paper_in_lines(marked(sitting)))


def test_work_that_was_handed_in_halfway_through_a_change_says_so():
    sitting = sat(7)
    assert "wait" not in text(paper_in_lines(marked(sitting)))
    sitting.change(2)
    paper = text(paper_in_lines(marked(sitting)))
    assert "Unfinished: 2 of 47" in paper
    assert "Answers that wait behind a change: 47." in paper
