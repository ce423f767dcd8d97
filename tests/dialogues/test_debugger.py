"""Any order of steps, breakpoints, interruptions, restarts and idle edits gives the same paper."""

import json
import re
from decimal import Decimal
from html import unescape

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, rule

import nairi
from nairi.dialogues.console.console import Console
from nairi.dialogues.debugger import Debugger
from nairi.dialogues.talk import Keys, Question
from nairi.language.notes import Notes
from nairi.machine.events import Executed, Printed
from nairi.machine.machine import Machine
from nairi.machine.running import events_of, typist_of
from nairi.page import engine
from nairi.views.view import Paper, Verbatim
from tests.support.sessions import ECHO

STATEMENTS = [
    *("останов", "останов", "интервал 2", "вставим a = a+k", "допустим b = a-b; a = b/2"),
    *("Печатаем с 3 знаками a b k", "Введем a", "Введем b a", "если a > 4 идти к {onward}"),
]
QUIET_LOOP = ["допустим j = 0", "вставим j = j+1", "если j < 60 идти к 3"]
NUMBERS = range(1, 100)


@st.composite
def listings(draw):
    """Twice round a body, perhaps with a loop that is compiled, and then an ending."""
    body = draw(st.sampled_from([[], QUIET_LOOP])) + draw(
        st.lists(st.sampled_from(STATEMENTS), min_size=1, max_size=5)
    )
    ending = draw(st.lists(st.sampled_from([*STATEMENTS[:-1], "кончаем"]), max_size=2))
    rows = ["допустим a = 1 b = 2 k = 0", *body, "вставим b = b+1", "вставим k = k+1"]
    rows += ["если k < 2 идти к 2", *ending]
    return [f"{n} {row}".format(onward=n + 2) for n, row in enumerate(rows, 1)]


def plain_run(rows):
    """Its paper, and the paper's length after each statement."""
    machine = Machine(nairi.parse("\n".join(rows)))
    machine.tracing = True
    paper, lengths = [], [0]
    for event in events_of(machine, typist_of(map(Decimal, NUMBERS))):
        if isinstance(event, Executed):
            lengths.append(len(paper))
        elif isinstance(event, Printed):
            paper.append(event.text)
            lengths[-1] += 1
    return paper, lengths


def row_of(numbers, count):
    return "; ".join(str(next(numbers)) for _ in range(count))


class ConsoleFront:
    def __init__(self, rows):
        self.console = Console(Keys())
        self.dialogue, self.debugger = self.console.run(), self.console._commands._debugger
        while not isinstance(next(self.dialogue), Question):
            pass
        self.paper = []
        for row in rows:
            self.send(row)
        self.listing = self.send(":list")

    def send(self, line, at_once=1, interrupt_at=None):
        """Up to the console's next prompt. Numbers are typed `at_once` to a row."""
        step, shown, count = self.dialogue.send(line), [], 0
        while not (isinstance(step, Question) and step.wants_code):
            if isinstance(step, Paper):
                self.paper.append(step.printed.text)
            shown += [step] * isinstance(step, Verbatim)
            if (count := count + 1) == interrupt_at:
                step = self.dialogue.throw(KeyboardInterrupt())
            elif isinstance(step, Question):
                step = self.dialogue.send(row_of(self.numbers, at_once))
            else:
                step = next(self.dialogue)
        return shown

    def go(self, one_statement, starts, *manner):
        if starts:
            self.paper, self.numbers = [], iter(NUMBERS)
        if starts and one_statement:
            self.debugger.is_under_way = False
        self.send(":step" if one_statement else "исполним" if starts else ":continue", *manner)

    def toggle_breakpoint(self, number):
        self.send(f":break {number}")

    def edit(self, row):
        self.send(row)
        self.listing = self.send(":list")

    steps = property(lambda self: self.debugger.session.machine.steps)
    is_under_way = property(lambda self: self.debugger.is_under_way)
    has_ended = property(lambda self: not self.debugger.is_under_way)
    is_unchanged = property(lambda self: self.send(":list") == self.listing)


def call(name, *arguments):
    return json.loads(engine.call(json.dumps(["en", name, arguments])))["result"]


class WorkbenchFront:
    """Act as runner.ts does: Stop gives the run up, and only a paused one resumes."""

    def __init__(self, rows):
        self.work = {"name": "a", "listing": "\n".join(rows), "notes": "", "data": ""}
        self.listing, self.stop_rows = nairi.parse(self.work["listing"]), set()

    def go(self, one_statement, starts, at_once=1, interrupt_at=None):
        if starts:
            self.paper, self.numbers = [], iter(NUMBERS)
        values = [self.work, sorted(self.stop_rows), one_statement, not starts]
        call("engine.begin", "test", "runner.go", values)
        items, answer, count, self.is_stopped = [{"kind": ""}], None, 0, False
        while items[-1]["kind"] != "end":
            self.is_stopped |= count == interrupt_at
            items, answer = call("engine.advance", "test", answer, self.is_stopped), None
            count += 1
            self.paper += [text for item in items for text in printed_in(item.get("html", ""))]
            if items[-1]["kind"] == "question":
                answer = row_of(self.numbers, at_once)
        self.paused_row = call("runner.state")["paused_row"]

    def toggle_breakpoint(self, number):
        self.stop_rows ^= {number}

    run = property(lambda _self: engine._function("runner._present_run")())
    steps = property(lambda self: self.run.machine.steps)
    is_under_way = property(lambda self: bool(self.paused_row) and not self.is_stopped)
    has_ended = property(lambda self: not (self.paused_row or self.is_stopped))
    is_unchanged = property(lambda self: self.run.listing.program == self.listing)


def printed_in(html):
    for row in re.findall('<div class="printed">(.*?)</div>', html):
        yield "  ".join(map(unescape, re.findall('class="value"[^>]*>(.*?)<', row)))


class Stepping(RuleBasedStateMachine):
    @initialize(rows=listings())
    def load(self, rows):
        self.front, self.count = self.Front(rows), len(rows)
        self.paper, self.lengths = plain_run(rows)
        self.front.go(True, True)

    @rule(at_once=st.integers(1, 3), times=st.integers(1, 4))
    def step(self, at_once, times):
        for _ in range(times):
            starts = not self.front.is_under_way
            before = 0 if starts else self.front.steps
            self.front.go(True, starts, at_once)
            # After an «останов» that ends the listing, nothing is left to step.
            assert self.front.steps == min(before + 1, len(self.lengths) - 1)

    @rule(one_statement=st.booleans(), at_once=st.integers(1, 3), moment=st.integers(1, 6))
    def interrupt(self, one_statement, at_once, moment):
        self.front.go(one_statement, not self.front.is_under_way, at_once, moment)

    @rule(at_once=st.integers(1, 3))
    def go_on(self, at_once):
        self.front.go(False, not self.front.is_under_way, at_once)

    @rule()
    def restart(self):
        self.front.go(False, True)

    @rule(number=st.integers(0, 12))
    def toggle_breakpoint(self, number):
        self.front.toggle_breakpoint(number % self.count + 1)

    @invariant()
    def the_paper_is_that_of_a_plain_run(self):
        assert self.front.paper == self.paper[: self.lengths[self.front.steps]]
        assert not self.front.has_ended or self.front.steps == len(self.lengths) - 1

    @invariant()
    def the_listing_is_unchanged(self):
        assert self.front.is_unchanged


class InTheConsole(Stepping):
    Front = ConsoleFront

    @rule(formula=st.sampled_from(["1", "(1)", "1+0"]))
    def edit(self, formula):
        self.front.edit(f"1 допустим a = {formula} b = 2 k = 0")


class OnTheWorkbench(Stepping):
    Front = WorkbenchFront


TestInTheConsole, TestOnTheWorkbench = InTheConsole.TestCase, OnTheWorkbench.TestCase
TestInTheConsole.settings = settings(max_examples=60, stateful_step_count=20)
TestOnTheWorkbench.settings = settings(max_examples=30, stateful_step_count=20)


@pytest.mark.parametrize("Front", [ConsoleFront, WorkbenchFront])
def test_step_step_run_over_a_pause(Front):
    front = Front(["1 допустим a=1", "2 останов", "3 вставим a=2", "4 Печатаем с 0 знаками a"])
    for one_statement, starts in [(True, True), (True, False), (False, False)]:
        assert starts or front.is_under_way
        front.go(one_statement, starts)
    assert (front.paper, front.has_ended) == (["a = 2"], True)


@pytest.mark.parametrize("Front", [ConsoleFront, WorkbenchFront])
@pytest.mark.parametrize("is_stepped", [True, False])
def test_a_breakpoint_after_a_pause_is_passed_only_by_one_who_has_stepped_to_it(Front, is_stepped):
    front = Front(["1 останов", "2 интервал 1"])
    front.toggle_breakpoint(2)
    front.go(is_stepped, True)
    front.go(False, False)
    assert front.has_ended == is_stepped


def test_a_colon_at_a_workbench_prompt_is_asked_again():
    front = WorkbenchFront(["1 допустим b=1", "2 Введем a", "3 Печатаем с 0 знаками a"])
    front.go(True, True)
    front.numbers = iter([":5", "5"])
    front.go(True, False)
    assert front.paused_row == 3
    front.go(True, False)
    assert (front.paper, front.has_ended) == (["a = 5"], True)


@pytest.mark.parametrize(("moment", "steps"), [(1, 1), (3, 1), (4, 2)])
def test_an_interruption_lets_the_statement_finish_and_no_more(moment, steps):
    front = ConsoleFront(["1 интервал 3", "2 интервал 1", "3 кончаем"])
    front.go(False, True, 1, moment)
    assert (front.steps, front.is_under_way, len(front.paper)) == (steps, True, 2 + steps)


def test_only_a_script_has_a_step_limit():
    script, person = (Debugger(Keys(each)).begin(ECHO, Notes(), None) for each in (False, True))
    assert (script.machine.max_steps, person.machine.max_steps) == (10_000_000, None)
