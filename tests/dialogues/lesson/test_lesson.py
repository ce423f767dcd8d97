import re
from decimal import Decimal

import pytest

import nairi as api
from nairi.dialogues.lesson.exhibits import exhibit_of, folds_of, prose_of
from nairi.dialogues.lesson.lesson import Lesson
from nairi.dialogues.lesson.quizzes import QUIZZES
from nairi.dialogues.lesson.reruns import misread_by, rerun
from nairi.dialogues.lesson.script import all_steps, script, text_of, words
from nairi.dialogues.lesson.sliders import EXPERIMENTS
from nairi.dialogues.lesson.tasks import task_of
from nairi.dialogues.talk import Keys, tell
from nairi.gear.analysis.results import figures, judge
from nairi.gear.design.gearfile import read_gear
from nairi.gear.job.operators import calculate, published_record
from nairi.text.words import speaking
from nairi.views.view import Paper, Typed
from tests.support.exchange import exchange
from tests.support.exchange import text_of as shown

SCRIPT = script()
STEPS = all_steps()

# By step: wrong answers with some words of the reply that each must get, then the right one.
ANSWERS = {
    "precedence": ({"18": "modern languages", "two": "Type numbers", "2 2": "wanted here: 1"}, "2"),
    "radians": (
        {"20": "Those are degrees", "0,3": "too few figures", "0,45": "Not quite. Multiply 20"},
        "0.349",
    ),
    "table": ({"0,17": "wrong row or column", "2,21": "the ratio itself"}, "0,16"),
    "copy": (
        {"0,000866": "a power of ten", "866,97": "ж, the force", "0": "stopped at line 35"},
        "0,000086666",
    ),
    "sorting": (
        {
            "0,0244 0,0126 -0,0214 0,0692": "in the wrong order",
            "-0,0214 0,0692 0,0126 0,0244": "not on figure 1",
            "0,0126 0,0244 0,0214 0,0692": "the wrong sign",
            "0,01 0,02 -0,02 0,07": "too few figures",
            "0,0127 0,0244 -0,0214 0,0692": "Not quite",
        },
        "0,0126 0,0244 -0,0214 0,0692",
    ),
    "hertz": ({"9,9 0,324 0,253": "the wrong curve", "8 0,3 0,3": "halfway"}, "10 0.25 0.32"),
    "oil": ({"4,109": "in millionths", "0,000005266": "what the gear needs"}, "4,109·10⁻⁶"),
    "regime": ({"2": "We aimed at 3"}, "1"),
    "other-oil": ({"2,42": "the old oil"}, "3,4"),
    "double-torque": ({"272": "The force doubles", "178": "Not quite"}, "171"),
    "double-speed": ({"4,84": "Not quite double"}, "4,1"),
}


def reply_to(name, answer):
    keys = Keys()
    return exchange(task_of(STEPS[name], keys.ask, keys), [answer, ""]).prose


@pytest.mark.parametrize("name", [name for name, step in STEPS.items() if "ask" in step])
def test_each_question_has_a_hint_and_replies_to_wrong_answers(name):
    wrong, right = ANSWERS[name]
    for answer, reply in wrong.items():
        assert reply in reply_to(name, answer)
        assert "Right." not in reply_to(name, answer)
    assert "Right." in reply_to(name, right)
    hinted = reply_to(name, "h")
    assert text_of(STEPS[name]["hint"]) in hinted
    assert "Not quite" not in hinted


@pytest.mark.parametrize("name", QUIZZES)
def test_the_answer_that_is_shown_is_taken_as_right(name):
    quiz = QUIZZES[name]()
    assert quiz.mistake_in(quiz.right) is None


@pytest.mark.parametrize("language", ["en", "ru"])
def test_to_its_end_with_wrong_answers_and_every_fold_opened(language):
    answers = []
    for name, step in STEPS.items():
        if "ask" in step:
            wrong, right = ANSWERS[name]
            answers += ["h", *wrong, right]
        if "program" in step:
            answers += ["h", *[""] * 5]
        answers += [*(fold.key for fold in folds_of(step)), ""]
    with speaking(language):
        record = exchange(Lesson(Keys(is_person=False)).run(), answers)
        assert record.prose.count(words("right")) == len(ANSWERS)
        assert record.prose.endswith(words("onward"))
    assert len(record.questions) == len(answers)
    assert all(question.explanation for question in record.questions)
    assert max(len(row.partition("◂")[0]) for row in record.text.splitlines()) < 80
    for computed in (
        "σ₀ = 99,90",
        "σ₀ = 29,40",
        "σ₀ = 301,",
        "136,5",
        "2,2142857015132904",
        "(ы² - 4)³",
        "δ н и ф ж→ч s→t",
        "= 0,5·4,5·√(31² + 14²)/22 ≈ 3,4788",
    ):
        assert computed in record.prose
    # The stress by exact readings of the chart, which is not the paper's.
    assert not re.search("136,0|135,98|146,5", record.prose)


def test_back_goes_to_the_step_before_even_from_a_question_or_another_chapter():
    record = exchange(Lesson(Keys(is_person=False)).run(3), ["b", "B", "назад", "", "", "", "q"])
    openings = ["pinion has 14", "Now you can read", "two habits", "Four words", "Now you can read"]
    assert re.findall("|".join(openings), record.prose) == openings
    assert "--chapter 2" in record.prose
    assert (
        exchange(Lesson(Keys(is_person=False)).run(), ["b", "q"]).prose.count("Two toothed cones")
        == 2
    )


def test_enter_alone_reaches_the_end_and_the_locale_picks_the_language(nairi):
    assert "Урок окончен" in nairi("lesson", stdin="\n" * 80, LANG="ru_RU.UTF-8").out


def test_quit_and_start_again(nairi):
    assert (
        "--chapter 2" in nairi("lesson", stdin="\n" * len(SCRIPT["chapter"][0]["step"]) + "q\n").out
    )
    out = nairi("lesson", "--chapter", "7", stdin="\n" * 9).out
    assert "27 binary digits" in out
    assert "Yerevan" not in out


def last_chapter(*answers):
    return exchange(Lesson(Keys(is_person=False)).run(len(SCRIPT["chapter"])), answers).prose


def test_a_student_writes_a_program_in_either_language_and_is_told_of_slips():
    wrong = ("1 Введем m z", "2 compute d = m+z", "3 print d", "4", "10")
    right = ("1 input a b", "2 compute (", "2 print a", "2 Вычислим d = b×a", "3 print d", "", "")
    text = last_chapter(*wrong, *right, "")
    assert "d = 14,000000000 It runs, but for 4,5 and 14 it should print 63" in text
    assert "your program:2:" in text
    assert "Not quite. 2, compute, a new letter" in text
    assert "d = 63,000000000 Your program works." in text


def drafts(*answers):
    """What each question for a line offers to mend."""
    record = exchange(Lesson(Keys(is_person=False)).run(len(SCRIPT["chapter"])), answers)
    assert "Your program works." in record.prose
    return [(q.prompt[5], *q.draft) for q in record.questions if q.wants_code][3:]


@pytest.mark.parametrize(
    ("second", "third", "mended", "offered"),
    [
        ("2 compute d = m/0", "", "2 compute d = zm", ("2", "2 Вычислим d = m/0", 18)),
        ("2 compute d = m+z", "", "2 compute d = zm", ("2", "2 Вычислим d = m+z", 18)),
        ("2 compute e = mz", "3 print 0 m", "3 print e", ("3", "3 Печатаем с 0 знаками m", 24)),
        (
            "2 compute e = mz",
            "3 print 0 d",
            "2 let d = mz",
            ("3", "3 Печатаем с 0 знаками d", 24),
        ),
        ("2 compute e = mz", "3 print 0 d", "", ("3", "3 Печатаем с 0 знаками d", 24)),
        ("2 compute e = m", "", "3 Печатаем с 9 знаками d", ("3", "3 Печатаем с 9 знаками d", 24)),
    ],
)
def test_a_failed_line_is_mended_in_place(second, third, mended, offered):
    later = [("3", offered[1], 24)] if mended[:1] == "2" != offered[0] else []
    assert drafts("", second, third, "", "", mended, *[""] * 4) == [offered, *later]


def test_a_line_that_does_not_parse_comes_back_with_the_cursor_at_its_fault():
    assert drafts("", "", "3 print 1 d+1", "3 print 1 d", "", "", "") == [
        ("3", "3 Печатаем с 1 знаками d+1", 24)
    ]


def test_a_question_for_several_numbers_has_a_box_for_each_and_keeps_a_wrong_answer():
    answers = iter(["1; 2; 3; 4"])

    def answer(question):
        return next(answers, "") if question.boxes else ""

    questions = [
        q for q in exchange(Lesson(Keys(is_person=False)).run(), answer).questions if q.boxes
    ]
    assert [(len(q.boxes), q.draft[0]) for q in questions] == [(4, ""), (4, "1; 2; 3; 4"), (3, "")]
    assert questions[-1].boxes == ["n_a", "n_b", "n_δ"]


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


def test_the_slightest_change_makes_no_jump_to_exact_readings():
    nudged = rerun({"module": Decimal("4.5001")})
    assert nudged["n_a"] != published_record()["n_a"]
    assert nudged["contact_stress"] == pytest.approx(136.483, abs=0.01)


def test_in_a_terminal_a_slider_is_moved_by_typing_its_value():
    moves = ["9000 1000", "9000", "1 1", "q"]

    def answer(question):
        return moves.pop(0) if question.prompt.startswith("pinion torque") else ""

    text = exchange(Lesson(Keys(is_person=False)).run(8), answer).prose
    rest, moved = (float(x.replace(",", ".")) for x in re.findall(r"σ₀ = (\d+,\d) kgf", text))
    # Hertz's stress grows about as the cube root of the load.
    assert rest / moved == pytest.approx(2 ** (1 / 3), rel=0.02)
    assert text.count("2000 to 34000") == 2


def test_readings_that_are_taken_as_right_can_turn_the_verdict():
    misread = misread_by(3)
    readings = [misread.known[name].number for name in ("n_a", "n_b", "n_delta")]
    assert QUIZZES["hertz"]().mistake_in(readings) is None
    assert (judge(published_record()).stress_met, judge(misread).stress_met) == (False, True)
    assert "147,0, over the limit of 140" in reply_to("hertz", "")
    assert "pass at 138,6" in reply_to("hertz", "")
    assert "σ = 147,0. The teeth fail." in shown(*EXPERIMENTS["readings"].figures_at([0]))
    assert "σ = 138,6. The teeth pass." in shown(*EXPERIMENTS["readings"].figures_at([3]))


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


def test_words_for_variables_and_a_missing_line_number_are_explained():
    text = last_chapter("input m z", "1 input module teeth", *[""] * 6)
    assert text.index("begins with its number") < text.index("each of one letter")
    assert "Your program works." in text


def test_each_chapter_of_the_calculation_marks_its_place_on_the_workflow():
    places = [folded(name, "w") for name, step in STEPS.items() if "here" in step]
    record = exchange(tell(view for views in places for view in views), [])
    marked = re.findall(r"^>  ([a-z]+)\b.*?(?:→  (\w+),.*)?$", record.text, re.M)
    assert [part or errand for errand, part in marked] == [
        *("I", "II", "II", "II", "III", "III", "IV", "judge")
    ]


def test_enter_on_a_line_that_does_not_parse_gives_the_answer():
    text = last_chapter("", "2 Вычислим d = (", "2 Вычислим d = (", "", "", "", "")
    assert text.count("never closed") == 1
    assert "Your program works." in text


def test_a_person_gets_the_answer_only_by_a_second_enter():
    def chapter(number, *answers):
        return exchange(Lesson(Keys()).run(number), answers).prose

    assert "Enter once more shows the answer" in chapter(3, "")
    assert "0,34907" not in chapter(3, "")
    assert "The answer: 0,34907" in chapter(3, "", "")
    assert "Right." in chapter(3, "", "0,349")
    assert "The answer:" not in chapter(3, "", "20", "")
    faulty = ["1 input m z", "2 Вычислим d = (", "2 Вычислим d = ("]
    assert "d = mz" not in chapter(9, *faulty)
    assert "d = mz" in chapter(9, *faulty, faulty[-1])


@pytest.mark.parametrize(
    ("name", "answer", "boxes"),
    [
        ("hertz", "9,92 0,27 0,326", "n_b."),
        ("hertz", "9 0,2527 0,4", "n_a; n_δ."),
        ("sorting", "0,0126 0,0244 0,0214 0,0692", "pinion, smaller."),
    ],
)
def test_the_reply_names_each_number_that_is_off(name, answer, boxes):
    assert f"Look again at: {boxes}" in reply_to(name, answer)


@pytest.mark.parametrize(
    ("name", "old"), [("other-oil", "2,42"), ("double-torque", "136,5"), ("double-speed", "2,42")]
)
def test_an_exercise_gives_the_old_value_that_it_starts_from(name, old):
    assert old in shown(*prose_of(STEPS[name]))


@pytest.mark.parametrize("name", ["speed", "load and speed"])
def test_a_slider_of_the_film_says_why_nairi_gear_gives_less(name):
    experiment = EXPERIMENTS[name]
    told = " ".join(shown(*experiment.figures_at(at_rest(experiment))).split())
    assert "With our rebuilt chart, which the rest of nairi uses, it is 3 % lower" in told
    ratio = calculate(read_gear())["film_ratio"] / published_record()["film_ratio"]
    assert ratio == pytest.approx(0.97, abs=0.005)


@pytest.mark.parametrize("chapter", [0, 10])
def test_a_chapter_that_the_lesson_lacks(chapter):
    with pytest.raises(api.NairiError, match="9"):
        next(Lesson(Keys()).run(chapter))


def test_leaving_the_lesson_says_how_to_come_back():
    for answer in ("Q", "^D"):
        assert "--chapter 7" in exchange(Lesson(Keys()).run(7), [answer]).prose
    with pytest.raises(KeyboardInterrupt):
        exchange(Lesson(Keys()).run(7), ["^C"])
