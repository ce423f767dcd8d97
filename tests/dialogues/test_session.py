"""A run with data or an operator, and the examination of a printout, in one process."""

from decimal import Decimal
from pathlib import Path

import pytest

import nairi as api
from nairi.arithmetic.models import DOUBLE, NAIRI
from nairi.data.reader import Data
from nairi.dialogues.console.console import Console
from nairi.dialogues.debugger import Debugger
from nairi.dialogues.examining import Depth, examine
from nairi.dialogues.lesson.lesson import Lesson
from nairi.dialogues.operator import Person
from nairi.dialogues.replay import ReplayOptions, replay
from nairi.dialogues.session import Session, from_data
from nairi.dialogues.talk import Keys, Question, Working
from nairi.language.notes import Notes
from nairi.library import Listing, bundled_listing
from nairi.machine.machine import Machine
from nairi.transcripts.transcript import parse_transcript
from nairi.views.view import Paper
from tests.support.exchange import exchange, text_of

ECHO = api.parse("1 Введем a\n2 Печатаем с 0 знаками a\n3 идти к 1")
PAUSING = api.parse("1 допустим a=1\n2 останов\n3 Печатаем с 0 знаками a")


def fed(program, text, notes=None, arithmetic=NAIRI):
    data = Data([text.split("\n")], "data", program.inputs)
    return Session(Machine(program, arithmetic), from_data(data, notes or Notes()))


def played(session, keys=None, *answers):
    return exchange(session.go_to_the_end(keys), answers).prose


def test_each_doubt_about_data_is_told_once_and_before_its_result():
    patch = bundled_listing("bevel-gear-patch")
    text = played(fed(patch.program, "11 0,6 22 20\n11 35 22 20\n11 35 22 20", patch.notes))
    first, second, third, _ = text.split("щ =")
    assert first.startswith("note: line 1, a: 20 looks like degrees")
    assert "note: line 1, β: 35 looks like degrees" in second
    assert (second.count("note"), third.count("note")) == (1, 0)
    part_1 = bundled_listing("bevel-gear-1")
    row = " ".join(["31,5", *map(str, part_1.own_transcript().typed[1:])])
    assert "z: 31,5 is not a whole number" in played(fed(part_1.program, row, part_1.notes))
    assert played(fed(ECHO, "18,000")).startswith("data:1:1: warning: «18,000»")


def test_a_loss_in_typing_is_noted_once_and_not_in_doubles():
    assert played(fed(ECHO, "1e-9\n2e-9")).count("note: line 1, a: 1e-9 is stored as") == 1
    assert played(fed(ECHO, "1e-9\n2e-9")).count("note") == 1
    assert played(fed(ECHO, "1e-9", arithmetic=DOUBLE)) == "a = 0"


def test_a_pause_waits_only_for_an_operator():
    assert played(fed(PAUSING, "")) == (
        "note: «останов» (pause) at line 2; with no operator, the run goes on a = 1"
    )
    assert (
        played(fed(PAUSING, ""), Keys(), "")
        == "«останов» (pause) at line 2. Enter goes on: ◂ a = 1"
    )
    with pytest.raises(KeyboardInterrupt):
        played(fed(PAUSING, ""), Keys(), "^D")


def test_an_interruption_names_its_line():
    dialogue = fed(api.parse("7 идти к 7"), "").go_to_the_end(None)
    next(dialogue)
    assert text_of(dialogue.throw(KeyboardInterrupt())) == "<listing>: interrupted at line 7"
    with pytest.raises(KeyboardInterrupt):
        next(dialogue)


def paces(record):
    return [view.paced for view in record.views if isinstance(view, Paper)]


def test_paper_comes_at_full_speed_unless_pace_is_asked_for():
    lines = ["1 let a=1", "2 print a", "run", ":pace", "run"]
    assert paces(exchange(Console(Keys(False)).run(), lines)) == [False, True]
    assert paces(exchange(fed(ECHO, "1").go(), [])) == [False]


def test_a_silent_traced_loop_still_lets_the_front_look_up():
    session = fed(api.parse("1 идти к 1"), "")
    session.machine.tracing, session.on_executed = True, []
    assert next(session.go()) == Working()
    assert 1 < session.machine.steps <= 5000


@pytest.mark.parametrize(
    ("typed", "is_doubted"),
    [("1,000", False), ("40,000", False), ("40,001", True), ("40.001", True), ("4,000; 1", True)],
)
def test_no_thousands_are_suspected_near_the_offered_value(typed, is_doubted):
    machine = Machine(ECHO)
    session = Session(machine, Person(machine, Notes(), Keys(), [Decimal(4)]))
    assert ("if you mean" in played(session, None, typed)) == is_doubted


def test_a_reading_that_a_change_leaves_alone_is_still_offered():
    answers = [*[""] * 8, "0,00009", *[""] * 7]
    dialogue = replay([bundled_listing("bevel-gear-2")], Keys(), ReplayOptions())
    assert exchange(dialogue, answers).questions[9].prompt.endswith("1/mm [0,012552488]: ")


@pytest.mark.parametrize(
    ("chart", "given", "cause"),
    [
        ("hertz.n_c", "a", "unknown chart reading, «hertz.n_c»"),
        ("hertz.n_a", "a a", "must name 1 known"),
        ("oil.parameter", "z", "must name 1 known"),
        ("curvatures.wheel_larger", "a", "must name 4 known"),
    ],
)
def test_faulty_notes_offer_no_reading_but_the_run_goes_on(save, chart, given, cause):
    save("a.notes.toml", f'[line]\n2.b = {{ chart = "{chart}", given = "{given}" }}')
    listing = Listing(save("a.nairi", "1 допустим a=0,5\n2 Введем b\n3 Печатаем с 0 знаками b"))
    machine = Machine(listing.program)
    person = Person(machine, listing.notes, Keys())
    person.reads_by_eye = True
    text = played(Session(machine, person), None, "", "7")
    assert cause in text
    assert text.endswith("b: ◂ b: ◂ 7 b = 7")


@pytest.mark.parametrize(
    ("answer", "default", "agreed"),
    [("", True, True), (" ", False, False), (" Да", False, True), ("what", True, False)],
)
def test_yes_or_no(answer, default, agreed):
    assert exchange(Keys().agrees("Sure?", "", default), [answer]).result is agreed


def test_a_question_mark_is_an_answer_where_there_is_nothing_to_explain():
    assert exchange(Keys().ask(Question("a: ")), ["?"]).result == "?"


@pytest.mark.parametrize(
    ("lines", "status"),
    [(["1 end"], 0), (["1 let a=1/0", "run"], 1), ([":x", "1 let a=1/0", "run", ":list"], 2)],
)
def test_a_script_gets_the_gravest_status_and_a_person_none(lines, status):
    assert exchange(Console(Keys(is_person=False)).run(), lines).result == status
    assert exchange(Console(Keys()).run(), lines).result == 0


def test_only_a_script_has_a_step_limit():
    script, person = (Debugger(Keys(each)).begin(ECHO, Notes(), None) for each in (False, True))
    assert (script.machine.max_steps, person.machine.max_steps) == (10_000_000, None)


def test_only_a_script_is_ended_by_ctrl_c():
    with pytest.raises(KeyboardInterrupt):
        exchange(Console(Keys(is_person=False)).run(), ["^C"])


def test_a_published_listing_draws_no_notes_until_it_is_edited():
    def notes(*lines):
        return exchange(Console(Keys(False)).run(), [*lines, "run"]).text.count(": note: ")

    assert notes(":load bevel-gear-1") == 0
    assert notes(":load bevel-gear-1", "99 let a=1/2π") > 0


def test_a_line_typed_in_a_pause_is_reviewed_before_the_run_goes_on():
    lines = ["1 pause", "2 end", "run", "2 let a=1/2π", ":c"]
    assert "side by side" in exchange(Console(Keys(False)).run(), lines).prose


def test_a_run_with_no_listing_is_not_kept_for_the_next_one():
    lines = ["исполним 7", "1 end", ":save a"]
    assert exchange(Console(Keys(False)).run(), lines).files == {"a": "ап\n1 кончаем\n"}


def test_a_faulty_line_is_offered_for_mending_only_if_it_was_typed_alone():
    answers = ["1 input (", "input (", "1 input (\n2 end"]
    drafts = [question.draft for question in exchange(Console(Keys()).run(), answers).questions]
    assert drafts[:4] == [("", 0), ("1 Введем (", 9), ("", 0), ("", 0)]


@pytest.mark.parametrize("chapter", [0, 10])
def test_a_chapter_that_the_lesson_lacks(chapter):
    with pytest.raises(api.NairiError, match="9"):
        next(Lesson(Keys()).run(chapter))


def test_leaving_the_lesson_says_how_to_come_back():
    for answer in ("Q", "^D"):
        assert "--chapter 7" in exchange(Lesson(Keys()).run(7), [answer]).prose
    with pytest.raises(KeyboardInterrupt):
        exchange(Lesson(Keys()).run(7), ["^C"])


SQUARES = bundled_listing("squares")


def examining(source, transcript=None, **depth):
    Path("a.nairi").write_text(source, "utf-8")
    printout = parse_transcript(transcript) if transcript else SQUARES.own_transcript()
    return examine(Listing("a.nairi"), printout, Depth(**depth))


def examined(*arguments, **depth):
    return exchange(examining(*arguments, **depth), []).result


def test_a_listing_that_does_not_parse_is_taken_only_for_repair():
    damaged = SQUARES.source.replace("Вычислим s", "Вычеслим s")
    with pytest.raises(api.NairiError, match="Вычеслим"):
        examined(damaged)
    with pytest.raises(api.NairiError):
        examined("1 Вычеслим a = 1", suggest=True)
    result = examined(damaged, suggest=True)
    assert "Вычеслим" in result.comparison.problem
    assert [row.emulated for row in result.comparison.rows] == [None] * 10
    assert [repair.line for repair in result.repair_report.repairs] == [3]
    assert examined(SQUARES.source, suggest=True).comparison.problem is None


def test_a_search_reports_its_progress_and_ends_at_the_full():
    steps = examining(SQUARES.source.replace("к 3", "к 8"), suggest=True)
    *under_way, last = (step for step in steps if step.total)
    assert last.done == last.total
    assert [each.done for each in under_way] == sorted(each.done for each in under_way)
    assert all(0 <= each.done < each.total for each in under_way)
    assert under_way[-1].done > 0


def test_a_spread_and_a_diagnosis_come_only_when_asked_for():
    plain = examined(SQUARES.source)
    assert (plain.spread, plain.repair_report) == (None, None)
    assert len(examined(SQUARES.source, spread=True).spread.ranges) == 10
    with pytest.raises(api.NairiError, match="not of doubles"):
        examined(SQUARES.source, spread=True, arithmetic=DOUBLE)


def test_the_spread_of_an_endless_run_stops_with_its_transcript():
    endless = "1 допустим a=1\n2 Печатаем с 0 знаками a\n3 идти к 2"
    result = examined(endless, "a = 1\na = 1\n#! unfinished", spread=True)
    assert len(result.spread.ranges) == 2
