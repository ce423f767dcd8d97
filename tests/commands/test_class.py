"""nairi class"""

import csv
import json
from decimal import Decimal
from io import StringIO
from pathlib import Path

import pytest

from nairi.gear.analysis.results import judge
from nairi.gear.analysis.slips import slips_in
from nairi.gear.desk.sitting import Sitting
from nairi.gear.desk.variants import variant_task
from tests.support.containers import zipped
from tests.support.students import class_of_five, handed_in


@pytest.fixture
def folder(save):
    Path("work").mkdir()
    for name, content in class_of_five().items():
        save(f"work/{name}", content)
    save("work/ani (1).txt", Path("work/ani.txt").read_bytes())
    return "work"


def squeezed(text):
    return " ".join(text.split())


def test_sheets_in_a_file_and_on_the_screen(nairi):
    assert "Wrote a.html" in nairi("class", "sheets", "1-3", "30", "--output", "a.html").err
    page = Path("a.html").read_text("utf-8")
    assert page.count('class="handout sheet"') == 4
    assert "Variant 30" in page
    assert "exists" in nairi("class", "sheets", "--output", "a.html", status=2).err
    shown = nairi("class", "sheets", "7")
    assert shown.out.count("_" * 14) == 47
    assert "face width: 110" in shown.out
    assert "--output" in shown.err
    assert max(map(len, shown.out.splitlines())) < 80


def test_the_key_has_a_row_for_each_variant(nairi):
    shown = squeezed(nairi("class", "key", "2").out)
    assert "2 0,18 0,49 0,16 1,5 1 0,9920 8,46 0,275 0,362 2,76" in shown
    assert "2 0,34907 0,43633 166,3 200,9 172,5 no 3,53 3 yes" in shown
    rows = list(csv.DictReader(StringIO(nairi("class", "key", "--csv", "-").out)))
    assert [int(row["variant"]) for row in rows] == list(range(1, 41))
    assert float(rows[1]["design_stress"]) == pytest.approx(200.9, abs=0.05)
    assert (rows[1]["stress_met"], rows[1]["film_met"]) == ("no", "yes")


def test_whoever_types_the_key_makes_no_slip(nairi):
    for row in json.loads(nairi("class", "key", "--json").out)["variants"]:
        sitting = Sitting(variant_task(row["variant"]))
        for answer in row["answers"]:
            sitting.type(Decimal(str(answer["right"])))
        judgement = judge(sitting.record)
        assert (sitting.job.is_finished, slips_in(sitting.record)) == (True, [])
        assert (row["stress_met"], row["film_met"]) == (judgement.stress_met, judgement.film_met)


def test_the_table_of_marks(nairi, folder):
    shown = nairi("class", "mark", folder, "nowhere.txt", "--variants", "1-8").out
    for part in (
        "student variant finished slips verdict 1 =Dora <b> 4 no, 20/47 1 –",
        "2 Emil 6 no verdict 1 – 3 Борис 2 yes 2 follows 4 Անի Հակոբյան 1 yes 0 follows",
        "5 work/ani (1).txt: a duplicate of work/ani.txt",
        "6 陈伟 3 yes 1 wrong",
        "7 nowhere.txt: cannot read it: No such file",
        "no marked record: 5, 7–8.",
        "2 chosen oil's parameter It is out by a power of ten.",
    ):
        assert part in squeezed(shown)


def test_json_is_the_same_in_both_languages(nairi, folder):
    english, russian = (
        nairi("class", "mark", folder, "--json", "--lang", each).out for each in ("en", "ru")
    )
    assert english == russian
    files = json.loads(english)["files"]
    assert [each["verdict_right"] for each in files] == [None, None, True, True, None, False]


def test_the_csv_keeps_names_as_text_and_lists_what_is_missing(nairi, folder):
    arguments = "class", "mark", folder, "--variants", "5", "--csv", "work/marks.csv"
    nairi(*arguments)
    # The marks of the first run now lie among the records, and are no student's work.
    nairi(*arguments, "--force")
    rows = [
        ",".join(row[:8]) for row in csv.reader(StringIO(Path("work/marks.csv").read_text("utf-8")))
    ]
    assert rows[0] == "file,student,variant,finished,slips,verdict_right,problem,slipped_on"
    assert rows[1:4] + rows[6:] == [
        "work/dora.txt,'=Dora <b>,4,no,1,,,spiral_angle",
        "work/emil.txt,Emil,6,no,1,,,oil_parameter",
        "work/boris.txt,Борис,2,yes,2,yes,,n_a oil_parameter",
        "work/chen.txt,陈伟,3,yes,1,no,,overload_factor",
        ",,5,,,,missing,",
    ]


def test_the_csv_tells_unfinished_work_apart_and_has_the_slips_in_words(nairi, save):
    save("a", handed_in(2, "A", count=1))
    save("b", handed_in(2, "B", {"spiral_angle": "25"}, count=4))
    save("c", handed_in(2, "C", judgements=[]))
    save("d", handed_in(2, "D", {"cutter_radius": "0"}))
    shown = nairi("class", "mark", *"abcd", "--csv", "-", "--lang", "ru").out
    rows = list(csv.DictReader(StringIO(shown)))
    assert [(row["finished"], row["numbers_typed"], row["stopped"]) for row in rows] == [
        *(("no", "1", "no"), ("no", "4", "no"), ("no", "47", "no"), ("no", "13", "yes"))
    ]
    assert rows[0]["slips_in_words"] == ""
    for part in ("spiral angle", "25 for 0,436", "in degrees"):
        assert part in rows[1]["slips_in_words"]


@pytest.mark.parametrize("name", ["004217", "1.5", "12-03", "2e5", "Mar 3", "3 мая", "TRUE"])
def test_a_name_that_excel_would_convert_stays_text(nairi, save, name):
    save("a", handed_in(1, name, count=0))
    save("b", handed_in(1, "Mary 12", count=0))
    shown = nairi("class", "mark", "a", "b", "--csv", "-", "--excel", "--lang", "ru").out
    assert shown.startswith("\ufefffile;student;")
    assert f"\r\na;'{name};1;нет;0;" in shown
    assert "\r\nb;Mary 12;" in shown
    assert f"\na,{name},1," in nairi("class", "mark", "a", "--csv", "-").out


def test_one_paper_and_all_the_papers(nairi, folder):
    shown = squeezed(nairi("class", "mark", folder, "--paper", "6").out)
    assert shown.startswith("陈伟: variant 3")
    assert "1,75 overload factor k₀ ! Typed 1,75; 1,25 would have passed." in shown
    nairi("class", "mark", folder, "--papers", "a.html")
    assert Path("a.html").read_text("utf-8").count('class="handout marked-paper"') == 5


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("sheets 39-41", "no variant 41"),
        ("key seven", "«seven» names no variants"),
        ("key --json --csv -", "keep one of them"),
        ("mark empty", "empty: there is no file in it"),
        ("mark work --paper 7", "no row 7"),
        ("mark work --paper 5", "a duplicate of"),
        ("mark work/ani.txt --csv work/ani.txt --force", "already reads or writes"),
        ("mark work --csv work/ani.txt --force", "already reads or writes"),
    ],
)
def test_refusals(nairi, folder, arguments, message):
    Path("empty").mkdir()
    assert message in nairi("class", *arguments.split(), status=2).err
    assert Path("work/ani.txt").read_bytes() == class_of_five()["ani.txt"]


def test_a_zip_is_marked_as_its_folder_is(nairi, folder, save):
    save("work.zip", zipped({path.name: path.read_bytes() for path in Path(folder).iterdir()}))
    of_the_zip = nairi("class", "mark", "work.zip", "--json").out
    assert of_the_zip.replace("work.zip", "work") == nairi("class", "mark", folder, "--json").out


def test_a_zip_of_records_is_never_taken_for_earlier_marks(nairi, folder, save):
    save("work/all.zip", zipped(class_of_five()))
    refused = nairi("class", "mark", folder, "--csv", "work/all.zip", "--force", status=2)
    assert "already reads or writes" in refused.err
