from tests.support.listings import findings


def test_capitals_that_look_the_same():
    [found] = findings("1 Введем H B\n2 Вычислим Н = 2H")
    assert found.startswith("2 warning: Cyrillic Н (\\n) and Latin H look the same")
    assert findings("1 Введем h\n2 Вычислим н = 2h") == []


def test_letters_that_differ_only_in_case():
    assert findings("1 Введем R r") == [
        "1 warning: r is asked for twice; letter case makes no difference"
    ]
    assert findings("1 Введем D\n2 Вычислим d = D/2") == ["2 note: D and d are one variable"]
