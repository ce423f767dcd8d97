"""Records that went through e-mail or a word processor."""

import re

import pytest

from nairi import NairiError
from nairi.gear.desk.pasted import record_texts
from nairi.gear.desk.record_file import parse_record, record_text
from tests.support.students import sat

NAME = 'Анна «А» "B" O’Neil'
RECORD = record_text(sat(7, NAME))


def with_quotes(opening, closing):
    return re.sub(r'"((?:[^"\\]|\\.)*)"', rf"{opening}\1{closing}", RECORD)


@pytest.mark.parametrize(
    "changed",
    [
        with_quotes("“", "”"),
        with_quotes("„", "“"),
        with_quotes("«", "»"),
        with_quotes("«\xa0", "\u202f»"),
        with_quotes('"', "”"),
        RECORD.replace('"', "”"),
        RECORD.replace(" ", "\xa0"),
        RECORD.replace(" ", "\u2009"),
        RECORD.replace('"-', '"–'),
        re.sub("(?m)^[a-z]", lambda first: first[0].upper(), RECORD),
        RECORD.replace("= true", "= True").replace("= false", "= FALSE"),
        RECORD.replace("= true", '= "true"').replace("= false", "= “False”"),
        "\n" * 100_000 + RECORD,
        RECORD.replace("\n", "\n" * 100_000, 1),
        f"Here is my work: {RECORD}",
        f'It begins with format = "nairi record", as you said.\n> > Моя работа:{RECORD}',
    ],
    ids=range(16),
)
def test_the_record_is_the_same_as_a_clean_one(changed):
    assert changed != RECORD
    assert record_text(parse_record(changed, "a")) == RECORD


def test_a_verdict_that_cannot_be_read_has_its_reason():
    with pytest.raises(NairiError, match="«stress_met» is neither true nor false"):
        parse_record(RECORD.replace("stress_met = true", 'stress_met = "perhaps"'), "a")


def test_damage_is_placed_by_the_lines_of_the_whole_file():
    with pytest.raises(NairiError, match="damaged: line 7: not valid TOML"):
        parse_record("Hello,\n\n" + RECORD.replace("variant = 7", "variant 7"), "a")


def test_a_record_that_is_cut_short_does_not_spoil_the_next():
    [whole] = record_texts(RECORD)
    _, second = record_texts(f"{RECORD[:900]}\nAnd again:\n{RECORD}")
    assert second.text == whole.text
