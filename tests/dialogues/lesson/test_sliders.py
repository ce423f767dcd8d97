import pytest

from nairi.dialogues.lesson.quizzes import QUIZZES
from nairi.dialogues.lesson.reruns import misread_by
from nairi.dialogues.lesson.sliders import EXPERIMENTS
from nairi.gear.analysis.results import figures, judge
from nairi.gear.design.gearfile import read_gear
from nairi.gear.job.operators import calculate, published_record
from tests.support.exchange import text_of as shown
from tests.support.lesson import STEPS, reply_to


def at_rest(experiment):
    return [slider.rest for slider in experiment.sliders()]


def test_each_idea_of_the_first_chapter_has_its_slider_from_the_second_screen_on():
    experiments = [EXPERIMENTS[step["slide"]] for step in [*STEPS.values()][1:5]]
    assert [slider.label for each in experiments for slider in each.sliders()] == [
        "outer module, mm",
        "spiral angle, degrees",
        "pinion torque, kgf·mm",
        "pinion speed, rev/min",
    ]


@pytest.mark.parametrize("experiment", EXPERIMENTS.values(), ids=EXPERIMENTS)
def test_sliders_rest_on_the_published_run_and_keep_one_frame(experiment):
    assert figures(experiment.record_at(at_rest(experiment))) == figures(published_record())
    sliders = experiment.sliders()
    ends = [slider.low for slider in sliders], [slider.high for slider in sliders]
    low, rest, high = map(experiment.drawings_at, (ends[0], at_rest(experiment), ends[1]))
    assert low != rest != high
    for drawings in (low, high):
        assert [each.bounds for each in drawings] == [each.bounds for each in rest]


@pytest.mark.parametrize("name", ["size", "spiral", "load", "speed", "readings"])
def test_every_notch_of_a_slider_can_be_computed_and_drawn(name):
    experiment = EXPERIMENTS[name]
    [(_, low, high, notch, _)] = experiment.sliders()
    for count in range(round((high - low) / notch) + 1):
        assert not experiment.record_at([low + count * notch]).stop
        assert experiment.drawings_at([low + count * notch])


def test_readings_that_are_taken_as_right_can_turn_the_verdict():
    misread = misread_by(3)
    readings = [misread.known[name].number for name in ("n_a", "n_b", "n_delta")]
    assert QUIZZES["hertz"]().mistake_in(readings) is None
    assert (judge(published_record()).stress_met, judge(misread).stress_met) == (False, True)
    assert "147,0, over the limit of 140" in reply_to("hertz", "")
    assert "pass at 138,6" in reply_to("hertz", "")
    assert "σ = 147,0. The teeth fail." in shown(*EXPERIMENTS["readings"].figures_at([0]))
    assert "σ = 138,6. The teeth pass." in shown(*EXPERIMENTS["readings"].figures_at([3]))


@pytest.mark.parametrize("name", ["speed", "load and speed"])
def test_a_slider_of_the_film_says_why_nairi_gear_gives_less(name):
    experiment = EXPERIMENTS[name]
    told = " ".join(shown(*experiment.figures_at(at_rest(experiment))).split())
    assert "With our rebuilt chart, which the rest of nairi uses, it is 3 % lower" in told
    ratio = calculate(read_gear())["film_ratio"] / published_record()["film_ratio"]
    assert ratio == pytest.approx(0.97, abs=0.005)
