import json

import pytest


@pytest.mark.parametrize("encoding", ["ascii", "cp1251", "cp866", "cp437"])
def test_output_in_a_legacy_code_page_loses_nothing(nairi, save, encoding):
    page = {"encoding": encoding, "PYTHONIOENCODING": encoding}
    paper = nairi("run", "bevel-gear-1", "--example", **page).out
    save("a.txt", f"> 31 14 0,34907 0,61087 22 44,45 0,16 0,49 4,5 50 18000 0,3 21000\n{paper}")
    nairi("diff", "bevel-gear-1", "a.txt", "--exact")
    for command in ("replay", "gear", "chart oil", "show bevel-gear-1"):
        assert "?" not in nairi(*command.split(), **page).out
    assert (
        json.loads(nairi("replay", "--json", **page).out)["listings"][0]["values"][0]["name"] == "δ"
    )


def test_help_in_a_legacy_code_page(nairi):
    assert "Nairi-" in nairi("--help", encoding="cp437", PYTHONIOENCODING="cp437").out


def test_the_c_locale(nairi):
    assert nairi("replay", LC_ALL="C", PYTHONUTF8="0").out == nairi("replay").out
