import csv
import json
from pathlib import Path

import pytest

PATCH_ROLL = """\
ап
24-1-852г 4074 «наири»
1 Введем b β p a
2 Вычислим щ = b(cos β)²10²/p√((cos β)²+((sin β)(sin a))²)
3 печатаем с 9 знаками щ
4 идти к 1
исполним 1
21,822826147
0,61087
22
0,34907
щ = 79,020695686
"""


@pytest.mark.parametrize("language", ["en", "ru"])
def test_the_roll_has_nothing_of_ours(nairi, language):
    done = nairi("replay", "bevel-gear-patch", "--roll", "--lang", language)
    assert (done.out, done.err) == (PATCH_ROLL, "")


@pytest.mark.parametrize("other", ["--json", "--interactive", "--spread", "--exact", "--csv=-"])
def test_a_bare_roll_goes_with_no_comparison(nairi, other):
    assert "exclude each other" in nairi("replay", "--roll", other, status=2).err


def test_on_a_screen_the_prompts_give_way_to_the_roll(terminal):
    session = terminal("replay", "--interactive", "bevel-gear-1", "bevel-gear-2")
    session.answer(r"\]:$", "31; 14")
    for _ in range(11):
        session.answer(r"\]:$")
    session.prompt(r"pressure angle, rad \[0,34907\]:$")
    assert [row.partition("#")[0].strip() for row in session.text.splitlines()].count("14") == 1
    assert "[18000]" not in session.text
    for text in ("δ = 3,478776425  и = 2,214285701  у = 2,126875013", "4071 «наири»", "type L"):
        assert text in session.in_sight


def test_the_comparison_as_csv(nairi):
    assert "31 values" in nairi("replay", "--csv", "a.csv", "--excel", "--lang", "en").out
    rows = list(csv.DictReader(Path("a.csv").read_text("utf-8-sig").splitlines()))
    assert len(rows) == 31
    wanted = ("program", "name", "published", "corrected", "emulated", "status")
    assert " ".join(rows[-1][key] for key in wanted) == (
        "bevel-gear-patch щ 79.020895686 79.020695686 79.020695686 identical_after_correction"
    )
    assert ";1,218965917;" in nairi("replay", "--csv", "-", "--excel", "--lang", "ru").out


def test_the_count_is_called_a_fit_and_the_spread_excludes_no_misreading(nairi):
    words = " ".join(nairi("replay", "bevel-gear-3", "--spread").out.split())
    assert "was fitted to Lopato's values" in words
    assert "left out of the fit in turn, 16 of the 31 come out" in words
    assert "may still be misread" in words


def test_replay(nairi):
    out = nairi("replay").out
    assert "31 values: 25 identical, 5 close, 1 identical after correction" in out
    assert max(map(len, out.splitlines())) < 80
    assert "\x1b" not in out
    assert "Not exact" in nairi("replay", "--exact", status=1).out
    assert "not a published listing" in nairi("replay", "squares", status=2).err


def test_json_keys_are_a_promise(nairi):
    result = json.loads(nairi("replay", "bevel-gear-patch", "--json").out)
    assert set(result) == {"agrees", "exact", "tolerance", "counts", "listings"}
    [listing] = result["listings"]
    [value] = listing.pop("values")
    assert listing == {"program": "bevel-gear-patch", "problem": None}
    assert value.pop("correction").keys() == {"value", "reason"}
    assert value.pop("proof").keys() == {"verdict", "chance", "repairs"}
    assert value == {
        **{"name": "щ", "published_name": "щ", "meaning": "patch ÷ face width", "unit": "%"},
        **{"line": 3, "row": 4, "published": "79,020895686", "emulated": "79,020695686"},
        **{"status": "identical_after_correction", "ulps": 0, "difference": None},
    }


def test_doubles_do_worse(nairi):
    counts = json.loads(nairi("replay", "--arithmetic", "double", "--json", status=1).out)["counts"]
    assert (counts["identical"], counts["different"]) == (10, 1)


@pytest.mark.parametrize("how", [[], ["--interactive"]])
def test_in_doubles_the_arithmetic_is_the_first_suspect(nairi, how):
    done = nairi("replay", "bevel-gear-3", "--arithmetic=double", *how, stdin="\n" * 20, status=1)
    said = " ".join((done.out + done.err).replace("#", " ").split())
    assert "The run is in doubles" in said
    assert "suspect the listing" not in said
