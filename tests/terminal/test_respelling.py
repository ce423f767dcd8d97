import codecs
import tomllib

import pytest

from nairi.terminal.respelling import respell_for_codec, with_whole_powers
from tests.support.project import ROOT

CODE_PAGES = ["cp866", "cp1251", "cp1252", "cp437", "cp850"]


def in_code_page(text, encoding):
    codecs.register_error("respelled", respell_for_codec)
    return with_whole_powers(text, encoding).encode(encoding, "respelled").decode(encoding)


@pytest.mark.parametrize(
    ("text", "in_cp1252"),
    [
        ("10¹⁵ 10⁵¹ 10⁻¹² 10¹² a²", "10^15 10^51 10^-12 10¹² a²"),
        ("δ ≈ πd", "\\delta ~ \\pi d"),
        ("Ёмкость плёнки, шж", "Yomkost' plyonki, \\sh \\zh"),
        ("№ 1, z₂, ⅓, ő", "No 1, z2, 1/3, o"),
        ("☃", "<U+2603>"),
    ],
)
def test_what_a_code_page_lacks_keeps_its_meaning(text, in_cp1252):
    assert in_code_page(text, "cp1252") == in_cp1252


@pytest.mark.parametrize("encoding", CODE_PAGES)
def test_no_character_of_a_phrase_is_lost_in_a_code_page(encoding):
    for path in (ROOT / "nairi/text/ru").glob("*.toml"):
        phrases = str(tomllib.loads(path.read_text("utf-8")))
        assert in_code_page(phrases, encoding).count("?") == phrases.count("?")
