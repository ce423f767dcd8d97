from pathlib import Path

import pytest

from nairi.dialogues.console.commands import COMMANDS
from nairi.dialogues.console.console import Console
from nairi.dialogues.talk import Keys
from nairi.language.keywords import FUNCTIONS, KEYWORDS
from nairi.library import bundled_listing
from nairi.text.words import speaking
from tests.support.exchange import exchange


def test_a_small_value_has_its_size_everywhere_but_in_the_machines_print(nairi):
    done = nairi(stdin="1 let x=4/10^12 y=0\n2 print x\n:trace\nrun\n:vars\n:eval -x")
    assert "→ x = 0,000000000 (≈ 4,0000·10⁻¹²)  y = 0,000000000\n" in done.err
    assert done.out.splitlines() == [
        "x = 0,000000000",
        *("x = 0,000000000 (≈ 4,0000·10⁻¹²)", "y = 0,000000000"),
        "-x = 0,000000000 (≈ -4,0000·10⁻¹²)",
    ]


def test_nothing_typed_is_lost(nairi, save):
    save("a.nairi", "precious")
    script = "# why\n1 end\n2 pause\n:delete 2\nап\n:undo\n:save a.nairi\nn\n:save b.nairi"
    nairi(stdin=script)
    assert Path("a.nairi").read_text() == "precious"
    assert Path("b.nairi").read_text("utf-8") == "ап\n# why\n1 кончаем\n"


def test_load_and_save_keep_a_listing_whole(nairi):
    nairi(stdin=":load hyperboloid-film\n:save a.nairi")
    assert Path("a.nairi").read_text("utf-8") == bundled_listing("hyperboloid-film").source


ROLL = "ап\n1 Введем a\n2 Печатаем с 0 знаками a\nисполним 1\nk 5 мм\n\n# blurred\na = 5\n"


def test_a_roll_is_saved_with_its_values(nairi, save):
    save("r.txt", ROLL)
    done = nairi(stdin=":load r.txt\n3 end\n:save r.txt\ny\n:list")
    assert Path("r.txt").read_text("utf-8") == ROLL.replace("исполним", "3 кончаем\nисполним")
    assert done.out.endswith("исполним 1\n")


def test_a_roll_stays_a_roll_when_its_starting_line_is_deleted(nairi, save):
    save("r.txt", ROLL)
    nairi(stdin=":load r.txt\n:delete 1\n:save r.txt\ny")
    expected = ROLL.replace("1 Введем a\n", "").replace("исполним 1", "исполним 2")
    assert Path("r.txt").read_text("utf-8") == expected


DAMAGED = ROLL.replace("2 Печатаем", "# faint\n2 Пе4атаем")


def test_a_damaged_line_is_reported_and_kept_until_it_is_retyped_or_deleted(save):
    save("r.txt", DAMAGED)
    typed = [":load r.txt", "run", ":check", ":save kept", "2 print 0 a", ":save mended"]
    record = exchange(Console(Keys()).run(), [*typed, ":load r.txt", ":delete 2", ":save cut"])
    assert "r.txt:4:" in record.text
    assert "console:2:" in record.text
    assert record.prose.count("each damaged line before a run: 2.") == 3
    assert record.files["kept"] == DAMAGED
    assert record.files["mended"] == DAMAGED.replace("Пе4атаем", "Печатаем")
    assert "Пе4атаем" not in record.files["cut"]


@pytest.mark.parametrize("row", ["1 Вве4ем b", "2 Вве4ем b", "2 кончаем", "Вестник", "исполним 2"])
def test_a_listing_is_refused_if_retyping_a_line_cannot_mend_it(save, row):
    save("a.nairi", f"1 Вве4ем a\n2 кончаем\n{row}\nисполним 1\n")
    record = exchange(Console(Keys()).run(), [":load a.nairi", ":save b"])
    assert "There is no listing to save." in record.prose


def test_a_script_cannot_load_a_damaged_listing(nairi, save):
    save("r.txt", DAMAGED)
    assert nairi(stdin=":load r.txt\n:list", status=2).out == "ап\n"


@pytest.mark.parametrize("language", ["en", "ru"])
def test_help_fits_one_screen_and_explains_every_word(language):
    words = [*COMMANDS, *FUNCTIONS, *(w for k in KEYWORDS for w in (k.russian, *k.latin))]
    with speaking(language):
        screens = exchange(Console(Keys(False)).run(), ["help", *(f":help {w}" for w in words)])
    assert screens.result == 0
    first, *explained = (each.splitlines()[1:] for each in screens.text.split("наири> ")[1:-1])
    assert len(first) < 23
    assert max(map(len, first)) < 80
    assert all(len(rows) >= 3 for rows in explained)


def test_the_traps_that_the_help_names_are_real(nairi):
    out = nairi(stdin="help\n1 input a\n2 print 2 a\nrun\n19,99\n:eval sin(a)/2").out
    assert "19,99 prints as 19,98" in out
    assert "a = 19,98\nsin(a/2) = " in out
