"""A link is whole, or says that it is not."""

import json
import re
from urllib.parse import quote, quote_plus

import pytest

from nairi.page.links import made, opened
from nairi.text import limits
from tests.support.project import ROOT

LISTING = "# (a*b)_c_ 100%\n1 Введем ж α\n2 compute c = ж*α*2+1\n3 print c\n"
LINK = made(LISTING)
WHOLE = {"listing": LISTING, "state": "whole"}
OLD = json.loads((ROOT / "tests/saved/1.1/links.json").read_text("utf-8"))


def test_a_link_is_letters_and_digits():
    assert re.fullmatch("program=[a-z2-7]+", LINK)
    assert opened(LINK) == WHOLE
    assert opened(made("")) == {"listing": "", "state": "whole"}
    assert opened("program=h6s74zbtkqucrswmfniuqbaa") == {"listing": "1 print a", "state": "whole"}


@pytest.mark.parametrize(
    "travelled",
    [
        LINK + ").",
        LINK + "thanks",
        LINK.upper(),
        quote(quote(LINK)),
        f"{LINK[:40]}%0D%0A%20{LINK[40:]}",
    ],
)
def test_what_mail_does_to_a_link_does_no_harm(travelled):
    assert opened(travelled) == WHOLE


def test_every_cut_is_called_damaged_and_opens_a_beginning():
    for length in range(len("program"), len(LINK)):
        cut = opened(LINK[:length])
        assert LISTING.startswith(cut["listing"])
        assert cut["state"] == ("whole" if cut["listing"] == LISTING else "damaged")
    assert opened(LINK[:-6])["listing"].count("\n") == 3


@pytest.mark.parametrize("instead", ["", "a", "7", "qq"])
def test_no_changed_character_gives_another_program_in_silence(instead):
    for at in range(len("program="), len(LINK)):
        changed = opened(LINK[:at] + instead + LINK[at + 1 :])
        assert changed == WHOLE or changed["state"] == "damaged"


def test_a_link_swells_no_further_than_a_file():
    swollen = opened(made("1" * 2 * limits.FILE_BYTES))
    assert swollen["state"] == "damaged"
    assert len(swollen["listing"]) < limits.FILE_BYTES + 2000


@pytest.mark.parametrize("old", OLD, ids=["signs", "Cyrillic", "all"])
def test_a_link_of_release_1_1_opens_however_it_was_encoded(old):
    fragment, listing = old["address"][1:], old["listing"]
    for each in (fragment, quote(fragment), f"listing={quote_plus(listing)}"):
        assert opened(each) == {"listing": listing, "state": "unchecked"}


@pytest.mark.parametrize("end", ["%", "%D", "%D0", "%D0%B"])
def test_an_old_link_cut_within_a_letter_is_damaged(end):
    assert opened(f"listing=1%20a+b{end}") == {"listing": "1 a+b", "state": "damaged"}


def test_a_link_of_release_1_2_opens_whole():
    [link] = json.loads((ROOT / "tests/saved/1.2/links.json").read_text("utf-8"))
    assert opened(link["address"][1:]) == {"listing": link["listing"], "state": "whole"}
