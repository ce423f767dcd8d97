"""A run on the page's workbench, with no browser."""

import json
import re
from html import unescape

import pytest

from nairi import NairiError
from nairi.page import runner
from tests.support.exchange import exchange
from tests.support.markup import words
from tests.support.page_calls import work

THREE = "1 let a=1\n# why\n2 print 0 a\n3 let b=0,1"


def run(listing, *answers, rows=(), step=False, resumes=False, patience=10**6, **parts):
    dialogue = runner.go(work(listing, **parts), list(rows), step, resumes)
    return exchange(dialogue, answers, patience=patience).prose


def counting(last):
    return f"1 let k=0\n2 set k=k+1\n3 print 0 k\n4 if k<{last} goto 2"


def cells(html):
    rows = re.findall("<tr.*?</tr>", html, re.S)
    return [re.findall("<t[dh][^>]*>(.*?)</t[dh]>", row) for row in rows]


def paused_row():
    return runner.state()["paused_row"]


def test_step_does_one_statement_and_pauses_before_the_next():
    assert run(THREE, step=True) == ""
    assert words(runner.sheet()).endswith("1 допустим a=1 a = 1")
    assert paused_row() == 3
    assert run(THREE, step=True, resumes=True) == "a = 1"
    assert paused_row() == 4
    assert run(THREE, resumes=True) == "The run has ended."
    assert paused_row() is None


def test_a_breakpoint_and_a_pause_say_where_the_run_stands():
    assert run(THREE, rows=[2, 4]) == "a = 1 Breakpoint before line 3."
    assert paused_row() == 4
    assert run("1 pause\n2 end") == "«останов» (pause) at line 1."
    assert paused_row() == 2
    assert run("1 let a=1\n2 pause") == "«останов» (pause) at line 2."
    assert paused_row() == 2


def test_stop_gives_the_run_up_and_its_paper_says_so():
    assert run("1 let a=1\n2 print 0 a\n3 goto 3", patience=3) == "a = 1 Interrupted at line 3."
    assert paused_row() is None
    assert runner.paper().endswith("a = 1\n#! unfinished: interrupted\n")


def test_a_run_starts_afresh_and_where_the_listing_says():
    run(THREE)
    assert run("1 end\n2 let c=2\n3 print 0 c\nrun 2") == "c = 2 The run has ended."
    assert [row[0] for row in cells(runner.variables())] == ["letter", "c"]


def test_the_variables_with_their_bits():
    run(THREE)
    variables = runner.variables()
    assert cells(variables) == [
        ["letter", "value", "bits"],
        ["a", "1,000000000", f"+0,1{'0' * 26} × 2<sup>1</sup>"],
        ["b", "0,099999999", "+0,110011001100110011001100110 × 2<sup>-3</sup>"],
    ]
    assert len(re.findall("<th[ >]", variables)) == 3


def test_a_small_value_is_shown_with_its_size():
    run("1 let a=4/10^12 b=-1/300000 c=0 d=0,00025")
    assert [row[1] for row in cells(runner.variables())[1:]] == [
        *("≈ 4,0000·10⁻¹²", "≈ -3,3333·10⁻⁶", "0,000000000", "0,000249999")
    ]


def back(patience=10**6):
    return exchange(runner.back(), [], patience=patience).prose


def all_that_is_shown():
    return runner.state(), runner.variables(), runner.sheet(), runner.paper()


@pytest.mark.parametrize("data", ["", "2 3\n4 5"])
def test_each_step_back_gives_the_run_as_it_stood(data):
    listing = "1 input a b\n2 set a=a-1\n3 print 0 a\n4 pause\n5 if a>0 goto 2\n6 goto 1"
    rows, stood = iter(["2 3", "4 5"]), []
    for count in range(14):
        dialogue = runner.go(work(listing, data=data), [], True, count > 0)
        exchange(dialogue, lambda _question: next(rows))
        stood.append(all_that_is_shown())
    for earlier in reversed(stood[:-1]):
        back()
        assert all_that_is_shown() == earlier
    back()
    assert (paused_row(), runner.state()["can_go_back"], runner.variables()) == (1, False, "")


def test_a_step_back_gives_the_paper_again_and_the_run_goes_on_past_its_breakpoint():
    run(counting(3))
    assert back() == "k = 1 k = 2 k = 3"
    assert back() == "k = 1 k = 2"
    assert run(counting(3), rows=[3], resumes=True) == "k = 3 The run has ended."


def test_a_number_that_is_taken_back_is_asked_for_again_but_data_are_read_again():
    listing = "1 input a b\n2 print 0 a b"
    run(listing, "1", "^C")
    back()
    assert (paused_row(), runner.variables()) == (1, "")
    assert "a = 7 b = 8" in run(listing, "7 8", resumes=True)
    run(listing, data="1 2", step=True)
    back()
    assert "a = 1 b = 2" in run(listing, resumes=True)


def test_a_step_back_from_a_fault_and_from_the_end_of_a_long_loop():
    with pytest.raises(NairiError, match="line 3"):
        run("1 let a=1\n2 let a=0\n3 let b=1/a")
    back()
    assert (paused_row(), cells(runner.variables())[1][1]) == (2, "1,000000000")
    run("1 let k=0\n2 set k=k+1\n3 if k<50000 goto 2")
    back(), back()
    assert (paused_row(), cells(runner.variables())[1][1]) == (2, "49999,000000000")
    assert "49998" in words(runner.sheet())
    assert back(patience=2).startswith("Interrupted at line")
    assert paused_row() is None


def test_a_run_that_is_refused_quotes_the_line_as_it_was_typed():
    with pytest.raises(NairiError) as refusal:
        list(runner.go(work("1 Введем a b=\n2 print 12 a"), [], False, False))
    in_russian, in_english = re.findall("error: (.*)", str(refusal.value))
    assert in_russian.startswith("unexpected «b=»")
    assert in_english == "in «2 print 12 a»: the count of digits is at most 9"


def test_with_nothing_to_show_the_panels_are_empty():
    empty = {"paused_row": None, "can_go_back": False, "columns": [], "table": ""}
    run("1 end")
    assert (runner.state(), runner.variables()) == (empty | {"can_go_back": True}, "")
    list(runner.forget())
    assert (runner.state(), runner.variables()) == (empty, "")


def test_data_answer_the_prompts_and_stand_on_the_paper():
    listing = "1 input a b\n2 print 1 b\n3 goto 1"
    assert run(listing, data="b;a\n1,5;2\n3;4") == (
        "The numbers are read from the data below the listing. b = 1,5 b = 3,0 The run has ended."
    )
    assert runner.paper().endswith("> 2 1,5\nb = 1,5\n> 4 3\nb = 3,0\n")
    table = runner.state()["table"]
    assert cells(table) == [["b"], ["1,5"], ["3,0"]]
    assert len(re.findall("<th[ >]", table)) == 1
    assert runner.csv().splitlines() == ["\ufeffb", "1.5", "3.0"]
    assert run(listing, "7 8", "", data=" \n").startswith("1 Введем a b a: ◂ 7 8")


def test_a_letter_that_changes_only_once_can_be_plotted():
    run("1 let k=0 c=5\n2 let k=k+1\n3 print 0 c k\n4 if k<2 goto 2")
    assert runner.state()["columns"] == ["k"]


def test_the_letters_to_plot_are_those_that_change_and_the_inner_loops_first():
    run(
        "1 let i=0 c=5\n2 let i=i+1 k=0\n3 let k=k+1 h=(k-2)²\n4 print 0 c i h k\n"
        "5 if k<3 goto 3\n6 if i<3 goto 2"
    )
    assert runner.state()["columns"] == ["h", "k", "i"]
    plot = json.loads(unescape(re.search('data-plot="(.*?)"', runner.plot(["h", "k"]))[1]))
    assert (plot["curves"][0]["xs"][:3], plot["curves"][0]["ys"][:3]) == ([1, 2, 3], [1, 0, 1])


@pytest.mark.parametrize(
    ("printed", "listed", "kept", "note"),
    [
        (1, 1, 1, ""),
        (200, 200, 200, ""),
        (201, 200, 201, "These are the first 200 of the 201 rows kept."),
        (20_001, 200, 20_000, "These are the first 200 of the 20,000 rows kept."),
    ],
)
def test_the_table_keeps_and_lists_what_the_manual_says(printed, listed, kept, note):
    list(runner.go(work(counting(printed)), [], False, False))
    table = runner.state()["table"]
    assert cells(table)[1:] == [[str(k)] for k in range(1, listed + 1)]
    assert words(table.partition("</table>")[2]) == note
    assert runner.csv().split()[-1] == str(kept)


def test_a_long_paper_is_cut_where_the_command_can_still_read_it(monkeypatch):
    monkeypatch.setattr("nairi.text.limits.FILE_BYTES", 51_000)
    assert run(counting(300)).endswith("k = 300 The run has ended.")
    assert 1000 < len(runner.paper()) < 1050
    assert runner.paper().endswith("#! unfinished: interrupted\n")
