import re
from decimal import Decimal
from pathlib import Path
from unittest.mock import create_autospec

import pytest

from nairi.arithmetic.models import DOUBLE, NAIRI
from nairi.dialogues.talk import Working
from nairi.gear.design.gearfile import read_gear
from nairi.gear.job.operators import calculate
from nairi.library import bundled_listing
from nairi.machine.events import Fault
from nairi.machine.machine import Machine
from nairi.page import runner
from nairi.text import limits
from nairi.views.gear.report import report_page
from nairi.views.gear.sheet import StageSheet
from nairi.views.render.html import as_html
from nairi.views.render.markup import Html
from nairi.views.run.commentary import trace
from nairi.views.run.formulas import numeral_of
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


@pytest.mark.parametrize(
    ("number", "text", "is_rounded"),
    [
        ("0.1", "0,1", False),
        ("-0.34907", "-0,34907", False),
        ("0.349071", "0,34907", True),
        ("1.218966", "1,2190", True),
        ("0", "0", False),
        ("9999999", "9999999", False),
        ("10000001", "1,0000e+7", True),
        ("10000000", "1e+7", False),
        ("99999.4", "99999", True),
        ("99999.6", "1,0000e+5", True),
        ("0.00125", "0,00125", False),
        ("0.000866666", "8,6667e-4", True),
    ],
)
def test_a_number_is_rounded_for_reading(number, text, is_rounded):
    assert numeral_of(NAIRI.read(Decimal(number)), NAIRI) == (text, is_rounded)


def test_formula_numbers_and_result_with_the_sign_that_is_true():
    sheet = sheet_of(
        "Введем a",
        "Вычислим b = 1/a",
        "вставим b = b/b",
        "допустим c = -2; d = a; e = 2²; c = c²; c = c+1",
        "Печатаем с 2 знаками c b",
        numbers=["3.0"],
    )
    assert plain(sheet.views()) == [
        *("1 Введем a", "a = 3,0"),
        *("2 Вычислим b = 1/a", "b = 1/a = 1/3 ≈ 0,33333"),
        *("3 вставим b = b/b", "b = b/b ≈ 0,33333/0,33333 ≈ 1"),
        "4 допустим c = -2; d = a; e = 2²; c = c²; c = c+1",
        *("c = -2", "d = a = 3", "e = 2² = 4", "c = c² = (-2)² = 4", "c = c + 1 = 4 + 1 = 5"),
        *("5 Печатаем с 2 знаками c b", "c = 5,00  b = 1,00"),
    ]


def test_a_condition_shows_digits_enough_to_agree_with_its_answer():
    sheet = sheet_of(
        "допустим a = 2,0000012", "если a ≤ 2 идти к 3", "если 1 < 2 идти к 4", "кончаем"
    )
    assert plain(sheet.lines([2, 3]))[1::2] == [
        "a ≤ 2: 2,000001 ≤ 2  false: go on; the numbers are rounded",
        "1 < 2  true: go to line 4",
    ]


def test_a_letter_comes_from_the_line_that_last_set_it():
    sheet = sheet_of("Введем a b", "вставим b = b/3", "допустим c = 1; a = a+b+c", numbers="12")
    *_, last = sheet.views("s")
    assert last.anchor == "s3"
    assert origins(last) == [
        ("a = 1", "", "", "typed at line 1", "s1"),
        ("b ≈ 0,66667", "", "", "computed in line 2", "s2"),
        ("c = 1", "", "", "computed in line 3", ""),
    ]
    markup = as_html([last], None)
    assert markup.startswith('<div id="s3" class="worked">')
    assert re.search('data-origin="1".*?0,66667.*?: <a href="#s2">computed in line 2</a>', markup)
    for chosen in ('<mi data-letter="1" tabindex="-1">b<', '<mn data-letter="1" tabindex="-1">0,6'):
        assert chosen in markup


def test_a_gears_inputs_come_from_its_tables_charts_and_earlier_parts():
    gear = calculate(read_gear())
    first, second = (StageSheet(stage, gear) for stage in gear.stages[:2])
    assert origins(*first.lines([6]))[0][2:4] == (
        "pressure angle factor k_α",
        "typed at line 1, the paper's table",
    )
    assert [each[1:4] for each in origins(*second.lines([35]))[:2]] == [
        ("mm⁻¹", "sum of curvatures", "computed in line 20"),
        ("kgf", "normal load", "typed at line 1, from part I, printed as ж"),
    ]
    assert origins(*second.lines([36]))[0][3] == "typed at line 34, figure 1, computed"
    stress = f"{gear['contact_stress']:.2f}".replace(".", ",")
    assert f"≈ {stress} kgf/mm²  contact stress σ₀" in plain(second.lines([36]))[-1]


def test_the_reports_appendix_links_its_lines():
    gear = calculate(read_gear())
    page = report_page(gear, False, lambda _plot: Html())
    ids, links = (re.findall(pattern, page) for pattern in (' id="(.*?)"', 'href="#(.*?)"'))
    assert len(ids) == len(set(ids)) == 97
    assert {"I-2", "IV-1"} < set(links) < set(ids)
    assert "<h2>Appendix: the worked sheet</h2></summary></details><div>" in page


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


def test_the_trace_has_the_substituted_line():
    machine = started(
        program_of("допустим a = -1/3", "вставим a = a²", "если a > 0 идти к 1")
    ).machine
    assert plain(trace(machine.resume(), NAIRI) for _ in range(3)) == [
        "1 допустим a = -1/3  → a = -0,333333332",
        *("2 вставим a = a²  → a = 0,111111110", "a ≈ (-0,33333)²"),
        *("3 если a > 0 идти к 1  → line 1", "0,11111 > 0"),
    ]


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


def test_a_copied_number_links_to_the_line_of_the_earlier_listing():
    gear = calculate(read_gear())
    first, second = (StageSheet(stage, gear) for stage in gear.stages[:2])
    codes = {each.anchor: each.code for each in first.views() if isinstance(each, Worked)}
    [line] = (each for each in second.views() if getattr(each, "code", "")[:3] == "35 ")
    _, force, _ = line.equations[0].origins
    assert codes[force.anchor].startswith("29 Вычислим ж =")
