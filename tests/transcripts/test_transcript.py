import pytest

import nairi
from nairi.transcripts.transcript import parse_transcript


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("> 1\n2 3", ":2:1: .*typed lines start with >"),
        ("> 1,2,3", ":1:3: .*ambiguous"),
        ("> 1\na = 1,5З", ":2:5: .*did you mean 1.53"),
        ("> 1\na = 1\n#! corrected a = 2", "the reason"),
        ("> 1\na = 1\n#! corrected b = 2: why", "no b to correct"),
        ("> 1\na = 1\n#! corected a = 2: why", "after #! comes"),
        ("# empty", "no typed or printed value"),
    ],
)
def test_faulty_transcript(text, cause):
    with pytest.raises(nairi.NairiError, match=cause):
        parse_transcript(text)
