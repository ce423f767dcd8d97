"""The page's workbench, with no browser: the editor's marks, and a comparison."""

import pytest

from nairi import NairiError
from nairi.page import workbench
from tests.support.exchange import exchange
from tests.support.markup import words
from tests.support.page_calls import call, work


def test_a_message_names_the_english_word_too():
    (finding,) = workbench.check("input r", "")["findings"][:1]
    assert "«Введем»" in finding["message"]
    assert "input" in finding["message"]


def test_one_listing_is_not_read_from_the_file_of_another():
    first, second = (workbench.listing_of(work(text)) for text in ("1 Введем a", "1 Введем b"))
    assert (first.source, second.source) == ("1 Введем a", "1 Введем b")


def test_a_listing_that_is_too_long_is_refused_with_no_path(monkeypatch):
    monkeypatch.setattr("nairi.text.limits.FILE_BYTES", 10)
    with pytest.raises(NairiError, match=r"^the listing: "):
        workbench.check("1 let a=1\n2 print a", "")


def test_the_editors_marks():
    checked = workbench.check("7 Вычислим a = sin 2 # why\n\n8 Введем (", "")
    assert checked["tokens"][:5] == [
        [1, 0, 1, "number"],
        [1, 2, 10, "keyword"],
        [1, 15, 18, "function"],
        [1, 19, 20, "number"],
        [1, 21, 26, "comment"],
    ]
    assert [(row, words(html)) for row, html in checked["glosses"]] == [(1, "a = sin 2")]
    assert [(f["row"], f["column"], f["line"]) for f in checked["findings"]] == [(3, 10, 8)]
    assert checked["notes_fault"] == ""


def test_a_fault_has_a_column_only_in_a_row_that_is_already_russian():
    findings = workbench.check("1 Введем (\n2 input (\n3 Введем (\n4 input (", "")["findings"]
    assert [each["column"] for each in findings] == [10, 0, 10, 0]


def test_an_empty_editor_has_no_findings():
    assert workbench.check(" \n", "")["findings"] == []


def test_the_editor_marks_as_much_as_the_manual_says():
    checked = workbench.check("".join(f"{n} Введем a\n" for n in range(1, 2002)), "")
    assert (checked["tokens"][-1][0], checked["glosses"][-1][0]) == (2000, 2000)
    doubtful = "".join(f"{n} Вычислим a = 1/2π\n" for n in range(1, 202))
    assert len(workbench.check(doubtful, "")["findings"]) == 200


def test_a_saved_listing_is_in_russian_but_for_its_title():
    typed = "1 input table\nап\n1 input \\zh\n2 ВВЕДЕМ \\pi\n3 печатаем с 2 знаками с\n\n\n"
    assert workbench.file_text(typed.replace("1 input table", "The end")) == (
        "The end\nап\n1 Введем ж\n2 ВВЕДЕМ π\n3 печатаем с 2 знаками с\n"
    )
    at_the_limit = "1 end".ljust(1000)
    assert workbench.translated_listing(at_the_limit).startswith("1 кончаем")
    assert workbench.translated_listing(f"{at_the_limit} ").startswith("1 end")


def test_completion_and_the_palette():
    assert workbench.complete("#" * 2000 + r" \zh") == [
        {"text": "ж", "replaces": 3, "hint": r"\zh"}
    ]
    palette = dict(workbench.palette())
    assert (palette["√"], palette["δ"], palette["ж"]) == (r"\sqrt", r"\delta", r"\zh")
    assert "а" not in palette


def compared(transcript, suggest=False, listing="1 input a\n2 let b=sin a\n3 print b"):
    return exchange(workbench.compare(work(listing, transcript=transcript), suggest), [])


def test_a_bundled_program_comes_whole_and_agrees_with_its_transcript():
    squares = workbench.bundled("squares")
    assert (squares["name"], squares["data"]) == ("squares", "5")
    assert "how many squares" in squares["notes"]
    assert "0 different" in exchange(workbench.compare(squares, False), []).prose


def test_a_comparison_has_the_spread_and_a_search_has_none():
    plain, searched = (compared("> 1\nb = 0,841470979", suggest) for suggest in (False, True))
    assert "~" in plain.text
    assert "~" not in searched.text


def test_only_a_search_suggests_a_repair():
    squares = workbench.bundled("squares")
    squares["listing"] = squares["listing"].replace("к 3", "к 8")
    plain, searched = (exchange(workbench.compare(squares, each), []) for each in (False, True))
    assert "идти к 3" not in plain.prose
    assert "идти к 3" in searched.prose


def test_what_a_comparison_says_of_its_transcript():
    assert "the transcript:1:3: warning" in compared("> 1,000\nb = 0,841470979").text
    with pytest.raises(NairiError, match="no transcript yet"):
        compared(" \n")
    assert list(workbench.proofread(work("", transcript="a = 1\n" * 2000)))
    with pytest.raises(NairiError, match="at most 2,000 values"):
        compared("a = 1\n" * 2001)


def test_the_reference_has_the_languages_words():
    assert "Вычислим" in workbench.reference()


def test_a_repair_comes_before_the_table_and_changes_only_its_own_statement():
    squares = workbench.bundled("squares")
    typed = squares["listing"].replace("1 Введем n", "1 input n")
    damaged = squares | {"listing": typed.replace("к 3", "к 8   # again")}
    shown = exchange(workbench.compare(damaged, True), []).prose
    assert shown.index("идти к 3") < shown.index("emulated")
    repaired = workbench.repaired()
    before, after = typed.split("\n"), repaired["listing"].split("\n")
    assert repaired["rows"] == [9]
    assert (after[:8], after[9:]) == (before[:8], before[9:])
    assert after[8].endswith("идти к 3   # again")
    again = exchange(workbench.compare(squares | {"listing": repaired["listing"]}, True), [])
    assert "None is needed" in again.prose
    assert workbench.repaired() is None


def test_the_comparison_on_the_paper_can_be_saved_but_not_an_earlier_one():
    compared("> 1\nb = 0,841470979")
    assert "1 identical" in words(workbench.report_file().partition("<body")[2])
    with pytest.raises(NairiError, match="no transcript yet"):
        compared("")
    with pytest.raises(NairiError, match="no comparison to save"):
        workbench.report_file()


def test_faulty_notes_do_not_stop_the_check():
    checked = call("workbench.check", "1 for k = 1 to 5", "title = ")
    assert checked["notes_fault"].startswith("the notes: not valid")
    assert "a loop is a jump back" in checked["findings"][0]["message"]
