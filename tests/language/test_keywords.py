import pytest

from nairi.language import keywords
from nairi.language.latin import in_russian
from nairi.language.parser import parse_line


@pytest.mark.parametrize("keyword", [*keywords.STATEMENTS, keywords.DIGITS])
def test_an_english_example_says_what_the_russian_one_does(keyword):
    english = parse_line(in_russian(f"1 {keyword.english_example}"))
    assert english == parse_line(f"1 {keyword.example}")
