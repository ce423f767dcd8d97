"""The desk's dialogue, with no terminal."""

from collections import deque
from decimal import Decimal

import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

from nairi.dialogues.desk.dialogue import Desk
from nairi.dialogues.talk import MOST_IDLE_LINES, Keys
from nairi.gear.analysis.slips import slips_in
from nairi.gear.design.gearfile import read_gear
from nairi.gear.design.keys import GearError
from nairi.gear.desk.record_file import parse_record, record_text
from nairi.gear.desk.sitting import Phase, Sitting, Task, published_task
from nairi.gear.desk.variants import variant_task
from nairi.gear.job.operators import calculate, published_record
from nairi.gear.method import oil, tables
from nairi.text.numerals import write_number
from nairi.text.problems import NairiError
from nairi.text.words import speaking
from nairi.views.gear.verdict import verdict_views
from nairi.views.json_output.gear import gear_as_json
from nairi.views.view import TitleBlock
from tests.support.desk import own
from tests.support.exchange import exchange, text_of
from tests.support.students import sat


def at_the_desk(task, is_person=True, then=(), **typed):
    """Each of `typed` is given once, where its name is asked for, and Enter answers the rest.

    The lines of `then` answer the questions that ask for no number.
    """
    sitting, later = Sitting(task), iter(then)

    def answer(_question):
        if handover := sitting.job.wanted:
            right = write_number(handover.right) if task.is_a_students else ""
            return typed.pop(handover.name, right)
        return next(later, "^D")

    record = exchange(Desk(sitting, Keys(is_person), "work.txt").run(), answer)
    record.sitting = sitting
    return record


@st.composite
def varied_gears(draw):
    pinion, module = draw(st.integers(9, 24)), draw(st.sampled_from([2.5, 4, 4.5, 6, 8]))
    wheel = round(pinion * draw(st.floats(1.1, 4.2)))
    cone = module * (pinion**2 + wheel**2) ** 0.5 / 2
    values = {
        "pinion_teeth": pinion,
        "wheel_teeth": wheel,
        "module": module,
        "face_width": round(cone * draw(st.floats(0.2, 0.36))),
        "cutter_radius": round(cone * draw(st.floats(0.55, 1.1))),
        "pressure_angle": draw(st.sampled_from([16, 20])),
        "spiral_angle": draw(st.integers(20, 42)),
        draw(st.sampled_from(["pinion_torque", "power"])): draw(st.integers(3, 60)),
        "pinion_speed": draw(st.integers(100, 4000)),
        "finish_class": draw(st.integers(6, 12)),
        "hardness": draw(st.sampled_from([50, 58, 62])),
        "duty": draw(st.sampled_from(list(tables.SAFETY_FACTORS))),
        "driver": draw(st.sampled_from(tables.DRIVERS)),
        "driven": draw(st.sampled_from(tables.DRIVEN)),
        "overhung_gears": draw(st.integers(0, 2)),
        "oil": draw(st.sampled_from(["", *(each.name for each in oil.OILS)])),
        "oil_temperature": draw(st.integers(20, 120)),
    }
    if "pinion_torque" in values:
        values["pinion_torque"] *= 1000
    return [f"{key}={value}" for key, value in values.items()]


@settings(max_examples=30)
@given(varied_gears())
@example(["pinion_torque=12000", "pinion_speed=10"])
@example(["n_a=9,5", "roughness=0,5", "oil_parameter=5e-6", "stress_limit=150"])
@example(["oil_viscosity_40=200", "oil_viscosity_100=18", "safety_factor=1,1"])
def test_enter_alone_agrees_with_nairi_gear(settings):
    try:
        expected = calculate(gear := read_gear(None, settings))
    except GearError:
        assume(False)
    done = at_the_desk(Task(gear))
    assert gear_as_json(done.sitting.record) == gear_as_json(expected)
    assert text_of(*verdict_views(expected)) in done.text
    assert all(row.text in done.text for stage in expected.stages for row in stage.printout)
    assert "No number was off." in done.text
    assert all(
        view.view.data for view in done.views if isinstance(getattr(view, "view", 0), TitleBlock)
    )


def test_teeth_with_no_film_do_not_pass():
    done = at_the_desk(published_task(), pinion_torque="12000", pinion_speed="10")
    assert "the stress is allowed, but the film is thinner than aimed at" in done.prose


def test_other_teeth_get_their_own_cell_of_the_table():
    done = at_the_desk(published_task(), wheel_teeth="40", pinion_teeth="12")
    assert "0,17 [0,18] 7. tooth thickness correction τ (x) [0,18, the paper's table]" in done.prose
    assert "teeth on the pinion (t) [12, as typed before]" in done.prose


def test_after_a_change_each_number_that_is_still_lopatos_says_so():
    done = at_the_desk(published_task(), wheel_teeth="33")
    assert "as another gear, with your 33 in place of 31" in done.prose
    for letter in ("(g) [1500", "(ш) [0,32", "(й) [1,25", "(м) [0,00000410874"):
        assert f"{letter}, still Lopato's]" in done.prose
    assert "All that you left alone is still Lopato's, or our choice" in done.prose


def test_the_published_session_is_lopatos_digit_for_digit():
    done = at_the_desk(published_task())
    assert done.sitting.record.known == published_record().known
    assert "[9,92, the paper's reading]" in done.prose
    assert "σ = 147,0 kgf/mm²" in done.prose
    assert "No number was off." in done.prose


def test_a_slip_is_carried_on_and_costed_at_the_end():
    done = at_the_desk(own(), roughness="3,2")
    assert "3,2 is off: the right number is 0,32. It is out by a power of ten." in done.prose
    assert "It takes λ from 2,34 to 0,234." in done.prose
    assert "Film: λ = 0,234" in done.prose


def test_a_fair_reading_is_no_slip():
    done = at_the_desk(own(), n_a="10,1")
    assert "A fair reading. Computed, the chart gives 9,92978." in done.prose
    assert "No number was off." in done.prose


@pytest.mark.parametrize("task", [own(), published_task()])
def test_a_number_that_enter_takes_draws_no_remark(task):
    assert "A fair reading" not in at_the_desk(task).prose


def test_the_end_counts_the_work():
    prose = at_the_desk(own()).prose
    assert "47 numbers: 22 that were given, 12 copied from printouts, 5 looked up" in prose
    assert "4 put in order and 4 read off charts" in prose
    assert "real machine" not in prose


@pytest.mark.parametrize("choice", ["VG460", "vg 460 50", "ISO VG 460 at 50 °C"])
def test_another_oil_goes_round_again(choice):
    done = at_the_desk(own(), then=["VG 5", "VG 460 500", choice])
    assert "the chart has no oil «VG 5»" in done.prose
    assert "500 °C is outside the oil chart" in done.prose
    expected = calculate(read_gear(None, ["oil=VG460"]))
    assert done.text.endswith(text_of(*verdict_views(expected)) + "\n")
    assert "You typed 61 numbers" in done.prose


def test_a_stop_names_its_cause_and_the_answer_behind_it():
    done = at_the_desk(own(), then=[""], cutter_radius="4")
    assert "The machine has stopped." in done.prose
    assert "Behind it is your 4 for cutter radius, in part I." in done.prose
    assert done.sitting.record.known == calculate(read_gear()).known


def test_a_number_that_leads_off_a_chart():
    done = at_the_desk(own(), pinion_larger="5000")
    assert "The job has led off a chart." in done.prose
    assert "Behind it is your 5000 for pinion's larger curvature" in done.prose


def test_a_pipe_ends_at_a_stop_unless_it_goes_back():
    assert at_the_desk(own(), False, [""], cutter_radius="4").sitting.phase is Phase.STOPPED
    assert at_the_desk(own(), False, ["back"], cutter_radius="4").sitting.is_finished


def test_a_gear_that_cannot_be_made_draws_a_caution():
    done = at_the_desk(own("pinion_torque=9000"), wheel_teeth="13")
    assert "Caution. pinion_teeth exceeds wheel_teeth" in done.prose


def test_the_record_is_whole_after_every_answer():
    sitting = Sitting(own())
    with pytest.raises(KeyboardInterrupt):
        exchange(Desk(sitting, Keys(), "work.txt").run(), ["", "15", "^C"], files := {"": ""})
    assert parse_record(files["work.txt"], "").record.typed["pinion_teeth"] == [15]


def test_a_student_is_offered_nothing_and_told_nothing():
    done = at_the_desk(variant_task(7), then=["maybe", "Д", "n"], roughness="7", n_a="")
    numbers = [each for each in done.questions if not each.prompt.startswith(("Is", "Enter"))]
    assert "[" not in "".join(each.prompt + text_of(*each.context) for each in numbers).replace(
        "[plot", ""
    )
    assert "No answer is offered here" in done.prose
    assert "Answer y or n" in done.prose
    assert not any(words in done.prose for words in ("is off:", "Verdict", "yours, for"))
    assert done.sitting.judgements == [True, False]
    assert [slip.number for slip in slips_in(done.sitting.record)] == [7]


def test_at_a_stop_a_person_may_look_at_the_gear_before_going_back():
    done = at_the_desk(own(), then=["gear", "7", ""], cutter_radius="4")
    assert "cutter radius: 4 mm (yours, for" in done.prose
    assert "No number is wanted now" in done.prose
    assert done.sitting.is_finished


@pytest.mark.parametrize("line", ["", "gear", "?", "change"])
def test_an_endless_pipe_of_no_answers_is_refused(line):
    with pytest.raises(NairiError, match=f"{MOST_IDLE_LINES} lines in a row"):
        exchange(Desk(Sitting(variant_task(1)), Keys(False)).run(), lambda _question: line)


@settings(max_examples=60)
@given(
    st.dictionaries(
        st.sampled_from([answer.handover.name for answer in published_record().answers]),
        st.sampled_from(["0", "-1", "1e-9", "0,5", "3", "90", "1e9", "1e17", "-0,02"]),
        min_size=1,
        max_size=3,
    ),
    st.sampled_from(["en", "ru"]),
)
def test_any_numbers_end_in_a_verdict_or_a_stop_and_the_record_opens_again(typed, language):
    with speaking(language):
        done = at_the_desk(own(), **typed)
        assert done.sitting.phase in (Phase.FINISHED, Phase.STOPPED)
        assert record_text(parse_record(done.files["work.txt"], "")) == done.files["work.txt"]


def played(sitting, *lines, is_person=True):
    return exchange(Desk(sitting, Keys(is_person), "work.txt").run(), lines)


@pytest.mark.parametrize("is_person", [True, False])
@pytest.mark.parametrize(
    "lines", [["change 5", "50"], ["CHANGE 5 50"], ["изменить №5", "50"], ["change5: 50"]]
)
def test_change_asks_for_one_number_and_keeps_the_rest(lines, is_person):
    sitting = sat(7, count=12)
    before = [answer.number for answer in sitting.record.answers]
    done = played(sitting, *lines, is_person=is_person)
    assert [answer.number for answer in sitting.record.answers] == [*before[:4], 50, *before[5:]]
    assert "Answers that stay as they were: 7." in done.prose
    assert done.questions[-1].prompt.startswith("13. ")


def test_change_alone_lists_the_numbers():
    assert "1. teeth on the wheel 61 2. teeth on" in played(sat(7, count=2), "change").prose


def test_a_question_that_comes_again_has_its_earlier_number_at_hand():
    sitting = sat(7, count=23)
    load = write_number(sitting.record.typed["normal_load"][0])
    done = played(sitting, "change 11", "50000", "", "=")
    assert f"so it is asked again. Your answer was «{load}»." in done.prose
    assert "No answer is offered here" in done.prose
    assert (len(sitting.record.answers), sitting.waiting) == (23, deque())


def test_a_change_shows_the_printout_that_comes_of_it():
    done = played(sitting := sat(7, count=14), "change 11 50000")
    assert sitting.record.stages[0].printed_value("normal_load").text in done.text


def test_a_stop_leads_to_its_answer_and_loses_no_other():
    sitting = sat(3, slips={"pressure_angle": "16"})
    count = len(sitting.record.answers)
    assert (sitting.phase, count) == (Phase.STOPPED, 26)
    done = played(sitting, "")
    assert done.questions[-1].prompt.startswith("3. pressure angle")
    assert "Your answer was «16». Later answers that are kept: 23." in done.prose


MET = ("oil=VG680",)


def test_a_person_is_offered_a_change_at_the_end_if_there_may_be_a_reason():
    def is_offered(done):
        return done.questions[-1].prompt.startswith("Enter ends")

    clean = at_the_desk(own(*MET))
    assert not is_offered(clean)
    assert is_offered(at_the_desk(own(*MET), roughness="0,3"))
    assert is_offered(played(clean.sitting))


def test_a_pipe_may_change_a_number_after_the_end_and_any_other_line_ends_it():
    changed = at_the_desk(own(*MET), False, ["change 33 0,3", "31", "change 33 0,2"])
    assert changed.sitting.record.typed["roughness"] == [Decimal("0.3")]


def test_a_students_last_screen_has_the_two_answers():
    prose = played(sat(7, judgements=[True, False])).prose
    assert "within the limit? Your answer: yes. Is the film enough? Your answer: no." in prose
    assert "Hand in its record" in prose
    assert "Hand in" not in exchange(Desk(sat(7), Keys()).run(), []).prose
