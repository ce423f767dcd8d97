"""A sitting written as a record, and read back."""

from decimal import Decimal
from pathlib import Path
from textwrap import fill

import pytest

from nairi import NairiError
from nairi.gear.design.gearfile import read_gear
from nairi.gear.desk.record_file import parse_record, read_record, record_text
from nairi.gear.desk.sitting import Sitting, Task, published_task
from nairi.gear.desk.variants import variant_task
from nairi.gear.job.handover import OilChoice
from nairi.text.words import speaking
from tests.support.desk import take_offers


def own_sitting():
    gear = read_gear(None, ['face_width=7/8"', "power=20 kW", "driver=light shocks"])
    sitting = take_offers(Sitting(Task(gear, student='Анна "А" O\'Neil')), 5)
    sitting.type(Decimal("44.5"))
    take_offers(sitting).job.choose_oil(OilChoice("VG 460", 55.5))
    take_offers(sitting, 13).job.choose_oil(OilChoice("VG 680", 55.5))
    return sitting


def state_of(sitting):
    record = sitting.record
    return sitting.task, record.moves, record.known, record.gear, sitting.job.wanted


@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize("count", [0, 14, 47])
def test_a_record_opens_where_it_was_left(language, count):
    for sitting in (take_offers(Sitting(published_task()), count), own_sitting()):
        with speaking(language):
            text = record_text(sitting)
            assert state_of(parse_record(text, "a")) == state_of(sitting)
        assert max(map(len, text.splitlines())) <= 72, "mail would fold it"


def test_a_person_can_read_it():
    text = " ".join(record_text(own_sitting()).split())
    for part in ('gear.face_width = "7/8\\""', '{ cutter_radius = "44,5" }, # g', "# δ = 3,44"):
        assert part in text


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("cp1251", "replace"),
        lambda text: text.replace("\n", " \n\n").replace("  ", "\xa0 ").encode(),
        lambda text: f"Dear teacher,\n{text}\n-- \nSent from [a phone]".encode(),
        lambda text: "".join(f"> {line}\n" for line in text.splitlines()).encode(),
        lambda text: "\n".join(fill(line, 64) for line in text.splitlines()).encode(),
        lambda text: text.replace("# Part", "# \x1b\0Part").encode(),
        lambda text: text.replace('"44,5"', "44.5").replace("{ module", "{ MODULE").encode(),
    ],
)
def test_a_record_as_mail_and_notepad_leave_it(saved, save):
    sitting = own_sitting()
    assert state_of(read_record(Path(save("a", saved(record_text(sitting)))))) == state_of(sitting)


def test_the_printout_in_the_file_is_not_trusted():
    text = record_text(take_offers(Sitting(published_task()))).replace("l = 136,48", "l = 100,00")
    assert parse_record(text, "a").record["contact_stress"] == pytest.approx(136.48, abs=0.01)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("nairi record", "diary", "^a: this is no record of the desk$"),
        ("version = 1", "version = 3\n{", "^a: this record needs a later release"),
        ("version = 1", "", "^a: the record is damaged: it lacks its «version»"),
        ("\n]", "", "damaged: it is cut short$"),
        ('"31" }', '"31"', "damaged: line 8: not valid TOML"),
        ("\n]", '\n]\nformat = "nairi record"', "^a: it holds several records"),
        ("published = true", "", "damaged: it names no gear"),
        ("published = true", 'gear.module = "4"', "damaged: missing pinion_teeth"),
        ("published = true", 'gear.modul = "4"', "damaged: unknown key «modul»"),
        ('"31"', '"many"', "damaged: answer 1: «many» is not a number"),
        ('{ wheel_teeth = "31" },', "", "answer 1: «pinion_teeth» stands where wheel_teeth is due"),
        ('{ wheel_teeth = "31" }', "31", "answer 1: «» stands where"),
        ("\n]", "\n{ n_a = 1 }\n]", "answer 48: the job was finished"),
        ("\n]", "\n" + "1,\n" * 2000 + "]", "more than 2,000 answers"),
    ],
    ids=lambda text: text[:12],
)
def test_what_is_wrong_with_a_file(old, new, message):
    text = record_text(take_offers(Sitting(published_task())))
    with pytest.raises(NairiError, match=message):
        parse_record(text.replace(old, new), "a")


def test_a_number_that_stops_the_machine_ends_the_record_there():
    text = record_text(take_offers(Sitting(published_task()))).replace('"44,45"', '"0"')
    sitting = parse_record(text, "a")
    assert (len(sitting.record.answers), sitting.is_finished) == (13, False)
    assert "division by zero" in str(sitting.record.stop)
    assert len(sitting.waiting) == 34


def changing_sitting():
    sitting = own_sitting()
    sitting.change(4)
    return sitting


def test_only_a_record_with_waiting_answers_needs_version_2():
    assert "\nversion = 1\n" in record_text(own_sitting())
    assert "\nversion = 2\n" in record_text(changing_sitting())


@pytest.mark.parametrize("language", ["en", "ru"])
def test_waiting_answers_survive_the_record_and_mail(language):
    student = students_sitting()
    student.change(0)
    for sitting in (changing_sitting(), student):
        with speaking(language):
            text = record_text(sitting)
        quoted = "".join(f"> {line}\n" for line in text.splitlines())
        assert parse_record(quoted, "a").waiting == sitting.waiting
        assert max(map(len, text.splitlines())) <= 72, "mail would fold it"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("{ face_width =", "{ face =", "answer 5: «face» is no answer of this job"),
        ('"44,5", waiting', '"many", waiting', "answer 6: «many» is not a number"),
        ('oil = "VG 460"', 'oil = "VG 1"', "answer 48: .*no oil «VG 1»"),
    ],
)
def test_what_is_wrong_with_a_waiting_answer(old, new, message):
    with pytest.raises(NairiError, match=message):
        parse_record(record_text(changing_sitting()).replace(old, new), "a")


def students_sitting():
    sitting = Sitting(variant_task(7, "Անի Հակոբյան"))
    while sitting.job.wanted:
        sitting.type(sitting.job.wanted.right)
    sitting.judgements += [True, False]
    return sitting


def test_a_variant_is_named_by_its_number_alone():
    text = record_text(sitting := students_sitting())
    assert "\nvariant = 7\n" in text
    assert "gear." not in text
    opened = parse_record(text, "a")
    assert state_of(opened) == state_of(sitting)
    assert (opened.judgements, opened.is_finished) == ([True, False], True)


@pytest.mark.parametrize("added", ["published = true", 'gear.module = "9"', "gear = 1"])
def test_nothing_beside_a_variant_overrides_it(added):
    text = record_text(students_sitting()).replace("variant = 7", f"{added}\nvariant = 7")
    assert parse_record(text, "a").task == variant_task(7, "Անի Հակոբյան")


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("variant = 7", "variant = 41", "damaged: there is no variant 41"),
        ("variant = 7", "variant = true", "«variant» is not a whole number"),
        ("variant = 7", "variant = 7.5\npublished = true", "«variant» is not a whole number"),
        ("Անի", "x" * 61, "at most 60 characters"),
        ("\n]", '\n{ oil = "VG 680", oil_temperature = 20 }\n]', "48: a variant keeps its own oil"),
    ],
    ids=lambda text: text[:14],
)
def test_what_is_wrong_with_a_students_file(old, new, message):
    with pytest.raises(NairiError, match=message):
        parse_record(record_text(students_sitting()).replace(old, new), "a")
