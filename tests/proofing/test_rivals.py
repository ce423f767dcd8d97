import pytest

from nairi.language.listing import read_listing
from nairi.library import bundled_listing
from nairi.proofing.rivals import shifts, with_lines
from nairi.text.problems import NairiError
from nairi.transcripts.comparison import compare
from nairi.transcripts.transcript import parse_transcript

SUMS = "1 Введем a\n2 Вычислим b = 2a\n3 Вычислим c = 5a\n4 Печатаем с 0 знаками a b c"


def moved(draft, transcript, *readings):
    before = compare(draft.program, transcript)
    after = compare(with_lines(draft, readings).program, transcript)
    return [f"{each.after.published.name} {each.direction}" for each in shifts(before, after)]


@pytest.mark.parametrize(
    ("readings", "expected"),
    [
        (["3 Вычислим c = 4a"], ["c nearer"]),
        (["3 compute c = 3a", "2 Вычислим b = a"], ["b further", "c nearer"]),
        (["2 Вычислим b = a+a"], []),
        (["4 Печатаем с 0 знаками a c"], ["b further"]),
        (["3 Вычислим c = 1/(a-a)"], ["a further", "b further", "c further"]),
    ],
)
def test_which_values_a_reading_moves(readings, expected):
    transcript = parse_transcript("> 1\na = 1  b = 2  c = 3")
    assert moved(read_listing(SUMS, "sums"), transcript, *readings) == expected


def test_the_scanned_constant_of_line_36_moves_only_the_stress():
    listing = bundled_listing("bevel-gear-2")
    scanned = "36 Вычислим l = (0,3641/мж)exp 0,33333 ln l"
    assert moved(listing.draft, listing.own_transcript(), scanned) == ["l further"]


def test_a_line_that_does_not_parse_is_replaced_and_other_errors_stay():
    damaged = read_listing(SUMS.replace("2a", "(2a").replace("5a", "5a)"), "sums")
    program, errors = with_lines(damaged, ["2 Вычислим b = 2a"])
    assert [(line.number, line.row) for line in program.lines] == [(1, 1), (2, 2), (4, 4)]
    assert [error.row for error in errors] == [3]


@pytest.mark.parametrize(
    ("readings", "cause"),
    [
        (["9 кончаем"], "sums has no line 9"),
        (["2 кончаем", "2 останов"], "line 2 has two readings"),
        (["2 Вычислим b = (a"], "the reading:1:16: error: unbalanced"),
        *[([text], "is no reading") for text in ("", "Вычислим b = a", "2 останов\n3 останов")],
    ],
)
def test_a_reading_is_refused(readings, cause):
    with pytest.raises(NairiError, match=cause):
        with_lines(read_listing(SUMS, "sums"), readings)
