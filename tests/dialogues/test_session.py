"""A run with data or an operator, in one process."""

import pytest

import nairi as api
from nairi.arithmetic.models import DOUBLE, NAIRI
from nairi.data.reader import Data
from nairi.dialogues.console.console import Console
from nairi.dialogues.session import Session, from_data
from nairi.dialogues.talk import Keys, Working
from nairi.language.notes import Notes
from nairi.library import bundled_listing
from nairi.machine.machine import Machine
from nairi.views.view import Paper
from tests.support.exchange import exchange, text_of
from tests.support.sessions import ECHO, played

PAUSING = api.parse("1 допустим a=1\n2 останов\n3 Печатаем с 0 знаками a")


def fed(program, text, notes=None, arithmetic=NAIRI):
    data = Data([text.split("\n")], "data", program.inputs)
    return Session(Machine(program, arithmetic), from_data(data, notes or Notes()))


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
