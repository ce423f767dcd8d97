"""What only a terminal does, through an 80×24 pseudo-terminal."""

import re
from pathlib import Path

import pytest

from nairi.library import bundled_listing
from tests.support.terminal import CTRL_C, CTRL_D, READY

OFFER = r"\]:$"


@pytest.mark.parametrize("term", ["xterm", "dumb"])
def test_the_whole_published_calculation_by_enter_alone(terminal, term):
    session = terminal("replay", "--interactive", TERM=term)
    for _ in range(13 + 16 + 14 + 4):
        session.answer(OFFER)
    assert session.exit_status() == 0
    for text in (
        "18000             # ш: pinion torque, kgf·mm",
        "Put the curvatures in order",
        "Figure 1",
        "The oil chart",
    ):
        assert text in session.text
    assert "31 values: 25 identical, 5 close" in session.text
    assert max(map(len, session.text.splitlines())) < 80
    assert ("\x1b" in session.raw) is (term != "dumb")


def test_the_same_without_a_terminal(nairi):
    assert "31 values: 25 identical" in nairi("replay", "--interactive", stdin="\n" * 47).out


def test_no_color(terminal):
    session = terminal("replay", "--interactive", "bevel-gear-patch", NO_COLOR="1")
    for _ in range(4):
        session.answer(OFFER)
    assert session.exit_status() == 0
    assert set(re.findall(r"\x1b\[([0-9;]*)m", session.raw)) <= {"0"}


def test_end_of_input_at_a_prompt(terminal):
    session = terminal("run", "bevel-gear-patch")
    session.answer("length, mm:$", "11")
    session.prompt("rad:$")
    session.keys(CTRL_D)
    assert session.exit_status() == 2
    assert "a value for β is wanted" in session.text


@pytest.mark.parametrize(("key", "status"), [(CTRL_D, 0), ("\r", 0), (CTRL_C, 130)])
def test_leaving_before_the_next_set_keeps_the_recording(terminal, nairi, key, status):
    session = terminal("run", "bevel-gear-patch", "--record", "a.txt")
    session.answer("length, mm:$", "11 0 22 0")
    session.see("щ = 50,000000000")
    session.prompt("length, mm:$")
    session.keys(key)
    assert session.exit_status() == status
    nairi("diff", "bevel-gear-patch", "a.txt", "--exact")


def test_pacing_is_interruptible(terminal):
    session = terminal("run", "novikov-efficiency", "--example", "--pace")
    session.see("c = ")
    session.keys(CTRL_C)
    assert session.exit_status() == 130
    assert "interrupted at line" in session.text
    assert "u = 4" not in session.text


def test_a_sweep_shows_its_progress(terminal):
    session = terminal("gear", "--sweep", "pinion_torque=1000:2000:5")
    assert session.exit_status() == 0
    assert "100%" in session.raw


def test_closing_the_terminal_keeps_the_recording(terminal, nairi):
    session = terminal("run", "bevel-gear-patch", "--record", "a.txt")
    session.answer("length, mm:$", "11 0 22 0")
    session.see("щ = 50,000000000")
    session.prompt("length, mm:$")
    session.process.ptyproc.fileobj.close()
    session.process.wait()
    assert "1 identical" in nairi("diff", "bevel-gear-patch", "a.txt").out


def test_a_pasted_listing_with_its_data(terminal):
    session = terminal()
    session.paste(READY, f"A title\n{bundled_listing('bevel-gear-patch').source}11 0\n22 0")
    session.see("щ = 50,000000000")
    session.answer("b:$")
    session.prompt(READY)
    session.keys(CTRL_D)
    session.answer("discards it\\):$", "mine.nairi")
    assert session.exit_status() == 0
    assert (
        Path("mine.nairi")
        .read_text("utf-8")
        .endswith(bundled_listing("bevel-gear-patch").source.partition("ап\n")[2])
    )


@pytest.mark.parametrize("term", ["xterm", "dumb"])
def test_ctrl_c_in_an_endless_loop_then_continue(terminal, term):
    session = terminal(TERM=term)
    for line in ("1 let k=7", "2 print 0 k", "3 if k>0 goto 3", "4 print 1 k", "run"):
        session.answer(READY, line)
    session.see("k = 7")
    session.keys(CTRL_C)
    session.see("Interrupted at line 3.")
    session.answer(READY, ":vars")
    session.see("k = 7,000000000")
    session.answer(READY, "3 set k=k+1")
    session.answer(READY, ":continue")
    session.see("k = 8,0")
    session.prompt(READY)
    session.keys(CTRL_D)
    session.answer("discards it\\):$")
    assert session.exit_status() == 0


def test_end_of_input_at_a_prompt_keeps_the_console(terminal):
    session = terminal()
    session.answer(READY, ":load squares")
    session.answer(READY, "run")
    session.prompt("how many squares:$")
    session.keys(CTRL_D)
    session.see("a value for n is wanted")
    session.answer(READY, ":continue")
    session.answer("how many squares:$", "2")
    session.see("k = 2  s = 4")
    session.answer(READY, ":quit")
    assert session.exit_status() == 0


def test_a_long_message_is_not_cut_off(terminal):
    session = terminal()
    session.answer(READY, "1 compute a[i] = 1")
    session.see("indexed variables")
