import re
from pathlib import Path
from unittest.mock import create_autospec

import pytest

from nairi.arithmetic.models import DOUBLE
from nairi.dialogues.talk import Working
from nairi.library import bundled_listing
from nairi.machine.events import Fault
from nairi.machine.machine import Machine
from nairi.page import runner
from nairi.text import limits
from nairi.views.run.sheet import sheet_page
from nairi.views.view import Divider, Worked
from tests.support.sheets import followed, origins, plain, program_of, sheet_of, started


def outline(sheet):
    """The lines' numbers, and what is said of the rounds."""
    words = (
        f"[{view.words}]" if isinstance(view, Divider) else view.code.split()[0]
        for view in sheet.views()
        if isinstance(view, Divider | Worked)
    )
    return re.sub(r"lines |end of round | rounds?(?= left)", "", " ".join(words))


def counting(rounds):
    return "допустим k = 0", "вставим k = k+1", f"если k < {rounds} идти к 2", "кончаем"


@pytest.mark.parametrize(
    ("statements", "numbers", "shown"),
    [
        (counting(1), "", "1 2 3 4"),
        (counting(2), "", "1 2 3 [2–3: 1] 2 3 [2–3: 2] 4"),
        (counting(3), "", "1 2 3 [2–3: 1] [2–3: 1 left out] 2 3 [2–3: 3] 4"),
        (counting(1003), "", "1 2 3 [2–3: 1] [2–3: 1001 left out] 2 3 [2–3: 1003] 4"),
        (("Введем a", "идти к 1"), "1", "1 2"),
        (("Введем a", "идти к 1"), "1234", "1 2 [1–2: 1] [1–2: 2 left out] 1 2 [1–2: 4]"),
        (
            ("допустим k = 0", "если k = 5 идти к 5", "вставим k = k+1", "идти к 2", "кончаем"),
            "",
            "1 2 3 4 [2–4: 1] [2–4: 3 left out] 2 3 4 [2–4: 5] 2 5",
        ),
    ],
)
def test_a_loop_shows_its_first_and_last_rounds(statements, numbers, shown):
    assert outline(sheet_of(*statements, numbers=numbers)) == shown


@pytest.mark.parametrize(
    ("inner", "shown"),
    [
        (
            ("вставим k = k+1", "интервал 1", "если k < 9 идти к 3"),
            "2 3 4 5 [3–5: 1] [3–5: 7 left out] 3 4 5 [3–5: 9] 6 7",
        ),
        (
            ("если k = 9 идти к 6", "вставим k = k+1", "идти к 3"),
            "2 3 4 5 [3–5: 1] [3–5: 7 left out] 3 4 5 [3–5: 9] 3 6 7",
        ),
    ],
)
def test_so_does_a_loop_within_a_loop(inner, shown):
    sheet = sheet_of(
        "допустим j = 0", "допустим k = 0", *inner, "вставим j = j+1", "если j < 20 идти к 2"
    )
    assert outline(sheet) == f"1 {shown} [2–7: 1] [2–7: 18 left out] {shown} [2–7: 20]"
    assert "j = j + 1 = 19 + 1 = 20" in plain(sheet.views())


def test_a_loop_that_jumps_out_and_back_stays_short():
    sheet = sheet_of(
        *("допустим k = 0", "идти к 6", "вставим k = k+1", "если k < 500 идти к 2", "кончаем"),
        *("допустим a = k", "идти к 3"),
    )
    assert outline(sheet) == "1 2 6 7 [3–7: 1] [3–7: 498 left out] 3 4 2 6 7 [3–7: 500] 3 4 5"


def test_a_full_sheet_only_counts_and_left_out_rounds_take_no_room(monkeypatch):
    monkeypatch.setattr(limits, "SHEET_CHARACTERS", 150)
    assert outline(sheet_of(*counting(99))).endswith("[2–3: 99] 4")
    monkeypatch.setattr(limits, "SHEET_CHARACTERS", 2 * len("1 допустим a = 1"))
    assert outline(sheet_of(*["допустим a = 1"] * 5)) == (
        "1 2 3 [the sheet is full: 2 statements ran and are not shown]"
    )


def test_what_ran_unfollowed_is_said_and_not_taken_for_an_origin():
    sheet = started(program_of(*counting(9)[:3], "Вычислим a = 2k"))
    machine = sheet.machine
    sheet.add(machine.resume())
    machine.tracing = False
    machine.resume(18)
    machine.tracing = True
    assert outline(followed(sheet)) == "1 [18 statements ran and are not shown] 4"
    assert origins(*sheet.lines([4])) == [
        ("k = 9", "", "", "set while the run was not followed", "")
    ]
    assert plain(sheet.views(last=1))[:2] == [
        "-- earlier lines are not shown --",
        "4 Вычислим a = 2k",
    ]


@pytest.mark.parametrize(
    ("faulty", "shown"),
    [
        (
            "допустим b = a+1; c = √(a-b); d = 1",
            ["b = a + 1 = 2 + 1 = 3", "c = √(a - b) = √(2 - 3)"],
        ),
        ("Вычислим b = a+z", ["b = a + z"]),
        ("если 1/(a-2) > 0 идти к 1", ["1/(a - 2) > 0: 1/(2 - 2) > 0"]),
    ],
)
def test_a_faulty_line_is_worked_as_far_as_it_goes(faulty, shown):
    sheet = started(program_of("допустим a = 2", faulty))
    with pytest.raises(Fault) as fault:
        followed(sheet)
    assert plain(sheet.faulty_line())[1:] == shown
    page = sheet_page(sheet, "<a>", fault.value)
    assert page.count('class="worked"') == 2
    assert "<h1>Worked sheet: &lt;a&gt;</h1>" in page
    assert "stopped at line 2" in page


def test_a_page_has_its_title_credit_and_arithmetic():
    listing = bundled_listing("bevel-gear-patch")
    sheet = followed(started(listing.program, listing.notes, arithmetic=DOUBLE), *"1111")
    page = sheet_page(sheet, "name", None)
    for words in ("sheet: Fourth listing", "G. A. Lopato", "Arithmetic: double.", "to 5 digits"):
        assert words in page
    assert "<script" not in page


class TestTheCommand:
    LISTING = "1 Введем a\n2 Вычислим b = 1/a\n3 Печатаем с 2 знаками b\n4 идти к 1\n"

    def test_it_leaves_the_paper_alone_and_replaces_no_file_unasked(self, nairi, save):
        run = "run", save("a.nairi", self.LISTING), "--sheet"
        done = nairi(*run, "a.html", stdin="4")
        assert (done.out, done.err) == ("b = 0,25\n", "Wrote a.html\n")
        assert "the file exists" in nairi(*run, "a.html", stdin="8", status=2).err
        assert "already reads" in nairi(*run, "a.nairi", "--force", status=2).err
        assert "needs a file's name" in nairi(*run, "-", status=2).err
        nairi(*run, "a.html", "--force", stdin="not a number", status=2)
        assert "<mn>0,25</mn>" in Path("a.html").read_text("utf-8")

    def test_a_run_that_faults_keeps_its_sheet(self, nairi, save):
        nairi("run", save("a.nairi", self.LISTING), "--sheet", "a.html", stdin="4 0", status=1)
        assert re.search("0,25.*division by zero", Path("a.html").read_text("utf-8"))


class TestTheWorkbench:
    def go(self, listing, one_statement=False, resumes=False, stop_rows=()):
        work = {"name": "", "listing": listing, "notes": "", "data": "", "transcript": ""}
        return list(runner.go(work, stop_rows, one_statement, resumes))

    def test_a_step_and_a_run_are_worked_on_the_sheet_and_not_on_the_paper(self):
        listing = "1 let a = 1/4\n2 let b = 2a"
        assert plain(self.go(listing, one_statement=True)) == []
        assert "= 0,25<" in runner.sheet()
        assert plain(self.go(listing, resumes=True)) == ["The run has ended."]
        assert runner.sheet().count('class="worked"') == 2
        list(runner.forget())
        assert runner.sheet() == ""

    def test_a_long_loop_can_be_stopped_and_is_not_followed_to_its_end(self, monkeypatch):
        one_by_one = create_autospec(Machine._carry_out, side_effect=Machine._carry_out)
        monkeypatch.setattr(Machine, "_carry_out", one_by_one)
        listing = "1 let k = 0\n2 set k = k+1\n3 if k < 10000 goto 2\n4 let a = k"
        assert isinstance(self.go(listing, stop_rows=[4])[0], Working)
        assert runner._present_run().machine.steps - one_by_one.call_count > 14_000
        self.go(listing, resumes=True)
        assert re.search("2497 rounds left.*15001 statements ran.*4 допустим", runner.sheet())
