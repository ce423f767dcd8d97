import pytest

from nairi.transcripts.roll_parts import rolls_in

LISTING = "ап\n1 Введем a\nисполним 1\n"


def parts(text):
    return [(roll.first_row, len(roll.listing), roll.values) for roll in rolls_in(text)]


@pytest.mark.parametrize(
    "text",
    [
        "",
        LISTING,
        f"{LISTING}\n# page 47\nКонец",
        f"{LISTING}2 кончаем\nисполним 2",
        LISTING * 2,
        "1 Введем a\n# исполним 1\n5",
        "Исполнитель: Иванов\n1971\nап\n1 Введем a",
        "> 1 2\na = 3",
    ],
)
def test_a_text_with_no_value_below_its_run_is_no_roll(text):
    assert rolls_in(text) == []


@pytest.mark.parametrize(
    "run",
    ["исполним 1", "ИСПОЛНИМ.", "и с п о л н и м 1", "иcпoлним 1", "-исполним 1", "исполнил 1"],
)
def test_a_roll_is_parted_at_its_run_however_that_is_spelled(run):
    assert parts(f"Пример 1\n1 Введем a\n{run}\n5") == [(1, 3, ["5"])]


def test_a_further_roll_begins_at_its_opening_or_its_first_line():
    text = f"{LISTING}5\nЧасть II\n{LISTING}6\n1 Введем b\nисполним\n7"
    assert parts(text) == [(1, 3, ["5", "Часть II"]), (6, 3, ["6"]), (10, 2, ["7"])]
