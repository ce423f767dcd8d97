import pytest

from nairi.text.problems import LineError
from nairi.transcripts.roll_rows import transcript_row


@pytest.mark.parametrize(
    ("row", "expected"),
    [
        ("31", "> 31"),
        (" — 1.50;", "> -1,50"),
        ("4·10⁻⁶  # oil", "> 0,000004  # oil"),
        ("zк\t31", "> 31  # zк"),
        ("alpha 0,3", "> 0,3  # alpha"),
        ("Lmax 450 см", "> 450  # Lmax см"),
        ("Мизг м = 9,5", "     м = 9,5  # Мизг м = 9,5"),
        ("2aэ 21,8", "> 21,8  # 2aэ"),
        ("k1 гл.шо —0,02 первая кривизна", "> -0,02  # k1 гл.шо первая кривизна"),
        ("> 1 2 3", "> 1 2 3"),
        ("#! unfinished", "#! unfinished"),
        ("Часть II", "# Часть II"),
        ("a = 1;b = 63 000,5", "a = 1;b = 63 000,5"),
        ("$ = 1  5 = 4", "$ = 1  5 = 4"),
        ("h0 н = 0,1 м. λ а = — 2 %", "   н = 0,1      а = — 2  # h0 н = 0,1 м. λ а = — 2 %"),
    ],
)
def test_a_row_as_a_transcript_has_it(row, expected):
    assert transcript_row(row) == expected


@pytest.mark.parametrize(
    ("row", "culprit"),
    [
        *[("31 14", "31"), ("18 000", "18"), ("0, 615", "0,"), ("σ 0 136,5", "0")],
        *[("k — 0,5", "—"), ("k—0,5", "k"), ("k— 5", "k"), ("— 47 —", "—")],
        *[("Таблица 5", "Т"), ("Рис. 2.1", "Р"), ("Page 5", "P"), ("47 Вестник", "В")],
        ("Fпр50", "F"),
        *[("1,5З", "1"), ("Ra О,З", "О"), ("1,5 З", "З"), ("0,5 по граф. 2", "0")],
        *[("Пусть a = 3", "П"), ("a = 1,5 2 b = 3", "2"), ("a = 0, 615", "6"), ("= 5", "=")],
    ],
)
def test_a_row_that_could_be_something_else_is_refused_at_its_place(row, culprit):
    with pytest.raises(LineError) as caught:
        transcript_row(row)
    assert row[caught.value.column - 1 :].startswith(culprit)


@pytest.mark.parametrize("row", ["исполним 1", "  ИСПОЛНИМ"])
def test_a_second_run_of_the_listing_is_called_that(row):
    with pytest.raises(LineError, match="begins another roll"):
        transcript_row(row)
