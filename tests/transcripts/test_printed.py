"""Printouts as OCR leaves them."""

import json
from decimal import Decimal

import pytest

import nairi as api
from nairi.transcripts.comparison import compare
from nairi.transcripts.transcript import parse_transcript
from tests.support.listings import THIRDS, A, C

SPACE = "a space in a number is passed over, here and wherever else it stands"
LETTER = "a letter is misread: such values are compared by their places"


def warnings_of(text):
    return [(each.row, each.column, each.message) for each in parse_transcript(text).warnings]


@pytest.mark.parametrize(
    ("row", "values"),
    [
        ("x = 3, 446 у = -0, 203", "x:3,446 у:-0,203"),
        ("d = 0,000001 192", "d:0,000001192"),
        ("d = 0 ,5 4 = 0,000001 192 4 = 2", "d:0,5 4:0,000001192 4:2"),
        ("] = 1,5 {= 2. 5 xX = 3", "]:1,5 {:2,5 xx:3"),
        (r"\ = 1,5 \nu = 2", "\\:1,5 ν:2"),
        ("= 1,5 = = 2,5 = 3", "?:1,5 =:2,5 ?:3"),
        ("м = 1152, 0 [ м = 25", "м:1152,0 [ м:25"),
        ("\x1b = 1; 5 = 2.", "<U+001B>:1 5:2"),
    ],
)
def test_a_scanned_row(row, values):
    printed = parse_transcript(row).printed
    assert " ".join(f"{entry.name}:{entry.text}" for entry in printed) == values


def test_each_kind_of_damage_is_told_once_at_its_first_place():
    text = "> 1\na = 1,5 b = 2, 5\nc = 3, 5 $ = 4\n5 = 5"
    assert warnings_of(text) == [(2, 9, SPACE), (3, 10, LETTER)]


def test_typed_lines_are_mended_only_in_a_scanned_printout():
    text = "> 0, 615 2-7,3\n> 018 0,05\n$ = 1"
    assert parse_transcript(text).typed == tuple(map(Decimal, ["0.615", "2", "-7.3", "18", "0.05"]))
    assert warnings_of(text)[1:] == [
        (1, 1, "this row is read as «> 0,615 2 -7,3»"),
        (2, 3, "018 has a leading zero: is a space lost?"),
    ]
    assert parse_transcript("> 1, 2\na = 1").typed == (1, 2)
    assert parse_transcript("> 1, 2, 3\n$ = 1").typed == (1, 2, 3)


@pytest.mark.parametrize(
    ("printed", "expected"),
    [
        (f"{A} 6 = 33,333333492 {C}", "identical identical? identical"),
        (f"{A} d = 33, 333333492 {C}", "identical identical? identical"),
        (f"{A} 6 = 33,433333492 {C}", "identical value? identical"),
        (f"{A} ( = 66,666666984", "identical extra identical?"),
        (f"{A} b = 33, 333333492 {C}", "identical identical identical"),
        (f"{A} d = 33,333333492 {C}", "identical misnamed identical"),
    ],
)
def test_a_misread_letter_is_compared_by_place_and_flagged(printed, expected):
    rows = compare(THIRDS, parse_transcript(f"> 100\n{printed}")).rows
    assert (
        " ".join((row.difference or row.status) + "?" * row.is_misread for row in rows) == expected
    )


def test_every_bad_row_is_reported_in_one_pass():
    text = "> 1 x\na = 1,5З\n#! corrected a = 2: why\nb = 2\n> 2;;3\n> 4\n2 3\n> y"
    with pytest.raises(api.NairiError) as raised:
        parse_transcript(text, "t")
    places = [row.split(":")[1] for row in str(raised.value).splitlines() if row.startswith("t:")]
    assert places == ["1", "2", "5", "7", "8"]


def test_a_misread_digit_is_refused_at_its_own_place():
    with pytest.raises(api.NairiError, match=r":1:16: error: «т = @,917» is no printed value"):
        parse_transcript("= 97,4 $ = 9,5 т = @,917")


def test_a_text_that_is_no_printout_is_given_up():
    with pytest.raises(api.NairiError, match=r"t:202:1: error: too many errors") as raised:
        parse_transcript("> 1\n" + "2 3\n" * 1000, "t")
    assert str(raised.value).count("error:") == 201


def test_what_the_commands_say(nairi, save):
    save("scan.txt", "> 1\nk = 1 $ = 1")
    done = nairi("diff", "squares", "scan.txt")
    assert LETTER in done.err
    assert "Compared by its place: row 2 has «$» for its letter." in done.out
    [listing] = json.loads(nairi("diff", "squares", "scan.txt", "--json").out)["listings"]
    assert [value.get("misread") for value in listing["values"]] == [None, True]
    assert LETTER in nairi("proof", "scan.txt").err
    with pytest.warns(UserWarning, match=LETTER):
        assert api.compare(api.load("squares"), "scan.txt").agrees()


@pytest.mark.parametrize("number", [1, 2])
def test_a_wrong_letter_in_a_clean_transcript_is_a_difference(nairi, save, number):
    said = nairi("diff", "squares", save("a.txt", f"> 1\nk = 1 z = {number}"), status=1).out
    assert "Misnamed" in said
    assert ("Its number agrees" in " ".join(said.split())) == (number == 1)
