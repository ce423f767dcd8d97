from itertools import islice

import pytest

from nairi.proofing.guessing.readings import readings
from nairi.proofing.guessing.signs import Letters


def test_readings_follow_the_grammar_in_the_order_of_their_cost():
    found = (
        each for each in readings("2 Вычислим у = (6+1?", Letters("b", {"y": 0}, [])) if each[1]
    )
    costs, texts, _ = zip(*islice(found, 300), strict=True)
    assert list(costs) == pytest.approx(sorted(costs))
    assert all(text.count("(") == text.count(")") for text in texts)
    assert {
        sign for text in texts for sign in text.split() if len(sign) == 1 and sign.isalpha()
    } <= set("ybπ")
    assert "вычислим y = ( b + 1 ) ." in texts
