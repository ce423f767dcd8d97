import pytest

import nairi


@pytest.mark.parametrize(
    ("listing", "output"),
    [
        ("1 допустим и=1 с=2 к=3\n2 Печатаем с 0 знаками с и к", "с=2 и=1 к=3"),
        ("1 допустим a=1 b=2a; c=ab\n2 Печатаем с 1 знаком b c", "b=2,0 c=2,0"),
        ("20 Печатаем с 0 знаками a\n10 вставим a=7", "a=7"),
        ("1 допустим a=1\n2 кончаем\n3 допустим a=2\n4 печатаем с 0 знаками a\nисполним 3", "a=2"),
        ("1 допустим a=2\n2 если a a=4 идти к 4\n3 кончаем\n4 Печатаем с 0 знаками a", "a=2"),
        ("1 допустим a=1\n2 останов\n3 интервал 2\n4 Печатаем с 0 знаками a", "a=1"),
        (
            "Заголовок\nАП\n24 — 1 — 852г 4075 «наири»\n1.ДОПУСТИМ А=1.\n2 ПЕЧАТАЕМ С 0 ЗНАКАМИ A",
            "a=1",
        ),
    ],
)
def test_program(listing, output):
    assert " ".join(f"{v.name}={v.text}" for v in nairi.run(nairi.parse(listing))) == output


@pytest.mark.parametrize(
    ("listing", "cause"),
    [
        ("1 кончаем\n1 останов", ":2:1: error: line number 1 is repeated"),
        ("1 кончаем\nап\n2 кончаем", "second listing"),
        ("1 кончаем\nисполним 1\nисполним 1", "repeated"),
        ("# nothing\n", "no numbered line"),
    ],
)
def test_faulty_listing(listing, cause):
    with pytest.raises(nairi.NairiError, match=cause):
        nairi.parse(listing)
