"""What the page is given for each step of the lesson."""

import re

import pytest

from nairi.dialogues.lesson.script import all_steps, text_of
from nairi.gear.analysis.derivation import figure_at
from nairi.gear.analysis.results import UNITS, in_results
from nairi.gear.job.operators import published_record
from nairi.page import lesson
from nairi.text.words import speaking
from tests.support.markup import words


def test_earlier_answers_are_folded_and_no_key_leaves():
    task = lesson.task("radians", ["q", "20", "h"], "")
    earlier, _, latest = task["said"].partition("</details>")
    assert "Type numbers" in earlier
    assert "Those are degrees" in earlier
    assert words(latest) == text_of(all_steps()["radians"]["hint"])
    assert [each["label"] for each in task["question"]["choices"]] == ["Hint", "Show the answer"]


def test_a_slow_fold_is_made_only_when_it_is_asked_for():
    folds = {fold["key"]: fold["html"] for fold in lesson.screen("run-1")["folds"]}
    assert folds == {"m": lesson.fold("run-1", "m"), "l": ""}
    assert "Вычислим δ" in words(lesson.fold("run-1", "l"))


def test_printed_numbers_have_buttons_only_where_they_are_to_be_copied():
    assert [name for name in all_steps() if lesson.screen(name)["to_copy"]] == ["copy", "sorting"]


def test_a_sliders_figures_come_apart_from_its_drawings():
    [slider] = lesson.screen("size")["sliders"]
    assert "136,5" in words(lesson.figures("size", [slider["rest"]]))
    assert "106,0" in words(lesson.figures("size", [slider["high"]]))
    assert "<svg" not in lesson.figures("size", [6])
    assert "<svg" in lesson.drawings("size", [6])


def traced_numbers(html):
    """The address and the number of each element that opens a derivation."""
    found = re.findall(r'data-why="([^"]+)"[^>]*>(?:[^<]*= )?(-?[0-9,]+)', html)
    return [(address, float(text.replace(",", "."))) for address, text in found]


@pytest.mark.parametrize("language", ["en", "ru"])
def test_each_printed_or_quoted_number_leads_to_its_own_derivation(language):
    with speaking(language):
        screens = {name: lesson.screen(name) for name in all_steps()}
        shown = [screen[part] for screen in screens.values() for part in ("prose", "exhibit")]
        shown += [fold["html"] for screen in screens.values() for fold in screen["folds"]]
        shown += [lesson.task("hertz", [""], "")["said"], lesson.figures("size", [4.5])]
    html = "".join(shown)
    printed = re.findall(r'<div class="printed named">(<span[^>]*>)', html)
    assert len(printed) > 31
    assert all("data-why" in each for each in printed)
    assert len(traced_numbers(html)) == html.count("data-why")
    for address, number in traced_numbers(html):
        value = figure_at(published_record(), address).value
        expected = in_results(address, value) if address in UNITS else value
        assert number == pytest.approx(expected, rel=0.005), address
    assert ("contact_stress", 136.5) in traced_numbers(screens["end"]["prose"])


def test_a_number_of_a_changed_gear_does_not_lead_to_the_published_derivation():
    assert traced_numbers(lesson.figures("cutter", [35])) == [("contact_stress", 136.5)]
    assert traced_numbers(lesson.figures("cutter", [36])) == []
    said = lesson.task("radians", ["20"], "")["said"]
    assert traced_numbers(said) == [("contact_stress", 136.5), ("film_ratio", 2.42)]


def test_a_students_program_shows_the_numbers_that_it_was_tried_with():
    said = words(lesson.task("program", ["", "", "", "3", ""], "")["said"])
    assert "> m 3 > z 14 d = 42,000000000" in said


@pytest.mark.parametrize(
    "mistake",
    [
        ["input m z", "1 input m z", "2 compute d = mz", "3 print d"],
        ["1 input m z", "2 compute d = (m", "2 compute d = mz", "3 print d"],
        ["1 input m z", "2 compute d = m+z", "3 print d", "", "", "2 compute d = mz"],
        ["1 input m z", "2 compute d = m/0", "3 print d", "", "", "2 compute d = mz"],
    ],
)
def test_a_mended_mistake_is_folded_away_when_the_program_works(mistake):
    earlier, _, latest = lesson.task("program", [*mistake, "", ""], "")["said"].partition(
        "</details>"
    )
    assert re.search("warning|error", earlier)
    assert not re.search("warning|error", latest)
    assert re.search("1 Введем m z 2 Вычислим d = mz 3 .*Your program works", words(latest))


def test_the_page_is_told_which_answers_would_give_up():
    def giving_up(name, *answers):
        return list(lesson.task(name, list(answers), "")["question"]["giving_up"])

    assert giving_up("radians") == [""]
    assert giving_up("program", "1 input m") == ["", "1 Введем m"]
    # Here Enter takes the module that is offered.
    assert giving_up("program", "", "", "") == []
