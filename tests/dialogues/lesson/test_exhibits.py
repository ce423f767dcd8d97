import re

import pytest

from nairi.dialogues.lesson.exhibits import exhibit_of, folds_of, prose_of
from nairi.dialogues.talk import tell
from nairi.views.view import Paper, Typed
from tests.support.exchange import exchange
from tests.support.exchange import text_of as shown
from tests.support.lesson import STEPS


def folded(name, key):
    [fold] = (each for each in folds_of(STEPS[name]) if each.key == key)
    return list(fold.views())


def numbers_in(views):
    printed = [value for view in views if isinstance(view, Paper) for value in view.printed.values]
    return len(printed) + len([view for view in views if isinstance(view, Typed)])


def test_no_step_opens_on_more_than_six_numbers_of_the_paper():
    assert max(numbers_in(exhibit_of(step)) for step in STEPS.values()) == 6
    assert numbers_in(folded("run-1", "m")) == 24


def test_the_last_screen_leads_to_the_source_of_the_stress_and_to_the_charts():
    assert "σ₀ = 136,5" in shown(*prose_of(STEPS["end"]))
    assert "36 Вычислим l" in shown(*folded("end", "w"))
    charts = " ".join(shown(*folded("end", "m")).split())
    assert "Figure 1, as the paper reads it: Hertz coefficient n_a = 9,92;" in charts
    assert "The oil chart, as the paper reads it: chosen oil" in charts
    assert "n_a 130,0 140,0" in charts
    assert "n_δ 136,5 147,0 2,42" in charts


def test_each_chapter_of_the_calculation_marks_its_place_on_the_workflow():
    places = [folded(name, "w") for name, step in STEPS.items() if "here" in step]
    record = exchange(tell(view for views in places for view in views), [])
    marked = re.findall(r"^>  ([a-z]+)\b.*?(?:→  (\w+),.*)?$", record.text, re.M)
    assert [part or action for action, part in marked] == [
        *("I", "II", "II", "II", "III", "III", "IV", "judge")
    ]


@pytest.mark.parametrize(
    ("name", "old"), [("other-oil", "2,42"), ("double-torque", "136,5"), ("double-speed", "2,42")]
)
def test_an_exercise_gives_the_old_value_that_it_starts_from(name, old):
    assert old in shown(*prose_of(STEPS[name]))
