import re

import pytest

from nairi.dialogues.console.console import Console
from nairi.dialogues.talk import Keys
from tests.support.exchange import exchange

SUM = "1 let k=0 s=0\n2 set k=k+1\n3 set s=s+k\n4 if k<3 goto 2\n5 print 0 s\n"


def test_breakpoints_steps_and_values(nairi):
    done = nairi(stdin=SUM + ":break 3\nrun\n:c\n:vars\n:step\n:eval 12/2s\n:bits s\n:break 3\n:c")
    assert done.out.splitlines() == [
        *("k = 2,000000000", "s = 1,000000000", "12/(2·s) = 2,000000000"),
        *("+0,11" + "0" * 25 + " × 2^2", "= 3", "→ 3,000000000", "s = 6"),
    ]
    assert done.err.count("Breakpoint before line 3") == 2
    assert "3 вставим s=s+k  → s = 3,000000000\n    s = 1 + 2\nnext: 4 если" in done.err


def test_stepping_onto_a_breakpoint_does_not_stop_there_twice(nairi):
    done = nairi(stdin=SUM + ":break 2\n:step\n:continue\n:eval k")
    assert done.out == "k = 1,000000000\n"


def test_a_command_at_a_prompt_pauses_the_run(nairi):
    assert (
        nairi(stdin="1 input a b\n2 print 0 b\nrun\n4\n:eval 2a\n:continue\n5").out
        == "2·a = 8,000000000\nb = 5\n"
    )


@pytest.mark.parametrize(
    ("script", "status", "cause"),
    [
        ("1 compute a=(", 2, "never closed"),
        ("1 compute a=1/0\nrun", 1, "division by zero"),
        ("1 input x1", 2, "a variable is one letter, so «x1»"),
        ("1 compute sum = 1", 2, "a variable is one letter, so «sum»"),
        ("1 compute b = a[i]", 2, "there are no arrays"),
        ('1 print "hello"', 2, "there is no text"),
        ("1 print a+b", 2, "only letters are printed"),
        (":lst", 2, "did you mean :list"),
        (":continue", 2, "Nothing is running"),
        (":eval x", 2, "x has no value"),
        (":eval 2pi", 2, "write π"),
        ("1 end\nsave a\0b", 2, "not a usable file name"),
        (":break 4", 2, "no line"),
        ("1 end\nrun 5", 1, "no line 5"),
    ],
)
def test_a_script_learns_of_errors(nairi, script, status, cause):
    assert cause in nairi(stdin=script, status=status).err


def test_the_listings_own_start_is_kept(nairi, save):
    listing = "ап\n1 кончаем\n2 допустим a=1\n3 Печатаем с 0 знаками a\nисполним 2\n"
    save("a.nairi", listing)
    assert nairi(stdin=":load a.nairi\nrun\nrun 99\n:list", status=1).out == f"a = 1\n{listing}"


def test_going_on_after_an_edit(nairi):
    assert nairi(stdin="1 let a=1\n2 pause\nrun\n3 print 0 a\n:continue").out == "a = 1\n"
    assert nairi(stdin="1 let a=1\n2 print 0 a\n:break 2\nrun\n2 print 1 a\n:c").out == "a = 1,0\n"


LOOP = "1 input a b\n2 let c=a+b\n3 print 0 c\n4 goto 1\n"


@pytest.mark.parametrize(
    "edit", ["2 let c=b+a", "1 input b a", "3 print 0 c # sum", "9 end\n:delete 9", "0 feed 1"]
)
def test_after_an_edit_the_input_may_still_end_where_the_listing_loops_back(nairi, edit):
    assert nairi(stdin=f"{LOOP}:break 3\nrun\n1 2\n{edit}\n:continue").out == "c = 3\n"


@pytest.mark.parametrize(
    ("edit", "typed_after", "paper"),
    [
        ("2 let c=a-b", "1", "c = 3"),
        ("1 input a d\n2 let c=a d", "5", "c = 20"),
        ("1 input a\n2 let c=2a", "", "c = 8"),
        ("1 input b a\n2 let c=a-b", "1 7", "c = 6"),
        ("1 let a=1 b=1\n4 end", "", "c = 2"),
    ],
)
def test_an_edit_within_an_input_keeps_what_was_typed(nairi, edit, typed_after, paper):
    script = f"{LOOP}run\n4\n:vars\n{edit}\n:continue\n{typed_after}"
    assert nairi(stdin=script).out.splitlines() == ["a = 4,000000000", paper]


def test_an_edit_keeps_the_runs_time(nairi):
    def time(edit):
        return nairi(stdin=f"{SUM}:break 5\nrun\n{edit}\n:continue\n:time").err.split("Our")[-1]

    assert "9 operations" in time(":vars")
    assert time("1 let s=0 k=0") == time(":vars")


def test_a_line_put_in_after_a_pause_is_run_and_a_breakpoint_there_holds(nairi):
    paused = "1 let a=1\n2 pause\n5 print 0 a\n:break 5\nrun\n"
    assert nairi(stdin=f"{paused}3 let a=2\n:continue\n:continue").out == "a = 2\n"
    assert nairi(stdin=f"{paused}1 let a=2\n:continue").out == ""


def test_surplus_numbers_are_not_taken_for_lines(nairi):
    assert "before it had read all" in nairi(stdin="1 input a\nrun\n1 2 3").err


def test_a_replaced_line_and_a_stray_header_are_told(nairi):
    err = nairi(stdin="2 let a=1\n2 let a=2\n2-3-b", status=2).err
    assert "Line 2 is replaced; it was «2 допустим a=1»." in err
    assert "a header belongs above" in err


THREE = "1 let a=1\n2 print 0 a\n3 let a=3\n4 print 0 a"


def typed(*answers):
    return exchange(Console(Keys(False)).run(), answers)


@pytest.mark.parametrize("run", ["run 3", "исполним 3"])
def test_a_typed_start_holds_for_that_run(run):
    record = typed(*THREE.split("\n"), run, "run", ":save a")
    assert re.findall("^a = .", record.text, re.M) == ["a = 3", "a = 1", "a = 3"]
    assert "исполним" not in record.files["a"]


@pytest.mark.parametrize(
    ("answers", "ending"),
    [
        ([f"{THREE}\n# why\nrun 3"], "исполним 3"),
        (["ап", *THREE.split("\n"), "исполним 3"], "исполним 3"),
        (["ап", *THREE.split("\n"), "run 3"], "знаками a"),
        (["ап", *THREE.split("\n"), ":list", "исполним 3"], "знаками a"),
        ([THREE, "исполним 3"], "знаками a"),
        ([f"{THREE}\nrun 3", ":delete 3"], "знаками a"),
        ([f"{THREE}\nrun 3", ":delete 2"], "исполним 3"),
    ],
)
def test_a_whole_listing_keeps_its_own_start(answers, ending):
    record = typed(*answers, "исполним 1", ":save a")
    assert record.files["a"].endswith(f"{ending}\n")
    assert ("now it starts at its first line" in record.prose) == (":delete 3" in answers)


def test_a_breakpoint_goes_with_its_line():
    record = typed(THREE, ":break 2", ":break 4", ":delete 2", ":break")
    assert re.findall("Breakpoints: (.*)", record.text) == ["2", "2 4", "4"]


@pytest.mark.parametrize(
    ("lines", "status"),
    [(["1 end"], 0), (["1 let a=1/0", "run"], 1), ([":x", "1 let a=1/0", "run", ":list"], 2)],
)
def test_a_script_gets_the_gravest_status_and_a_person_none(lines, status):
    assert exchange(Console(Keys(is_person=False)).run(), lines).result == status
    assert exchange(Console(Keys()).run(), lines).result == 0


def test_only_a_script_is_ended_by_ctrl_c():
    with pytest.raises(KeyboardInterrupt):
        exchange(Console(Keys(is_person=False)).run(), ["^C"])


def test_a_published_listing_draws_no_notes_until_it_is_edited():
    def notes(*lines):
        return exchange(Console(Keys(False)).run(), [*lines, "run"]).text.count(": note: ")

    assert notes(":load bevel-gear-1") == 0
    assert notes(":load bevel-gear-1", "99 let a=0,000000004243") > 0


def test_a_line_typed_in_a_pause_is_reviewed_before_the_run_goes_on():
    lines = ["1 pause", "2 end", "run", "2 let a=0,000000004243", ":c"]
    assert "loses accuracy" in exchange(Console(Keys(False)).run(), lines).prose


def test_a_run_with_no_listing_is_not_kept_for_the_next_one():
    lines = ["исполним 7", "1 end", ":save a"]
    assert exchange(Console(Keys(False)).run(), lines).files == {"a": "ап\n1 кончаем\n"}


def test_a_faulty_line_is_offered_for_mending_only_if_it_was_typed_alone():
    answers = ["1 input (", "input (", "1 input (\n2 end"]
    drafts = [question.draft for question in exchange(Console(Keys()).run(), answers).questions]
    assert drafts[:4] == [("", 0), ("1 Введем (", 9), ("", 0), ("", 0)]
